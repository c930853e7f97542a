// Kernel density estimates (Silverman, 1986).
import {
  checkOptions,
  either,
  isList,
  nonNegative,
  number,
  oneOf,
  positive,
  where,
  whole,
  type Schema,
} from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { sequence } from "../base/lists.ts";
import { bandwidth, type BandwidthRule } from "./bandwidth.ts";
import { sumKernels } from "./kernel-sum.ts";
import { kernelShape, type Kernel } from "./kernels.ts";
import { extent } from "./summary.ts";
import { toDoubles, toPairs, type Curve, type Values } from "./values.ts";

export interface DensityOptions {
  /** The kernel's standard deviation, or a rule that chooses it. Rules take no account of weights. Default "nrd0". */
  bw?: number | BandwidthRule;
  /** Multiplies the bandwidth. Default 1. */
  adjust?: number;
  /** Default "gaussian". */
  kernel?: Kernel;
  /** A weight of 0 or more for each value. They are scaled to sum to 1, and a missing one counts as 0. */
  weights?: Values;
  /** The first point of the curve. By default `cut` bandwidths below the least value. */
  from?: number;
  /** The last point of the curve. By default `cut` bandwidths above the greatest value. */
  to?: number;
  /** How many bandwidths the curve runs beyond the data. Default 3. */
  cut?: number;
  /** How many points the curve has. By default 512, or up to 8,192 if they would be over a bandwidth apart. */
  n?: number;
}

export interface Density extends Curve {
  /** The bandwidth used, after `adjust`. */
  bw: number;
}

const USUAL_POINTS = 512;
const MOST_POINTS = 8192;

export function densitySchema(): Schema<DensityOptions> {
  return {
    bw: either(positive, oneOf("nrd0", "nrd", "SJ")),
    adjust: positive,
    kernel: oneOf("gaussian", "epanechnikov", "rectangular", "triangular", "biweight", "cosine", "optcosine"),
    weights: where("a list of numbers", isList),
    from: number,
    to: number,
    cut: nonNegative,
    n: whole(2, 1e6),
  };
}

/** A kernel density estimate at evenly spaced points. Infinite values keep their share of the mass, off the curve. */
export function density(values: Values, options?: DensityOptions): Density {
  const data = toDoubles(values, "density");
  checkOptions(options, densitySchema(), "density");
  const { bw: rule = "nrd0", adjust = 1, kernel = "gaussian", weights, cut = 3, n } = options ?? {};
  const range = extent(data);
  if (!range) throw new TrellisError("bad-data", "density needs at least one finite value, but there are none.");
  const masses = massesOf(data, weights);
  const bw = adjust * (typeof rule === "number" ? rule : bandwidth(data, rule));
  const { from = range[0] - cut * bw, to = range[1] + cut * bw } = options ?? {};
  if (from > to) {
    throw new TrellisError("bad-option", `density would run from ${from} down to ${to}. Give a from that is below to.`);
  }

  const needed = Math.ceil((to - from) / bw) + 1;
  const x = sequence(from, to, n ?? Math.min(MOST_POINTS, Math.max(USUAL_POINTS, needed)));
  // When even the most points could step over every peak, each takes the mean height around it, which keeps the area.
  const blurred = n === undefined && needed > 2 * MOST_POINTS;
  const shape = kernelShape(blurred ? "triangular" : kernel);
  const width = blurred ? (to - from) / (x.length - 1) : shape.reach * bw;
  return { x, y: sumKernels({ places: data, masses }, x, shape, width), bw };
}

/** Each value's share of the whole. A missing value has none. */
function massesOf(data: Float64Array, weights: Values | undefined): Float64Array {
  const given = weights && toPairs(data, weights, "density", ["values", "weights"])[1];
  const masses = new Float64Array(data.length);
  let total = 0;
  for (let i = 0; i < data.length; i++) {
    const weight = given ? given[i] : 1;
    if (weight < 0 || weight === Infinity) {
      throw new TrellisError("bad-data", `density takes finite weights of 0 or more, but weights[${i}] is ${weight}.`);
    }
    if (weight > 0 && !Number.isNaN(data[i])) total += masses[i] = weight;
  }
  if (total === 0) throw new TrellisError("bad-data", "density needs a weight above 0, but all are 0 or missing.");
  for (let i = 0; i < masses.length; i++) masses[i] /= total;
  return masses;
}
