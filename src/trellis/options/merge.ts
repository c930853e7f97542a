// A plot keeps its own copy of its options, and later ones are laid over them.
import { isRecord } from "../../base/check.ts";
import { mapValues } from "../../base/records.ts";
import { isTypeface } from "../../scene/typeface.ts";
import type { Options } from "./common.ts";

/** Options whose parts can be changed one at a time, and how deep those parts go. */
const DEPTHS: Readonly<Record<string, number>> = {
  scales: 2,
  parSettings: 2,
  parStripText: 1,
  panelOptions: 1,
  functions: 1,
  between: 1,
  strip: 1,
  stripLeft: 1,
  autoKey: 1,
};

/** `changes` over `base`. An option that is set to `undefined` goes back to its default. */
export function mergeOptions(base: Options, changes: object): Options {
  const merged: Record<string, unknown> = { ...base };
  for (const [name, value] of Object.entries(changes)) {
    const spell = name === "scales" ? spellScales : (same: unknown): unknown => same;
    const own = name === "panelOptions" ? value && { ...value } : snapshot(value);
    if (value === undefined) delete merged[name];
    else merged[name] = mergeParts(spell(base[name]), spell(own), DEPTHS[name] ?? 0);
  }
  return merged;
}

function mergeParts(base: unknown, changes: unknown, depth: number): unknown {
  if (depth === 0 || !isRecord(base) || !isRecord(changes)) return changes;
  return { ...base, ...mapValues(changes, (value, key) => mergeParts(base[key], value, depth - 1)) };
}

/** Spells out a bare relation. */
function spellScales(scales: unknown): unknown {
  if (typeof scales === "string") return { relation: scales };
  return isRecord(scales)
    ? mapValues(scales, (value, key) => (key === "x" || key === "y" ? spellScales(value) : value))
    : scales;
}

/** A copy that the caller's later changes cannot reach. Factors, shingles and typefaces never change. */
function snapshot(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(snapshot);
  if (value instanceof Date) return new Date(value);
  if (ArrayBuffer.isView(value)) return (value as Float64Array).slice();
  return isRecord(value) && !("kind" in value) && !isTypeface(value) ? mapValues(value, snapshot) : value;
}
