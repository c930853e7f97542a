/** The shape of the bump that a density estimate puts on each value. */
export type Kernel = "gaussian" | "epanechnikov" | "rectangular" | "triangular" | "biweight" | "cosine" | "optcosine";

export interface KernelShape {
  /** How many standard deviations the kernel reaches on each side. */
  reach: number;
  /** The kernel as a density on [−1, 1]. */
  height: (u: number) => number;
}

export function kernelShape(kernel: Kernel): KernelShape {
  const { PI, abs, cos, exp, sqrt } = Math;
  switch (kernel) {
    case "gaussian":
      // Cut at 8 standard deviations, where it is 1e-14 of its peak.
      return { reach: 8, height: (u) => (8 / sqrt(2 * PI)) * exp(-32 * u * u) };
    case "epanechnikov":
      return { reach: sqrt(5), height: (u) => 0.75 * (1 - u * u) };
    case "rectangular":
      return { reach: sqrt(3), height: () => 0.5 };
    case "triangular":
      return { reach: sqrt(6), height: (u) => 1 - abs(u) };
    case "biweight":
      return { reach: sqrt(7), height: (u) => (15 / 16) * (1 - u * u) * (1 - u * u) };
    case "cosine":
      return { reach: 1 / sqrt(1 / 3 - 2 / (PI * PI)), height: (u) => (1 + cos(PI * u)) / 2 };
    case "optcosine":
      return { reach: 1 / sqrt(1 - 8 / (PI * PI)), height: (u) => (PI / 4) * cos((PI * u) / 2) };
  }
}
