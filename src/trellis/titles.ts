// The titles about a plot, with their defaults filled in.
import { isRecord } from "../base/check.ts";
import { toList } from "../base/records.ts";
import { isMath, type Label, textOf } from "../scene/math.ts";
import type { Text } from "../scene/text.ts";
import type { Theme } from "../scene/theme.ts";
import { type Drawn, drawnOf } from "./keys/legends.ts";
import { isInset, type Title, type TitleOptions } from "./options/titles.ts";

export interface Heading {
  readonly kind: "heading";
  readonly labels: readonly Text[];
  readonly options: Omit<TitleOptions, "label">;
}

export const TITLE_NAMES = ["main", "sub", "xlab", "ylab", "xlabTop", "ylabRight"] as const;

export type TitleName = (typeof TITLE_NAMES)[number];

export type Titles = { readonly [Name in TitleName]?: Heading | Drawn };

export function titlesOf(
  given: { readonly [Name in TitleName]?: Title },
  defaults: { readonly [Name in TitleName]?: string | null },
  theme: Theme,
): Titles {
  const entries = TITLE_NAMES.map((name) => {
    const title = given[name];
    if (isInset(title)) return [name, drawnOf(title, theme, name)];
    const { label = defaults[name], ...options } =
      isRecord(title) && !isMath(title) ? (title as TitleOptions) : { label: title };
    const labels = toList(label as Label | readonly Label[] | null).map(textOf);
    return [name, labels.some((text) => text.length > 0) ? { kind: "heading", labels, options } : undefined];
  });
  return Object.fromEntries(entries);
}
