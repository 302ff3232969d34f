import { createRecording } from '@restwave/core';
import { expect, test } from 'vitest';
import expected from '../test/fixtures/expected.json';
import { largestError } from '../test/recordings';
import { pairProfile } from './coactivation';
import { channelMoments, eventSpectralMatrices, groupDelayConsistency } from './index';
import { createMomentProfiler } from './moments';

const signalOf = (c) =>
  new Float64Array(400).map(
    (_, i) =>
      Math.sin(0.37 * i + c) ** 3 + Math.cos(0.0031 * (c + 1) * i * i) + 6 * Math.exp(-((i - 200 - c) ** 2) / 9),
  );
const scaled = (factor) =>
  createRecording(
    [0, 1, 2].map((c) => signalOf(c).map((value) => value * factor)),
    { sampleRate: 50 },
  );

test.each([1, 1e-13])('the measures equal direct sums in NumPy, for samples of size %d', async (factor) => {
  const recording = scaled(factor);
  const measures = { ...channelMoments(recording), ...groupDelayConsistency(recording) };
  for (const key of ['kurtosis', 'cokurtosis', 'correlation', 'byChannel', 'byFrequency', 'pairwise']) {
    expect(largestError(measures[key].data ?? measures[key], expected[key]), key).toBeLessThan(1e-10);
  }
  const { values } = await eventSpectralMatrices(recording, [{ start: 198, stop: 204, channels: [0, 2] }], {
    frequencies: [2, 9, 20],
  });
  // Single precision errs by a share of the largest output nearby, and channel 0 has almost nothing at 20 Hz.
  expect(
    largestError(
      values.data.map((value, i) => value / expected.spectra[i]),
      [1, 1, 1, 1, 1, 1],
    ),
  ).toBeLessThan(1e-4);
});

test('the quick profiles equal those of the full matrices, over segments', () => {
  const recording = createRecording(scaled(1).data, {
    sampleRate: 50,
    segments: [
      { start: 0, stop: 90 },
      { start: 150, stop: 400 },
    ],
  });
  const quick = createMomentProfiler(recording)(recording.data);
  const full = channelMoments(recording);
  for (const key of ['cokurtosis', 'correlation'])
    expect(largestError(quick[key], pairProfile(full[key]))).toBeLessThan(1e-12);
});
