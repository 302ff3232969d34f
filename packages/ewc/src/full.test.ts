import { createRandom, createRecording, elementOf } from '@restwave/core';
import { bandPass } from '@restwave/dsp';
import { expect, test } from 'vitest';
import cases from '../test/fixtures/granger.json';
import { grangerCausality, mutualInformation, transferEntropy } from './index';

/** x[t] = b·x[t−1] + noise, and y[t] = a·y[t−1] + c·x[t−delay] + noise. */
function driven({ a = 0.5, b = 0, c = 0.8, delay = 1 }) {
  const [x, y] = ['x', 'y'].map((name) => createRandom(0, name).normals(200_000));
  for (let t = delay; t < x.length; t++) [x[t], y[t]] = [x[t] + b * x[t - 1], y[t] + a * y[t - 1] + c * x[t - delay]];
  return createRecording([x, y], { sampleRate: 1000 });
}

const both = ({ value }) => [elementOf(value, 0, 1), elementOf(value, 1, 0)];
const close = (values) => values.map((value) => expect.closeTo(value, 2));

test('Granger causality has the closed form of a VAR(1), whose target alone is of infinite order', async () => {
  const b = 0.9;
  const c = 0.8;
  const k = 1 + b * b + c * c;
  for (const options of [{ order: 1 }, { maxOrder: 6 }]) {
    expect(both(await grangerCausality(driven({ b, c }), { epoch: 200, ...options }))).toEqual(
      close([Math.log((k + Math.sqrt(k * k - 4 * b * b)) / 2), 0]),
    );
  }
});

test('the order is that of statsmodels, and the value that of the Riccati equation', async () => {
  expect(new Set(cases.map(({ order }) => order)).size).toBeGreaterThan(3);
  for (const { signals, order, causality } of cases) {
    const found = await grangerCausality(createRecording(signals, { sampleRate: 30 }), { maxOrder: 8, alpha: 1 });
    expect(found.orders.data[1]).toBe(order);
    expect(both(found)).toEqual(causality.map((value) => expect.closeTo(value, 10)));
  }
});

test('transfer entropy and mutual information have their closed forms, at the true delay alone', async () => {
  const recording = driven({ delay: 7 });
  const expected = 0.5 * Math.log(1 + 0.8 ** 2);
  expect(both(await transferEntropy(recording, { delay: 0.007 }))).toEqual(close([expected, 0]));
  expect(both(await transferEntropy(recording, { delay: 0.005 }))).toEqual(close([0, 0]));
  expect(both(await transferEntropy(recording, { delay: 0.005, sourceHistory: 3, targetHistory: 2 }))).toEqual(
    close([expected, 0]),
  );
  const varianceOfY = (1 + 0.8 ** 2) / (1 - 0.5 ** 2);
  expect(both(await mutualInformation(recording, { delay: 0.007 }))).toEqual(
    close([-0.5 * Math.log(1 - 0.8 ** 2 / varianceOfY), 0]),
  );
});

test('with a long history of the target, transfer entropy is half of Granger causality', async () => {
  const recording = driven({ b: 0.7 });
  const [te] = both(await transferEntropy(recording, { delay: 0, epoch: 200, targetHistory: 12, sourceHistory: 12 }));
  expect(2 * te).toBeCloseTo(both(await grangerCausality(recording, { order: 1, epoch: 200 }))[0], 2);
});

test('signals too smooth for the order give a warning, not noise', async () => {
  const tones = [3, 5].map((f) => new Float64Array(2000).map((_, t) => Math.sin((f * t) / 100)));
  const { value, warnings } = await grangerCausality(createRecording(tones, { sampleRate: 200 }), { order: 10 });
  expect(warnings[0]).toMatch(/stopped short of order 10/);
  expect(value.data.every(Number.isFinite)).toBe(true);
});

test('independent low-passed signals, whose spectra span many decades, show no causality at order 40', async () => {
  const signals = [0, 1].map((seed) =>
    bandPass(createRandom(seed).normals(20_350), { sampleRate: 2035, low: 0.5, high: 400 }),
  );
  const { value } = await grangerCausality(createRecording(signals, { sampleRate: 2035 }), { order: 40, alpha: 1 });
  // Chance alone gives about the order over the number of samples.
  expect(Math.max(...value.data)).toBeLessThan((4 * 40) / 20_350);
});
