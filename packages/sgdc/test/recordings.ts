import { createRandom, createRecording, parseOptions } from '@restwave/core';
import { sgdc } from '../src/index';

export const noise = (channels, samples, options = {}, seed = 0) =>
  createRecording(
    Array.from({ length: channels }, (_, channel) => createRandom(seed, 'noise', channel).normals(samples)),
    { sampleRate: 100, ...options },
  );

/** Noise in which all channels share a one-second 10 Hz burst every six seconds. */
export function bursting(channels, samples, options = {}, seed = 0) {
  const recording = noise(channels, samples, options, seed);
  const { sampleRate } = recording;
  for (const signal of recording.data) {
    signal.forEach((_, i) => {
      const time = ((i / sampleRate) % 6) - 3;
      signal[i] += 5 * Math.exp(-((time / 0.3) ** 2)) * Math.cos(2 * Math.PI * 10 * time);
    });
  }
  return recording;
}

/** One channel for each string. A + or − is far beyond one standard deviation, and a dot is within it. */
export const drawn = (rows, options = {}) =>
  createRecording(
    rows.map((row) => [...row].map((mark) => ({ '+': 1, '-': -1, '.': 0 })[mark])),
    { sampleRate: 10, ...options },
  );

export const largestError = (got, expected) =>
  got.length === expected.length
    ? Math.max(...Array.from(got, (value: number, i) => Math.abs(value - expected[i])))
    : Infinity;

const QUICK = {
  surrogates: 5,
  esmSurrogates: 3,
  clusterRuns: 5,
  sweepRuns: 2,
  permutations: 200,
  frequencies: [5, 10, 20, 45],
};

export async function run(recording, given = {}) {
  const options = parseOptions(sgdc.options, { ...QUICK, ...given });
  const warnings = [];
  const context = { seed: 0, warn: (message) => warnings.push(message), inputs: {}, preprocessing: [] };
  return { result: await sgdc.run(recording, options, context), options, warnings, context, recording };
}
