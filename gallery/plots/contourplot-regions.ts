// Filled contours of two waves, on an uneven grid.
import { contourplot } from "trellis-graphics";

const steps = Array.from({ length: 31 }, (_, i) => (3 * Math.sinh((i - 15) / 15)) / Math.sinh(1));
const waves = [1, 2].flatMap((k) =>
  steps.flatMap((x) => steps.map((y) => ({ k, x, y, z: Math.sin(k * x * 0.8) * Math.cos(y) }))),
);

export default contourplot("z ~ x * y | k", waves, {
  region: true,
  center: 0,
  aspect: "iso",
  colorkey: { space: "bottom", height: 0.6 },
});
