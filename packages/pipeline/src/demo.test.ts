import { expect, test } from 'vitest';
import { simulateDemo } from './demo';
import { methods } from './methods';
import { runMethod } from './run';

const demo = simulateDemo();

/** Each found question of a method, with the cells that it names. */
async function found(name) {
  const method = methods.find((other) => other.name === name);
  const { findings } = await runMethod(demo, { ...method, run: async () => null, measures: () => ({}), events: undefined });
  expect(findings.filter(({ verdict }) => verdict === 'untested')).toEqual([]);
  const hits = findings.filter(({ verdict }) => verdict === 'found');
  return Object.fromEntries(hits.map(({ id, where = [] }) => [id, where.map((cell) => cell.name)]));
}

// Every question of sgdc and avalanche is about bursts, so the planted ones may answer any.
test('sgdc finds the alpha bursts, at no frequency beyond the reach of its wavelets', async () => {
  const { duration, size, rhythm } = await found('sgdc');
  expect([duration, size]).toEqual([[], []]);
  expect(rhythm).toContain('10 Hz');
  expect(rhythm.filter((name) => parseFloat(name) < 7 || parseFloat(name) > 15)).toEqual([]);
});

test('avalanche finds the large avalanches that the bursts make', async () => {
  expect(await found('avalanche')).toHaveProperty('size');
});

test('spectral finds the modulation under Cz, and nothing else', async () => {
  expect(await found('spectral')).toEqual({ 'ridge-10': ['Cz'] });
});

test('ewc finds that T8 follows T7, and nothing else', async () => {
  const link = ['T7 → T8'];
  expect(await found('ewc')).toEqual({
    coupling: ['T7:T8'],
    'ewc-direction': link,
    'te-direction': link,
    'gc-direction': link,
  });
});

test('synchrony finds the parietal pair, and nothing else', async () => {
  expect(await found('synchrony')).toEqual({ 'zero-lag': ['IPL-L:IPL-R'], 'zero-lag-band': ['IPL-L:IPL-R'] });
});
