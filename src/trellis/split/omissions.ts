// No row vanishes in silence: these warnings count the rows that are not drawn, and say why.
import { count } from "../../base/wording.ts";
import type { Variable } from "../display.ts";
import type { Classifier, Frame } from "./frame.ts";
import type { Packet } from "./split.ts";

export function omissions(frame: Frame, packets: readonly Packet[]): string[] {
  const variables = [...new Set(Object.values(frame.variables))];
  const reasons = [
    ...frame.conditions.flatMap((condition) => classifierFaults(condition, "a conditioning variable")),
    ...variables.flatMap(variableFaults),
    ...(frame.groups ? classifierFaults(frame.groups, "the group") : []),
  ];
  const outside = frame.conditions.some(({ column }) => column.kind === "shingle")
    ? outsideShingles(frame, packets)
    : [];
  return [...reasons, ...outside].flatMap(({ rows, why }) =>
    rows > 0 ? `Left out ${count(rows, "row")} where ${why}.` : [],
  );
}

interface Fault {
  readonly rows: number;
  readonly why: string;
}

function classifierFaults({ name, column }: Classifier, otherwise: string): Fault[] {
  return variableFaults({ name: name ?? otherwise, column }).slice(0, 1);
}

function variableFaults({ name, column }: Pick<Variable, "name" | "column">): Fault[] {
  const [missing, infinite] = column.kind === "factor" ? [missingCodes(column.codes), 0] : notFinite(column.values);
  return [
    { rows: missing, why: `${name} is missing` },
    { rows: infinite, why: `${name} is infinite` },
  ];
}

function outsideShingles({ length, conditions }: Frame, packets: readonly Packet[]): Fault[] {
  const placed = new Uint8Array(length);
  for (const { cases } of packets) for (let i = 0; i < cases.length; i++) placed[cases[i]] = 1;
  return conditions.flatMap(({ name, column }) => {
    if (column.kind !== "shingle") return [];
    const isOutside = (value: number): boolean =>
      !Number.isNaN(value) && !column.intervals.some(([low, high]) => value >= low && value <= high);
    const rows = column.values.reduce((sum, value, i) => sum + (!placed[i] && isOutside(value) ? 1 : 0), 0);
    return { rows, why: `${name} is in none of its intervals` };
  });
}

function missingCodes(codes: Int32Array): number {
  let missing = 0;
  for (let i = 0; i < codes.length; i++) if (codes[i] < 0) missing++;
  return missing;
}

/** How many values are missing, and how many infinite. */
function notFinite(values: Float64Array): [number, number] {
  let [missing, infinite] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    if (Number.isFinite(values[i])) continue;
    if (Number.isNaN(values[i])) missing++;
    else infinite++;
  }
  return [missing, infinite];
}
