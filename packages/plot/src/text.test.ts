import { expect, test } from 'vitest';
import { wrap } from './text';

test('a pair of names is broken after its colon only where it is too wide', () => {
  const pair = '7Networks_LH_Default_PFC_1-lh:7Networks_RH_Default_PFC_1-rh';
  expect(wrap(pair, 250)).toEqual(['7Networks_LH_Default_PFC_1-lh:', '7Networks_RH_Default_PFC_1-rh']);
  expect(wrap(pair, 900)).toEqual([pair]);
});
