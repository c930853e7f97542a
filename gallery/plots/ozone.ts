// Ozone against temperature, for four overlapping ranges of wind speed.
import { panel, xyplot } from "trellis-graphics";
import { airquality } from "trellis-graphics/datasets";

export default xyplot("Ozone ~ Temp | equal.count(Wind, 4)", airquality, {
  subset: "!is.na(Ozone)",
  layout: [4, 1],
  scales: { y: { log: true } },
  grid: true,
  xlab: "Temperature (°F)",
  ylab: "Ozone (ppb)",
  panel(p) {
    panel.xyplot(p);
    panel.loess(p, { span: 1, col: "firebrick" });
    p.text(0.05, 0.95, `n = ${p.y.length}`, { units: "panel", adj: 0 });
  },
});

export const size = { width: 900, height: 340 };
