import {
  createRandom,
  createRecording,
  formatNumber,
  mean,
  rowOf,
  sliceOf,
  type ChartPanel,
  type Tensor,
} from '@restwave/core';
import { measureStateDurations } from '@restwave/spectral';
import { defineReproduction } from '#harness';

const SITES = 2;

export default defineReproduction({
  title: 'The two timescales, on noise',
  paperFigures: ['2'],
  summary:
    "This is our own calibration, and no simulation of the paper. Two channels of white noise at the paper's size, 5 minutes at 512 Hz, through its 200 wavelets and 500 ms intervals. " +
    'Both of its characteristic durations appear, so they are set by the wavelets and the interval, as its own scrambled controls suggest. ' +
    "The paper's text counts only states that begin inside an interval; its numbers come out only if the state already under way counts too.",
  async compute() {
    const noise = createRecording(
      Array.from({ length: SITES }, (_, site) => createRandom(0, 'spectral noise', site).normals(153_600)),
      { sampleRate: 512 },
    );
    const [all, begun] = await Promise.all(
      (['all', 'begun'] as const).map((counting) => measureStateDurations(noise, { intervals: [0.5], counting })),
    );
    const { frequencies: x } = all;
    const overSites = (durations: Tensor): Float64Array =>
      x.map((_, k) => mean(all.sites.map((_, site) => rowOf(sliceOf(durations, site), 0)[k])));
    const chart = (title: string, scale: 'fast' | 'slow', paper: number): ChartPanel => ({
      kind: 'chart',
      title,
      x: { label: 'Frequency', unit: 'Hz', scale: 'log' },
      y: { label: 'Mean state duration', unit: 's' },
      layers: [
        { mark: 'rules', label: 'Paper', axis: 'y', at: [paper], color: 'ink', dashed: true },
        { mark: 'line', label: 'All states', x, y: overSites(all[scale]) },
        { mark: 'line', label: 'States begun in the interval', x, y: overSites(begun[scale]) },
      ],
    });
    const [fast, slow, literal] = [all.fast, all.slow, begun.fast].map(({ data }) => mean(data));
    const range = [Math.min, Math.max].map((pick) => formatNumber(pick(...overSites(all.slow)))).join(' to ');
    return {
      figures: [
        {
          title: 'State durations of noise',
          columns: 2,
          panels: [chart('Within 500 ms', 'fast', 0.215), chart('Across 500 ms intervals', 'slow', 3.75)],
        },
      ],
      claims: [],
      checks: [
        {
          statement: 'Fast states of noise last the paper’s 215 ms, within 2%',
          ours: `${formatNumber(1000 * fast)} ms`,
          holds: Math.abs(fast / 0.215 - 1) < 0.02,
        },
        {
          statement: 'Slow states of noise last its 3.75 s, within 10%',
          ours: `${formatNumber(slow)} s; ${range} s by frequency`,
          holds: Math.abs(slow / 3.75 - 1) < 0.1,
        },
        {
          statement: 'Counting only the states that begin in the interval gives longer ones',
          ours: `${formatNumber(1000 * literal)} ms`,
          holds: literal / 0.215 > 1.02,
        },
      ],
    };
  },
});
