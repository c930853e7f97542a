// Plots that are made twice from this one source: in Node, and bundled into a page.
import { bwplot, panel, prepanel, qqmath, xyplot } from "trellis-graphics";
import { economics, iris, singer } from "trellis-graphics/datasets";

export const plots = {
  singers: () => qqmath("~ height | voice.part", singer),

  customPanel: () =>
    qqmath("~ height | voice.part", singer, {
      aspect: "xy",
      prepanel: prepanel.qqmathline,
      panel(p) {
        p.rect(-1, p.ylim[0], 1, p.ylim[1], { fill: "lightyellow" });
        panel.qqmathline(p, { col: "gray" });
        panel.qqmath(p);
        p.text(0, 75, `n = ${p.subscripts.length}`);
      },
    }),

  manyPoints: () => xyplot("y ~ x | g", cloud(100_000), { alpha: 0.3 }),

  longLines() {
    const { y, g } = cloud(100_000);
    let level = 0;
    return xyplot(
      "walk ~ step | g",
      { step: y.map((_, i) => i), walk: y.map((step) => (level += step - 2)), g },
      { type: "l" },
    );
  },

  shadedDensity: () => xyplot("y ~ x | g", cloud(20_000), { panel: "smoothScatter" }),

  groups: () =>
    xyplot("Sepal.Length ~ Petal.Length", iris, { groups: "Species", type: ["p", "r", "g"], lty: 2, main: "Irises" }),

  boxes: () => bwplot("voice.part ~ height", singer, { xlab: "Height (inches)" }),

  // Solid, because dashes resume at a different point in each format once a line has left its panel.
  clippedLine: () => xyplot("unemploy ~ date", economics, { type: "l", ylim: [4000, 12000] }),
};

export type PlotName = keyof typeof plots;

/** Bell-shaped points in four packets, from the Park–Miller generator, whose arithmetic is exact in every engine. */
function cloud(length: number) {
  let state = 1;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const bell = () => uniform() + uniform() + uniform() + uniform();
  return {
    x: Float64Array.from({ length }, bell),
    y: Float64Array.from({ length }, bell),
    g: Array.from({ length }, (_, row) => "abcd"[row % 4]),
  };
}
