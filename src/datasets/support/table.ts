/**
 * Makes a table that every importer can share safely, by freezing it and its arrays.
 *
 * The columns come from a function so that one PURE annotation, on this call, lets a bundler drop all of an unused table.
 */
export function table<Columns extends object>(makeColumns: () => Columns): Columns {
  const columns = makeColumns();
  for (const column of Object.values(columns)) if (Array.isArray(column)) Object.freeze(column);
  return Object.freeze(columns);
}
