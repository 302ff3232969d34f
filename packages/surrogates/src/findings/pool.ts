import {
  columnOf,
  createMatrix,
  createRandom,
  electrodeKey,
  groupByPerson,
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
  readonly person?: string;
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

/**
 * Means over the people: row 0 of their own values, and each other row of one value from each, picked among the
 * rows from `first` on. A recording that lacks a value of a column has no part in it.
 */
function poolColumns(
  contributions: readonly Contribution[],
  width: number,
  first: number,
  columnAt: (recording: number, column: number) => Float64Array,
): Matrix {
  const pooled = createMatrix(1 + GROUP_DRAWS, width);
  const people = groupByPerson(contributions.map((own, recording) => ({ ...own, recording })));
  for (let column = 0; column < width; column++) {
    const sums = new Float64Array(1 + GROUP_DRAWS);
    let count = 0;
    for (const own of people) {
      const known = own
        .map(({ picks, recording }) => ({ picks, values: columnAt(recording, column) }))
        .filter(({ values }) => values.every(Number.isFinite));
      if (known.length) count++;
      for (const { picks, values } of known) {
        sums[0] += values[0] / known.length;
        for (let draw = 0; draw < GROUP_DRAWS; draw++) {
          sums[draw + 1] += values[first + Math.floor(picks[draw] * (values.length - first))] / known.length;
        }
      }
    }
    sums.forEach((total, row) => (pooled.data[row * width + column] = count > 1 ? total / count : NaN));
  }
  return pooled;
}

/**
 * A draw for the verdict picks among each recording's null draws and its own value. That makes the test exact, and
 * keeps one extreme recording from deciding for a group. The range that is shown is that of the null draws alone.
 */
function poolQuestion(contributions: readonly Contribution[]): Case {
  const all = contributions.map(({ evidence }) => evidence);
  const { leastEffect, cells, relatedValues, ...question } = all[0];
  const columns = all.map(columnsByKey);
  const shared = [...columns[0]].filter(([key]) => columns.every((own) => own.has(key)));
  if (shared.length === 0) return { evidence: { ...question, untested: 'The recordings have no cell in common.' } };
  const plain = (i: number, cell: number): Float64Array =>
    columnOf(all[i].values, columns[i].get(shared[cell][0]) ?? 0);
  const related = (i: number, column: number): Float64Array =>
    all[i].relatedValues ? columnOf(all[i].relatedValues, column) : Float64Array.of(NaN);
  const evidence = {
    ...question,
    ...(cells && { cells: shared.map(([, column]) => cells[column]) }),
    ...(relatedValues && { relatedValues: poolColumns(contributions, relatedValues.shape[1], 1, related) }),
    values: poolColumns(contributions, shared.length, 0, (i, cell) => discounted(plain(i, cell), all[i])),
  };
  return { evidence, shown: poolColumns(contributions, shared.length, 1, plain) };
}

function isTested(evidence: Evidence | undefined): evidence is Tested {
  if (!evidence?.values || evidence.untested) return false;
  const { values } = evidence;
  return Array.from({ length: values.shape[1] }).some((_, cell) => columnOf(values, cell).every(Number.isFinite));
}

function tooFew(all: readonly Evidence[], count: number): Case {
  const { values, relatedValues, ...question } = all[0];
  const cause = all.find(({ untested }) => untested)?.untested ?? 'The others have too little data.';
  return { evidence: { ...question, untested: `A group needs two tested recordings, but has ${count}. ${cause}` } };
}

/**
 * A group's findings, from the `evidence` of each recording. A value is the mean over the recordings, and a null draw
 * takes one draw from each. A finding says that these recordings differ from noise, not that every person does.
 * With the `people` of the recordings, each person's are averaged first.
 */
export function poolFindings(
  recordings: readonly (readonly Evidence[])[],
  options: { readonly seed?: number; readonly people?: readonly string[] } = {},
): Finding[] {
  const schema = z.strictObject({
    seed: z.int().default(0),
    people: z.array(z.string()).length(recordings.length).optional(),
  });
  const { seed, people } = parseOptions(schema, options);
  const picks = recordings.map((_, i) => createRandom(seed, 'pooled null', i).uniforms(GROUP_DRAWS));
  const ids = [...new Set(recordings.flatMap((own) => own.map(({ id }) => id)))];
  const pooled = ids.map((id) => {
    const all = recordings.map((own) => own.find((evidence) => evidence.id === id));
    const contributions = all.flatMap((evidence, i) =>
      isTested(evidence) ? [{ evidence, picks: picks[i], person: people?.[i] }] : [],
    );
    const asked = all.filter((evidence) => evidence !== undefined);
    const tested = groupByPerson(contributions).length;
    return {
      ...(tested > 1 ? poolQuestion(contributions) : tooFew(asked, tested)),
      count: contributions.length,
      leastEffect: Math.max(0, ...contributions.map(({ evidence }) => evidence.leastEffect ?? 0)),
    };
  });
  return judge(pooled).map(({ finding }, i) => {
    const { count, leastEffect } = pooled[i];
    return { ...finding, ...(leastEffect > 0 && { leastEffect }), recordings: count };
  });
}
