// A whole process, from its start to its exit, that draws the README's example.
import { hasPackages } from "../peers/r.js";
import { outPath } from "../support/paths.js";
import { processTime } from "../support/process.js";

const ours = `
  import { qqmath } from "trellis-graphics";
  import { singer } from "trellis-graphics/datasets";
  await qqmath("~ height | voice.part", singer).save(${JSON.stringify(outPath("start-up.png"))});`;

const theirs = [
  "library(lattice)",
  `ragg::agg_png(${JSON.stringify(outPath("start-up-peer.png"))}, 960, 720)`,
  "print(qqmath(~ height | voice.part, singer))",
  "invisible(dev.off())",
].join("; ");

export const cases = [
  {
    name: "start-up",
    work: "a new process drawing the singer example",
    target: 1.6,
    ours: () => processTime(process.execPath, ["--input-type=module", "--eval", ours]),
    peer: {
      name: "Rscript with lattice",
      isInstalled: () => hasPackages(["lattice", "ragg"]),
      time: () => processTime("Rscript", ["-e", theirs]),
    },
  },
];
