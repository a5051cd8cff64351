export function percent(share: number): string {
  return share < 0.001 ? `${Number((100 * share).toPrecision(2))}%` : `${(100 * share).toFixed(1)}%`;
}

/** Ratios that a sheet calculates agree to 15 digits at best, and what is left is no clash. */
export function isError(error: number): boolean {
  return error > 1e-9;
}

/** An error or a fitted ratio, to three digits. */
export function figure(number: number): string {
  if (!isError(number)) return "0";
  return String(number >= 1000 ? Math.round(number) : Number(number.toPrecision(3)));
}
