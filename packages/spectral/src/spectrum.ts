import {
  matrixFromRows,
  mean,
  parseOptions,
  requireDuration,
  requireRecording,
  standardError,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { realFft } from '@restwave/kernels';
import { z } from 'zod';
import { signalOptions } from './options';
import { temporalDerivative } from './preprocessing';
import { chooseSites, isolate, namesOf } from './site';

const spectrumOptions = signalOptions.extend({
  window: z.number().positive().default(5).describe('Length of a window in seconds'),
});

/** The `sites`, the `window` in seconds (default 5), and whether to take the `derivative` first, which is the default. */
export type SpectrumOptions = z.input<typeof spectrumOptions>;

/** Amplitude against frequency, in the signal's unit: a sinusoid of amplitude 1 on a bin reads 1. */
export interface AmplitudeSpectrum {
  readonly sites: string[];
  readonly frequencies: Float64Array;
  /** Site × frequency: the mean over windows. */
  readonly amplitude: Matrix;
  /** Its standard error over windows. */
  readonly sem: Matrix;
}

function windowAmplitudes({ data, segments }: Recording, width: number): Float64Array[] {
  return segments.flatMap(({ start, stop }) =>
    Array.from({ length: Math.floor((stop - start) / width) }, (_, w) => {
      const { re, im } = realFft(data[0].subarray(start + w * width, start + (w + 1) * width));
      return re.map(
        (real, k) => ((k === 0 || 2 * k === width ? 1 : 2) * Math.sqrt(real * real + im[k] * im[k])) / width,
      );
    }),
  );
}

/** The mean Fourier amplitude of consecutive windows, without a taper (Figure 1B and 1D). */
export function amplitudeSpectrum(recording: Recording, options: SpectrumOptions = {}): AmplitudeSpectrum {
  requireRecording(recording);
  const { sites: names, derivative, window } = parseOptions(spectrumOptions, options);
  const width = Math.max(2, Math.round(window * recording.sampleRate));
  requireDuration(
    recording,
    (width + Number(derivative)) / recording.sampleRate,
    `a spectrum over windows of ${window} s`,
  );
  const sites = chooseSites(recording, names);
  const frequencies = new Float64Array((width >> 1) + 1).map((_, k) => (k * recording.sampleRate) / width);
  const summaries = sites.map((channel) => {
    const site = isolate(recording, channel);
    const windows = windowAmplitudes(derivative ? temporalDerivative(site) : site, width);
    return [mean, standardError].map((summarise) =>
      frequencies.map((_, k) => summarise(windows.map((amplitudes) => amplitudes[k]))),
    );
  });
  const [amplitude, sem] = [0, 1].map((part) => matrixFromRows(summaries.map((summary) => summary[part])));
  return { sites: namesOf(recording, sites), frequencies, amplitude, sem };
}
