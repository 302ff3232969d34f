import { countSamples, finiteOrNull, parseOptions, requireResultOf, standardDeviation } from '@restwave/core';
import { dot } from '@restwave/kernels';
import { z } from 'zod';
import { correlationByLag } from './autocorrelation';
import { forEachAvalanche } from './avalanches';
import { minimise } from './fitting/minimise';
import type { Raster } from './raster';

/** How {@link measureBranching} regresses. */
export interface BranchingOptions {
  /** The number of lags of the multistep regression, in bins. By default those of one second, and at least 20. */
  readonly steps?: number;
}

/** The fit of r(k) = amplitude × ratio^k to the slopes of n(t + k) on n(t) (Wilting and Priesemann 2018). */
export interface MultistepFit {
  /** Per bin. Observing only part of the system lowers the amplitude and leaves this alone. */
  readonly ratio: number;
  readonly amplitude: number;
  /** −bin width / ln(ratio), in seconds. */
  readonly timescale: number;
  /** R². A low one means that the decay is not one exponential, and that the ratio depends on the steps. */
  readonly explained: number | null;
  /** The timescale is at an end of those searched: a fifth of a bin to a hundred times the steps. */
  readonly atBound: boolean;
}

/** How many events each event is followed by. At 1 the process is critical. */
export interface Branching {
  /** The mean over avalanches of the second bin's activity over the first's (Beggs and Plenz 2003). */
  readonly firstBins: number | null;
  /** The mean of the same ratio over every bin of every avalanche. */
  readonly allBins: number | null;
  /** r(k) for k = 1, 2 and so on. The first is the plain regression estimate of the ratio. */
  readonly slopes: Float64Array;
  /** `null` where the slopes do not stand out from those of independent bins. */
  readonly multistep: MultistepFit | null;
}

const branchingOptions = z.strictObject({ steps: z.int().min(3).max(100_000).optional() });

/** In standard errors of a slope. The search over timescales makes the usual two too few. */
const DETECTABLE = 4;

function fitMultistep(slopes: Float64Array, { binWidth, segments }: Raster): MultistepFit | null {
  if (slopes.length < 3) return null;
  const decay = (logScale: number): Float64Array => slopes.map((_, k) => Math.exp(-(k + 1) / Math.exp(logScale)));
  const projection = (curve: Float64Array): number => dot(curve, slopes) / Math.sqrt(dot(curve, curve));
  const ends = [Math.log(0.2), Math.log(100 * slopes.length)] as const;
  const best = minimise((logScale) => -projection(decay(logScale)), ...ends, 24);
  const curve = decay(best);
  if (!(projection(curve) > DETECTABLE / Math.sqrt(countSamples(segments)))) return null;
  const left = dot(slopes, slopes) - projection(curve) ** 2;
  return {
    ratio: curve[0],
    amplitude: dot(curve, slopes) / dot(curve, curve),
    timescale: Math.exp(best) * binWidth,
    explained: finiteOrNull(1 - left / ((slopes.length - 1) * standardDeviation(slopes) ** 2)),
    atBound: ends.includes(best),
  };
}

/** The branching ratio: plain, from the avalanches, and by multistep regression, from all of the activity. */
export function measureBranching(raster: Raster, options: BranchingOptions = {}): Branching {
  requireResultOf(raster, 'activity', 'a raster', 'rasterOfRecording');
  const { steps = Math.max(20, Math.round(1 / raster.binWidth)) } = parseOptions(branchingOptions, options);
  const { activity } = raster;
  let avalanches = 0;
  let bins = 0;
  let firsts = 0;
  let all = 0;
  forEachAvalanche(raster, (first, stop) => {
    avalanches++;
    bins += stop - first;
    firsts += activity[first + 1] / activity[first];
    for (let bin = first; bin < stop; bin++) all += activity[bin + 1] / activity[bin];
  });
  const slopes = correlationByLag(raster, steps).subarray(1).filter(Number.isFinite);
  return {
    firstBins: finiteOrNull(firsts / avalanches),
    allBins: finiteOrNull(all / bins),
    slopes,
    multistep: fitMultistep(slopes, raster),
  };
}
