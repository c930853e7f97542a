// The public module `trellis-graphics/io`.
export type { ReadOptions } from "./options.ts";
export { type Columns, readTable, type TableSource } from "./read-table.ts";
