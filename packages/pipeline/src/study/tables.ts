import { rowOf, type Table } from '@restwave/core';
import { contrastNames, type Comparison, type ComparisonResult } from './result';

export type Row = Readonly<Record<string, string | number | null | undefined>>;

/** A table from its rows, which all have the keys of the first. */
export function tableOf(name: string, rows: readonly Row[]): Table {
  const columns = Object.keys(rows[0] ?? {}).map((key) => [key, rows.map((row) => row[key] ?? null)]);
  return { name, columns: Object.fromEntries(columns) };
}

function contrastRow(result: ComparisonResult, { name, effect }: ComparisonResult['measures'][number], k: number): Row {
  const { difference, low, high, effectSize } = effect?.contrasts[k] ?? {};
  return { measure: name, contrast: contrastNames(result)[k], difference, low, high, effectSize };
}

function measuresTable(result: ComparisonResult): Table {
  const rows = result.measures.map((measure) => {
    const { effect, reliability, unit, reason } = measure;
    return {
      ...contrastRow(result, measure, contrastNames(result).length - 1),
      p: effect?.p,
      pCorrected: effect?.pCorrected,
      statistic: effect?.statistic,
      etaSquared: effect?.etaSquared,
      observations: effect?.observations,
      ...Object.fromEntries(result.levels.map((level, i) => [`mean_${level}`, effect?.means[i]])),
      unit,
      ...(result.repeats && {
        icc: reliability?.icc,
        iccLow: reliability?.low,
        iccHigh: reliability?.high,
        iccConsistency: reliability?.consistency,
        iccSubjects: reliability?.subjects,
      }),
      untested: reason,
    };
  });
  return tableOf('measures', rows);
}

function valuesTable({ observations, by, covariates, measures }: ComparisonResult): Table {
  const columns = {
    subject: observations.map(({ subject }) => subject),
    [by]: observations.map(({ value }) => value),
    recordings: observations.map(({ recordings }) => recordings.join(' ')),
    ...covariates,
    ...Object.fromEntries(measures.map(({ name, values }) => [name, values])),
  };
  return { name: 'values', columns };
}

function mapsTable(result: ComparisonResult): Table {
  const rows = result.maps.flatMap(({ name, cells, effect }) =>
    contrastNames(result).flatMap((contrast, k) => {
      if (!effect) return [];
      return Array.from(rowOf(effect.differences, k), (difference, i) => ({
        map: name,
        cell: cells[i],
        contrast,
        difference,
        statistic: effect.statistics[i],
        p: effect.cellP[i],
        pCorrected: effect.cellPCorrected[i],
      }));
    }),
  );
  return tableOf('maps', rows);
}

/** A comparison's tables: `measures`, `values`, `maps`, and with more than two levels `contrasts`. */
export function comparisonTables({ results }: Comparison): Table[] {
  const names = contrastNames(results);
  const contrasts = results.measures.flatMap((measure) => names.map((_, k) => contrastRow(results, measure, k)));
  const tables = [
    measuresTable(results),
    valuesTable(results),
    mapsTable(results),
    tableOf('contrasts', names.length > 1 ? contrasts : []),
  ];
  return tables.filter(({ columns }) => Object.keys(columns).length);
}
