// peers/timing.R follows the same rule.
const WARM_UP_MS = 500;
const MOST_RUNS = 15;

/** Quick work is repeated for 1.5 s, slower work three times, and the slowest until 10 s have passed. */
const isEnough = (runs, spentMs) => runs >= MOST_RUNS || spentMs >= (runs >= 3 ? 1500 : 10_000);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function timeOnce(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median milliseconds that `work` takes once it is warm. */
export async function warmTime(work) {
  for (let spent = 0; spent < WARM_UP_MS;) spent += await timeOnce(work);
  const times = [];
  for (let spent = 0; !isEnough(times.length, spent); spent += times.at(-1)) times.push(await timeOnce(work));
  return median(times);
}
