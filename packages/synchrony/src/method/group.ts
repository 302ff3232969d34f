import {
  averagePeople,
  groupByPerson,
  elementOf,
  finiteOrNull,
  findChannels,
  matrixFromRows,
  mean,
  RestwaveError,
  rowsOf,
  stack,
  type Matrix,
  type Position,
} from '@restwave/core';
import { alignMeasures, commonFrame, type Frame } from '../alignment';
import { headlinesOf, pairNames } from '../headlines';
import type { MatchedCorrelations, Range } from '../matched-leakage';
import { subtractBias, type Measures } from '../measures';
import { MeasureMoments, Moments } from '../moments';
import { networkOptions, segmentMaps, type SeedNetworks } from '../networks';
import { wilcoxon } from '../wilcoxon';
import { HEADLINES, type GroupTest, type Sources, type SynchronyGroup, type SynchronyResult } from './result';

/** A subject whose result loads on demand, so that a cohort need not fit in memory. */
export interface Subject {
  readonly name: string;
  /** The recordings of one person are averaged first, and count as one subject. */
  readonly person?: string;
  load(): SynchronyResult | Promise<SynchronyResult>;
}

/** How {@link combineSynchrony} treats a cohort. */
export interface GroupOptions {
  /** That a node of the mean maps needs, as a share of their highest value. Default 0.1. */
  readonly prominence?: number;
  /** Called when a subject or a part is left out. */
  readonly onWarning?: (message: string) => void;
}

type Outline = Frame &
  Pick<SynchronyResult, 'space' | 'band' | 'sources' | 'matchedPower'> & {
    subject: Subject;
    person?: string;
    biased: boolean;
  };

export function positionsOf(points: Matrix): Position[] {
  return rowsOf(points).map(([x, y, z]) => [x, y, z]);
}

/** The subjects of the commoner space: sensors and regions cannot be averaged. */
async function outline(subjects: readonly Subject[], warn: GroupOptions['onWarning']): Promise<Outline[]> {
  const all: Outline[] = [];
  for (const subject of subjects) {
    const { nodes, pairs, frequencies, lags, space, band, sources, bias, matchedPower } = await subject.load();
    all.push({
      nodes,
      pairs,
      frequencies,
      lags,
      space,
      band,
      sources,
      matchedPower,
      subject,
      person: subject.person,
      biased: !!bias,
    });
  }
  const space = 2 * all.filter((one) => one.space === 'source').length >= all.length ? 'source' : 'sensor';
  const others = all.filter((one) => one.space !== space).map(({ subject }) => subject.name);
  if (others.length) warn?.(`The group is in ${space} space, which leaves out ${others.join(', ')}.`);
  return all.filter((one) => one.space === space);
}

function meanOf(matrices: readonly Matrix[]): Matrix {
  const moments = new Moments();
  for (const matrix of matrices) moments.add(matrix);
  return moments.result('mean') as Matrix;
}

/** One person's measures, and their bias where the recordings have one. */
async function meanOfPerson(
  recordings: readonly Outline[],
  frame: Frame,
): Promise<Record<'own' | 'expected', Measures>> {
  const own = new MeasureMoments();
  const expected = new MeasureMoments();
  for (const { subject } of recordings) {
    const result = await subject.load();
    own.add(alignMeasures(result, result, frame));
    if (result.bias) expected.add(alignMeasures(result.bias, result, frame));
  }
  return { own: own.result('mean'), expected: expected.result('mean') };
}

/** Grids of one size are the same lattice in each head, so their points correspond by index. */
function combineSources(
  all: readonly (Sources & { person?: string })[],
  nodes: readonly string[],
  options: GroupOptions,
): Sources {
  const centres = meanOf(
    all.map(({ regions }) => matrixFromRows(findChannels(regions, nodes).map((i) => regions[i].position))),
  );
  const regions = positionsOf(centres).map((position, i) => ({ name: nodes[i], position }));
  if (all.some(({ points }) => points.shape[0] !== all[0].points.shape[0])) {
    options.onWarning?.('The subjects have different source points, so their networks were not averaged.');
    return { points: all[0].points, floor: all[0].floor, regions, networks: null, surrogateNetworks: null };
  }
  const { atlas } = all[0];
  const points = meanOf(all.map((one) => one.points));
  const floor = finiteOrNull(mean(all.map((one) => one.floor ?? NaN)));
  const prominence = networkOptions.shape.prominence.parse(options.prominence);
  function average(key: 'networks' | 'surrogateNetworks'): SeedNetworks | null {
    const seeds = all.find((one) => one[key])?.[key]?.seeds ?? [];
    const maps = all.flatMap((one) =>
      one[key]?.seeds.join() === seeds.join() ? [{ ...one[key], person: one.person }] : [],
    );
    if (maps.length === 0 || !seeds.every((seed) => nodes.includes(seed))) return null;
    if (maps.length < all.length) options.onWarning?.(`The mean networks are of ${maps.length} subjects only.`);
    return segmentMaps(
      { seeds, maps: averagePeople(maps, (own) => own.maps, meanOf) },
      { points: positionsOf(points), regions, floor, byRegion: !!atlas },
      prominence,
    );
  }
  return {
    ...(atlas && { atlas }),
    points,
    floor,
    regions,
    networks: average('networks'),
    surrogateNetworks: average('surrogateNetworks'),
  };
}

