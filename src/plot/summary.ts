// The sizes of a plot's packets, as a table.
import { groupBy, largest, total } from "../base/lists.ts";
import { count } from "../base/wording.ts";
import { levelsOf, type Packet, type Split } from "../trellis/split/split.ts";

/** The first conditioning variable gives the rows, the second the columns, and the rest a table each. */
export function summaryOf(display: string, { source, frame, packets }: Split): string {
  const { conditions } = frame;
  const heading = `${display}(${source.formula.source}): ${count(
    total(packets, ({ n }) => n),
    "row",
  )} in ${count(packets.length, "packet")}`;
  if (conditions.length === 0) return heading;
  const names = conditions.map(({ name }) => name ?? "term");
  const levels = conditions.map(levelsOf);

  function tableOf(own: readonly Packet[]): string {
    const caption = own[0].levels.slice(2).map((level, k) => `${names[k + 2]} = ${levels[k + 2][level]}`);
    const header = conditions.length > 1 ? [`${names[0]} \\ ${names[1]}`, ...levels[1]] : [names[0], "n"];
    const body = Array.from(
      groupBy(own, (packet) => packet.levels[0]),
      ([level, row]) => [levels[0][level], ...row.map(({ n }) => String(n))],
    );
    return [...(caption.length > 0 ? [caption.join(", ")] : []), ...aligned([header, ...body])].join("\n");
  }

  const tables = groupBy(packets, (packet) => packet.levels.slice(2).join());
  return [heading, ...Array.from(tables.values(), tableOf)].join("\n\n");
}

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => largest(rows, (row) => row[column].length));
  return rows.map((row) =>
    row.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column]))).join("  "),
  );
}
