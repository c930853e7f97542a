// The two parts of Loader's (2000) saddle-point form of the gamma and beta densities, which stays accurate for large
// shapes, where a difference of log-gammas would not.

/** log(xˣ e⁻ˣ / Γ(x)), by Stirling's series. */
export function logPeak(x: number): number {
  if (x < 10) {
    // Γ(x) = Γ(x + k) / (x (x + 1) … (x + k − 1)) carries x to where the series is accurate.
    let shifted = x;
    let product = 1;
    while (shifted < 10) product *= shifted++;
    return logPeak(shifted) + Math.log(product) + x * Math.log(x) - shifted * Math.log(shifted) + (shifted - x);
  }
  const s = 1 / (x * x);
  const series = 1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s * (1 / 1188 - (s * 691) / 360360))));
  return Math.log(x / (2 * Math.PI)) / 2 - series / x;
}

/** How far log(xᵃ e⁻ˣ) lies below its peak at x = a, given log(x / a). */
export function dropFromPeak(a: number, logRatio: number): number {
  return a * (Math.expm1(logRatio) - logRatio);
}
