import { createRandom, createRecording } from '@restwave/core';
import { testRecording } from '@restwave/surrogates';
import { expect, test } from 'vitest';
import { bendOf } from '../quiet-times';
import { avalanche } from './index';

/** Sixteen channels of white noise, whose amplitude is `gain` times larger for a fifth of every two seconds. */
function swelling(gain) {
  const data = Array.from({ length: 16 }, (_, channel) =>
    createRandom(0, channel)
      .normals(12_000)
      .map((value, t) => (t % 400 < 80 ? gain * value : value)),
  );
  return createRecording(data, { sampleRate: 200 });
}

test('avalanches that come in bursts cluster beyond the null, and those of plain noise do not', async () => {
  const [bursts, plain] = await Promise.all([1.6, 1].map((gain) => testRecording(swelling(gain), avalanche)));
  expect(bursts.findings[0]).toMatchObject({ id: 'clustering', verdict: 'found' });
  expect(plain.findings.filter(({ verdict }) => verdict !== 'not found')).toEqual([]);
  // Independent avalanches have an SD equal to their mean.
  expect(plain.findings[0].null.low).toBeLessThan(1);
  expect(plain.findings[0].null.high).toBeGreaterThan(1);
});

test('no sentence on noise names a bend or a transition, and each exponent stands beside its null', async () => {
  const recording = swelling(1);
  const options = avalanche.options.parse({ bootstraps: 0 });
  const result = await avalanche.run(recording, options, { seed: 0, inputs: {}, warn() {} });
  const { findings } = await testRecording(recording, avalanche);
  const sections = avalanche.describe(result, recording.channels, options, findings);
  expect(sections.flatMap(({ paragraphs }) => paragraphs).join(' ')).not.toMatch(/likeliest bend|gives way|Found/);
  expect(sections.at(-1).tables[0].columns.Measure).toContain('Exponent of size; 1.5 if critical');
});

test('an exponential bends against one power law, but gains nothing over an exponential', () => {
  const quietTimes = createRandom(0)
    .uniforms(5000)
    .map((chance) => 0.004 * Math.ceil(-25 * Math.log(chance)));
  const { gain, gainOverExponential } = bendOf({ quietTimes, binWidth: 0.004 }, 1);
  expect(gain).toBeGreaterThan(100);
  expect(gainOverExponential).toBeLessThan(0);
});
