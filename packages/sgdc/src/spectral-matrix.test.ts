import { columnOf, mean, rowOf, selectPart } from '@restwave/core';
import { expect, test } from 'vitest';
import { bursting, largestError, noise } from '../test/recordings';
import { meanMatrix } from './averages';
import {
  detectSalientEvents,
  eventSpectralMatrices,
  poolSpectralNulls,
  spectralMatrixNull,
  spectralMatrixOf,
  thresholdSpectralMatrix,
  whitenedPower,
} from './index';

const frequencies = [4, 10, 25];

test('whitened power of Gaussian noise averages about 2.1', () => {
  const { power } = whitenedPower(noise(1, 60_000), { channel: 'ch1', range: { start: 0, stop: 60_000 }, frequencies });
  expect(Math.abs(mean(power.data) - 2.11)).toBeLessThan(0.04);
});

test('the mean matrix is the plain mean of single matrices, which are zero outside their events', async () => {
  const recording = bursting(4, 2000);
  const events = detectSalientEvents(recording);
  const spectra = await eventSpectralMatrices(recording, events, { frequencies });
  const singles = events.map((_, i) => spectralMatrixOf(spectra, i));
  expect(largestError(meanMatrix(singles).data, spectra.mean.data)).toBeLessThan(1e-12);
  singles.forEach((matrix, i) =>
    expect([0, 1, 2, 3].filter((channel) => rowOf(matrix, channel)[0] > 0)).toEqual(events[i].channels),
  );
});

test('the power of a few samples, which is summed tap by tap, equals that in the whole map', () => {
  const segments = [
    { start: 0, stop: 2000 },
    { start: 2010, stop: 4000 },
  ];
  const recording = noise(1, 4000, { segments });
  const powerIn = (start, stop) =>
    whitenedPower(recording, { channel: 'ch1', range: { start, stop }, frequencies: [4, 6, 20, 25, 9] }).power;
  const [whole, few] = [powerIn(0, 4000), powerIn(1990, 2021)];
  for (let k = 0; k < 5; k++)
    expect(largestError(rowOf(few, k), rowOf(whole, k).subarray(1990, 2021))).toBeLessThan(1e-4);
  expect(rowOf(few, 0)).not.toEqual(rowOf(whole, 0).subarray(1990, 2021));
});

test('no wavelet reaches across a break', async () => {
  const segments = [
    { start: 0, stop: 1000 },
    { start: 1000, stop: 1010 },
    { start: 1020, stop: 2000 },
  ];
  const recording = noise(1, 2000, { segments });
  const power = async () =>
    (await eventSpectralMatrices(recording, [{ start: 998, stop: 1000, channels: [0] }], { frequencies })).values.data;
  const before = await power();
  recording.data[0].fill(NaN, 1010, 1020).subarray(1000, 1010).reverse();
  expect(largestError(await power(), before)).toBeLessThan(1e-9);
});

test.each(['b', 'c'] as const)('against %s surrogates, planted 10 Hz bursts stand out at 10 Hz', async (kind) => {
  const recording = bursting(4, 6000);
  const { mean: matrix } = await eventSpectralMatrices(recording, detectSalientEvents(recording), { frequencies });
  const { z, critical, thresholded } = thresholdSpectralMatrix(
    matrix,
    await spectralMatrixNull(recording, { kind, frequencies, surrogates: 30 }),
  );
  expect(Math.min(...columnOf(z, 1))).toBeGreaterThan(critical);
  expect(columnOf(thresholded, 1)).toEqual(columnOf(matrix, 1));
  // Channels join more of the real events than of the B events, which lifts every frequency a little.
  const limit = kind === 'c' ? critical : Math.min(...columnOf(z, 1)) / 2;
  expect(Math.max(...columnOf(z, 0), ...columnOf(z, 2))).toBeLessThan(limit);
});

test('Gaussian recordings seldom differ from their B surrogates, alone or pooled', async () => {
  const matrices = [];
  const nulls = [];
  for (let seed = 0; seed < 40; seed++) {
    const recording = noise(3, 4000, {}, seed);
    matrices.push((await eventSpectralMatrices(recording, detectSalientEvents(recording), { frequencies })).mean);
    nulls.push(await spectralMatrixNull(recording, { kind: 'b', frequencies, surrogates: 10, seed }));
  }
  const differs = (matrix, chance) => thresholdSpectralMatrix(matrix, chance).thresholded.data.some(Boolean);
  expect(matrices.filter((matrix, i) => differs(matrix, nulls[i])).length).toBeLessThanOrEqual(6);
  expect(differs(meanMatrix(matrices), poolSpectralNulls(nulls))).toBe(false);
  expect(mean(poolSpectralNulls([nulls[0], nulls[0], nulls[0], nulls[0]]).sd.data)).toBeCloseTo(
    mean(nulls[0].sd.data) / 2,
    12,
  );
});

test('default frequencies stay below Nyquist, and a short recording is refused', async () => {
  const recording = noise(1, 500, { sampleRate: 64 });
  expect((await eventSpectralMatrices(recording, [])).frequencies.at(-1)).toBe(31);
  await expect(eventSpectralMatrices(selectPart(recording, { stop: 128 }), [])).rejects.toThrow(/stretch of 3 s/);
});
