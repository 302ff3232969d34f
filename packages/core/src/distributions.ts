const TINY = 1e-300;

/** ln Γ(x) for x > 0: Stirling's series, after shifting x above 15. */
export function logGamma(x: number): number {
  let shift = 1;
  for (; x < 15; x++) shift *= x;
  const r = 1 / (x * x);
  const series = (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / x;
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series - Math.log(shift);
}

/** first + a(1)/(b(1) + a(2)/(b(2) + …)), by Lentz's method. */
function continuedFraction(first: number, a: (k: number) => number, b: (k: number) => number): number {
  let value = first || TINY;
  for (let k = 1, c = value, d = 0; k < 1e5; k++) {
    d = 1 / (b(k) + a(k) * d || TINY);
    c = b(k) + a(k) / c || TINY;
    value *= c * d;
    if (Math.abs(c * d - 1) < 1e-15) break;
  }
  return value;
}

/** The regularised upper incomplete gamma function Q(a, x) (DLMF 8.7.1 and 8.9.2). */
function upperGamma(a: number, x: number): number {
  if (Number.isNaN(x + a)) return NaN;
  if (x <= 0 || x === Infinity) return x <= 0 ? 1 : 0;
  const scale = Math.exp(a * Math.log(x) - x - logGamma(a));
  if (x > a + 1)
    return (
      scale /
      continuedFraction(
        x + 1 - a,
        (k) => k * (a - k),
        (k) => x + 2 * k + 1 - a,
      )
    );
  let total = 0;
  for (let k = 1, term = 1 / a; term > total * 1e-17; term *= x / (a + k++)) total += term;
  return 1 - scale * total;
}

/** The regularised incomplete beta function I(x; a, b), with y = 1 − x given apart for accuracy (DLMF 8.17.22). */
function incompleteBeta(x: number, y: number, a: number, b: number): number {
  if (Number.isNaN(x + y + a + b)) return NaN;
  if (x <= 0 || y <= 0) return x <= 0 ? 0 : 1;
  if (x > (a + 1) / (a + b + 2) && y < (b + 1) / (a + b + 2)) return 1 - incompleteBeta(y, x, b, a);
  const term = (k: number): number => {
    const m = k >> 1;
    return ((k % 2 ? -(a + m) * (a + b + m) : m * (b - m)) * x) / ((a + k - 1) * (a + k));
  };
  const scale = Math.exp(a * Math.log(x) + b * Math.log(y) + logGamma(a + b) - logGamma(a) - logGamma(b));
  return scale / a / continuedFraction(1, term, () => 1);
}

/** P(Z > z) for a standard normal Z, accurate far into the tail. */
export function normalTail(z: number): number {
  const half = upperGamma(0.5, (z * z) / 2) / 2;
  return z < 0 ? 1 - half : half;
}

/** P(X > x) for χ² with the given degrees of freedom. */
export function chiSquaredTail(x: number, degrees: number): number {
  return upperGamma(degrees / 2, x / 2);
}

/** P(T > t) for Student's t with the given degrees of freedom. */
export function studentTail(t: number, degrees: number): number {
  const half = incompleteBeta(1 / (1 + (t * t) / degrees), 1 / (1 + degrees / (t * t)), degrees / 2, 0.5) / 2;
  return t < 0 ? 1 - half : half;
}

/** P(F > f) for Fisher's F with the degrees of freedom of its numerator and denominator. */
export function fisherTail(f: number, numerator: number, denominator: number): number {
  const ratio = (numerator * Math.max(0, f)) / denominator;
  return incompleteBeta(1 / (1 + ratio), 1 / (1 + 1 / ratio), denominator / 2, numerator / 2);
}

/** The value at which a tail function such as {@link normalTail} falls to p, by bisection. */
export function criticalValue(tail: (x: number) => number, p: number): number {
  if (!(p > 0 && p < 1)) return p === 0 ? Infinity : p === 1 ? -Infinity : NaN;
  let low = -1;
  let high = 1;
  while (tail(low) < p && low > -1e300) low *= 2;
  while (tail(high) > p && high < 1e300) high *= 2;
  for (let step = 0; step < 200 && high - low > 1e-15 * Math.abs(high); step++) {
    const middle = (low + high) / 2;
    if (tail(middle) > p) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
