/** The two-sample Kolmogorov-Smirnov test, with the p of large samples. */
export function kolmogorovSmirnov(first: Float64Array, second: Float64Array): { distance: number; p: number } {
  const a = first.toSorted();
  const b = second.toSorted();
  let distance = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const value = Math.min(a[i], b[j]);
    while (a[i] === value) i++;
    while (b[j] === value) j++;
    distance = Math.max(distance, Math.abs(i / a.length - j / b.length));
  }
  const scaled = distance * Math.sqrt((a.length * b.length) / (a.length + b.length));
  // Below this the series converges slowly, and p is 1 to twelve digits.
  if (scaled < 0.2) return { distance, p: 1 };
  let p = 0;
  for (let k = 1; k <= 100; k++) p += 2 * (-1) ** (k - 1) * Math.exp(-2 * (k * scaled) ** 2);
  return { distance, p };
}
