import { createCanvas } from "canvas";
import { describe, expect, test } from "vitest";
import { drawScene } from "../../src/render/canvas.ts";
import { openTarget } from "../../src/render/target.ts";
import { textWidth } from "../../src/scene/text.ts";
import { systemTypeface } from "../../src/scene/typeface.ts";
import {
  BLACK,
  difference,
  font,
  greenAt,
  lines,
  normals,
  page,
  panel,
  points,
  polygon,
  rect,
  RED,
  render,
  sceneOf,
  text,
  type Pixels,
} from "./scenes.ts";

const shades = ({ data }: Pixels) => [...new Set(data.filter((_, i) => i % 4 === 1))].sort((a, b) => a - b);

function inkBox(pixels: Pixels) {
  const box = { left: Infinity, right: 0, top: Infinity, bottom: 0 };
  for (let y = 0; y < pixels.height; y++) {
    for (let x = 0; x < pixels.width; x++) {
      if (greenAt(pixels, x, y) > 200) continue;
      Object.assign(box, {
        left: Math.min(box.left, x),
        right: Math.max(box.right, x + 1),
        top: Math.min(box.top, y),
        bottom: y + 1,
      });
    }
  }
  return box;
}

describe.each([1, 1.25, 1.5, 2, 3])("at scale %d", (scale) => {
  test("rules, steps and frames are crisp", () => {
    const marks = [
      lines([5.3, 60.7, 60.7], [7.4, 7.4, 30.2]),
      rect(10.2, 40.5, 70.9, 80.1, { fill: 0, stroke: BLACK }),
    ];
    expect(shades(render(page(marks), scale))).toEqual([0, 255]);
  });

  test("cells that abut neither leave a seam nor overlap", () => {
    const cells = Array.from({ length: 30 }, (_, i) =>
      rect((i * 10) / 3, 0, ((i + 1) * 10) / 3, 100, { fill: 0x00000080 }),
    );
    expect(shades(render(page(cells), scale))).toEqual([127]);
  });

  test("a tick at a frame's corner lines up with its side", () => {
    const frame = rect(10, 10, 90, 90, { fill: 0, stroke: BLACK });
    const ticks = lines([10, 10, NaN, 90, 90], [10, 15, NaN, 85, 90]);
    expect(difference(render(page([frame, ticks]), scale), render(page([frame]), scale)).most).toBe(0);
  });
});

test("a bar thinner than a pixel still shows", () => {
  expect(inkBox(render(page([rect(20.1, 10, 20.2, 30)])))).toEqual({ left: 20, right: 21, top: 10, bottom: 30 });
});

test("runs find their colours by number, empty runs included", () => {
  const color = Uint32Array.of(BLACK, RED, 0x008000ff);
  const pixels = render(page([lines([0, 99, NaN, NaN, 0, 99], [10, 10, NaN, NaN, 20, 20], { color })]));
  expect([greenAt(pixels, 50, 10), greenAt(pixels, 50, 15), greenAt(pixels, 50, 20)]).toEqual([0, 255, 128]);
});

test("an error bar has a cap at each end", () => {
  const bar = lines([50, 50], [20, 80], { arrows: { ends: "both", length: 5, angle: 90 } });
  expect(inkBox(render(page([bar])))).toEqual({ left: 45, right: 56, top: 20, bottom: 81 });
});

test.each([1e6, 1e300, 1.7e308])("coordinates of %d draw as nearer ones in line with them do", (far) => {
  const draw = (reach: number) =>
    render(
      sceneOf([
        panel([
          lines([-reach, reach, NaN, -reach, reach], [1, 1, NaN, -reach, reach]),
          polygon([0, reach, reach], [0, 0, -reach]),
        ]),
      ]),
    );
  expect(difference(draw(far), draw(5)).most).toBeLessThan(20);
});

