// A matrix of correlations, on a diverging palette, with a panel function that writes each value.
import { levelplot, panel } from "trellis-graphics";
import { mtcars } from "trellis-graphics/datasets";

const names = ["mpg", "cyl", "disp", "hp", "drat", "wt", "qsec"] as const;
const scores = names.map((name) => {
  const values = mtcars[name];
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const length = Math.hypot(...values.map((value) => value - mean));
  return values.map((value) => (value - mean) / length);
});
const correlations = scores.map((a) =>
  scores.map((b) => +a.reduce((sum, value, i) => sum + value * b[i], 0).toFixed(2)),
);

export default levelplot(correlations, {
  rowValues: names,
  columnValues: names,
  aspect: 1,
  center: 0,
  zlim: [-1, 1],
  xlab: null,
  ylab: null,
  colorkey: { title: "Correlation" },
  panel(p) {
    panel.levelplot(p);
    const values = Array.from(p.z);
    p.text(
      p.x,
      p.y,
      values.map((z) => z.toFixed(2)),
      { col: values.map((z) => (Math.abs(z) > 0.6 ? "white" : "black")) },
    );
  },
});
