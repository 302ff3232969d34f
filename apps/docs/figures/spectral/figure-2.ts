import {
  argMax,
  fitLine,
  formatNumber,
  histogram,
  linearSpace,
  matrixFromRows,
  mean,
  quantile,
  rowOf,
  rowsOf,
  sliceOf,
  type ChartPanel,
  type HeatmapPanel,
  type Layer,
} from '@restwave/core';
import { timeFrequencyPower, type SpectralResult } from '@restwave/spectral';
import { defineReproduction } from '#harness';
import { COHORT_NOTE, laplacians, spectralCohort } from './shared/cohort';

type Scale = keyof NonNullable<SpectralResult['states']>;

function stateMap(title: string, rows: readonly Float64Array[], step: number, frequencies: Float64Array): HeatmapPanel {
  const states = rows.map((row) => {
    const low = quantile(row, 0.15);
    const high = quantile(row, 0.85);
    return row.map((value) => (value > high ? 1 : value < low ? -1 : 0));
  });
  return {
    kind: 'heatmap',
    title,
    x: { label: 'Time', unit: 's', values: states[0].map((_, i) => (i + 0.5) * step) },
    y: { label: 'Frequency', unit: 'Hz', values: frequencies },
    values: matrixFromRows(states),
    color: { label: 'Bottom (−1) or top (1) 15%', scheme: 'diverging' },
  };
}

async function exampleMaps(): Promise<HeatmapPanel[]> {
  const [recording] = await laplacians();
  const { power, frequencies } = timeFrequencyPower(recording, { site: 'PO7' });
  const width = recording.sampleRate / 2;
  const means = rowsOf(power).map((row) =>
    new Float64Array(120).map((_, i) => mean(row.subarray(i * width, (i + 1) * width))),
  );
  const one = rowsOf(power).map((row) => row.subarray(20 * width, 21 * width));
  return [
    stateMap('A. Within one interval', one, 0.5 / width, frequencies),
    stateMap('B. Across intervals', means, 0.5, frequencies),
  ];
}

/** A subject's durations at one interval length, for every site and frequency. */
function durationsOf({ states, sites }: SpectralResult, scale: Scale, interval: number): number[] {
  return states ? sites.flatMap((_, site) => [...rowOf(sliceOf(states[scale], site), interval)]) : [];
}

/** R² of a line, over the intervals at which every subject has a duration. */
function explained(x: readonly number[], y: readonly number[]): number {
  const known = (_: number, i: number): boolean => !Number.isNaN(y[i]);
  return fitLine(x.filter(known), y.filter(known)).r ** 2;
}

