import { parseOptions, rangeSchema, requireResultOf, RestwaveError } from '@restwave/core';
import { z } from 'zod';
import type { Avalanches } from './avalanches';
import { decayExponent, logBins } from './log-bins';
import { fitDecay, type RateDecay } from './omori-fit';
import { countUpTo } from './tally';

/** What starts a sequence, and how its rate is binned and fitted. */
export interface OmoriOptions {
  /** s*: an avalanche larger than this is a main one. For events, the paper takes about 0.15 times the channels. */
  readonly mainSize: number;
  /** The times that are fitted, in seconds. Default 0.04 to 2.5. */
  readonly range?: readonly [number, number];
  /** Bins start at 10 ms, and this many make a decade. Default 10. */
  readonly binsPerDecade?: number;
}

/** What follows main avalanches, by the time since their onset. */
export interface Omori {
  readonly mainSize: number;
  /** The number of main avalanches. */
  readonly mains: number;
  /** The fitted times, in seconds. */
  readonly range: readonly [number, number];
  /** The centre of each bin, in seconds. */
  readonly times: Float64Array;
  /** The avalanches that began in each bin. */
  readonly counts: Float64Array;
  /** The paper's N(t), per main avalanche. Sequences end at the next main one, so it falls even for a Poisson process. */
  readonly raw: RateDecay;
  /** The same counts over the time for which sequences were in fact under way. It is flat for a Poisson process. */
  readonly observed: RateDecay;
  /** The mean Δs between neighbours in a sequence, neither of them a main avalanche, at the time of the later one. */
  readonly increments: { readonly mean: Float64Array; readonly sem: Float64Array; readonly count: Float64Array };
}

const omoriOptions = z.strictObject({
  mainSize: z.number().min(0),
  range: rangeSchema().default([0.04, 2.5]),
  binsPerDecade: z.number().min(1).max(100).default(10),
});

const FIRST_EDGE = 0.01;

interface Sequence {
  readonly main: number;
  /** The index after its last avalanche. */
  readonly stop: number;
  /** The lags in bins at which an avalanche could have begun and been counted: `from` up to, but not including, `to`. */
  readonly from: number;
  readonly to: number;
}

function sequencesOf(
  { start, duration, size, quietTimes, binWidth, segmentEnds }: Avalanches,
  mainSize: number,
): Sequence[] {
  const sequences: Sequence[] = [];
  for (let main = 0; main < size.length; main++) {
    if (!(size[main] > mainSize)) continue;
    let stop = main + 1;
    while (quietTimes[stop - 1] >= 0 && size[stop] <= mainSize) stop++;
    const end = quietTimes[stop - 1] >= 0 ? start[stop] : segmentEnds[countUpTo(segmentEnds, start[main])];
    // An empty bin has to lie on either side of an avalanche.
    const from = Math.round(duration[main] / binWidth) + 1;
    const to = Math.round((end - start[main]) / binWidth) - 1;
    sequences.push({ main, stop, from, to });
  }
  return sequences;
}

/** All but the rates: in their place, the seconds by which the counts are divided for each. */
type Counts = Omit<Omori, 'raw' | 'observed'> & Record<'nominal' | 'watched', Float64Array>;

function countSequences(avalanches: Avalanches, options: OmoriOptions): Counts {
  const { mainSize, range, binsPerDecade } = parseOptions(omoriOptions, options);
  const { start, size, binWidth } = avalanches;
  const sequences = sequencesOf(avalanches, mainSize);
  if (sequences.length === 0)
    throw new RestwaveError('too-short', `No avalanche is larger than the main size of ${mainSize}.`);
  const longest = sequences.reduce((most, { to }) => Math.max(most, to), 0);
  const { edges, centres } = logBins(FIRST_EDGE / binWidth, Math.max(longest, range[1] / binWidth), binsPerDecade);
  const [counts, watched, pairs, sums, squares] = [0, 1, 2, 3, 4].map(() => new Float64Array(centres.length));
  for (const { main, stop, from, to } of sequences) {
    for (let bin = 0; bin < centres.length && edges[bin] < to; bin++)
      watched[bin] += Math.max(0, Math.min(to, edges[bin + 1]) - Math.max(from, edges[bin])) * binWidth;
    for (let i = main + 1; i < stop; i++) {
      const bin = countUpTo(edges, Math.round((start[i] - start[main]) / binWidth)) - 1;
      if (bin < 0) continue;
      counts[bin]++;
      if (i === main + 1) continue;
      pairs[bin]++;
      sums[bin] += size[i] - size[i - 1];
      squares[bin] += (size[i] - size[i - 1]) ** 2;
    }
  }
  const times = centres.map((lag) => lag * binWidth);
  const nominal = centres.map((_, bin) => sequences.length * (edges[bin + 1] - edges[bin]) * binWidth);
  const sem = pairs.map((n, bin) =>
    n > 1 ? Math.sqrt(Math.max(0, squares[bin] - sums[bin] ** 2 / n) / (n - 1) / n) : NaN,
  );
  return {
    mainSize,
    mains: sequences.length,
    range,
    times,
    counts,
    nominal,
    watched,
    increments: { mean: sums.map((total, bin) => total / pairs[bin]), sem, count: pairs },
  };
}

/** The rate of avalanches after large ones, its fits, and the trend of their sizes (Figure 4). */
export function measureOmori(avalanches: Avalanches, options: OmoriOptions): Omori {
  requireResultOf(avalanches, 'quietTimes', 'avalanches', 'detectAvalanches');
  const { nominal, watched, increments, ...rest } = countSequences(avalanches, options);
  const { times, counts, range } = rest;
  const raw = fitDecay(times, counts, nominal, range);
  return { ...rest, raw, observed: fitDecay(times, counts, watched, range), increments };
}

/** The log-log slopes of the two rates, without their fits. */
export function omoriSlopes(avalanches: Avalanches, options: OmoriOptions): Record<'raw' | 'observed', number | null> {
  const { times, counts, range, nominal, watched } = countSequences(avalanches, options);
  const slopeOver = (seconds: Float64Array): number | null =>
    decayExponent(
      times,
      counts.map((count, bin) => count / seconds[bin]),
      range,
    );
  return { raw: slopeOver(nominal), observed: slopeOver(watched) };
}
