// A shingle as the category axis, with notches and a log scale.
import { bwplot } from "trellis-graphics";
import { quakes } from "trellis-graphics/datasets";

export default bwplot("stations ~ equal.count(mag, 6, 0.2)", quakes, {
  notch: true,
  varwidth: true,
  pch: "|",
  scales: { y: { log: 10 } },
});

export const size = { width: 640, height: 440 };
