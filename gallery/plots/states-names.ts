// A panel function of one's own, which names the states with the highest and lowest rates in each region.
import { panel, xyplot } from "trellis-graphics";
import { states } from "trellis-graphics/datasets";

export default xyplot("Murder ~ Population | state.region", states, {
  scales: { x: { log: true } },
  xlim: [200, 40_000],
  ylim: [-0.5, 17],
  xlab: "Population (thousands)",
  ylab: "Murders per 100,000",
  panel(p) {
    panel.xyplot(p);
    const names = p.column("state.name");
    const [highest, lowest] = [Math.max(...p.y), Math.min(...p.y)].map((rate) => p.y.indexOf(rate));
    p.text(p.x[highest], p.y[highest], names[highest], { pos: "above" });
    p.text(p.x[lowest], p.y[lowest], names[lowest], { pos: "below" });
  },
});
