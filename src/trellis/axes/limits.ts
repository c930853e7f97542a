// From what the packets need, and what the caller gave, to the limits of each axis.
import { TrellisError } from "../../base/error.ts";
import { largest } from "../../base/lists.ts";
import { shown } from "../../base/wording.ts";
import { DAY } from "../../data/dates.ts";
import type { Limits } from "../../scene/scene.ts";
import { extent } from "../../stats/summary.ts";
import type { AxisScale } from "../context.ts";
import type { Scale } from "./scale.ts";
import type { Share } from "./shares.ts";

/** The coordinates that an axis must span, from low to high. */
export interface Need {
  readonly range: Limits | null;
  readonly reversed: boolean;
  /** Labels for 1…n. */
  readonly categories?: readonly string[];
}

const PADDING = 0.07;
const CATEGORY_PADDING = 0.6;

export function union(needs: readonly Need[]): Need {
  return {
    range: extent(needs.flatMap(({ range }) => range ?? [])),
    reversed: needs.some(({ reversed }) => reversed),
    categories: needs.find(({ categories }) => categories)?.categories,
  };
}

/** The limits of each share, given its need. */
export function limitsOf(scale: Scale, shares: readonly Share[], needs: readonly Need[]): Limits[] {
  // An empty panel borrows the range of the whole plot.
  const overall = union(needs).range ?? [0, 1];
  const ranges = shares.map(({ axis }, i) =>
    axis.kind === "category" ? withCategories(needs[i].range, axis) : (needs[i].range ?? overall),
  );
  const widest = largest(ranges, ([low, high]) => high - low);
  const longest =
    scale.relation === "sliced"
      ? largest(
          ranges.filter((_, i) => needs[i].range),
          ([low, high]) => high - low,
        ) || widest
      : null;
  return shares.map((share, i) => {
    const [low, high] = padded(
      longest === null ? visible(ranges[i], share) : sliced(ranges[i], longest),
      share.axis,
      scale,
    );
    const limits = withEnds(needs[i].reversed ? [high, low] : [low, high], share, scale);
    if (Number.isFinite(limits[1] - limits[0])) return limits;
    throw new TrellisError(
      "bad-data",
      `The ${scale.name} axis would span more than the largest number. Rescale the data, or take logs.`,
    );
  });
}

/** Marks that stay within their category's slot need no more room than the categories do. */
function withCategories(range: Limits | null, { categories }: AxisScale): Limits {
  const [low, high] = range ?? [1, 1];
  const last = Math.max(1, categories.length);
  return [low < 0.5 ? low : 1, high > last + 0.5 ? high : last];
}

/** With one end given, the other is padded by a share of the range that shows. */
function visible([low, high]: Limits, { ends, axis }: Share): Limits {
  const [from, to] = [0, 1].map((end) => axis.position(ends?.[end] ?? NaN));
  return [from < high ? from : low, to > low ? to : high];
}

function sliced([low, high]: Limits, length: number): Limits {
  const middle = low + (high - low) / 2;
  return [middle - length / 2, middle + length / 2];
}

function padded([low, high]: Limits, { kind }: AxisScale, { options }: Scale): Limits {
  const isExact = options.axs === "i";
  const pad = isConstant(low, high)
    ? Math.max(kind === "date" ? DAY / 2 : kind === "category" ? CATEGORY_PADDING : 0.5, Math.abs(low) * 1e-12)
    : isExact
      ? 0
      : kind === "category"
        ? CATEGORY_PADDING
        : (high - low) * PADDING;
  return [low - pad, high + pad];
}

/** Whether two numbers differ by no more than rounding. */
function isConstant(a: number, b: number): boolean {
  return Math.abs(b - a) <= Math.max(Math.abs(a) * 1e-14, 1e-300);
}

function withEnds(limits: Limits, { ends, axis }: Share, { name }: Scale): Limits {
  if (!ends) return limits;
  const fail = (takes: string): never => {
    throw new TrellisError("bad-option", `${name}lim takes ${takes}, not ${shown(ends)}.`);
  };
  if (ends.length !== 2) fail("the two ends of the axis");
  const [from, to] = Array.from(ends, (end) => {
    if (end === null) return null;
    const position = axis.position(end);
    return Number.isFinite(position)
      ? position
      : fail(
          axis.log ? "positive numbers on a log axis" : `${axis.kind === "date" ? "dates" : "numbers"} on this axis`,
        );
  });
  if (from !== null && to !== null) return isConstant(from, to) ? fail("two different ends") : [from, to];
  // When the given end lies past all the data, the open end keeps the axis's direction and length.
  const span = limits[1] - limits[0];
  const [start, stop] = [from ?? limits[0], to ?? limits[1]];
  if ((stop - start) / span > 0 && !isConstant(start, stop)) return [start, stop];
  const length = Math.sign(span) * Math.max(Math.abs(span), Math.abs(from ?? stop) * 1e-12);
  return from === null ? [stop - length, stop] : [start, start + length];
}
