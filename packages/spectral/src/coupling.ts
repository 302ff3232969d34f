import {
  defineTask,
  parseOptions,
  rangeSchema,
  renameSurrogates,
  requireBelowNyquist,
  requireDuration,
  requireFinite,
  requireSignal,
  requireSource,
  RestwaveError,
  sum,
  takeControls,
  zScore,
  type ComplexArray,
  type Controls,
  type Recording,
  type RecordingSource,
  type SurrogateCount,
  type Tensor,
} from '@restwave/core';
import { bandPass, hilbert } from '@restwave/dsp';
import { z } from 'zod';
import { controlsSchema, seedSchema, signalOptions } from './options';
import { chooseSites, controlsOf, namesOf, overSites, stretchesOf } from './site';

type Band = [low: number, high: number];

export const PHASE_BANDS: Band[] = [
  [8, 12],
  [13, 17],
];
export const AMPLITUDE_BANDS: Band[] = [
  [15, 30],
  [30, 55],
];

const binsSchema = z.int().min(2).default(18);
const couplingOptions = signalOptions.extend({
  phaseBands: z.array(rangeSchema()).min(1).default(PHASE_BANDS),
  amplitudeBands: z.array(rangeSchema()).min(1).default(AMPLITUDE_BANDS),
  bins: binsSchema,
  controls: controlsSchema,
  seed: seedSchema,
});

/** The `sites`; `phaseBands` and `amplitudeBands` in hertz; the number of phase `bins`; the `controls` and their `seed`. */
export type CouplingOptions = z.input<typeof couplingOptions> & Controls & SurrogateCount;

/** Site × phase band × amplitude band. */
export interface PhaseAmplitudeCoupling {
  readonly sites: string[];
  readonly phaseBands: Band[];
  readonly amplitudeBands: Band[];
  /** The Modulation Index, minus the mean of the controls'. */
  readonly index: Tensor;
  /** The same in standard deviations across the sites; NaN for a single site. */
  readonly z: Tensor;
}

function binOf(phase: number, bins: number): number {
  const turns = phase / (2 * Math.PI) + 0.5;
  return Math.min(bins - 1, Math.floor((turns - Math.floor(turns)) * bins));
}

/** The distance of the mean amplitudes from a flat distribution, from 0 to 1. NaN if a bin is empty. */
function indexOf(phaseBins: Int32Array, amplitude: ArrayLike<number>, bins: number): number {
  const totals = new Float64Array(bins);
  const counts = new Float64Array(bins);
  for (let i = 0; i < phaseBins.length; i++) {
    totals[phaseBins[i]] += amplitude[i];
    counts[phaseBins[i]]++;
  }
  const means = totals.map((total, bin) => total / counts[bin]);
  const whole = sum(means);
  return 1 + sum(means.map((value) => (value === 0 ? 0 : (value / whole) * Math.log(value / whole)))) / Math.log(bins);
}

/** The Modulation Index of Tort et al. (2010), from phases in radians and amplitudes. Default 18 `bins`. */
export function modulationIndex(
  phase: ArrayLike<number>,
  amplitude: ArrayLike<number>,
  options: { readonly bins?: number } = {},
): number {
  requireSignal(phase);
  const { bins } = parseOptions(z.strictObject({ bins: binsSchema }), options);
  if (phase.length !== amplitude.length)
    throw new RestwaveError('invalid-input', `There are ${phase.length} phases for ${amplitude.length} amplitudes.`);
  requireFinite(phase, 'The phase');
  requireFinite(amplitude, 'The amplitude');
  return indexOf(
    Int32Array.from(phase, (angle) => binOf(angle, bins)),
    amplitude,
    bins,
  );
}

function writeBins({ re, im }: ComplexArray, bins: number, into: Int32Array, at: number): void {
  for (let i = 0; i < re.length; i++) into[at + i] = binOf(Math.atan2(im[i], re[i]), bins);
}

function writeAmplitudes({ re, im }: ComplexArray, into: Float64Array, at: number): void {
  for (let i = 0; i < re.length; i++) into[at + i] = Math.sqrt(re[i] * re[i] + im[i] * im[i]);
}

/** Fills an array from the analytic signal of a band, one stretch after another. */
function fromBand<Values extends Int32Array | Float64Array>(
  into: Values,
  stretches: readonly Float64Array[],
  filter: { sampleRate: number; low: number; high: number },
  take: (analytic: ComplexArray, into: Values, at: number) => void,
): Values {
  let at = 0;
  for (const stretch of stretches) {
    take(hilbert(bandPass(stretch, filter)), into, at);
    at += stretch.length;
  }
  return into;
}

function indicesOf(
  site: Recording,
  { phaseBands, amplitudeBands, bins, derivative }: z.output<typeof couplingOptions>,
): Float64Array {
  const stretches = stretchesOf(site, derivative);
  const { sampleRate } = site;
  const length = sum(stretches.map((stretch) => stretch.length));
  const phases = phaseBands.map(([low, high]) =>
    fromBand(new Int32Array(length), stretches, { sampleRate, low, high }, (analytic, into, at) =>
      writeBins(analytic, bins, into, at),
    ),
  );
  const amplitudes = amplitudeBands.map(([low, high]) =>
    fromBand(new Float64Array(length), stretches, { sampleRate, low, high }, writeAmplitudes),
  );
  return Float64Array.from(phases.flatMap((phase) => amplitudes.map((amplitude) => indexOf(phase, amplitude, bins))));
}

const couplingTask = defineTask({
  id: 'spectral/coupling',
  module: import.meta.url,
  prepare: (options: z.output<typeof couplingOptions>) => (site: Recording) => {
    const index = indicesOf(site, options);
    const draw = controlsOf(site, options.seed);
    for (let control = 0; control < options.controls; control++) {
      indicesOf(draw(control), options).forEach((value, i) => (index[i] -= value / options.controls));
    }
    return { index };
  },
});

/** How far each amplitude band follows the phase of each phase band, beyond scrambled controls (Figure 15). */
export async function measureCoupling(
  recording: RecordingSource,
  options: CouplingOptions = {},
): Promise<PhaseAmplitudeCoupling> {
  requireSource(recording);
  const [controls, own] = takeControls(options);
  const parsed = parseOptions(couplingOptions, renameSurrogates(own, 'controls'));
  const { phaseBands, amplitudeBands } = parsed;
  for (const [, high] of [...phaseBands, ...amplitudeBands])
    requireBelowNyquist(high, recording.sampleRate, "A band's upper edge");
  requireDuration(recording, 10 / Math.min(...phaseBands.map(([low]) => low)), 'ten cycles of the slowest phase band');
  const sites = chooseSites(recording, parsed.sites);
  const { index } = await overSites(
    couplingTask,
    parsed,
    { source: recording, sites },
    { index: [phaseBands.length, amplitudeBands.length] },
    controls,
  );
  const cells = phaseBands.length * amplitudeBands.length;
  const scores = Array.from({ length: cells }, (_, cell) =>
    zScore(sites.map((_, site) => index.data[site * cells + cell])),
  );
  const z = { shape: index.shape, data: index.data.map((_, i) => scores[i % cells][Math.floor(i / cells)]) };
  return { sites: namesOf(recording, sites), phaseBands, amplitudeBands, index, z };
}
