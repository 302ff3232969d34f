import {
  createMatrix,
  defineTask,
  parseOptions,
  requireRecording,
  selectPart,
  takeControls,
  type ComplexArray,
  type Controls,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { z } from 'zod';
import { pairOptions, waveletOptions } from './options';
import { findPairs, requireTwoChannels, type Pair } from './signals';
import { createBlockTransform, sumOverBlocks, type Block, type Scalings, type Wavelets } from './wavelet-blocks';

const laggedOptions = z.strictObject({ ...pairOptions.shape, ...waveletOptions.shape });

/** The `pairs`, and the wavelets' `frequencies`, `cycles` and `edges`. */
export type LaggedCouplingOptions = z.input<typeof laggedOptions> & Controls;

/** Pair × frequency. */
export interface LaggedCoupling {
  /** The weighted phase lag index, |Σ Im(Wa·conj Wb)| / Σ |Im(Wa·conj Wb)|, which is blind to zero lag. */
  readonly wpli: Matrix;
  /** Pearson's r of the two amplitude envelopes. */
  readonly envelopeCorrelation: Matrix;
  /** The same after removing from one, sample by sample, the part in phase with the other; the mean of both ways. */
  readonly orthogonalisedCorrelation: Matrix;
}

/** The sums kept for each pair and frequency. With amplitudes a and b, u is b's part across a, and v is a's across b. */
const SUMS = ['n', 'lead', 'size', 'a', 'b', 'u', 'v', 'aa', 'bb', 'uu', 'vv', 'ab', 'au', 'bv'] as const;
/** Imaginary parts below this share of the product of amplitudes are the rounding of single precision. */
const ROUNDING = 1e-5;

function addSums(first: ComplexArray<Float32Array>, second: ComplexArray<Float32Array>, sums: Float64Array): void {
  const { re: p, im: q } = first;
  const { re: r, im: s } = second;
  sums[0] += p.length;
  for (let t = 0; t < p.length; t++) {
    const a = Math.sqrt(p[t] * p[t] + q[t] * q[t]);
    const b = Math.sqrt(r[t] * r[t] + s[t] * s[t]);
    const lead = q[t] * r[t] - p[t] * s[t];
    const size = Math.abs(lead);
    const sine = size / (a * b || 1);
    const u = sine * b;
    const v = sine * a;
    sums[1] += lead;
    sums[2] += size;
    sums[3] += a;
    sums[4] += b;
    sums[5] += u;
    sums[6] += v;
    sums[7] += a * a;
    sums[8] += b * b;
    sums[9] += u * u;
    sums[10] += v * v;
    sums[11] += a * b;
    sums[12] += a * u;
    sums[13] += b * v;
  }
}

const laggedTask = defineTask({
  id: 'synchrony/lagged-coupling',
  module: import.meta.url,
  prepare({ pairs, ...wavelets }: Wavelets & Scalings & { pairs: readonly Pair[] }) {
    const transform = createBlockTransform(wavelets);
    const count = wavelets.frequencies.length;
    return (block: Block) => {
      const sums = new Float64Array(pairs.length * count * SUMS.length);
      transform(block, (k, outputs) =>
        pairs.forEach(([a, b], pair) =>
          addSums(outputs[a], outputs[b], sums.subarray((pair * count + k) * SUMS.length)),
        ),
      );
      return sums;
    };
  },
});

function measuresOf(sums: Float64Array): [wpli: number, plain: number, orthogonalised: number] {
  const of = (name: string): number => sums[(SUMS as readonly string[]).indexOf(name)];
  const covariance = (x: string, y: string): number => of(x + y) - (of(x) * of(y)) / of('n');
  const r = (x: string, y: string): number => covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
  if (of('size') < ROUNDING * of('ab')) return [0, r('a', 'b'), 0];
  return [Math.abs(of('lead')) / of('size'), r('a', 'b'), (r('a', 'u') + r('b', 'v')) / 2];
}

/** The usual remedies for leakage, which discard true zero-lag coupling with it: wPLI and orthogonalised envelopes. */
export async function measureLaggedCoupling(
  recording: Recording,
  options: LaggedCouplingOptions = {},
): Promise<LaggedCoupling> {
  requireRecording(recording);
  const [controls, own] = takeControls(options);
  const { pairs: named, ...wavelets } = parseOptions(laggedOptions, own);
  requireTwoChannels(recording);
  const found = findPairs(recording.channels, named);
  const channels = [...new Set(found.flat())];
  const count = wavelets.frequencies.length;
  const pairs = found.map(([a, b]): Pair => [channels.indexOf(a), channels.indexOf(b)]);
  const shared = { ...wavelets, sampleRate: recording.sampleRate, pairs };
  const sums = await sumOverBlocks(laggedTask, shared, selectPart(recording, { channels }), controls);
  const [wpli, envelopeCorrelation, orthogonalisedCorrelation] = [0, 1, 2].map((measure) =>
    createMatrix(
      pairs.length,
      count,
      (pair, k) => measuresOf(sums.subarray((pair * count + k) * SUMS.length))[measure],
    ),
  );
  return { wpli, envelopeCorrelation, orthogonalisedCorrelation };
}
