// Small readers of `describe()`.
import { TrellisError } from "trellis-graphics";
import { expect } from "vitest";

export const range = (n) => Array.from({ length: n }, (_, i) => i);
export const round = (value) => +value.toPrecision(10) + 0;
export const panels = (plot, size?) => plot.describe(size).pages.flatMap((page) => page.panels);
export const panelOf = (plot, size?) => panels(plot, size)[0];
export const texts = (plot, size?) => plot.describe(size).pages[0].texts.map(({ text }) => text);
export const marks = (panel, kind) => panel.marks.filter((mark) => mark.kind === kind);
export const colorsOf = (panel, kind) =>
  marks(panel, kind).flatMap(({ x, color }) => (Array.isArray(color) ? color : x.map(() => color)));

export const points = (panel) =>
  marks(panel, "points")
    .flatMap(({ x, y }) => x.map((each, i) => [round(each), round(y[i])]))
    .filter((point) => point.every(Number.isFinite));

/** The unbroken runs of a panel's lines or polygons, each a list of [x, y]. */
export function runs(panel, kind = "lines") {
  const all = [];
  for (const { x, y } of marks(panel, kind)) {
    all.push([]);
    x.forEach((each, i) => (Number.isFinite(each + y[i]) ? all.at(-1).push([round(each), round(y[i])]) : all.push([])));
  }
  return all.filter((run) => run.length > 1);
}

/** Each polygon's extent, from left to right and then upward. */
export function boxes(panel) {
  const extent = (values) => [Math.min(...values), Math.max(...values)];
  return runs(panel, "polygon")
    .map((run) => ({ x: extent(run.map(([x]) => x)), y: extent(run.map(([, y]) => y)) }))
    .sort((a, b) => a.x[0] - b.x[0] || a.y[0] - b.y[0]);
}

/** The upright box about a text of the first page. */
export function boundsOf(plot, wanted, size?) {
  const { corners } = plot.describe(size).pages[0].texts.find(({ text }) => text === wanted);
  const [xs, ys] = [0, 1].map((k) => corners.map((corner) => corner[k]));
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys), corners };
}

/** Texts that leave the page or overlap another. */
export function textFaults({ width, height, pages }) {
  const reach = (corners, [nx, ny]) => corners.map(([x, y]) => x * nx + y * ny);
  const parts = (a, b) =>
    [1, 3].some((k) => {
      const side = [a[k][0] - a[0][0], a[k][1] - a[0][1]];
      const direction = side.map((part) => part / (Math.hypot(...side) || 1));
      const [own, other] = [reach(a, direction), reach(b, direction)];
      return Math.max(...own) <= Math.min(...other) + 0.25 || Math.max(...other) <= Math.min(...own) + 0.25;
    });
  return pages.flatMap(({ texts: all }) =>
    all.flatMap(({ text, corners }, i) => [
      ...(corners.every(([x, y]) => x > -0.25 && y > -0.25 && x < width + 0.25 && y < height + 0.25)
        ? []
        : [`"${text}" leaves the page`]),
      ...all
        .slice(i + 1)
        .flatMap((other) =>
          parts(corners, other.corners) || parts(other.corners, corners) ? [] : `"${text}" overlaps "${other.text}"`,
        ),
    ]),
  );
}

export function expectError(run, code, message) {
  let error;
  try {
    run();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(TrellisError);
  expect(error.message).toMatch(message);
  expect(error.code).toBe(code);
  return error;
}
