import {
  addScaled,
  createRandom,
  createRecording,
  distance,
  infoOf,
  readSamples,
  standardPosition,
} from '@restwave/core';
import type { LazyRecording, Recording } from '@restwave/core';
import { bandPass } from '@restwave/dsp';

export const CAP = 'Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2'.split(' ');

/** The weight of a source under one electrode at each of the others. */
export function patch(site: string, width: number, names = CAP) {
  return names.map((name) => Math.exp(-((distance(standardPosition(name), standardPosition(site)) / width) ** 2)));
}

/** Gaussian EEG of about 12 µV: a broad source under each electrode, alpha at the back, and sensor noise. */
export function gaussianEeg({ seed = 0, seconds = 60, sampleRate = 160, names = CAP } = {}): Recording {
  const random = createRandom(seed, 'background');
  const noise = (band) => bandPass(random.normals(seconds * sampleRate), { sampleRate, order: 1, ...band });
  const data = names.map(() => random.normals(seconds * sampleRate).map((value) => 1e-6 * value));
  const add = (signal, weights, size) => data.forEach((own, i) => addScaled(own, signal, size * weights[i]));
  for (const site of CAP) add(noise({ high: 8 }), patch(site, 0.09, names), 3e-5);
  for (const site of ['O1', 'O2', 'Pz']) add(noise({ low: 9, high: 11 }), patch(site, 0.07, names), 6e-5);
  return createRecording(data, { sampleRate, channels: names.map((name) => ({ name, unit: 'V' })) });
}

/** A copy with a function of the time in seconds added to the channels, with these weights. */
export function withSource(recording: Recording, weights: number[], value: (time: number) => number): Recording {
  const signal = new Float64Array(recording.samples).map((_, i) => value(i / recording.sampleRate));
  return { ...recording, data: recording.data.map((own, i) => addScaled(own.slice(), signal, weights[i])) };
}

export function withChannel(recording: Recording, name: string, change: (value: number, index: number) => number) {
  return {
    ...recording,
    data: recording.data.map((own, i) => (recording.channels[i].name === name ? own.map(change) : own)),
  };
}

export function lazily(recording: Recording): LazyRecording {
  return { ...infoOf(recording), read: (selection) => readSamples(recording, selection) };
}

export const bump = (time: number, centre: number, width: number) => Math.exp(-(((time - centre) / width) ** 2));

/** The root mean square of a difference inside the spans, over that of the truth. */
export function relativeError(got: Recording, truth: Recording, spans = got.segments) {
  let error = 0;
  let total = 0;
  truth.data.forEach((signal, channel) => {
    for (const { start, stop } of spans)
      for (let i = start; i < stop; i++) {
        error += (got.data[channel][i] - signal[i]) ** 2;
        total += signal[i] ** 2;
      }
  });
  return Math.sqrt(error / total);
}
