import { findChannels, fitLine, formatNumber, type ChartPanel } from '@restwave/core';
import { welch } from '@restwave/dsp';
import { defineReproduction } from '#harness';
import { list, meanRows } from './shared/claims';
import { preparedRecordings } from './shared/cohort';

const SITES = ['cuneus-lh', 'caudalanteriorcingulate-lh'];

export default defineReproduction({
  title: 'An alpha bump on a 1/f slope',
  paperFigures: ['C.4'],
  summary:
    'Welch spectra of seven eyes-closed EEG recordings after the method’s preprocessing. As in the paper, they are of the cuneus and a cingulate region. The slope is fitted to the mean level in decibels over 2 to 40 Hz without 7 to 14 Hz, and the bump is the largest excess over that line in 8 to 13 Hz. This describes the recordings, and tests no claim of the paper.',
  datasets: ['eegmmidb'],
  atlas: 'desikan',
  async compute() {
    const recordings = await preparedRecordings();
    const sites = SITES.map((site) => {
      const spectra = recordings.map(({ data, channels, sampleRate, segments }) =>
        welch(data[findChannels(channels, [site])[0]], { sampleRate, spans: segments }),
      );
      const x = spectra[0].frequencies.slice(2, 97);
      const levels = spectra.map(({ power }) => power.slice(2, 97).map((value) => 10 * Math.log10(value * 1e24)));
      const y = meanRows(levels);
      const fitted = (_: number, k: number): boolean => x[k] >= 2 && x[k] <= 40 && (x[k] < 7 || x[k] > 14);
      const { slope, intercept } = fitLine(x.filter(fitted).map(Math.log10), y.filter(fitted));
      const bump = Math.max(
        ...y.map((level, k) => level - intercept - slope * Math.log10(x[k])).filter((_, k) => x[k] >= 8 && x[k] <= 13),
      );
      const panel: ChartPanel = {
        kind: 'chart',
        title: site,
        x: { label: 'Frequency', unit: 'Hz', scale: 'log' },
        y: { label: 'Power', unit: 'dB re 1 (pA·m)²/Hz' },
        layers: [
          ...levels.map((own) => ({ mark: 'line', x, y: own, label: 'Subjects', color: 'muted' }) as const),
          { mark: 'line', x, y, label: 'Mean', color: 0 },
        ],
      };
      return { panel, slope, bump };
    });
    const [occipital, central] = sites;
    return {
      figures: [{ title: 'Power spectra', panels: sites.map(({ panel }) => panel) }],
      claims: [],
      checks: [
        {
          statement: 'The alpha bump is prominent at the back of the head, and smaller away from it',
          ours: `${formatNumber(occipital.bump)} dB in the cuneus and ${formatNumber(central.bump)} dB in the cingulate`,
          holds: occipital.bump > central.bump && occipital.bump > 3,
        },
        {
          statement: 'The background falls as 1/f, within 3 dB a decade',
          ours: `${list(sites.map(({ slope }) => slope))} dB a decade`,
          holds: sites.every(({ slope }) => Math.abs(slope + 10) < 3),
        },
      ],
    };
  },
});
