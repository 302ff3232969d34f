import { orNull, argMax, quantile, type MethodContext } from '@restwave/core';
import type { Avalanches } from '../avalanches';
import { timescalesOf, type MethodOptions } from './options';
import { measureOmori } from '../omori';
import { quietDensity, summariseQuietTimes } from '../quiet-times';
import type { AvalancheStatistics } from './result';
import { measureScaling } from '../scaling';
import { keepLarger } from '../selection';
import { tallyOf } from '../tally';

const MOST_POINTS = 1500;

function scatterOf({ size, quietTimes }: Avalanches): AvalancheStatistics['scatter'] {
  const stride = Math.ceil(quietTimes.length / MOST_POINTS);
  const shown = [...quietTimes.keys()].filter((i) => i % stride === 0 && quietTimes[i] >= 0);
  return {
    increment: Float64Array.from(shown, (i) => size[i + 1] - size[i]),
    quietTime: Float64Array.from(shown, (i) => quietTimes[i]),
  };
}

/** Surrogates hardly reach the real main size, so they get the one that makes the nearest share of them main avalanches. */
function matchingSize(surrogate: Avalanches, real: Avalanches, mainSize: number): number {
  const wanted = (surrogate.size.length * real.size.filter((size) => size > mainSize).length) / real.size.length;
  const { values, counts } = tallyOf(surrogate.size);
  let above = surrogate.size.length;
  const nearness = counts.slice(0, -1).map((count) => -Math.abs((above -= count) - wanted));
  return values[argMax(nearness)] ?? mainSize;
}

function warnOfGaps({ quiet, omori, scaling }: AvalancheStatistics, warn: MethodContext['warn']): void {
  const fits = {
    'short quiet times': quiet.short,
    'long quiet times': quiet.long,
    sizes: scaling.size.fit,
    durations: scaling.duration.fit,
  };
  const named = (test: (fit: { atBound: boolean } | null) => boolean): string =>
    Object.entries(fits)
      .flatMap(([name, fit]) => (test(fit) ? [name] : []))
      .join(' or ');
  const missing = named((fit) => !fit);
  const bounded = named((fit) => !!fit?.atBound);
  if (missing)
    warn(`No power law was fitted to the ${missing}: a fit needs 10 values in its range, not all equal.`, 'routine');
  if (bounded) warn(`The exponent of the ${bounded} is at a bound of the search, so it is no estimate.`);
  if (!quiet.crossover)
    warn('The quiet times have no crossover: finding one needs 10 of them, with 8 distinct values.', 'routine');
  if (omori && !omori.observed.fits)
    warn('The Omori rate was not fitted: that needs 20 avalanches, in 5 bins of the fitted range.', 'routine');
}

/** All that needs only the avalanches, so that a group can pool them and do the same. */
export async function measureStatistics(
  avalanches: Avalanches,
  surrogate: Avalanches | null,
  options: MethodOptions & { readonly mainSize: number },
  { warn, seed, executor, signal, onProgress }: MethodContext,
): Promise<AvalancheStatistics> {
  const { long, omoriRange } = timescalesOf(options);
  const { mainSize, sizeRange, durationRangeBins, bootstraps } = options;
  const regimes = { short: options.shortRegime, long };
  const sequences = { mainSize, range: omoriRange };
  const thresholds =
    options.sizeThresholds ?? [0.5, 0.75, 0.9].map((share) => Math.floor(quantile(avalanches.size, share)));
  const statistics: AvalancheStatistics = {
    count: avalanches.size.length,
    binWidth: avalanches.binWidth,
    quiet: summariseQuietTimes(avalanches, regimes),
    conditioned: [...new Set(thresholds)].map((size) => ({ size, ...quietDensity(keepLarger(avalanches, size)) })),
    scatter: scatterOf(avalanches),
    omori: orNull(
      () => measureOmori(avalanches, sequences),
      (reason) => warn(`There are no Omori sequences. ${reason}`),
    ),
    scaling: await measureScaling(avalanches, {
      sizeRange,
      durationRangeBins,
      bootstraps,
      seed,
      executor,
      signal,
      onProgress,
    }),
    surrogate: surrogate && {
      quiet: summariseQuietTimes(surrogate, regimes),
      omori: orNull(() =>
        measureOmori(surrogate, { ...sequences, mainSize: matchingSize(surrogate, avalanches, mainSize) }),
      ),
    },
  };
  warnOfGaps(statistics, warn);
  return statistics;
}
