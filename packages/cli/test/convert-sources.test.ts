import { distance, pearson } from '@restwave/core';
import { readPositions, readRecording } from '@restwave/io/node';
import { simulateDemo } from '@restwave/pipeline';
import { createSourceModel, regionSignals } from '@restwave/sources';
import { expect, test } from 'vitest';
import { workspace } from './workspace';

const demo = simulateDemo({ duration: 6 });
const SOURCES = ['--sources', '--grid-points', '200'];

test('convert writes region signals and their positions, and a method runs on them', async () => {
  const w = workspace();
  await w.record('a.edf', demo);
  expect((await w.run('convert', 'a.edf', 'regions.edf', ...SOURCES, '--write-centroids', 'places.csv')).code).toBe(0);
  const { inverse, regions } = createSourceModel(demo.channels, { gridPoints: 200 });
  const written = await readRecording(w.path('regions.edf'));
  const places = await readPositions(w.path('places.csv'));
  expect(written.channels[2]).toMatchObject({ name: 'IPL-L', type: 'source', unit: 'A m' });
  expect(pearson(written.data[2], regionSignals(demo, inverse, regions).data[2])).toBeCloseTo(1, 5);
  expect(distance(places[2].position, regions[2].position)).toBeCloseTo(0, 9);
  expect((await w.run('avalanche', 'regions.edf', '--out', 'out', '--jobs', '1', '--threshold', '2')).code).toBe(0);
});

test('orthogonalisation applies to the regions', async () => {
  const w = workspace();
  await w.record('a.edf', demo);
  await w.run('convert', 'a.edf', 'b.npy', ...SOURCES, '--reference', 'average', '--orthogonalise');
  const { data } = await readRecording(w.path('b.npy'), { sampleRate: 160 });
  expect([data.length, pearson(data[2], data[3])]).toEqual([7, expect.closeTo(0, 6)]);
});

test.each([
  [['--parcels', '8'], 2, /--parcels is for region signals/],
  [['--sources', '--laplacian'], 2, /cannot follow --laplacian/],
  [['--sources', '--write-centroids', 'b.csv'], 2, /is the output/],
  [['--sources'], 1, /need 16 electrodes/],
])('convert refuses %j', async (args, code, message) => {
  const w = workspace();
  await w.record('a.edf');
  expect(await w.run('convert', 'a.edf', 'b.csv', ...args)).toMatchObject({
    code,
    stderr: expect.stringMatching(message),
  });
  expect(w.has('b.csv')).toBe(false);
});
