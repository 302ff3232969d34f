import type { Finding } from '@restwave/core';
import {
  contrastNames,
  differs,
  foundCells,
  type ComparedMap,
  type ComparedMeasure,
  type ComparisonResult,
} from './result';

function findingOf(test: ComparedMeasure | ComparedMap, result: ComparisonResult): Finding {
  const { name, label, unit, effect, reason } = test;
  const { levels, by, arrangements } = result;
  const isMap = 'cells' in test;
  const several = levels.length > 2;
  const signed = !isMap && !several;
  const statistic = several ? 'F' : '|t|';
  const ofMap =
    isMap && (test.effect?.test === 'cluster' ? `Largest cluster's sum of ${statistic}` : `Largest ${statistic}`);
  const [strongest] = isMap ? foundCells(test) : [];
  return {
    id: name,
    statement: `${isMap ? `${label}, by ${test.by},` : label} ${levels.length ? 'differs by' : 'changes with'} ${by}`,
    measure: ofMap || (several ? 'Partial η²' : `Difference, ${contrastNames(result)[0]}`),
    unit: signed ? unit : undefined,
    value: effect?.value ?? null,
    cell: isMap ? test.cells[strongest] : undefined,
    null: {
      kind: 'permutation',
      draws: arrangements - 1,
      low: effect && (signed ? -effect.nullLimit : 0),
      high: effect && effect.nullLimit,
    },
    p: effect && effect.pCorrected,
    verdict: effect ? (differs(test) ? 'found' : 'not found') : 'untested',
    reason,
  };
}

/** One finding for each measure, and one for each map. */
export function comparisonFindings(result: ComparisonResult): Finding[] {
  return [...result.measures, ...result.maps].map((test) => findingOf(test, result));
}
