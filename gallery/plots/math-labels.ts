// Labels with Greek and superscripts, and a curve.
import { math, panel, xyplot } from "trellis-graphics";
import { cars } from "trellis-graphics/datasets";

export default xyplot("dist ~ speed", cars, {
  panel(p) {
    panel.curve(p, { expr: "1.24 * x + 0.09 * x^2" });
    panel.xyplot(p);
  },
  main: math("*d* = \\alpha *v* + \\beta *v*^2"),
  xlab: math("Speed *v* (mi h^-1)"),
  ylab: math("Distance *d*_{stop} (ft)"),
  sub: "Stopping distances of cars, recorded in the 1920s",
});

export const size = { width: 560, height: 460 };
