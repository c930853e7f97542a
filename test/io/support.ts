import { readTable, type ReadOptions } from "trellis-graphics/io";

export const bytesOf = (text: string) => new TextEncoder().encode(text);

/** Columns as plain arrays, with dates as ISO text and `null` for anything missing. */
export function plain(columns: object) {
  const cell = (value: any) =>
    value instanceof Date ? value.toISOString().replace(/(T00:00:00)?\.000Z$/, "") : Number.isNaN(value) ? null : value;
  return Object.fromEntries(
    Object.entries(columns).map(([name, column]) => [
      name,
      column.kind === "factor"
        ? Array.from(column.codes as Int32Array, (code) => column.levels[code] ?? null)
        : Array.from(column, cell),
    ]),
  );
}

/** Reads with no ear for warnings, so that any loss throws. */
export async function read(content: string | Uint8Array, options?: ReadOptions) {
  return plain(await readTable(typeof content === "string" ? bytesOf(content) : content, options));
}

export async function readWarned(content: string | Uint8Array, options?: ReadOptions) {
  const warnings: string[] = [];
  const columns = await read(content, { ...options, onWarning: (message) => warnings.push(message) });
  return { columns, warnings };
}

/** The values of a file's only column of interest. */
export async function column(cells: string[], options?: ReadOptions) {
  return (await read(`id,v\n${cells.map((cell, i) => `r${i},"${cell}"`).join("\n")}`, options)).v;
}

/** Text in a legacy encoding, by turning the platform's decoder round. */
export function encoded(text: string, encoding: string) {
  const table = new Map<string, number[]>();
  const learn = (bytes: number[]) => {
    const character = new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
    if (!table.has(character)) table.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) learn([byte]);
  if (!encoding.startsWith("windows"))
    for (let lead = 0x81; lead < 0xff; lead++) for (let byte = 0x40; byte < 0xff; byte++) learn([lead, byte]);
  return Uint8Array.from([...text].flatMap((character) => table.get(character)!));
}
