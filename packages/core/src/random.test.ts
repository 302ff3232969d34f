import { expect, test } from 'vitest';
import { chiSquaredTail } from './distributions';
import { createRandom } from './random';
import { histogram, linearSpace, mean, meanAndSd, pearson, sum } from './statistics';

const evenness = (counts) =>
  chiSquaredTail(sum(counts.map((n) => (n - mean(counts)) ** 2 / mean(counts))), counts.length - 1);

test('a stream depends only on its seed and path', () => {
  expect(createRandom(1, 'a', 2).normals(5)).toEqual(createRandom(1, 'a', 2).normals(5));
  const firsts = [[1], [2], [1, 2], [1, '2'], [12], [1, 2, 0]].map(([seed, ...path]) =>
    createRandom(seed, ...path).uniform(),
  );
  expect(new Set(firsts).size).toBe(6);
});

test('bulk draws continue the stream', () => {
  const one = createRandom(3);
  const two = createRandom(3);
  expect([...one.uniforms(2), ...one.uniforms(3)]).toEqual([...two.uniforms(5)]);
  const singly = Array.from({ length: 1400 }, () => two.normal());
  expect([1, 0, 2, 1000, 397].flatMap((count) => [...one.normals(count)])).toEqual(singly);
  expect(one.words(700)).toEqual(two.words(700));
  expect(createRandom(3).uniform()).toBeCloseTo(createRandom(3).uniforms(1)[0], 7);
});

test('first draws of neighbouring streams are uniform and unrelated', () => {
  const firsts = Array.from({ length: 20_000 }, (_, i) => createRandom(0, 'draw', i).uniform());
  expect(evenness(histogram(firsts, linearSpace(0, 1, 51)))).toBeGreaterThan(0.001);
  expect(Math.abs(pearson(firsts.slice(1), firsts.slice(0, -1)))).toBeLessThan(4 / Math.sqrt(20_000));
});

test('normal values have the moments and the tail of a Gaussian', () => {
  const values = createRandom(0).normals(200_000);
  expect(meanAndSd(values).mean).toBeCloseTo(0, 1.7);
  expect(meanAndSd(values).sd).toBeCloseTo(1, 2);
  expect(mean(values.map((v) => Number(Math.abs(v) > 3)))).toBeCloseTo(0.0027, 3);
});

test('every permutation is equally likely', () => {
  const random = createRandom(0);
  const counts = new Map();
  for (let i = 0; i < 12_000; i++) {
    const key = random.permutation(4).join('');
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  expect(counts.size).toBe(24);
  expect(evenness([...counts.values()])).toBeGreaterThan(0.001);
});
