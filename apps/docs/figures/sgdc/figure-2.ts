import {
  argMax,
  formatNumber,
  rowsOf,
  takeAlong,
  zScore,
  type Figure,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { activationMatrix, eventSpectralMatrices, eventsOf, whitenedPower, type SalientEvent } from '@restwave/sgdc';
import { defineReproduction, type Claim } from '#harness';
import { alphaAndRest, present, THRESHOLD_LINES, meanRows } from './shared/claims';
import { analyzeEyesClosed, preparedRecordings } from './shared/cohort';

const TIME = { label: 'Time', unit: 's' };

async function exampleFigure(recording: Recording, event: SalientEvent): Promise<Figure> {
  const { sampleRate, channels } = recording;
  const range = { start: event.start - sampleRate / 2, stop: event.stop + sampleRate / 2 };
  const timesOf = (start: number, stop: number): Float64Array =>
    new Float64Array(stop - start).map((_, i) => (start + i) / sampleRate);
  const times = timesOf(range.start, range.stop);
  const names = event.channels.map((channel) => channels[channel].name);
  const { frequencies, values } = await eventSpectralMatrices(recording, [event]);
  const frequency = { label: 'Frequency', unit: 'Hz', values: frequencies };
  const members = { label: 'Channel', categories: names };
  const color = { label: 'Whitened power' };
  const traces = event.channels.map(
    (channel, i) =>
      ({
        mark: 'line',
        x: times,
        y: zScore(recording.data[channel], recording.segments).slice(range.start, range.stop),
        label: names[i],
      }) as const,
  );
  const onsets = channels.map(
    (_, channel) =>
      (1000 * ((event.activations.find((activation) => activation.channel === channel)?.start ?? NaN) - event.start)) /
      sampleRate,
  );
  const span = {
    mark: 'spans',
    from: [event.start / sampleRate],
    to: [event.stop / sampleRate],
    color: 'muted',
  } as const;
  return {
    title: 'One network event (2A–E, C.1)',
    caption:
      'The first event of S001 that has five regions, as the paper’s example does, and is at least a second into the recording.',
    columns: 3,
    panels: [
      {
        kind: 'chart',
        title: 'Its regions',
        span: 2,
        x: TIME,
        y: { label: 'Amplitude', unit: 'SD' },
        layers: [span, ...traces, THRESHOLD_LINES],
      },
      {
        kind: 'chart',
        title: 'When each joins',
        x: members,
        y: { label: 'Time from the start', unit: 'ms' },
        layers: [
          { mark: 'points', x: [...names.keys()], y: event.channels.map((channel) => onsets[channel]), color: 'ink' },
        ],
      },
      {
        kind: 'heatmap',
        title: 'Activation matrix',
        x: { ...TIME, values: timesOf(event.start, event.stop) },
        y: members,
        values: takeAlong(activationMatrix(event, recording), event.channels, [0]),
        color: { label: 'Active', domain: [0, 1] },
      },
      {
        kind: 'heatmap',
        title: `Whitened power at ${names[0]}`,
        x: { ...TIME, values: times },
        y: frequency,
        values: whitenedPower(recording, { channel: names[0], range }).power,
        color,
      },
      { kind: 'heatmap', title: 'Event spectral matrix', x: frequency, y: members, values, color },
    ],
  };
}

export default defineReproduction({
  title: 'Events come with alpha bursts',
  paperFigures: ['2', 'C.1'],
  summary:
    'The event spectral matrix of one event, and its mean over seven cleaned eyes-closed EEG recordings, thresholded against 50 C and 10 B surrogates of each. The paper uses 100 of both. Wavelets run from 1 to 50 Hz.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  thumbnail: [1, 0],
  async compute() {
    const { subjects, group, figure } = await analyzeEyesClosed();
    const [first] = await preparedRecordings();
    const example = (): SalientEvent =>
      present(
        eventsOf(subjects[0]).find(({ channels, start }) => channels.length === 5 && start >= first.sampleRate),
        'event of five channels',
      );
    const frequencies = present(group.esmFrequencies, 'frequencies');
    const matrix = present(group.meanEsm, 'spectral matrix');
    const inAlpha = (frequency: number): boolean => frequency >= 8 && frequency <= 13;
    const peakOf = (own: Matrix | null): number =>
      frequencies[argMax(meanRows(rowsOf(present(own, 'spectral matrix'))))];
    const channelsInAlpha = rowsOf(matrix).filter((row) => inAlpha(frequencies[argMax(row)])).length;
    const signature = (kind: 'b' | 'c', label: Claim['label']): Claim => {
      const { z, critical } = present(group.esmTests[kind], 'test');
      const [alpha, rest] = alphaAndRest(
        z.data.map((score) => 100 * Number(score > critical)),
        frequencies,
      );
      return {
        statement: `An alpha signature survives the threshold from ${kind.toUpperCase()} surrogates`,
        headline: `Events have more alpha than those of ${kind.toUpperCase()} surrogates`,
        paper: 'prominent in 8 to 13 Hz',
        ours: `${formatNumber(alpha, 2)}% of alpha cells are above it, and ${formatNumber(rest, 2)}% of the others`,
        holds: alpha > 50 && alpha > rest,
        label,
        note:
          'It holds if most alpha cells survive, and a larger share than of the others.' +
          (kind === 'b' ? ' Ten surrogates set a higher threshold than the paper’s 100.' : ''),
      };
    };
    return {
      figures: async () => [
        await exampleFigure(first, example()),
        figure('Event spectral matrix'),
        figure('Where the strongest rhythm is'),
      ],
      claims: [
        {
          statement: 'During events, most regions peak in alpha',
          headline: 'Events come with alpha bursts',
          paper: '8 to 13 Hz',
          ours: `${channelsInAlpha} of 68 regions; the group peaks at ${peakOf(matrix)} Hz, and ${subjects.filter(({ meanEsm }) => inAlpha(peakOf(meanEsm))).length} of 7 subjects in alpha`,
          holds: channelsInAlpha > 34,
          label: 'unspecific',
        },
        signature('c', 'unspecific'),
        signature('b', 'not replicated'),
      ],
    };
  },
});
