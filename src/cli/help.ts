import { flagOf, FLAGS, type Target } from "./flags.ts";

const HEADINGS: Readonly<Record<Target, string>> = {
  command: "Flags",
  output: "Size",
  plot: "Plot",
  read: "Reading (each is worked out from the file unless it is given)",
};

const wrapped = (names: readonly string[]): string =>
  names
    .join(", ")
    .replace(/(.{1,76})(?: |$)/g, "  $1\n")
    .trimEnd();

function flagsOf(target: string): string {
  const lines = [...FLAGS]
    .filter(([, flag]) => flag.target === target)
    .map(
      ([option, { short, takes = "", help }]) =>
        `${`  ${short ? `-${short}, ` : ""}${flagOf(option)} ${takes}`.padEnd(23)} ${help}`,
    );
  return lines.join("\n");
}

export function helpText(displays: readonly string[], datasets: readonly string[]): string {
  return `Draws a grid of conditioned panels from a file.

Usage
  trellis DISPLAY FORMULA FILE -o PICTURE [flags]
  trellis columns FILE

FILE is CSV, TSV, JSON, JSON Lines, Parquet, Arrow or xlsx, gzipped or not, or -
for standard input. The exit status is 2 for a wrong call, and 1 for bad data.

Examples
  trellis qqmath "~ height | voice.part" --dataset singer -o singers.png
  trellis xyplot "yield ~ nitrogen | site" trial.xlsx --groups year --type p,smooth -o trial.pdf
  trellis histogram "~ delay | airline" flights.csv.gz --options '{"nint": 40}' -o delay.svg
  trellis columns trial.xlsx

Displays
${wrapped(displays)}

Data sets
${wrapped(datasets)}

${Object.entries(HEADINGS)
  .map(([target, heading]) => `${heading}\n${flagsOf(target)}`)
  .join("\n\n")}`;
}
