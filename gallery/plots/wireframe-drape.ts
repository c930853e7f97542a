// A saddle, draped in the colours of its height.
import { wireframe } from "trellis-graphics";

const steps = Array.from({ length: 21 }, (_, i) => (i - 10) / 10);

export default wireframe(
  steps.map((x) => steps.map((y) => x * x - y * y)),
  {
    rowValues: steps,
    columnValues: steps,
    drape: true,
    colRegions: "blue-red",
    xlab: "x",
    ylab: "y",
    zlab: "x² − y²",
    colorkey: { title: null, height: 0.6 },
    screen: { z: 25, x: -62 },
  },
);
