import {
  argMax,
  elementOf,
  formatNumber,
  loadRecording,
  rowOf,
  selectPart,
  sliceOf,
  zScore,
  type ChartPanel,
  type Layer,
} from '@restwave/core';
import { directedMatrixPanel, eventMarkedCommunication, ewc } from '@restwave/ewc';
import { prepareRecording } from '@restwave/pipeline';
import { defineReproduction, loadCohort } from '#harness';

const SHOWN = ['Fz', 'C3', 'Cz', 'C4', 'Pz', 'O1', 'O2'];
/** Standard deviations between traces. */
const SPACING = 8;

export default defineReproduction({
  title: 'The protocol, on a real epoch',
  paperFigures: ['1'],
  summary:
    "The first epoch of the first eegmat recording, after the paper's preprocessing. The source is the channel with the most events among the seven shown, and the windows are those of its first event.",
  datasets: ['eegmat'],
  thumbnail: [0, 1],
  async compute() {
    const [{ recording }] = await loadCohort('eegmat');
    const prepared = await loadRecording(
      (await prepareRecording(recording, { steps: ewc.preprocessing('eeg', ewc.options.parse({})) })).source,
    );
    const epoch = selectPart(prepared, { stop: 10 * prepared.sampleRate });
    const { events, delays, byEpoch } = await eventMarkedCommunication(epoch);
    const { channels, sampleRate, data } = epoch;
    const rows = SHOWN.map((name) => channels.findIndex((channel) => channel.name === name)).reverse();
    const timesOf = (channel: number): Float64Array => events.time.filter((_, i) => events.source[i] === channel);
    const source = rows[argMax(rows.map((channel) => timesOf(channel).length))];
    const [first] = timesOf(source);
    const traces = rows.map((channel, i) => zScore(data[channel]).map((value) => i + value / SPACING));
    const piece = (i: number, from: number, to: number, style: Pick<Layer, 'label' | 'color'>): Layer => {
      const y = traces[i].subarray(Math.max(0, Math.round(from * sampleRate)), Math.round(to * sampleRate));
      return { mark: 'line', ...style, x: y.map((_, t) => Math.max(0, from) + t / sampleRate), y };
    };
    const chart = (title: string, layers: Layer[]): ChartPanel => ({
      kind: 'chart',
      title,
      aspect: 0.32,
      x: { label: 'Time', unit: 's' },
      y: { label: 'Channel', categories: rows.map((channel) => channels[channel].name) },
      layers,
    });
    const marks = rows.map((channel, i): Layer => ({
      mark: 'points',
      label: 'Event',
      color: 1,
      x: timesOf(channel),
      y: timesOf(channel).map((time) => traces[i][Math.round(time * sampleRate)]),
    }));
    const windows = rows.flatMap((channel, i) => {
      const start = first + elementOf(delays, source, channel);
      if (channel === source) return [piece(i, first, first + 1, { label: 'Source window', color: 1 })];
      return [
        piece(i, start - 1, start, { label: "Target's past", color: 2 }),
        piece(i, start, start + 1, { label: 'Target window', color: 0 }),
      ];
    });
    const matrix = sliceOf(byEpoch, 0);
    const unequal =
      [...matrix.data.keys()].filter(
        (cell) =>
          matrix.data[cell] !==
          matrix.data[(cell % channels.length) * channels.length + Math.floor(cell / channels.length)],
      ).length / 2;
    const reached = rowOf(matrix, source).filter(Boolean).length;
    return {
      figures: [
        {
          title: 'A to C. From an epoch to windows',
          caption: `Traces are z-scored, and ${SPACING} SD apart.`,
          columns: 1,
          panels: [
            chart('Events', [...rows.map((_, i) => piece(i, 0, 10, { color: 'ink' })), ...marks]),
            chart(`The windows of one event of ${channels[source].name}`, [
              ...rows.map((_, i) => piece(i, first - 1.5, first + 1.5, { color: 'muted' })),
              ...windows,
            ]),
          ],
        },
        { title: "D. The epoch's matrix", panels: [directedMatrixPanel(matrix, channels, 'pc')] },
      ],
      claims: [
        {
          statement: 'Ordering the windows in time makes a symmetric measure directed',
          paper: 'an asymmetric matrix',
          ours: `${unequal} of ${formatNumber((channels.length * (channels.length - 1)) / 2)} pairs differ by direction; ${channels[source].name} reaches ${reached} targets`,
          holds: unequal > 0,
          label: 'unspecific',
        },
      ],
    };
  },
});
