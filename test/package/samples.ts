// One table in each format, since each has its own library in the bundle.
import { gzipSync } from "node:zlib";
import { tableFromJSON, tableToIPC } from "apache-arrow";
import { parquetWriteBuffer } from "hyparquet-writer";
import writeWorkbook from "write-excel-file/node";

// Enough rows that the workbook's reader unzips them in a worker thread.
const rows = Array.from({ length: 20_000 }, (_, x) => ({ x, y: Math.sin(x), g: x % 2 ? "Zürich" : "Bern" }));
const names = ["x", "y", "g"] as const;
const grid = [names, ...rows.map(Object.values)];
const columnData = names.map((name) => ({ name, data: rows.map((row) => row[name]) }));

export const SAMPLES: Record<string, () => Uint8Array | string | Promise<Uint8Array>> = {
  "windows.csv.gz": () => gzipSync(Buffer.from(grid.join("\r\n"), "latin1")),
  "rows.json": () => JSON.stringify(rows),
  "sheet.xlsx": () => writeWorkbook(grid as any).toBuffer(),
  "columns.parquet": () => new Uint8Array(parquetWriteBuffer({ columnData })),
  "columns.arrow": () => tableToIPC(tableFromJSON(rows), "file"),
};
