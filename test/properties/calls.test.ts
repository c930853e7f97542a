import * as trellis from "trellis-graphics";
import { expect, test } from "vitest";
import { panels, range, textFaults } from "../support/inspect.ts";
import { randomCall } from "./random-call.ts";

const SEEDS = range(Number(process.env.PROPERTY_CALLS ?? 250));

/** The result of `run`, or `null` if it throws a TrellisError that is no wrapped crash. */
function unlessRefused(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof trellis.TrellisError && error.code !== "callback") return null;
    throw error;
  }
}

/** A 2D context that only notes the numbers that are not finite. */
function watchful(strays) {
  const note =
    (name) =>
    (...args) =>
      void (args.some((arg) => typeof arg === "number" && !Number.isFinite(arg)) && strays.push(name));
  const special = {
    canvas: { width: 960, height: 720 },
    getTransform: () => ({ a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 }),
    measureText: () => ({ width: 1 }),
    getContext: undefined,
  };
  return new Proxy(special, {
    get: (own, name) => (name in own ? own[name] : note(name)),
    set: (_, name, value) => (note(name)(value), true),
  });
}

test("a random call is refused or draws, with no text colliding and no number that is not finite", () => {
  let drawn = 0;
  for (const seed of SEEDS) {
    const { display, formula, data, options, size } = randomCall(seed);
    const about = `seed ${seed}: ${display}("${formula}", ${JSON.stringify(options)}) at ${JSON.stringify(size)}`;
    const plot = unlessRefused(() => trellis[display](formula, data, options));
    const description = plot && unlessRefused(() => plot.describe(size));
    if (!description) continue;
    drawn++;
    expect(textFaults(description), about).toEqual([]);
    for (const { box, x, y } of description.pages.flatMap((page) => page.panels)) {
      expect([...x.limits, ...y.limits, ...x.ticks, ...y.ticks].every(Number.isFinite), about).toBe(true);
      expect(
        box.x >= 0 && box.y >= 0 && box.x + box.width <= description.width && box.y + box.height <= description.height,
        about,
      ).toBe(true);
    }
    expect(plot.toSVG(size), about).not.toMatch(/NaN|Infinity/);
    if (seed % 5 > 0 || data.x.length > 30) continue;
    const strays = [];
    plot.draw(watchful(strays), { width: description.width, height: description.height });
    expect(strays, about).toEqual([]);
  }
  expect(drawn).toBeGreaterThan(SEEDS.length * 0.75);
}, 600_000);

test("every row is in the packets of its levels, and in no others", () => {
  let compared = 0;
  for (const seed of SEEDS) {
    const { data, conditions } = randomCall(seed);
    const cuts = [
      [0, 2],
      [2, 5],
      [1, 6],
    ];
    const table = { ...data, v: data.x.map((_, row) => row % 8) };
    const seen = new Map();
    const panel = (p) => seen.set(p.packet, { rows: p.subscripts, levels: p.levels });
    const formula = `v ~ v | ${["s", ...conditions].join(" + ")}`;
    const subset = (_, row) => row % 3 !== 1;
    const plot = unlessRefused(() =>
      trellis.xyplot(
        formula,
        { ...table, s: trellis.shingle(table.v, cuts) },
        { panel, subset, dropUnusedLevels: false },
      ),
    );
    for (const { packet, n } of (plot && unlessRefused(() => panels(plot))) ?? []) {
      const { rows, levels } = seen.get(packet);
      const [low, high] = cuts[packet % cuts.length];
      const belongs = (row) =>
        subset(null, row) &&
        table.v[row] >= low &&
        table.v[row] <= high &&
        conditions.every((name, k) => data[name][row] === levels[k + 1]);
      expect(rows, `seed ${seed}`).toEqual(range(table.v.length).filter(belongs));
      expect(n).toBe(rows.length);
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(SEEDS.length);
});
