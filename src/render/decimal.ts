/** A number for a vector file, in few characters. A hundredth of a pixel does not show. */
export function decimal(value: number, places: number = 2): string {
  const unit = 10 ** places;
  return String(Math.round(value * unit) / unit);
}
