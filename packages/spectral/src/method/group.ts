import {
  addScaled,
  groupByPerson,
  listNames,
  rescale,
  RestwaveError,
  takeAlong,
  type Cohort,
  type MethodContext,
  type Tensor,
} from '@restwave/core';
import { SubjectMoments } from './subject-moments';
import type { SpectralArrays, SpectralGroup, SpectralResult } from './result';

const PARTS = ['within', 'between', 'allPairs', 'states', 'distribution', 'coupling'] as const;
type Part = (typeof PARTS)[number];
type Subject = Cohort<SpectralResult>['subjects'][number];

/** A subject's sites and pairs under the cohort's names for them; `''` where the cohort lacks a channel. */
interface Layout {
  readonly sites: readonly string[];
  readonly pairs: readonly string[];
}

function layoutOf(
  { channels }: Cohort<SpectralResult>,
  { recording, channelIndices }: Subject,
  { sites, pairs }: SpectralResult,
): Layout {
  const names = new Map(channelIndices.map((own, i) => [recording.channels[own].name, channels[i].name]));
  return {
    sites: sites.map((site) => names.get(site) ?? ''),
    pairs: pairs.map(({ probe, test }) =>
      names.has(probe) && names.has(test) ? JSON.stringify({ probe: names.get(probe), test: names.get(test) }) : '',
    ),
  };
}

interface Common {
  readonly axes: Pick<SpectralResult, 'frequencies' | 'axes'>;
  readonly layouts: readonly Layout[];
  readonly parts: readonly Part[];
  readonly intervals: number;
}

/** A first pass, to learn what all subjects share without holding their results. */
async function findCommon(cohort: Cohort<SpectralResult>, { signal, warn }: MethodContext): Promise<Common> {
  let axes: Common['axes'] | undefined;
  let intervals = 0;
  const lacking = new Map(PARTS.map((part): [Part, string[]] => [part, []]));
  const layouts: Layout[] = [];
  for (const subject of cohort.subjects) {
    signal?.throwIfAborted();
    const result = await subject.load();
    axes ??= { frequencies: result.frequencies, axes: result.axes };
    const grid = (of: Common['axes']): string =>
      String([of.frequencies, of.axes.matrixFrequencies, of.axes.bandEdges, of.axes.distributionFrequencies]);
    if (grid(result) !== grid(axes)) {
      throw new RestwaveError(
        'not-applicable',
        `${subject.name} has other wavelets or bands than ${cohort.subjects[0].name}. Choose ones that every sample rate allows.`,
      );
    }
    for (const [part, names] of lacking) if (!result[part]) names.push(subject.name);
    layouts.push(layoutOf(cohort, subject, result));
    intervals += result.intervals;
  }
  if (!axes) throw new RestwaveError('not-applicable', 'A group needs subjects.');
  for (const [part, names] of lacking) {
    if (names.length > 0 && names.length < layouts.length)
      warn(`The group has no ${part} part, since it is missing from ${listNames(names)}.`);
  }
  const parts = PARTS.filter((part) => lacking.get(part)?.length === 0);
  return { axes, layouts, parts, intervals };
}

/** The mean and its standard error over subjects, and how well odd and even subjects agree. */
export async function combineSpectral(cohort: Cohort<SpectralResult>, context: MethodContext): Promise<SpectralGroup> {
  const { axes, layouts, parts, intervals } = await findCommon(cohort, context);
  const [sites, pairs] = (['sites', 'pairs'] as const).map((kind) =>
    layouts[0][kind].filter((key) => key && layouts.every((layout) => layout[kind].includes(key))),
  );
  if (sites.length === 0) throw new RestwaveError('not-applicable', 'The subjects have no analysed site in common.');
  if (pairs.length === 0 && layouts[0].pairs.length)
    context.warn('The subjects have no pair of sites in common. Name a target that all of them have.');
  const moments = Object.fromEntries(PARTS.map((part) => [part, {}])) as Record<Part, Record<string, SubjectMoments>>;
  const people = groupByPerson(cohort.subjects.map((subject, s) => ({ ...subject, layout: layouts[s] })));
  for (const [p, own] of people.entries()) {
    // The mean of this person's recordings, under the moments to which it will be added.
    const means = new Map<SubjectMoments, Tensor>();
    for (const { load, layout } of own) {
      context.signal?.throwIfAborted();
      const result = await load();
      for (const part of parts) {
        const indices =
          part === 'between'
            ? pairs.map((key) => layout.pairs.indexOf(key))
            : sites.map((key) => layout.sites.indexOf(key));
        for (const [name, tensor] of Object.entries<Tensor>({ ...result[part] })) {
          const shared = takeAlong(tensor, indices, part === 'allPairs' ? [0, 1] : [0]);
          const cells = (moments[part][name] ??= new SubjectMoments(shared.shape));
          const sum = means.get(cells);
          rescale(shared.data, 1 / own.length);
          if (sum) addScaled(sum.data, shared.data, 1);
          else means.set(cells, shared);
        }
      }
    }
    for (const [cells, tensor] of means) cells.add(tensor);
    context.onProgress?.((p + 1) / people.length);
  }
  const collect = (statistic: 'mean' | 'standardError'): SpectralArrays => {
    const arraysOf = (part: Part): unknown =>
      Object.fromEntries(Object.entries(moments[part]).map(([name, cells]) => [name, cells[statistic]()]));
    return Object.fromEntries(
      PARTS.map((part) => [part, parts.includes(part) ? arraysOf(part) : null]),
    ) as unknown as SpectralArrays;
  };
  const [within, between] = [moments.within, moments.between].map(({ fast, slow }) => ({
    fast: fast.oddEven(),
    slow: slow.oddEven(),
  }));
  return {
    ...axes,
    sites,
    pairs: pairs.map((key) => JSON.parse(key) as SpectralGroup['pairs'][number]),
    intervals,
    subjects: people.length,
    ...collect('mean'),
    sem: collect('standardError'),
    oddEven: { within, between },
  };
}
