import { unitRoots } from './fourier-plan';
import { planCache } from './plan-cache';

/** One pass of assembly/fourier.ts. The stride, and the places of its twiddles and roots in the table, are in bytes. */
export type Pass = Readonly<Record<'m' | 'stride' | 'twiddles' | 'radix' | 'roots', number>>;

/** The passes of a transform, and the table that they read. */
export interface Passes {
  readonly passes: readonly Pass[];
  readonly table: Float64Array;
}

/** A prime factor costs its size for every point; beyond this, Bluestein's two longer transforms are cheaper. */
const LARGEST_RADIX = 97;

/** The radices of a length, or nothing if a prime factor is too large. */
export function radicesOf(length: number): number[] | undefined {
  const radices: number[] = [];
  for (; length % 4 === 0; length /= 4) radices.push(4);
  for (let radix = 2; radix <= LARGEST_RADIX; radix++)
    for (; length % radix === 0; length /= radix) radices.push(radix);
  return length === 1 ? radices : undefined;
}

/**
 * The length itself if it has radices, or else a size for Bluestein's identity. There are three of those in an octave, so
 * that the many lengths of a cleaned recording's segments share their passes.
 */
export function transformSize(length: number): number {
  if (radicesOf(length)) return length;
  const unit = 2 ** (Math.floor(Math.log2(2 * length - 1)) - 2);
  const units = Math.ceil((2 * length - 1) / unit);
  return unit * (units === 7 ? 8 : units);
}

/** What `passOdd` reads: for each four outputs k, for each input j, the four roots. */
function rootsOf(radix: number): Float64Array {
  const half = radix >> 1;
  return unitRoots(4 * half * Math.ceil(half / 4), radix, (i) => {
    const j = 1 + ((i >> 2) % half);
    const k = 1 + 4 * Math.floor(i / 4 / half) + (i % 4);
    return (j * k) % radix;
  });
}

function planPasses(size: number): Passes {
  const parts: { at: number; values: Float64Array }[] = [];
  let filled = 0;
  function append(values: Float64Array): number {
    parts.push({ at: filled, values });
    filled += values.length;
    return 8 * (filled - values.length);
  }
  let done = 1;
  const passes = (radicesOf(size) ?? []).map((radix): Pass => {
    const m = size / done / radix;
    const stride = 16 * done;
    const power = (k: number): number => ((k / (radix - 1)) | 0) * ((k % (radix - 1)) + 1);
    done *= radix;
    const twiddles = append(unitRoots(m * (radix - 1), m * radix, power));
    return { m, stride, radix, twiddles, roots: radix > 5 ? append(rootsOf(radix)) : 0 };
  });
  const table = new Float64Array(filled);
  for (const { at, values } of parts) table.set(values, at);
  return { passes, table };
}

/** The passes for a size that {@link transformSize} gave. */
export const passesFor = planCache({ simd: planPasses, portable: planPasses }, 64);