test("no number that is not finite reaches the context", () => {
  const odd = [0, NaN, 1, Infinity, 1e308, -1e308, 2, 2];
  const arrows = { ends: "both", length: 5, angle: 30 } as const;
  const marks = [
    points(odd, odd, { size: Float64Array.from(odd).reverse() }),
    lines(odd, odd, { arrows }),
    polygon(odd, odd),
    text(NaN, 1, "a"),
    text(1e308, 1, "a"),
  ];
  const numbers: unknown[] = [];
  const record = (...values: unknown[]) => void numbers.push(...values.filter((value) => typeof value === "number"));
  const context = new Proxy({}, { get: (_, key) => (key === "canvas" ? undefined : record) });
  drawScene(context as any, sceneOf([panel(marks), { ...panel(marks), xlim: [1, 1] }]), 1);
  expect(numbers.length).toBeGreaterThan(20);
  expect(numbers.every(Number.isFinite)).toBe(true);
});

test("text in a wider font is squeezed into the room that was measured", () => {
  const narrow = { ...font, typeface: { ...systemTypeface("serif"), advance: () => 0.3 } };
  const canvas = createCanvas(100, 100);
  openTarget(canvas).draw(page([text(90, 50, "MMMMMMMM", { font: narrow, anchor: [1, 0.5] })]));
  const { left, right } = inkBox(canvas.getContext("2d").getImageData(0, 0, 100, 100));
  expect(Math.abs(left - (90 - textWidth("MMMMMMMM", narrow)))).toBeLessThan(1.5);
  expect(Math.abs(right - 90)).toBeLessThan(1.5);
});

test("digits anchored at their middle are centred", () => {
  const canvas = createCanvas(100, 100);
  openTarget(canvas).draw(page([text(50, 50, "808", { font: { ...font, size: 40 }, anchor: [0.5, 0.5] })]));
  const { left, right, top, bottom } = inkBox(canvas.getContext("2d").getImageData(0, 0, 100, 100));
  expect(Math.abs(left + right - 100) + Math.abs(top + bottom - 100)).toBeLessThanOrEqual(2);
});

test("the context's transform and clip are respected, and its state is left as found", () => {
  const scene = sceneOf([panel([points(normals(500, 1), normals(500, 2)), lines([-4, 4], [1, 1], { dash: [2, 2] })])]);
  const context = createCanvas(300, 300).getContext("2d");
  context.rect(0, 0, 300, 150);
  context.clip();
  context.setTransform(2, 0, 0, 2, 30, 50);
  Object.assign(context, { fillStyle: "#123456", lineWidth: 7 });
  drawScene(context, scene, 1);
  expect([context.fillStyle, context.lineWidth, context.getLineDash(), context.getTransform().e]).toEqual([
    "#123456",
    7,
    [],
    30,
  ]);
  expect(difference(context.getImageData(30, 50, 200, 100), render(scene, 2)).most).toBeLessThanOrEqual(1);
  expect(context.getImageData(0, 150, 300, 150).data.some(Boolean)).toBe(false);
});

describe("targets", () => {
  test("the size is the canvas's own, less any scale", () => {
    const canvas = createCanvas(400, 300);
    expect(openTarget(canvas)).toMatchObject({ width: 400, height: 300, scale: 1 });
    expect(openTarget(canvas, { scale: 2, height: 50 })).toMatchObject({ width: 200, height: 50, scale: 2 });
    canvas.getContext("2d").scale(4, 4);
    expect(openTarget(canvas.getContext("2d"))).toMatchObject({ width: 100, height: 75 });
  });

  test("a canvas is cleared of the plot before", () => {
    const canvas = createCanvas(100, 100);
    openTarget(canvas).draw(page([]));
    openTarget(canvas).draw({ ...page([]), background: 0 });
    expect(canvas.getContext("2d").getImageData(0, 0, 100, 100).data.some(Boolean)).toBe(false);
  });

  test.each([
    [null, "draw takes a canvas or its 2D context, not null"],
    ["#plot", 'not "#plot"'],
    [{ getContext: () => null }, "has no 2D context"],
    [createCanvas(0, 0), "no room"],
  ])("a target that cannot be drawn on is refused (%#)", (target, message) => {
    expect(() => openTarget(target as any)).toThrow(message);
  });
});
