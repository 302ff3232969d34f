import {
  createMatrix,
  findChannels,
  fitLine,
  formatNumber,
  mean,
  rowOf,
  selectPart,
  sliceOf,
  standardError,
  type ChartPanel,
  type Layer,
  type Recording,
} from '@restwave/core';
import { amplitudeSpectrum, temporalDerivative, type SpectralResult } from '@restwave/spectral';
import { createSurrogates } from '@restwave/surrogates';
import { defineReproduction } from '#harness';
import { COHORT_NOTE, laplacians, spectralCohort } from './shared/cohort';

const LABELS = ['Real', 'Scrambled'];

async function exampleSite(): Promise<Recording> {
  const [laplacian] = await laplacians();
  return selectPart(laplacian, { channels: findChannels(laplacian.channels, ['FCz']) });
}

function traces(title: string, versions: readonly Recording[]): ChartPanel {
  const { sampleRate, channels } = versions[0];
  const layers = versions.map(({ data }, i): Layer => {
    const y = data[0].subarray(10 * sampleRate, 11 * sampleRate);
    return { mark: 'line', label: LABELS[i], x: y.map((_, t) => t / sampleRate), y };
  });
  return {
    kind: 'chart',
    title,
    x: { label: 'Time', unit: 's' },
    y: { label: 'Signal', unit: channels[0].unit },
    layers,
  };
}

/** The chart, each version's log-log slope from 3 to 55 Hz, and the ratio of their mean amplitudes there. */
function spectra(
  title: string,
  versions: readonly Recording[],
  derivative: boolean,
): { panel: ChartPanel; slope: number; ratio: number } {
  const found = versions.map((version) => amplitudeSpectrum(version, { derivative }));
  const { frequencies } = found[0];
  const within = (values: Float64Array, low = 3): Float64Array =>
    values.filter((_, k) => frequencies[k] >= low && frequencies[k] <= 55);
  const layers = found.map(({ amplitude, sem }, i): Layer => ({
    mark: 'line',
    label: LABELS[i],
    x: within(frequencies, 1),
    y: within(amplitude.data, 1),
    error: within(sem.data, 1),
  }));
  const y = {
    label: 'Amplitude',
    unit: `${versions[0].channels[0].unit}${derivative ? '/s' : ''}`,
    scale: derivative ? 'linear' : 'log',
  } as const;
  return {
    panel: { kind: 'chart', title, x: { label: 'Frequency', unit: 'Hz', scale: 'log' }, y, layers },
    slope: fitLine(within(frequencies).map(Math.log), within(found[0].amplitude.data).map(Math.log)).slope,
    ratio: mean(within(found[1].amplitude.data)) / mean(within(found[0].amplitude.data)),
  };
}

/** Subject × bin, for one frequency, averaged over sites. */
function ratiosOf(subjects: readonly SpectralResult[], version: 'real' | 'control', frequency: number): Float64Array[] {
  return subjects.flatMap(({ distribution, sites }) => {
    if (!distribution) return [];
    const rows = sites.map((_, site) => rowOf(sliceOf(distribution[version], site), frequency));
    return [createMatrix(1, rows[0].length, (_, bin) => mean(rows.map((row) => row[bin]))).data];
  });
}

export default defineReproduction({
  title: 'The temporal derivative and the scrambled control',
  paperFigures: ['1'],
  summary: `A to D show FCz of the first subject after the paper's preprocessing. E compares the distribution of power with an exponential of the same median, over all sites and subjects. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  thumbnail: [0, 3],
  async compute() {
    const site = await exampleSite();
    const { group, subjects } = await spectralCohort();
    const versions = [site, createSurrogates(site, { kind: 'dct' }).draw(0)];
    const plain = spectra('B. Spectrum', versions, false);
    const derived = spectra('D. Spectrum of the derivative', versions, true);
    const { distributionEdges: edges, distributionFrequencies: frequencies } = group.axes;
    const x = Float64Array.from(edges.slice(1), (edge, bin) => (edge + edges[bin]) / 2);
    const lines = (['real', 'control'] as const).map((version) =>
      frequencies.map((_, k) => {
        const rows = ratiosOf(subjects, version, k);
        const [y, error] = [mean, standardError].map((summary) =>
          x.map((_, bin) => summary(rows.map((row) => row[bin]))),
        );
        return { y, error };
      }),
    );
    const [tails, lows] = [(y: Float64Array) => mean(y.subarray(32)), (y: Float64Array) => y[0]].map((pick) =>
      lines.map((version) => version.map(({ y }) => pick(y))),
    );
    const list = (values: readonly number[]): string => values.map((value) => formatNumber(value)).join(', ');
    const distributions = frequencies.map((frequency, k): ChartPanel => ({
      kind: 'chart',
      title: `${frequency} Hz`,
      x: { label: 'Power', unit: '× median' },
      y: { label: 'Observed / exponential', scale: 'log', domain: [0.6, 8] },
      layers: lines.map((version, i) => ({ mark: 'line', label: LABELS[i], x, ...version[k] })),
    }));
    return {
      figures: [
        {
          title: 'One site',
          columns: 2,
          panels: [
            traces('A. Signal', versions),
            plain.panel,
            traces('C. Derivative', versions.map(temporalDerivative)),
            derived.panel,
          ],
        },
        {
          title: 'E. Power against an exponential',
          caption: 'Shading is one standard error over subjects.',
          columns: 2,
          panels: distributions,
        },
      ],
      claims: [
        {
          statement: 'The derivative largely removes the falling background',
          paper: 'slope about −1, then flat',
          ours: `slope ${formatNumber(plain.slope, 2)}, then ${formatNumber(derived.slope, 2)}`,
          holds: Math.abs(derived.slope) < Math.abs(plain.slope) / 2,
          label: 'unspecific',
          note: 'Holds if the log-log slope of amplitude from 3 to 55 Hz is at least halved.',
        },
        {
          statement: 'Scrambling keeps the amplitude spectrum',
          paper: 'the curves overlap',
          ours: `ratio ${formatNumber(derived.ratio)}`,
          holds: Math.abs(derived.ratio - 1) < 0.1,
          label: 'unspecific',
        },
        {
          statement: 'Scrambled power is exponential, even at 8 to 10 times its median',
          paper: 'ratio 1',
          ours: list(tails[1]),
          holds: tails[1].every((ratio) => Math.abs(ratio - 1) < 0.25),
          label: 'unspecific',
          note: 'At 6, 10, 25 and 50 Hz.',
        },
        {
          statement: 'Real power is more often very low, and more often very high',
          paper: 'a U shape',
          ours: `lowest bin ${list(lows[0])}; tail ${list(tails[0])}`,
          holds: frequencies.every((_, k) => lows[0][k] > lows[1][k] && tails[0][k] > tails[1][k]),
          label: 'replicated',
        },
      ],
    };
  },
});
