import {
  parseOptions,
  rangeSchema,
  requireBelowNyquist,
  requireRecording,
  requireUsable,
  RestwaveError,
  sum,
  withChannelNames,
  type ChannelNames,
  type ComplexArray,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { z } from 'zod';
import {
  binPairs,
  delayPhasors,
  magnitudes,
  meanOverChannels,
  meanOverFrequency,
  pairingOption,
  pairwiseProduct,
  poolOnGrid,
  spectraOf,
  type Pairing,
  type Spectra,
} from './phasors';

/** Which DFT bins to compare. */
export interface ConsistencyOptions {
  /** In hertz, ends included. Default 8 to 13. */
  readonly band?: readonly [low: number, high: number];
  /** Default `disjoint`. */
  readonly pairing?: Pairing;
}

/** Magnitudes of spectral group delay consistency, from 0 to 1. */
export interface Consistency {
  /** In hertz: midway between the two components of each phase difference. */
  readonly frequencies: Float64Array;
  /** SGDC(r), Eq. 1: how far a channel's components peak at one time. */
  readonly byChannel: Float64Array;
  /** SGDC(ω), Eq. 2: how far the channels peak together at each frequency. */
  readonly byFrequency: Float64Array;
  /** pSGDC, Eq. 3: channel × channel. */
  readonly pairwise: Matrix;
}

/** Eqs. 1 to 3 before their modulus is taken. The angle of `byChannel` is 2π × the burst's time over the series' length. */
export interface ComplexConsistency {
  readonly frequencies: Float64Array;
  readonly byChannel: ComplexArray;
  readonly byFrequency: ComplexArray;
  readonly pairwise: ComplexArray<Matrix>;
}

/** The consistency of a recording. */
export interface RecordingConsistency extends Consistency {
  /** For each segment that is long enough to have two bins in the band; `segment` is its index. */
  readonly complex: readonly (ComplexConsistency & { readonly segment: number })[];
}

const consistencyOptions = z.strictObject({ band: rangeSchema().default([8, 13]), pairing: pairingOption });

export function consistencyOf(phasors: readonly ComplexArray[], frequencies: Float64Array): ComplexConsistency {
  const byChannel = meanOverFrequency(phasors);
  return {
    frequencies,
    byChannel,
    byFrequency: meanOverChannels(phasors),
    pairwise: pairwiseProduct(phasors, byChannel),
  };
}

/** An angle says where in its own segment a burst lies, so segments pool by magnitude, weighted by their pairs. */
export function poolMagnitudes(parts: readonly ComplexConsistency[]): Consistency {
  const pairs = sum(parts.map(({ frequencies }) => frequencies.length));
  const longest = parts.reduce((best, part) => (part.frequencies.length > best.frequencies.length ? part : best));
  const pool = (pick: (part: ComplexConsistency) => ComplexArray): Float64Array => {
    const total = new Float64Array(pick(longest).re.length);
    for (const part of parts)
      magnitudes(pick(part)).forEach((value, i) => (total[i] += value * (part.frequencies.length / pairs)));
    return total;
  };
  return {
    frequencies: longest.frequencies,
    byChannel: pool(({ byChannel }) => byChannel),
    byFrequency: poolOnGrid(
      longest.frequencies,
      parts.map(({ frequencies, byFrequency }) => ({ frequencies, values: magnitudes(byFrequency) })),
    ),
    pairwise: {
      shape: longest.pairwise.re.shape,
      data: pool(({ pairwise }) => ({ re: pairwise.re.data, im: pairwise.im.data })),
    },
  };
}

/** For each segment that has two bins in the band. The samples must be known to be usable. */
export function consistencyBySegment(
  recording: Recording,
  { band, pairing }: z.output<typeof consistencyOptions>,
  spectra: Spectra = spectraOf(recording),
): RecordingConsistency['complex'][number][] {
  const { sampleRate, segments, data } = recording;
  requireBelowNyquist(band[1], sampleRate, "The band's upper edge");
  return segments.flatMap(({ start, stop }, segment) => {
    const { pairs, frequencies } = binPairs(stop - start, sampleRate, band, pairing);
    if (pairs.length === 0) return [];
    const phasors = data.map((_, channel) => delayPhasors(spectra(channel, segment), pairs));
    return [{ segment, ...consistencyOf(phasors, frequencies) }];
  });
}

/** Pools the segments, and refuses a recording without any. */
export function poolConsistency(parts: readonly ComplexConsistency[], band: readonly [number, number]): Consistency {
  if (parts.length > 0) return poolMagnitudes(parts);
  const needed = Number((2 / (band[1] - band[0])).toPrecision(3));
  throw new RestwaveError(
    'too-short',
    `The recording is too short for group delays in ${band[0]} to ${band[1]} Hz: two DFT bins there need an unbroken stretch of about ${needed} s. Use a longer one or a wider band.`,
  );
}

/** Spectral group delay consistency from the DFT of each whole segment, at its own length (section 2.10). */
export function groupDelayConsistency(
  recording: Recording,
  options: ConsistencyOptions = {},
): RecordingConsistency & ChannelNames {
  requireRecording(recording);
  const parsed = parseOptions(consistencyOptions, options);
  requireUsable(recording);
  const complex = consistencyBySegment(recording, parsed);
  return withChannelNames({ ...poolConsistency(complex, parsed.band), complex }, recording);
}
