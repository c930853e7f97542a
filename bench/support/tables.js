// Measures rows one at a time, and prints each as soon as it is known.

/** Row objects may take this many times as long as columns. */
const ROWS_LIMIT = 2;

export const duration = (ms) => (ms < 1000 ? `${ms.toFixed(ms < 100 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(2)} s`);
export const times = (ratio) => `${ratio.toFixed(2)}×`;
const verdict = (isMet) => (isMet ? "met" : "MISSED");
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

function printTable(headings, rows, measure) {
  if (rows.length === 0) return;
  console.log();
  printRow(["Name", "Work", ...headings]);
  printRow(Array(headings.length + 2).fill("---"));
  for (const row of rows) {
    let cells;
    try {
      cells = measure(row);
    } catch (error) {
      console.error(`${row.name}: ${error.message}`);
      process.exitCode = 1;
      cells = [...Array(headings.length - 1).fill(""), "FAILED"];
    }
    printRow([`\`${row.name}\``, row.work, ...cells]);
  }
}

function rowObjectCells({ fromRows }, ours) {
  if (!fromRows) return ["", ""];
  const time = fromRows();
  return [duration(time), `${times(time / ours)} ${verdict(time / ours <= ROWS_LIMIT)}`];
}

function peerCells({ peer, target }, ours) {
  if (!peer.isInstalled()) return [peer.name, "not installed", "", `${target}×`, "skipped"];
  const time = peer.time();
  return [peer.name, duration(time), times(time / ours), `${target}×`, verdict(time / ours >= target)];
}

/**
 * A case is `{ name, work, target, ours(), fromRows?(), peer: { name, isInstalled(), time() } }`. The times are in
 * milliseconds, and `target` is how many times faster than the peer we must be.
 */
export function printCases(cases) {
  const headings = ["Ours", "From rows", `Rows ÷ columns (≤ ${ROWS_LIMIT})`, "Peer", "Its time", "Faster by", "Target"];
  printTable([...headings, "Result"], cases, (row) => {
    const ours = row.ours();
    return [duration(ours), ...rowObjectCells(row, ours), ...peerCells(row, ours)];
  });
}

/** A check is `{ name, work, limit, unit, measure() }`, and `measure` gives `{ value, detail? }`. */
export function printChecks(checks) {
  printTable(["Measured", "From", "At most", "Result"], checks, ({ measure, limit, unit }) => {
    const { value, detail = "" } = measure();
    return [value.toFixed(2) + unit, detail, limit + unit, verdict(value <= limit)];
  });
}