export default defineReproduction({
  title: 'Top and bottom states on two timescales',
  paperFigures: ['2'],
  summary: `A and B show PO7 of the first subject. C to F time the states at 20 wavelets, at every site. A cleaned minute can hold too few long intervals, and then the mean in F stops short. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  async compute() {
    const { group, subjects } = await spectralCohort();
    const intervals = group.axes.stateIntervals;
    const curve = (scale: Scale, among = subjects): number[] =>
      intervals.map((_, i) => mean(among.flatMap((subject) => durationsOf(subject, scale, i))));
    const fastEdges = linearSpace(0.14, 0.28, 29);
    const slowEdges = linearSpace(2, 12, 21);
    const counts = (scale: Scale, edges: Float64Array): Float64Array =>
      histogram(
        subjects.flatMap((subject) => durationsOf(subject, scale, 0)),
        edges,
      );
    const modeOf = (scale: Scale, edges: Float64Array): number =>
      edges[argMax(counts(scale, edges))] + (edges[1] - edges[0]) / 2;
    const spread = (title: string, scale: Scale, edges: Float64Array): ChartPanel => ({
      kind: 'chart',
      title,
      x: { label: 'Mean state duration', unit: 's' },
      y: { label: 'Sites × frequencies × subjects' },
      layers: [{ mark: 'histogram', edges, y: counts(scale, edges) }],
    });
    const growth = (title: string, real: Scale, control: Scale): ChartPanel => ({
      kind: 'chart',
      title,
      x: { label: 'Interval', unit: 's' },
      y: { label: 'Mean state duration', unit: 's' },
      layers: [
        ...subjects.map((subject): Layer => ({
          mark: 'line',
          color: 'muted',
          x: intervals,
          y: curve(real, [subject]),
        })),
        { mark: 'line', label: 'Real', x: intervals, y: curve(real) },
        { mark: 'line', label: 'Scrambled', x: intervals, y: curve(control) },
      ],
    });
    const [fast, slow, controlFast, controlSlow] = (['fast', 'slow', 'controlFast', 'controlSlow'] as const).map(
      (scale) => curve(scale),
    );
    const fastMode = modeOf('fast', fastEdges);
    const slowMode = modeOf('slow', slowEdges);
    const [linear, logarithmic] = [intervals, intervals.map(Math.log)].map((x) =>
      [fast, slow].map((y) => explained(x, y)),
    );
    const near = (ours: number, paper: number, share: number): boolean => Math.abs(ours / paper - 1) < share;
    const panels = [
      spread('C. Fast states', 'fast', fastEdges),
      growth('D. Fast states against the interval', 'fast', 'controlFast'),
      spread('E. Slow states', 'slow', slowEdges),
      growth('F. Slow states against the interval', 'slow', 'controlSlow'),
    ];
    return {
      figures: async () => [
        {
          title: 'Top and bottom states',
          caption: 'Grey lines are single subjects.',
          columns: 2,
          panels: [...(await exampleMaps()), ...panels],
        },
      ],
      claims: [
        {
          statement: 'Fast states last about a quarter of a second',
          headline: 'Power has two timescales, of about 230 ms and 3.75 s',
          paper: 'mean 215 ms, mode 230 ms',
          ours: `mean ${formatNumber(1000 * fast[0])} ms, mode ${formatNumber(1000 * fastMode)} ms`,
          holds: near(fast[0], 0.215, 0.05) && near(fastMode, 0.23, 0.05),
          label: 'unspecific',
          note: 'Both within 5%.',
        },
        {
          statement: 'Slow states typically last about 3.75 s',
          headline: 'Power has two timescales, of about 230 ms and 3.75 s',
          paper: 'mode 3.75 s',
          ours: `mode ${formatNumber(slowMode)} s`,
          holds: near(slowMode, 3.75, 0.15),
          label: 'unspecific',
          note: 'Within one bin of 0.5 s.',
        },
        {
          statement: 'A long tail raises the mean of slow states',
          paper: 'mean 5.44 s',
          ours: `mean ${formatNumber(slow[0])} s`,
          holds: near(slow[0], 5.44, 0.15),
          label: 'not replicated',
          note: 'Within 15%. A short recording holds fewer long states.',
        },
        {
          statement: 'At 500 ms, scrambled signals have nearly the same durations',
          paper: 'the curves nearly overlap',
          ours: `fast ${formatNumber(fast[0] / controlFast[0])} times, slow ${formatNumber(slow[0] / controlSlow[0])} times the control`,
          holds: near(fast[0], controlFast[0], 0.05) && near(slow[0], controlSlow[0], 0.25),
          label: 'unspecific',
          note: 'Within 5% and 25%.',
        },
        {
          statement: 'Fast durations grow with the logarithm of the interval',
          paper: 'about logarithmic',
          ours: `R² ${formatNumber(logarithmic[0])}; linear ${formatNumber(linear[0])}`,
          holds: logarithmic[0] > linear[0],
          label: 'unspecific',
        },
        {
          statement: 'Slow durations grow in proportion to the interval',
          paper: 'about linear',
          ours: `R² ${formatNumber(linear[1])}; logarithmic ${formatNumber(logarithmic[1])}`,
          holds: linear[1] > logarithmic[1],
          label: 'not replicated',
          note: 'No state can outlast the one-minute recording, which flattens the curve.',
        },
      ],
    };
  },
});
