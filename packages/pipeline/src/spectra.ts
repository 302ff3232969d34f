// The power spectra that a report opens with, of the sensors and of an atlas's regions.
import {
  loadRecording,
  matrixFromRows,
  mean,
  rowsOf,
  sum,
  type Channel,
  type Figure,
  type Matrix,
  type Recording,
  type RecordingSource,
} from '@restwave/core';
import { welch } from '@restwave/dsp';

export interface Spectra {
  readonly frequencies: Float64Array;
  /** Channel × frequency, over the first minutes. */
  readonly power: Matrix;
}

const MINUTES = 5;

/** The first minutes from the start of the first segment. */
export function loadOpening(source: RecordingSource): Promise<Recording> {
  const { start } = source.segments[0];
  return loadRecording(source, {
    start,
    stop: Math.min(source.samples, start + Math.round(60 * MINUTES * source.sampleRate)),
  });
}

export function measureSpectra({ data, sampleRate, segments }: Recording): Spectra {
  const spectra = data.map((signal) => welch(signal, { sampleRate, spans: segments }));
  return { frequencies: spectra[0].frequencies, power: matrixFromRows(spectra.map(({ power }) => power)) };
}

export function meanSpectrum({ power, frequencies }: Spectra): Float64Array {
  return frequencies.map((_, k) => mean(rowsOf(power).map((row) => row[k])));
}

/** For each channel, the share of its power from 1 to 40 Hz that lies from 8 to 13 Hz. */
export function alphaShares({ frequencies, power }: Spectra): number[] {
  const within = (row: Float64Array, low: number, high: number): number =>
    sum(row.filter((_, k) => frequencies[k] >= low && frequencies[k] <= high));
  return rowsOf(power).map((row) => within(row, 8, 13) / within(row, 1, 40));
}

export function spectrumFigure(spectra: Spectra, channels: readonly Channel[]): Figure {
  const { frequencies, power } = spectra;
  const [scale, unit] =
    channels[0].unit === 'V' ? [1e12, 'µV'] : [1, channels[0].unit === 'unknown' ? 'unit' : channels[0].unit];
  const x = frequencies.filter((frequency) => frequency > 0 && frequency <= 100);
  const shown = (row: Float64Array): Float64Array => row.slice(1, x.length + 1).map((value) => value * scale);
  const extreme = (pick: (...values: number[]) => number): Float64Array =>
    shown(frequencies.map((_, k) => pick(...rowsOf(power).map((row) => row[k]))));
  return {
    title: 'Power',
    main: true,
    caption: `Welch's spectrum before any filter, over at most the first ${MINUTES} minutes.`,
    columns: 2,
    panels: [
      {
        kind: 'chart',
        x: { label: 'Frequency', unit: 'Hz' },
        y: { label: 'Power density', unit: `${/[/ ]/.test(unit) ? `(${unit})` : unit}²/Hz`, scale: 'log' },
        layers: [
          { mark: 'band', label: 'Range of channels', x, low: extreme(Math.min), high: extreme(Math.max) },
          { mark: 'line', label: 'Mean', color: 'ink', x, y: shown(meanSpectrum(spectra)) },
        ],
      },
      {
        kind: 'scalp',
        title: 'Alpha, 8 to 13 Hz',
        sites: channels,
        values: alphaShares(spectra).map((share) => 100 * share),
        color: { label: 'Share of the power from 1 to 40 Hz', unit: '%' },
      },
    ],
  };
}
