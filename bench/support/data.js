/** Seeded uniform numbers in (0, 1), by Park and Miller's generator. */
function uniforms(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Standard normal values, by the Box-Muller transform. */
export function normals(count, seed) {
  const uniform = uniforms(seed);
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) values[i] = Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return values;
}

/** A column of strings that cycles through its levels, staying `run` rows on each. */
export function labels(count, prefix, levelCount, run = 1) {
  const levels = Array.from({ length: levelCount }, (_, i) => prefix + String(i + 1).padStart(3, "0"));
  const column = new Array(count);
  for (let i = 0; i < count; i++) column[i] = levels[Math.floor(i / run) % levelCount];
  return column;
}

/** The tables that the cases draw, as columns. `g` interleaves the panels' rows. peers/tables.R makes their like. */
export const tables = {
  points: (rows, panels) => ({ x: normals(rows, 12345), y: normals(rows, 67891), g: labels(rows, "g", panels) }),

  values: (rows, panels) => ({ x: normals(rows, 12345), g: labels(rows, "g", panels) }),

  boxes: (rows, panels) => ({ ...tables.values(rows, panels), box: labels(rows, "b", 8, panels) }),

  walks(rows, panels) {
    const y = normals(rows, 67891);
    for (let i = panels; i < rows; i++) y[i] += y[i - panels];
    return { x: y.map((_, i) => Math.floor(i / panels)), y, g: labels(rows, "g", panels) };
  },
};

/** The same table as an object for each row. */
export function toRows(columns) {
  const names = Object.keys(columns);
  return Array.from(columns[names[0]], (_, i) => Object.fromEntries(names.map((name) => [name, columns[name][i]])));
}
