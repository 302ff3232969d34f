import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publicData } from '#test-data';
import { distance, HEAD_RADIUS, standardPosition as at, standardPositions } from './positions';

test('the 345 electrodes are distinct points of one sphere', () => {
  const places = [...standardPositions().values()];
  expect(new Set(places.map((place) => place.map((v) => Math.round(v * 1e5)).join())).size).toBe(345);
  for (const place of places) expect(Math.hypot(...place)).toBeCloseTo(HEAD_RADIUS, 12);
});

test('x points right, y to the nose and z up', () => {
  expect(distance(at('T8'), [HEAD_RADIUS, 0, 0])).toBeCloseTo(0, 12);
  expect(distance(at('Fpz'), [0, HEAD_RADIUS, 0])).toBeCloseTo(0, 12);
  expect(distance(at('Cz'), [0, 0, HEAD_RADIUS])).toBeCloseTo(0, 12);
});

test.each([
  'Nz Fpz AFz Fz FCz Cz CPz Pz POz Oz Iz',
  'F7 F5 F3 F1 Fz F2 F4 F6 F8',
  'T9 T7 C5 C3 C1 Cz C2 C4 C6 T8 T10',
  'Fpz Fp1 AF7 F7 FT7 T7 TP7 P7 PO7 O1 Oz',
])('%s are evenly spaced', (row) => {
  const places = row.split(' ').map(at);
  for (let i = 2; i < places.length; i++)
    expect(distance(places[i], places[i - 1])).toBeCloseTo(distance(places[1], places[0]), 12);
});

test('labels are read as clinics write them, and bipolar ones have no place', () => {
  for (const label of ['EEG T3-REF', 't7..', 'T3-A2']) expect(at(label)).toEqual(at('T7'));
  for (const label of ['Fp1-F7', 'ECG', 'constructor']) expect(at(label)).toBeUndefined();
});

const montage = publicData('formats/electrodes/spherical_1005.tsv');

test.skipIf(!montage)('the upper head agrees with the spherical montage of eeg_positions', () => {
  const rows = readFileSync(montage, 'utf8').trim().split('\n').slice(1);
  const known = rows.map((row) => row.trim().split('\t')).filter(([name]) => at(name));
  expect(known.length).toBeGreaterThan(330);
  // That montage has its equator at the nasion, so its angles from the vertex are four fifths of ours. Rows are circles on either sphere, which moves their inner points a little.
  for (const [name, ...text] of known) {
    const [x, y, z] = text.map(Number);
    const polar = 1.25 * Math.atan2(Math.hypot(x, y), z);
    const azimuth = Math.atan2(x, y);
    const theirs = [Math.sin(polar) * Math.sin(azimuth), Math.sin(polar) * Math.cos(azimuth), Math.cos(polar)].map(
      (v) => v * HEAD_RADIUS,
    );
    expect(distance(at(name), theirs), name).toBeLessThan(0.004);
  }
});
