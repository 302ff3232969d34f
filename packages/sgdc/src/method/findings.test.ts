import { createMatrix, createRandom, createRecording } from '@restwave/core';
import { testRecording } from '@restwave/surrogates';
import { expect, test } from 'vitest';
import { poolSpectralNulls, thresholdSpectralMatrix } from '../spectral-null';
import { sgdc } from './index';

const RATE = 100;

/** Eight channels of white noise, with a burst every second whose channels and frequency `kindOf` gives. */
function withBursts(kindOf) {
  const data = Array.from({ length: 8 }, (_, channel) => createRandom(0, channel).normals(60 * RATE));
  for (let second = 1; kindOf && second < 59; second++) {
    const { channels, hertz } = kindOf(second);
    const centre = second * RATE + createRandom(1, second).integer(30);
    for (const channel of channels)
      for (let t = -40; t <= 40; t++)
        data[channel][centre + t] += 7 * Math.exp(-((t / 12) ** 2)) * Math.cos((2 * Math.PI * hertz * t) / RATE);
  }
  return createRecording(data, { sampleRate: RATE });
}

const found = async (recording) =>
  (await testRecording(recording, sgdc)).findings.filter(({ verdict }) => verdict === 'found');

test('two kinds of burst are found, with a rhythm, and nothing in the noise under them', async () => {
  const kinds = [
    { channels: [0, 1, 2], hertz: 10 },
    { channels: [5, 6, 7], hertz: 24 },
  ];
  const findings = await found(withBursts((second) => kinds[second % 2]));
  expect(findings.map(({ id }) => id)).toEqual(expect.arrayContaining(['size', 'rhythm', 'kinds']));
  const rhythms = findings.find(({ id }) => id === 'rhythm').where.map(({ name }) => name);
  expect(rhythms[0]).toBe('24 Hz');
  expect(rhythms).not.toContain('3 Hz');
  expect(await found(withBursts())).toEqual([]);
});

test('without surrogates every question is untested', async () => {
  const { findings } = await testRecording(withBursts(), sgdc, { options: { surrogates: 0 } });
  expect(new Set(findings.map(({ verdict }) => verdict))).toEqual(new Set(['untested']));
});

test("a burst at a segment's end has no part in the test of the spectral matrix", async () => {
  const plain = withBursts();
  const ringing = {
    ...plain,
    data: plain.data.map((signal) => signal.map((value, t) => value + 20 * Math.exp(-t / 5) * Math.cos(2 * t))),
  };
  const options = sgdc.options.parse({ surrogates: 10, clusterRuns: 0, frequencies: [5, 20, 30] });
  const { meanEsm, innerEsm, esmTests } = await sgdc.run(ringing, options, { seed: 0, warn() {} });
  const highest = ({ data }) => Math.max(...data.filter((_, cell) => cell % 3 === 2));
  expect(highest(meanEsm)).toBeGreaterThan(1.2 * highest(innerEsm));
  expect(highest(esmTests.b.thresholded)).toBe(0);
});

test("a pooled null has the sum of its subjects' degrees of freedom where their variances are equal", () => {
  const one = { mean: createMatrix(64, 50), sd: createMatrix(64, 50, () => 1), surrogates: 10 };
  const pooled = poolSpectralNulls(Array(7).fill(one));
  expect(pooled.degreesOfFreedom).toBeCloseTo(63, 9);
  // SciPy: t.isf(0.025 / 3200, df) * sqrt(1.1), at 9 and 63 degrees of freedom.
  expect(thresholdSpectralMatrix(one.mean, one).critical).toBeCloseTo(8.7625, 3);
  expect(thresholdSpectralMatrix(one.mean, pooled).critical).toBeCloseTo(4.9096, 3);
});
