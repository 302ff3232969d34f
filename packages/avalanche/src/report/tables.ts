import { finiteOrNull, formatNumber, mean, type Channel, type Table } from '@restwave/core';
import { subjectMeasures } from '../method/group';
import type { AvalancheResult, AvalancheSummary } from '../method/result';
import type { HeavyTail, Scaling } from '../scaling';
import { describeP } from './layers';

const RIVALS = {
  exponential: 'exponential',
  lognormal: 'lognormal',
  stretchedExponential: 'stretched exponential',
  truncated: 'truncated power law',
} as const;

function fitColumn({ fit, goodness, rivals }: HeavyTail): (string | null)[] {
  const ratios = (Object.keys(RIVALS) as (keyof typeof RIVALS)[]).map(
    (name) => rivals && `${formatNumber(rivals[name].ratio)} (${describeP(rivals[name].p)})`,
  );
  return [
    fit && `${formatNumber(fit.exponent)} ± ${formatNumber(goodness?.exponentSd ?? fit.standardError, 2)}`,
    fit && `${formatNumber(fit.xmin)} to ${formatNumber(fit.xmax)}, with ${formatNumber(fit.count)} values`,
    goodness && describeP(goodness.p),
    ...ratios,
  ];
}

export function fitTable({ size, duration }: Scaling): Table {
  const rows = [
    'Exponent',
    'Range',
    'Goodness of fit',
    ...Object.values(RIVALS).map((name) => `Log-likelihood above the ${name}'s`),
  ];
  return {
    name: 'fits',
    columns: { 'Power law': rows, Sizes: fitColumn(size), 'Durations (bins)': fitColumn(duration) },
  };
}

export function sharedTables(
  { deltaP, omori, eventRate, dfaExponents }: AvalancheSummary,
  channels: readonly Channel[],
): Table[] {
  const { s0, t0, pairs, value, nullSd } = deltaP;
  const byRow = (values: Float64Array): Float64Array =>
    value.data.map((_, cell) => values[Math.floor(cell / s0.length)]);
  const tables: Table[] = [
    {
      name: 'delta-p',
      columns: {
        t0: byRow(t0),
        s0: value.data.map((_, cell) => s0[cell % s0.length]),
        pairs: byRow(pairs),
        deltaP: value.data,
        nullSd: nullSd.data,
      },
    },
    {
      name: 'channels',
      columns: {
        channel: channels.map(({ name }) => name),
        eventRate,
        dfaExponent: dfaExponents ?? channels.map(() => null),
      },
    },
  ];
  if (!omori) return tables;
  const { times, counts, raw, observed, increments } = omori;
  const columns = {
    time: times,
    count: counts,
    rate: raw.rate,
    observedRate: observed.rate,
    meanIncrement: increments.mean,
    incrementSem: increments.sem,
  };
  return [...tables, { name: 'omori', columns }];
}

export function resultTables(result: AvalancheResult, channels: readonly Channel[]): Table[] {
  const quietTimeAfter = result.avalanches.size.map((_, i) => result.quietTimes[i] ?? NaN);
  return [{ name: 'avalanches', columns: { ...result.avalanches, quietTimeAfter } }, ...sharedTables(result, channels)];
}

/** An estimate that lies at a bound of its search is left out. */
export function measuresOf(result: AvalancheResult): Record<string, number | null> {
  const { count, seconds, quiet, omori, scaling, dfaExponents } = result;
  const exponentOf = (fit: { exponent: number; atBound: boolean } | null): number | null =>
    fit && !fit.atBound ? fit.exponent : null;
  return {
    avalanchesPerSecond: count / seconds,
    quietVariation: quiet.variation,
    shortQuietExponent: exponentOf(quiet.short),
    longQuietExponent: exponentOf(quiet.long),
    ...subjectMeasures(result),
    omoriSlope: omori?.raw.slope ?? null,
    observedOmoriSlope: omori?.observed.slope ?? null,
    sizeExponent: exponentOf(scaling.size.fit),
    durationExponent: exponentOf(scaling.duration.fit),
    cracklingDeviation: scaling.deviation,
    dfaExponent: dfaExponents && finiteOrNull(mean(dfaExponents)),
  };
}
