import { elementOf, formatNumber, median, type Matrix, type Span } from '@restwave/core';
import { quantiles } from '@restwave/kernels';
import type { Excerpt } from './excerpt';
import { framePower, framesOf, medianOf, MUSCLE_EDGE, robustSpread, splitBands, type Bands } from './levels';
import { fitPredictors, residualOf, robustCovariance } from './prediction';
import { percent } from './wording';

/** What is wrong with a channel. */
export type ChannelLabel = 'flat' | 'clipped' | 'deviant' | 'noisy' | 'uncorrelated' | 'unpredictable';

/** A channel that should not be used. */
export interface BadChannel {
  readonly name: string;
  readonly label: ChannelLabel;
  readonly reason: string;
}

type Fault = Omit<BadChannel, 'name'>;

const WINDOW_SECONDS = 2;
const MOST_STUCK = { flat: 0.2, clipped: 0.02 };
/** With fewer channels, the others say too little about what is usual. */
const FEWEST_TO_COMPARE = 6;
const ROBUST_Z = 5;
/** In amplitude, over that of the median channel. An electrode beside the reference is rightly small. */
const RATIO = { large: 5, small: 0.05, noisy: 4 };
const LEAST_CORRELATION = 0.4;
/** A window is unpredictable if the prediction leaves more than this share of its variance. */
const MOST_UNEXPLAINED = 0.8;
const MOST_UNPREDICTABLE = 0.3;
/** Unless the prediction leaves less than this of the median channel, the channels are not expected to agree. */
const USUAL_UNEXPLAINED = 0.4;

function stuckFault({ stuck }: Excerpt, channel: number): Fault | undefined {
  const flat = stuck.flat[channel];
  const clipped = stuck.clipped[channel];
  if (flat > MOST_STUCK.flat) return { label: 'flat', reason: `Constant or missing for ${percent(flat)} of the time.` };
  if (clipped <= MOST_STUCK.clipped) return undefined;
  return { label: 'clipped', reason: `At its highest or lowest value for ${percent(clipped)} of the time.` };
}

/** Each amplitude over the median one, and its robust z on a log scale. */
function compare(amplitudes: readonly number[], among: readonly number[]): { ratio: number; z: number }[] {
  const { centre, sd } = robustSpread(Float64Array.from(among, (i) => Math.log(amplitudes[i])));
  return amplitudes.map((value) => ({ ratio: value / Math.exp(centre), z: (Math.log(value) - centre) / sd }));
}

function amplitudeFaults({ low, high }: Bands, excerpt: Excerpt, among: readonly number[]): (Fault | undefined)[] {
  const frames = framesOf(excerpt.recording);
  // The lower quartile lies between the blinks, however many there are.
  const slow = low.map((signal) => Math.sqrt(quantiles(framePower(signal, frames), [0.25])[0]));
  const fast = high.map((signal) => Math.sqrt(medianOf(framePower(signal, frames))));
  const noise = compare(fast, among);
  return compare(slow, among).map(({ ratio, z }, i) => {
    if (Math.abs(z) > ROBUST_Z && (ratio > RATIO.large || ratio < RATIO.small))
      return {
        label: 'deviant',
        reason: `Its amplitude is ${formatNumber(ratio, 2)} times that of the median channel.`,
      };
    if (!(noise[i].z > ROBUST_Z && noise[i].ratio > RATIO.noisy && fast[i] > slow[i])) return undefined;
    const times = formatNumber(noise[i].ratio, 2);
    return { label: 'noisy', reason: `Above ${MUSCLE_EDGE} Hz, it has ${times} times the median channel's amplitude.` };
  });
}

function largestCorrelation(covariance: Matrix, channel: number, among: readonly number[]): number {
  const sd = (i: number): number => Math.sqrt(elementOf(covariance, i, i));
  const others = among.filter((other) => other !== channel);
  return Math.max(
    ...others.map((other) => Math.abs(elementOf(covariance, channel, other)) / (sd(channel) * sd(other))),
  );
}

function agreementFaults(
  low: Bands['low'],
  windows: readonly Span[],
  covariance: Matrix,
  among: number[],
): (Fault | undefined)[] {
  const unexplained = fitPredictors(covariance, among).map((predictor, channel) => {
    const power = framePower(low[channel], windows);
    return framePower(residualOf(low, channel, predictor), windows).map((left, k) => (power[k] ? left / power[k] : 1));
  });
  if (median(among.map((channel) => medianOf(unexplained[channel]))) > USUAL_UNEXPLAINED) return [];
  // A window in which most channels disagree is a bad span, and no channel's fault.
  const calm = [...windows.keys()].filter((k) => median(among.map((i) => unexplained[i][k])) < USUAL_UNEXPLAINED);
  return unexplained.map((shares, channel) => {
    const failing = calm.filter((k) => shares[k] > MOST_UNEXPLAINED).length / calm.length;
    if (!(failing > MOST_UNPREDICTABLE)) return undefined;
    const r = largestCorrelation(covariance, channel, among);
    if (r < LEAST_CORRELATION)
      return { label: 'uncorrelated', reason: `Its largest correlation with another channel is ${r.toFixed(2)}.` };
    const reason = `Its neighbours explain under ${percent(1 - MOST_UNEXPLAINED)} of it for ${percent(failing)} of the time.`;
    return { label: 'unpredictable', reason };
  });
}

/** The bad channels of an excerpt, after PREP (Bigdely-Shamlo et al. 2015). Each test leaves out those found before. */
export function judgeChannels(excerpt: Excerpt, hum: number | undefined): BadChannel[] {
  const { recording } = excerpt;
  const faults = recording.channels.map((_, channel) => stuckFault(excerpt, channel));
  const sound = (): number[] => [...faults.keys()].filter((channel) => !faults[channel]);
  if (sound().length >= FEWEST_TO_COMPARE) {
    const bands = splitBands(recording, hum);
    amplitudeFaults(bands, excerpt, sound()).forEach((fault, channel) => (faults[channel] ??= fault));
    const covariance = robustCovariance(bands.low, framesOf(recording));
    const windows = framesOf(recording, WINDOW_SECONDS);
    agreementFaults(bands.low, windows, covariance, sound()).forEach((fault, channel) => (faults[channel] ??= fault));
  }
  return faults.flatMap((fault, channel) => (fault ? [{ name: recording.channels[channel].name, ...fault }] : []));
}
