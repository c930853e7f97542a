// 200,000 points, as hexagons and as a smoothed density.
import { arrange, xyplot } from "trellis-graphics";
import { qnorm } from "trellis-graphics/stats";

// Two crossing clouds, from evenly spread fractions rather than random ones.
const normal = (i: number, step: number): number => qnorm(((i + 1) * step) % 1);
const x = Array.from({ length: 200_000 }, (_, i) => normal(i, 0.7548776662466927));
const y = x.map((each, i) => (i % 3 === 0 ? -each : 0.6 * each) + 0.5 * normal(i, 0.5698402909980532));

const plot = xyplot("y ~ x", { x, y }, { panel: "hexbin" });

export default arrange([plot, plot.update({ panel: "smoothScatter" })]);

export const size = { width: 860, height: 420 };
