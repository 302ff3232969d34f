import { readRecording } from '@restwave/io/node';
import { expect, test } from 'vitest';
import { publicData } from '#test-data';
import { detectAvalanches, measureDeltaP, shuffleDeltaP } from './index';

const file = publicData('eegmmidb/S001R02.edf');

test.skipIf(!file)('on a real recording, the exact null matches 10,000 shuffles in every cell', async () => {
  const avalanches = detectAvalanches(await readRecording(file));
  const exact = measureDeltaP(avalanches);
  const drawn = await shuffleDeltaP(avalanches);
  const cells = [...exact.nullSd.data.keys()].filter((cell) => exact.nullSd.data[cell] > 0);
  const worst = (error) => Math.max(...cells.map((cell) => Math.abs(error(cell)) / exact.nullSd.data[cell]));
  expect(cells.length).toBeGreaterThan(4000);
  // The mean of 10,000 shuffles has a standard error of 0.01 σ*, and their SD of a little less where counts are not rare.
  expect(worst((cell) => drawn.value.data[cell] - exact.value.data[cell])).toBeLessThan(0.045);
  expect(worst((cell) => drawn.nullSd.data[cell] - exact.nullSd.data[cell])).toBeLessThan(0.06);
});
