import {
  argMax,
  elementOf,
  findChannels,
  formatNumber,
  loadRecording,
  mean,
  sliceOf,
  type Channel,
  type Matrix,
  type Recording,
  type Tensor,
} from '@restwave/core';
import { combineResults, prepareRecording } from '@restwave/pipeline';
import {
  differenceProfiles,
  preprocessEeg,
  probeBandSlices,
  spectral,
  type SpectralGroup,
  type SpectralResult,
} from '@restwave/spectral';
import { analyzeCohort, loadCohort, memoise } from '#harness';

export const TARGETS = ['Oz', 'Cz', 'AFz', 'T7', 'T8'];
export const POSTERIOR = ['P3', 'P1', 'Pz', 'P2', 'P4', 'PO7', 'PO3', 'POz', 'PO4', 'PO8', 'O1', 'Oz', 'O2'];
export const LATERAL = ['FT7', 'FC5', 'T7', 'C5', 'FT8', 'FC6', 'T8', 'C6'];
export const ANTERIOR = ['AF3', 'AFz', 'AF4', 'F1', 'Fz', 'F2'];

export const COHORT_NOTE =
  'Seven cleaned eyes-closed recordings of one minute at 160 Hz, where the paper had 24 of five minutes at 512 Hz. ' +
  'We use 100 wavelets in place of 200, which still lie closer than their own width. Claims are judged by direction and size.';

export interface Cohort {
  readonly group: SpectralGroup;
  readonly subjects: readonly SpectralResult[];
  readonly channels: readonly Channel[];
  /** The group of the first, third and so on, and that of the others. */
  halves(): Promise<SpectralGroup[]>;
}

export async function spectralCohort(): Promise<Cohort> {
  const { group, subjects, channels } = await analyzeCohort('eegmmidb', spectral, {
    wavelets: 100,
    to: TARGETS,
    parts: ['states', 'distribution', 'coupling'],
  });
  const half = async (parity: number): Promise<SpectralGroup> =>
    (
      await combineResults(
        spectral,
        subjects.filter((_, i) => i % 2 === parity),
      )
    ).results;
  return {
    group: group.results,
    subjects: subjects.map(({ stored }) => stored.results),
    channels,
    halves: () => Promise.all([0, 1].map(half)),
  };
}

/** The same recordings after the paper's preprocessing. */
export async function laplacians(): Promise<Recording[]> {
  const cohort = await loadCohort('eegmmidb');
  const prepare = async (recording: Recording): Promise<Recording> =>
    preprocessEeg(await loadRecording((await prepareRecording(recording)).source));
  return memoise('spectral/laplacians', () => Promise.all(cohort.map(({ recording }) => prepare(recording))));
}

export function siteIndices({ sites }: Pick<SpectralResult, 'sites'>, names: readonly string[]): number[] {
  return findChannels(
    sites.map((name) => ({ name })),
    names,
  );
}

/** The indices of the pairs from any of the probes to any of the tests. */
export function pairIndices(
  { pairs }: SpectralResult,
  probes: readonly string[] | 'all',
  tests: readonly string[],
): number[] {
  const among = (name: string, names: readonly string[]): boolean =>
    names.some((other) => other.toLowerCase() === name.toLowerCase());
  return [...pairs.keys()].filter(
    (i) => (probes === 'all' || among(pairs[i].probe, probes)) && among(pairs[i].test, tests),
  );
}

/** The mean of some matrices of a tensor, as a tensor of one. */
export function meanOf(tensor: Tensor, indices: readonly number[]): Tensor {
  const matrices = indices.map((index) => sliceOf(tensor, index).data);
  return {
    shape: [1, ...tensor.shape.slice(1)],
    data: matrices[0].map((_, cell) => mean(matrices.map((matrix) => matrix[cell]))),
  };
}

/** The mean of the cells whose probe and test frequencies pass a test. */
export function meanWhere(
  matrix: Matrix,
  frequencies: Float64Array,
  keep: (probe: number, test: number) => boolean,
): number {
  const cells = [...frequencies.keys()];
  return mean(
    cells.flatMap((i) => cells.filter((j) => keep(frequencies[i], frequencies[j])).map((j) => elementOf(matrix, i, j))),
  );
}

export function inBand(frequency: number, [low, high]: readonly number[]): boolean {
  return frequency >= low && frequency <= high;
}

export interface Peak {
  /** In hertz. */
  readonly at: number;
  readonly height: number;
}

/** Where a band's Δf profile is highest, from 0 to 24 Hz. */
export function ridgeOf(fast: Tensor, frequencies: Float64Array, band: readonly number[]): Peak {
  const { data } = differenceProfiles(fast, frequencies, { bandEdges: band });
  return { at: argMax(data) / 2, height: data[argMax(data)] };
}

/** The test frequency with which a probe band is most associated. */
export function columnOf(slow: Tensor, frequencies: Float64Array, band: readonly number[]): Peak {
  const { data } = probeBandSlices(slow, frequencies, { bandEdges: band });
  return { at: frequencies[argMax(data)], height: data[argMax(data)] };
}

export function describePeak({ at, height }: Peak): string {
  return `${formatNumber(height, 2)} at ${formatNumber(at)} Hz`;
}

export function rootMeanSquare({ data }: Tensor): number {
  return Math.sqrt(mean(data.map((value) => value * value)));
}
