import { panel } from "trellis-graphics";

export default function draw(p) {
  panel.xyplot(p);
  panel.loess(p, { col: "red" });
}
