// Each file in plots/ is one picture: a comment that says what it shows, a plot as its default export, and perhaps a size.
import { readdirSync } from "node:fs";
import type { Figure, Output } from "trellis-graphics";

export interface Example {
  readonly default: Figure;
  readonly size?: Output;
  /** What its warnings, if it is meant to have any, say. */
  readonly warns?: RegExp;
}

export const names: readonly string[] = readdirSync(new URL("plots", import.meta.url))
  .map((file) => file.replace(/\.ts$/, ""))
  .sort();

export function load(name: string): Promise<Example> {
  return import(`./plots/${name}.ts`);
}
