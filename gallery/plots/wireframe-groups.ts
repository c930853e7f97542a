// Two surfaces that cross.
import { wireframe } from "trellis-graphics";

const steps = Array.from({ length: 25 }, (_, i) => (i - 12) / 4);
const grid = steps.flatMap((x) =>
  steps.map((y) => ({ x, y, hill: 2 * Math.exp(-(x * x + y * y) / 3), plane: 0.8 + 0.1 * x })),
);

export default wireframe("hill + plane ~ x * y", grid, { zlab: "z", aspect: [1, 0.6] });
