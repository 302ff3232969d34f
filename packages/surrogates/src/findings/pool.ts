import {
  columnOf,
  createMatrix,
  createRandom,
  electrodeKey,
  parseOptions,
  type Evidence,
  type Finding,
  type Matrix,
} from '@restwave/core';
import { z } from 'zod';
import { judge, type Case } from './judge';
import { discounted } from './scores';

const GROUP_DRAWS = 999;

type Tested = Evidence & { readonly values: Matrix };

/** A recording's evidence on one question, and for each group draw a number from 0 to 1 that picks its row. */
interface Contribution {
  readonly evidence: Tested;
  readonly picks: Float64Array;
}

/** `T3 → Cz` and `T7 → Cz` are one cell. Names that would become ambiguous stay as they are. */
function columnsByKey({ cells = [''] }: Evidence): Map<string, number> {
  const keys = cells.map((name) =>
    name
      .split(/( → |:|, )/)
      .map(electrodeKey)
      .join(''),
  );
  const distinct = new Set(keys).size === keys.length ? keys : cells;
  return new Map(distinct.map((key, column) => [key, column]));
}

/** Adds the recording's value to row 0, and to each other row the value that its pick chooses from `first` on. */
function addPicks(sums: Float64Array, column: Float64Array, picks: Float64Array, first: number): void {
  sums[0] += column[0];
  for (let draw = 0; draw < picks.length; draw++) {
    sums[draw + 1] += column[first + Math.floor(picks[draw] * (column.length - first))];
  }
}

/**
 * Means over the recordings. A draw for the verdict picks among each recording's null draws and its own value, which
 * makes the test exact, and keeps one extreme recording from deciding for a group. The range shown is that of the null
 * draws alone.
 */
function poolQuestion(contributions: readonly Contribution[]): Case {
  const { leastEffect, cells, ...question } = contributions[0].evidence;
  const columns = contributions.map(({ evidence }) => columnsByKey(evidence));
  const shared = [...columns[0]].filter(([key]) => columns.every((own) => own.has(key)));
  if (shared.length === 0) return { evidence: { ...question, untested: 'The recordings have no cell in common.' } };
  const values = createMatrix(1 + GROUP_DRAWS, shared.length);
  const shown = createMatrix(1 + GROUP_DRAWS, shared.length);
  shared.forEach(([key], cell) => {
    const exact = new Float64Array(1 + GROUP_DRAWS);
    const plain = new Float64Array(1 + GROUP_DRAWS);
    let count = 0;
    contributions.forEach(({ evidence, picks }, i) => {
      const column = columnOf(evidence.values, columns[i].get(key) ?? 0);
      if (!column.every(Number.isFinite)) return;
      addPicks(exact, discounted(column, evidence), picks, 0);
      addPicks(plain, column, picks, 1);
      count++;
    });
    for (let row = 0; row <= GROUP_DRAWS; row++) {
      values.data[row * shared.length + cell] = count > 1 ? exact[row] / count : NaN;
      shown.data[row * shared.length + cell] = count > 1 ? plain[row] / count : NaN;
    }
  });
  return { evidence: { ...question, ...(cells && { cells: shared.map(([, at]) => cells[at]) }), values }, shown };
}

function isTested(evidence: Evidence | undefined): evidence is Tested {
  if (!evidence?.values || evidence.untested) return false;
  const { values } = evidence;
  return Array.from({ length: values.shape[1] }).some((_, cell) => columnOf(values, cell).every(Number.isFinite));
}

function tooFew(all: readonly Evidence[], count: number): Case {
  const { values: _values, ...question } = all[0];
  const cause = all.find(({ untested }) => untested)?.untested ?? 'The others have too little data.';
  return { evidence: { ...question, untested: `A group needs two tested recordings, but has ${count}. ${cause}` } };
}

/**
 * A group's findings, from the `evidence` of each recording. A value is the mean over the recordings, and a null draw
 * takes one draw from each. A finding says that these recordings differ from noise, not that every person does.
 */
export function poolFindings(
  recordings: readonly (readonly Evidence[])[],
  options: { readonly seed?: number } = {},
): Finding[] {
  const { seed } = parseOptions(z.strictObject({ seed: z.int().default(0) }), options);
  const picks = recordings.map((_, i) => createRandom(seed, 'pooled null', i).uniforms(GROUP_DRAWS));
  const ids = [...new Set(recordings.flatMap((own) => own.map(({ id }) => id)))];
  const pooled = ids.map((id) => {
    const all = recordings.map((own) => own.find((evidence) => evidence.id === id));
    const contributions = all.flatMap((evidence, i) => (isTested(evidence) ? [{ evidence, picks: picks[i] }] : []));
    const asked = all.filter((evidence) => evidence !== undefined);
    return {
      ...(contributions.length > 1 ? poolQuestion(contributions) : tooFew(asked, contributions.length)),
      count: contributions.length,
      leastEffect: Math.max(0, ...contributions.map(({ evidence }) => evidence.leastEffect ?? 0)),
    };
  });
  return judge(pooled).map(({ finding }, i) => {
    const { count, leastEffect } = pooled[i];
    return { ...finding, ...(leastEffect > 0 && { leastEffect }), recordings: count };
  });
}
