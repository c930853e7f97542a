// What a tooltip says.
import { isRecord } from "../base/check.ts";
import { cutShort } from "../base/wording.ts";
import { valuesOf } from "../data/columns.ts";
import { dateLabels } from "../data/dates.ts";
import { labelOf } from "../formula/parse.ts";
import { recycled } from "../scene/style.ts";
import type { Backing } from "../trellis/backing.ts";
import type { Source } from "../trellis/split/source.ts";
import { valueText } from "../trellis/value-text.ts";
import type { Hit } from "./finder.ts";
import type { Hover } from "./options.ts";

const MOST_FIELDS = 10;
const LONGEST_VALUE = 80;

type Fields = (row: number) => (readonly [string, unknown])[];

/** Reads a row's values, those that the formula names first. Columns are converted now, so that no hover waits for that. */
export function fieldsOf({ data, table, formula }: Source): Fields {
  const text = [formula.left ?? [], formula.right, formula.conditions].flat().map(labelOf).join(" ");
  const first = (names: readonly string[]): string[] =>
    names.toSorted((a, b) => Number(text.includes(b)) - Number(text.includes(a))).slice(0, MOST_FIELDS);
  if (Array.isArray(data)) return (row) => first(Object.keys(data[row])).map((name) => [name, data[row][name]]);
  const columns = first(table.names).flatMap((name) => {
    try {
      return [{ name, column: table.column(name) }];
    } catch {
      // A column that the plot does not use need not hold values.
      return [];
    }
  });
  return (row) => columns.map(({ name, column }) => [name, valuesOf(column, [row])[0]]);
}

export function hoverOf(hit: Hit, fields: Fields): Hover {
  const { area, shape, item, row } = hit;
  const { tip } = shape.call;
  const group = area.backing.grouping?.factor.levels[shape.level ?? -1] ?? null;
  const lines =
    tip == null && row !== null
      ? fields(row).map(([name, value]) => `${name}: ${cellText(value, area.backing)}`)
      : [
          group ?? "",
          tip == null ? placeText(hit) : typeof tip === "function" ? tip(item) : recycled<string>(tip, item),
        ];
  return { row, packet: area.data.packet, group, text: lines.join("\n").trim() };
}

function cellText(value: unknown, { timeZone }: Backing): string {
  if (value == null || Number.isNaN(value instanceof Date ? +value : value)) return "missing";
  if (value instanceof Date) return dateLabels([+value], timeZone)[0];
  const text =
    typeof value === "number" && !Number.isInteger(value)
      ? String(+value.toPrecision(7))
      : isRecord(value)
        ? "…"
        : String(value);
  return cutShort(text, LONGEST_VALUE);
}

/** For something that is no row: its coordinates, or a rectangle's extent. */
function placeText({ area: { data, backing }, shape: { call }, item }: Hit): string {
  if (!backing.isFlat) return "";
  const corners = call.items ? [0, 2].map((corner) => 5 * call.items!.indexOf(item) + corner) : [item];
  const lineOf = (axis: "x" | "y"): string => {
    const ends = corners.map((i) => call[axis][i]).sort((a, b) => a - b);
    const name = Object.values(backing.variables).find((variable) => variable.axis === axis)?.name ?? axis;
    const isOneCategory = data.axes[axis].kind === "category" && ends[ends.length - 1] - ends[0] <= 1;
    const texts = (isOneCategory ? [(ends[0] + ends[ends.length - 1]) / 2] : ends).map((end) =>
      valueText(data.axes[axis], end, backing.timeZone),
    );
    return `${name}: ${texts.join(" to ")}`;
  };
  return `${lineOf("x")}\n${lineOf("y")}`;
}