/** Means over subjects, if all have them. */
function combineMatched(subjects: readonly Outline[], frame: Frame): SynchronyGroup['matchedPower'] {
  if (!subjects.every(({ matchedPower }) => matchedPower)) return null;
  const keyOf = (pair: string): string => pair.toLowerCase();
  const placed = subjects.map((own) => ({
    ...own,
    places: pairNames(frame).map((pair) => pairNames(own).map(keyOf).indexOf(keyOf(pair))),
  }));
  const meansOf = (range: Range, key: keyof MatchedCorrelations): Float64Array =>
    Float64Array.from(frame.pairs, (_, pair) =>
      averagePeople(placed, ({ matchedPower, places }) => matchedPower?.[range][key][places[pair]] ?? NaN, mean),
    );
  const combine = (range: Range): MatchedCorrelations => ({
    correlation: meansOf(range, 'correlation'),
    leakage: meansOf(range, 'leakage'),
  });
  return { broadband: combine('broadband'), band: combine('band') };
}

function testPairs(names: readonly string[], real: readonly Matrix[], bias: readonly Matrix[]): GroupTest[] {
  return names.flatMap((pair, row) =>
    HEADLINES.map((measure, column) => {
      const known = real
        .map((own, subject) => [elementOf(own, row, column), elementOf(bias[subject], row, column)])
        .filter((both) => both.every(Number.isFinite));
      const differences = known.map(([value, expected]) => value - expected);
      return {
        pair,
        measure,
        real: finiteOrNull(mean(known.map(([value]) => value))),
        bias: finiteOrNull(mean(known.map(([, expected]) => expected))),
        subjects: known.length,
        higher: differences.filter((difference) => difference > 0).length,
        p: known.length ? wilcoxon(differences, { comparisons: names.length }).p : null,
      };
    }),
  );
}

/** Means and standard errors over subjects, the networks of the mean maps, and tests of each pair against its bias. */
export async function combineSynchrony(
  subjects: readonly Subject[],
  options: GroupOptions = {},
): Promise<SynchronyGroup> {
  const used = await outline(subjects, options.onWarning);
  const frame = used.length ? { ...commonFrame(used), band: used[0].band } : undefined;
  if (!frame || frame.nodes.length < 2 || frame.frequencies.length === 0)
    throw new RestwaveError('not-applicable', 'A group needs subjects that share two nodes and a frequency.');
  if (frame.pairs.length < used[0].pairs.length)
    options.onWarning?.(`The subjects share only ${frame.pairs.length} of the pairs. Name the pairs to study.`);
  const biased = used.every((one) => one.biased);
  const real = new MeasureMoments();
  const bias = new MeasureMoments();
  const corrected = new MeasureMoments();
  const realRows: Matrix[] = [];
  const biasRows: Matrix[] = [];
  const people = groupByPerson(used);
  for (const recordings of people) {
    const { own, expected } = await meanOfPerson(recordings, frame);
    real.add(own);
    realRows.push(headlinesOf(own, frame));
    if (!biased) continue;
    bias.add(expected);
    corrected.add(subtractBias(own, expected));
    biasRows.push(headlinesOf(expected, frame));
  }
  const ofBias = (kind: 'mean' | 'sem'): Pick<SynchronyGroup, 'bias' | 'corrected'> => ({
    bias: biased ? bias.result(kind) : null,
    corrected: biased ? corrected.result(kind) : null,
  });
  const sources = used.flatMap(({ sources, person }) => (sources ? [{ ...sources, person }] : []));
  return {
    space: used[0].space,
    subjects: people.map(([{ person, subject }]) => person ?? subject.name),
    ...frame,
    ...real.result('mean'),
    ...ofBias('mean'),
    sem: { real: real.result('sem'), ...ofBias('sem') },
    bySubject: { real: stack(realRows), bias: biased ? stack(biasRows) : null },
    tests: biased ? testPairs(pairNames(frame), realRows, biasRows) : [],
    matchedPower: combineMatched(used, frame),
    sources: sources.length ? combineSources(sources, frame.nodes, options) : null,
  };
}
