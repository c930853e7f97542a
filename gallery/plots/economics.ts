// Series on a date axis, each with its own scale and a strip at its left.
import { xyplot } from "trellis-graphics";
import { economics } from "trellis-graphics/datasets";

export default xyplot("psavert + uempmed + unemploy ~ date", economics, {
  type: "l",
  outer: true,
  layout: [1, 3],
  asTable: true,
  scales: { y: "free" },
  grid: true,
  strip: false,
  stripLeft: { factorLevels: ["Savings rate (%)", "Weeks unemployed", "Unemployed (thousands)"] },
  main: { label: "The US economy", just: "left" },
  xlab: null,
  ylab: null,
});
