import type { ComplexArray } from '@restwave/core';
import { fft } from '@restwave/kernels';

const TOLERANCE = 1e-11;
const DEEPEST = 30;
/** The positive nodes of the eight-point Gauss-Legendre rule, and their weights. */
const NODES = [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];
const WEIGHTS = [0.362683783378362, 0.3137066458778873, 0.22238103445337448, 0.10122853629037626];

const GRIDS = [512, 2048].map((size) => ({ re: new Float64Array(size), im: new Float64Array(size) }));

function powerAt({ re, im }: ComplexArray, k: number, mirror: number): number {
  return (re[k] * re[k] + im[k] * im[k] + re[mirror] * re[mirror] + im[mirror] * im[mirror]) / 2;
}

/** Over every other bin from `first` to the middle. One logarithm serves eight values. */
function sumOfLogs(grid: ComplexArray, first: number): number {
  const size = grid.re.length;
  let total = 0;
  for (let k = first; k <= size / 2;) {
    let product = 1;
    for (const end = k + 16; k < end; k += 2) product *= powerAt(grid, k, size - k);
    total += Math.log(product);
  }
  return total;
}

/**
 * The mean over an even grid, if the grid is fine enough. Its error falls geometrically, so it is about the square of
 * the difference between its odd and its even points. The two filters share one transform, as its real and imaginary parts.
 */
function meanOnGrid(a: Float64Array, b: Float64Array, grid: ComplexArray): number | undefined {
  const size = grid.re.length;
  if (a.length > size / 4) return undefined;
  grid.re.fill(0).set(a);
  grid.im.fill(0).set(b);
  fft(grid, grid);
  const ends = Math.log(powerAt(grid, 0, 0) / powerAt(grid, size / 2, size / 2)) / 2;
  const odd = (4 * sumOfLogs(grid, 1)) / size;
  const even = (4 * (ends + sumOfLogs(grid, 2))) / size;
  return Math.abs(odd - even) < 1e-6 ? (odd + even) / 2 : undefined;
}

function logPowerAt(a: Float64Array, b: Float64Array, angle: number): number {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  let aRe = 0,
    aIm = 0,
    bRe = 0,
    bIm = 0;
  for (let lag = a.length - 1; lag >= 0; lag--) {
    const nextA = aRe * cos - aIm * sin + a[lag];
    const nextB = bRe * cos - bIm * sin + b[lag];
    aIm = aRe * sin + aIm * cos;
    bIm = bRe * sin + bIm * cos;
    aRe = nextA;
    bRe = nextB;
  }
  return Math.log(aRe * aRe + aIm * aIm + bRe * bRe + bIm * bIm);
}

/** Halves each part of the range until that changes nothing, and so follows the narrow dip of a root near the circle. */
function meanByBisection(a: Float64Array, b: Float64Array): number {
  const over = (middle: number, half: number): number =>
    half *
    NODES.reduce(
      (total, node, i) =>
        total + WEIGHTS[i] * (logPowerAt(a, b, middle - half * node) + logPowerAt(a, b, middle + half * node)),
      0,
    );

  function refine(middle: number, half: number, whole: number, depth: number): number {
    const quarter = half / 2;
    const left = over(middle - quarter, quarter);
    const right = over(middle + quarter, quarter);
    if (depth === DEEPEST || !(Math.abs(left + right - whole) > TOLERANCE)) return left + right;
    return refine(middle - quarter, quarter, left, depth + 1) + refine(middle + quarter, quarter, right, depth + 1);
  }

  return refine(Math.PI / 2, Math.PI / 2, Infinity, 0) / Math.PI;
}

/**
 * ln of the variance of the one-step prediction error of the sum of two independent unit noises, filtered by `a` and
 * `b`. By Kolmogorov's formula that is the mean of the log spectrum. The Riccati recursion gives the same, but takes
 * thousands of steps on brain signals, and loses half the digits on low-passed ones.
 */
export function logInnovationVariance(a: Float64Array, b: Float64Array): number {
  return meanOnGrid(a, b, GRIDS[0]) ?? meanOnGrid(a, b, GRIDS[1]) ?? meanByBisection(a, b);
}
