import { createMatrix, createRandom, createRecording, matrixFromRows, mean, pearson } from '@restwave/core';
import { expect, test } from 'vitest';
import { adjustFdr, compareWithNull, permutationTest, surrogateTest } from './index';

/** Two independent autoregressive channels. */
function autoregressive(seed, memory, innovation = (random) => random.normal(), length = 96) {
  const random = createRandom(seed, 'process');
  const channel = () => {
    let level = 0;
    return new Float64Array(length + 50).map(() => (level = memory * level + innovation(random))).slice(50);
  };
  return createRecording([channel(), channel()], { sampleRate: 16 });
}
const correlation = ({ data }) => pearson(data[0], data[1]);
const irreversibility = ({ data: [x] }) => mean(x.slice(1).map((value, i) => (value - x[i]) ** 3));

/** Within three binomial standard deviations of 5%. */
function expectNominal(pValues) {
  const rate = mean(pValues.map((p) => Number(p <= 0.05)));
  expect(Math.abs(rate - 0.05)).toBeLessThan(3 * Math.sqrt((0.05 * 0.95) / pValues.length));
}

async function nullPValues(kind, statistic, memory, trials = 400) {
  const pValues = [];
  for (let seed = 0; seed < trials; seed++) {
    pValues.push(
      (await surrogateTest(autoregressive(seed, memory), statistic, { kind, seed, surrogates: 19, iterations: 10 }))
        .p[0],
    );
  }
  return pValues;
}

test.each([
  ['a', correlation, 0.7],
  ['b', irreversibility, 0.7],
  ['dct', correlation, 0.7],
  ['circular-shift', correlation, 0.7],
  ['shuffle', correlation, 0],
  ['block-shuffle', correlation, 0.5],
  ['aaft', irreversibility, 0.7],
  ['iaaft', irreversibility, 0.7],
])('%s rejects one in twenty sets of data that obey its null', async (kind, statistic, memory) => {
  expectNominal(await nullPValues(kind, statistic, memory));
});

test('shuffling is the wrong null for signals with memory, and rejects too often', async () => {
  expect(mean((await nullPValues('shuffle', correlation, 0.9, 100)).map((p) => Number(p <= 0.05)))).toBeGreaterThan(
    0.3,
  );
});

test('a planted asymmetry is found in its tail, and a quantity that the null keeps is not', async () => {
  const recording = autoregressive(0, 0.7, (random) => random.uniform() ** 8, 1000);
  const statistic = (data) => [irreversibility(data), correlation(data)];
  const progress = [];
  const result = await surrogateTest(recording, statistic, {
    kind: 'b',
    surrogates: 99,
    tail: 'upper',
    onProgress: (done) => progress.push(done),
  });
  expect([...result.p]).toEqual([0.01, 1]);
  expect(result.pMax[0]).toBe(0.01);
  expect(result.z[1]).toBeNaN();
  expect(progress.at(-1)).toBe(1);
  expect((await surrogateTest(recording, statistic, { kind: 'b', surrogates: 99, tail: 'lower' })).p[0]).toBe(1);
  await expect(surrogateTest(recording, statistic, { kind: 'b', signal: AbortSignal.abort() })).rejects.toThrow(
    /aborted/,
  );
  await expect(surrogateTest(recording, () => undefined, { kind: 'b' })).rejects.toThrow(/must return a number/);
});

test('over 30 null statistics of unequal scale, the max-statistic errs in 5% of families, and FDR no more', () => {
  const families = Array.from({ length: 600 }, (_, seed) => {
    const random = createRandom(seed);
    return compareWithNull(
      random.normals(30).map((value, j) => value * (j + 1)),
      createMatrix(99, 30, (_, j) => random.normal() * (j + 1)),
    );
  });
  expectNominal(families.map(({ pMax }) => Math.min(...pMax)));
  expect(mean(families.map(({ pFdr }) => Number(Math.min(...pFdr) <= 0.05)))).toBeLessThan(0.05);
  expect(mean(families.map(({ p }) => Number(Math.min(...p) <= 0.05)))).toBeGreaterThan(0.6);
});

test('a statistic that is not finite gets no p, and spoils no other', () => {
  const { p, pMax } = compareWithNull(
    [9, 1],
    matrixFromRows([
      [1, NaN],
      [2, 0],
      [3, 0],
    ]),
  );
  expect([...p, ...pMax]).toEqual([0.25, NaN, 0.25, NaN]);
});

test('FDR adjustment follows the step-up rule', () => {
  const p = [0.04, 0.01, NaN, 0.03, 0.8];
  const expected = [0.16 / 3, 0.04, NaN, 0.16 / 3, 0.8];
  const rounded = (values) => [...values].map((value) => value.toFixed(12));
  expect(rounded(adjustFdr(p))).toEqual(rounded(expected));
  expect(rounded(adjustFdr(p, { dependence: 'any' }))).toEqual(
    rounded(expected.map((value) => Math.min(1, (value * 25) / 12))),
  );
  expect(() => adjustFdr([2])).toThrow(/from 0 to 1/);
});

test('the permutation test approaches the count over all 35 splits, ties included', () => {
  const high = [0.5, 0.6, 0.7];
  const low = [0.1, 0.2, 0.3, 0.4];
  expect(permutationTest(high, low).difference).toBeCloseTo(0.35, 12);
  expect(permutationTest(high, low).p).toBeCloseTo(2 / 35, 2);
  expect(permutationTest(low, high, { tail: 'lower' }).p).toBeCloseTo(1 / 35, 2);
  expect(permutationTest(low, high, { tail: 'upper' }).p).toBe(1);
  expect(permutationTest([0.1, 0.1], [0.1, 0.1, 0.1]).p).toBe(1);
});
