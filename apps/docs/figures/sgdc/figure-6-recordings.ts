import {
  formatNumber,
  mean,
  pearson,
  quantile,
  rowsOf,
  type ChartPanel,
  type HeatmapPanel,
  type Matrix,
} from '@restwave/core';
import { welch } from '@restwave/dsp';
import { clusterEvents, eventConsistency, type EventExtent } from '@restwave/sgdc';
import { createOnsetSurrogates } from '@restwave/surrogates';
import { defineReproduction } from '#harness';
import { alphaAndRest, correlationClaim, present, meanRows } from './shared/claims';
import { analyzeEyesClosed, preparedRecordings } from './shared/cohort';
import { MODEL_NAMES, runModel, type ModelRun } from './shared/whole-brain';

const SEEDS = [0, 1, 2, 3, 4, 5, 6, 7];

/** |SGDC(ω)| around the events of the cluster with the largest ones, and around the same events at random times. */
async function modelConsistency({
  recording,
  events,
  spectra,
}: ModelRun): Promise<{ panel: ChartPanel; excess: number[] }> {
  const { labels, counts } = await clusterEvents(spectra, { sample: 200, runs: 10 });
  const chosen = events.filter((_, i) => labels[i] === counts.length);
  const curve = (list: EventExtent[]): Float64Array =>
    meanRows(rowsOf(eventConsistency(recording, list).byFrequency).filter((row) => !Number.isNaN(row[0])));
  const moved = createOnsetSurrogates(chosen, { segments: recording.segments });
  const x = eventConsistency(recording, []).frequencies;
  const own = curve(chosen);
  const chance = meanRows(Array.from({ length: 10 }, (_, i) => curve(moved.draw(i))));
  const layers = [
    { mark: 'line', x, y: own, label: 'The cluster of the largest events' },
    { mark: 'line', x, y: chance, label: 'At random times', dashed: true },
  ] as const;
  return {
    panel: { kind: 'chart', x: { label: 'Frequency', unit: 'Hz' }, y: { label: '|SGDC(ω)|' }, layers },
    excess: alphaAndRest(
      own.map((value, k) => value - chance[k]),
      x,
    ),
  };
}

export default defineReproduction({
  title: 'The whole-brain model against recordings',
  paperFigures: ['6', 'C.11'],
  summary:
    'The three models of [Figure 6](./figure-6) with 68 regions at 160 Hz. Each takes its alpha amplitude from one region of the atlas: the mean 8 to 13 Hz amplitude of seven cleaned eyes-closed EEG recordings, scaled to a maximum of 1. Their spectral matrices are compared with the recorded one, cell by cell. Colours stop at the 99th percentile.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  async compute() {
    const { group, channels } = await analyzeEyesClosed();
    const recordings = await preparedRecordings();
    const amplitudes = meanRows(
      recordings.map(({ data, sampleRate, segments }) =>
        Float64Array.from(data, (signal) => {
          const { frequencies, power } = welch(signal, { sampleRate, spans: segments });
          return Math.sqrt(mean(power.filter((_, k) => frequencies[k] >= 8 && frequencies[k] <= 13)));
        }),
      ),
    );
    const settings = { alpha: [...amplitudes].map((value) => value / Math.max(...amplitudes)), sampleRate: 160 };
    const models: ModelRun[] = [];
    for (const model of MODEL_NAMES) models.push(await runModel(model, settings));
    const recorded = present(group.meanEsm, 'spectral matrix');
    const [alpha, background, both] = models.map(({ spectra }) => pearson(spectra.mean.data, recorded.data));
    const panel = (title: string, values: Matrix): HeatmapPanel => ({
      kind: 'heatmap',
      title,
      x: { label: 'Frequency', unit: 'Hz', values: models[0].spectra.frequencies },
      y: { label: 'Channel', categories: channels.map(({ name }) => name) },
      values,
      color: { label: 'Whitened power', domain: [0, quantile(values.data, 0.99)] },
      aspect: 0.9,
    });
    const trials: Awaited<ReturnType<typeof modelConsistency>>[] = [];
    for (const seed of SEEDS) trials.push(await modelConsistency(await runModel('both', { ...settings, seed })));
    const [inAlpha, elsewhere] = [0, 1].map((part) => mean(trials.map(({ excess }) => excess[part])));
    const peaked = trials.filter(({ excess }) => excess[0] > Math.max(0, excess[1])).length;
    return {
      figures: [
        {
          title: 'Mean event spectral matrices',
          columns: 2,
          panels: [panel('Recordings', recorded), ...models.map(({ title, spectra }) => panel(title, spectra.mean))],
        },
        { title: 'Consistency around the full model’s large events (C.11E)', panels: [trials[0].panel] },
      ],
      claims: [
        correlationClaim('Alpha alone resembles the recorded matrix', 0.594, alpha, 'not replicated'),
        correlationClaim('Both together resemble it', 0.611, both, 'not replicated'),
        {
          statement: '1/f activity alone resembles it far less than the full model',
          paper: 'r = 0.167 against 0.611',
          ours: `r = ${formatNumber(background, 2)} against ${formatNumber(both, 2)}`,
          holds: both - background > 0.15,
          label: 'unspecific',
          note: 'It holds if they differ by more than 0.15.',
        },
        {
          statement: 'In the full model, |SGDC(ω)| of the large events rises around alpha',
          paper: 'a peak in alpha',
          ours: `above its surrogates by ${formatNumber(inAlpha, 2)} in 8 to 13 Hz, and by ${formatNumber(elsewhere, 2)} elsewhere; true in ${peaked} of ${SEEDS.length} seeds`,
          holds: peaked >= SEEDS.length - 1,
          label: 'not replicated',
          evidence: 'simulation',
          note: 'It must hold in at least seven of eight seeds. The plot shows the first.',
        },
      ],
    };
  },
});
