// Signed bars: those who died on the Titanic to the left, and those who lived to the right.
import { barchart } from "trellis-graphics";
import { titanic } from "trellis-graphics/datasets";

export default barchart("Class ~ ifelse(Survived == 'Yes', Freq, -Freq) | Sex", titanic, {
  groups: "factor(Survived, labels = c('Died', 'Survived'))",
  aggregate: "sum",
  stack: true,
  valueLabels: Math.abs,
  scales: { x: { format: Math.abs } },
  xlab: "People",
});

export const size = { width: 720, height: 360 };
