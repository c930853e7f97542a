import { levelplot, panel, prepanel, qqmath, type Trellis, TrellisError, xyplot } from "trellis-graphics";
import { economics, singer } from "trellis-graphics/datasets";
import { quakes } from "trellis-graphics/datasets/quakes";
import { readTable } from "trellis-graphics/io";
import { qnorm } from "trellis-graphics/stats";

const plot = qqmath("~ height | voice.part", singer, {
  aspect: "xy",
  prepanel: prepanel.qqmathline,
  panel(p) {
    panel.qqmathline(p, { col: "gray" });
    panel.qqmath(p);
    p.points(qnorm(0.5), p.x[0]);
  },
});

export const paths: readonly string[] = await plot.save("singer.png");
export const png: Uint8Array = await xyplot("lat ~ long", quakes).toPNG({ width: 400, height: 300 });
export const svg: string = xyplot("unemploy ~ date", economics, { type: "l" }).toSVG();
export const fromRows: number = xyplot("y ~ x", [{ x: 1, y: 2 }]).describe().pages.length;
export const fromFile = xyplot("y ~ x", await readTable("data.csv", { decimal: "," }), { groups: "g" });
export const anyPlot: Trellis = levelplot([[1, 2]]);
export const most = Math.max(...(await readTable<{ y: Float64Array }>("data.csv")).y);
export const code = (error: unknown): string | null => (error instanceof TrellisError ? error.code : null);

// Were the types `any`, these would pass.
// @ts-expect-error: no such option
qqmath("~ height", singer, { aspcet: "xy" });
// @ts-expect-error: no such column
export const weight = singer.weight;
// @ts-expect-error: columns are read-only
quakes.depth[0] = 0;
