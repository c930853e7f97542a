// Each fast path against the plain one. Tolerances are in levels of 255, for the worst pixel and for the mean.
// The worst pixels are on edges, which the fast paths place to about a sixteenth of a pixel.
import { createCanvas } from "canvas";
import { describe, expect, test } from "vitest";
import { toCss } from "../../src/scene/color.ts";
import type { LinesMark, Mark } from "../../src/scene/marks.ts";
import { symbolKeywords, symbolOf } from "../../src/scene/symbols.ts";
import {
  BLUE,
  difference,
  greenAt,
  lines,
  normals,
  page,
  panel,
  points,
  RED,
  render,
  sceneOf,
  type Pixels,
} from "./scenes.ts";

const symbols = [...new Set(symbolKeywords.map((keyword) => symbolOf(keyword)!))];
const cloud = (count: number, style = {}, seed = 1) =>
  points(
    normals(count, seed).map((x) => 2 * x),
    normals(count, seed + 1),
    style,
  );

function expectClose(fast: Pixels, plain: Pixels, most: number, mean: number): void {
  const found = difference(fast, plain);
  expect(found.most).toBeGreaterThan(0);
  expect(found.most).toBeLessThanOrEqual(most);
  expect(found.mean).toBeLessThanOrEqual(mean);
}

describe("stamped points look like points drawn as paths", () => {
  const compare = (marks: Mark[], scale = 1) => {
    const scene = sceneOf([panel(marks)]);
    expectClose(render(scene, scale), render(scene, scale, true), 72, 2.5);
  };

  test.each(symbols)("for the symbol %s", (symbol) => compare([cloud(100, { symbol })]));
  test.each([1.5, 2, 3])("at scale %d", (scale) => compare([cloud(500)], scale));
  test("in a saturated cloud", () => compare([cloud(20_000, { fill: RED })]));
  test("when translucent", () => compare([cloud(2000, { color: 0x0072b230, fill: 0xff000020 })]));
  test("with thick, thin and no outlines", () =>
    compare([3, 0.5, 0].map((lineWidth, i) => cloud(50, { lineWidth }, 2 * i + 1))));
  test("when many coincide", () =>
    compare([points(Array(40).fill(0), Array(40).fill(0), { color: 0x0072b210, fill: 0xff000010 })]));

  test("with a colour, a symbol and a size for each", () => {
    const color = Uint32Array.from({ length: 300 }, (_, i) => (i % 2 ? RED : BLUE));
    const symbol = Array.from({ length: 300 }, (_, i) => symbols[i % symbols.length]);
    compare([cloud(300, { color, fill: color.toReversed(), symbol, size: normals(300, 9).map((z) => 1 + z / 2) })]);
  });

  test("for many small groups, in order", () => {
    compare(
      Array.from({ length: 50 }, (_, i) =>
        cloud(20, { symbol: "filled-circle", color: i % 2 ? RED : BLUE }, 2 * i + 1),
      ),
    );
  });

  test("on a page that is stamped in several bands", () => {
    const scene = sceneOf([panel([cloud(10_000)], { x: 0, y: 0, width: 2000, height: 2100 })], 2000, 2100);
    expectClose(render(scene), render(scene, 1, true), 48, 1.5);
  });
});

test("one outlier among a great many points still shows", () => {
  const x = new Float64Array(200_000);
  x[100_000] = 3;
  expect(greenAt(render(sceneOf([panel([points(x, x, { symbol: "filled-circle", color: RED })])])), 80, 20)).toBe(0);
});

describe("long lines look like lines stroked whole", () => {
  function compare(mark: LinesMark, most: number, mean: number): void {
    const context = createCanvas(200, 200).getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, 200, 200);
    const lineCap = mark.dash.length > 0 ? "butt" : "round";
    Object.assign(context, {
      strokeStyle: toCss(mark.color as number),
      lineWidth: mark.lineWidth,
      lineJoin: "round",
      lineCap,
    });
    context.setLineDash([...mark.dash]);
    mark.x.forEach((x, i) => context.lineTo(x, mark.y[i]));
    context.stroke();
    expectClose(render(page([mark], 200, 200)), context.getImageData(0, 0, 200, 200), most, mean);
  }

  const across = (count: number) => Float64Array.from({ length: count }, (_, i) => 10 + (180 * i) / count);
  const scatter = (count: number, seed: number) => normals(count, seed).map((z) => 100 + 25 * z);

  test("a smooth curve", () =>
    compare(
      lines(
        across(20_000),
        across(20_000).map((x) => 100 + 50 * Math.sin(x / 10)),
      ),
      48,
      0.2,
    ));

  test.each([1, 1.5, 3])("a random walk %d wide", (lineWidth) => {
    let y = 100;
    compare(
      lines(
        across(20_000),
        normals(20_000, 4).map((step) => (y += step / 2)),
        { lineWidth },
      ),
      100,
      0.5,
    );
  });

  test("noise", () => compare(lines(across(10_000), scatter(10_000, 1)), 100, 1.5));
  test("a translucent tangle, which is no darker where it crosses itself", () =>
    compare(lines(scatter(1000, 1), scatter(1000, 2), { color: 0x00000080 }), 100, 1.5));
  test("a dashed tangle", () => compare(lines(scatter(600, 1), scatter(600, 2), { dash: [4, 4] }), 100, 2));
  test("a tangle of hairlines", () => compare(lines(scatter(600, 1), scatter(600, 2), { lineWidth: 0.5 }), 100, 2.5));
});
