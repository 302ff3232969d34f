import { createMatrix } from '@restwave/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bundleScript } from '../../scripts/bundle.mjs';
import { numbersOf } from '../report/figure-numbers';
import { expand, fromSteps, toCsv, toSteps } from './numbers';
import script from './script.json';

const csvOf = (...panels) =>
  toCsv(numbersOf({ title: '', panels }).panels.map((panel) => ({ ...panel, parts: panel.parts.map(expand) })))
    .trim()
    .split('\n');

test('script.json is the bundle of this folder; if not, run `npm run script`', async () => {
  expect((await bundleScript()).hash).toBe(script.hash);
  expect(script.text).not.toMatch(/<\/script|<!--/i);
});

test('packed values come back within half a step, and gaps stay gaps', () => {
  const value = fc.oneof(fc.double({ min: -1e3, max: 1e3, noNaN: true }), fc.constant(NaN));
  const property = fc.property(fc.array(value), (values) => {
    const back = fromSteps(toSteps(values, 0.01), 0.01);
    return values.every((own, i) => (Number.isNaN(own) ? back[i] === null : Math.abs(back[i] - own) < 0.00501));
  });
  fc.assert(property, { seed: 1 });
});

test('a matrix has a row for each cell, and no name becomes a formula', () => {
  const axis = { label: 'Channel', categories: ['=A', 'B,C'] };
  const values = createMatrix(2, 2, (row, column) => 10 * row + column);
  expect(csvOf({ kind: 'heatmap', title: 'M', x: axis, y: axis, values, color: { label: 'P', unit: 'V' } })).toEqual([
    'panel,series,"Channel, x","Channel, y",P (V)',
    "M,,'=A,'=A,0",
    `M,,"B,C",'=A,1`,
    `M,,'=A,"B,C",10`,
    'M,,"B,C","B,C",11',
  ]);
});

test('a matrix that is too large gives the means of blocks, and says so', () => {
  const values = createMatrix(400, 400, (row) => row);
  const rows = csvOf({ kind: 'heatmap', x: { label: 'x' }, y: { label: 'y' }, values, color: { label: 'v' } });
  expect(rows).toHaveLength(1 + 200 * 200);
  expect(rows.at(-1)).toBe('1,Means of 2 × 2 cells,398.5,398.5,398.5');
});
