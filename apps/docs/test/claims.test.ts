import { expect, test } from 'vitest';
import { labelText, problemOf, problemsOf } from '../harness/claims';
import { nameFigures } from '../harness/reproduction';

const claim = { statement: 'It rises', paper: '2', ours: '2.1', holds: true, label: 'reproduced' } as const;

const onNull = (holds: boolean) => ({ onNull: { ours: '1', holds } });

test.for(['reproduced', 'simulated'] as const)('a %s claim must hold, and needs no null', (label) => {
  expect(problemOf({ ...claim, label }, true)).toBeUndefined();
  expect(problemOf({ ...claim, label, holds: false }, true)).toMatch(/does not hold/);
});

test.for([
  [true, false, 'replicated'],
  [true, true, 'unspecific'],
  [false, false, 'not replicated'],
  [false, true, 'not replicated'],
] as const)('holding on recordings (%s) and on their null (%s) allows only %s', ([holds, byChance, only]) => {
  const allowed = (['replicated', 'unspecific', 'not replicated'] as const).filter(
    (label) => !problemOf({ ...claim, label, holds, ...onNull(byChance) }, true),
  );
  expect(allowed).toEqual([only]);
});

test('a null that is missing or broken does not pass as one on which the claim fails', () => {
  const replicated = { ...claim, label: 'replicated' } as const;
  expect(problemOf(replicated, true)).toMatch(/gave no claim/);
  expect(problemOf({ ...replicated, onNull: { ours: 'NaN', holds: false } }, true)).toMatch(/on the null.*missing/);
  expect(problemsOf([claim, claim], false)).toEqual([expect.stringMatching(/same statement/)]);
});

test('without recordings, nothing is replicated, and a failure must say that it is a simulation', () => {
  const failed = { ...claim, label: 'not replicated', holds: false } as const;
  expect(problemOf({ ...claim, label: 'replicated' }, false)).toMatch(/no dataset/);
  expect(problemOf(failed, false)).toMatch(/evidence: 'simulation'/);
  expect(problemOf({ ...failed, evidence: 'simulation' }, false)).toBeUndefined();
  expect(labelText({ ...failed, evidence: 'simulation' })).toBe('not replicated in simulation');
});

test.for(['r = NaN', 'n/a Hz', 'undefined', ''])('"%s" does not pass as a value that differs', (ours) => {
  expect(problemOf({ ...claim, ours, label: 'not replicated', holds: false, ...onNull(false) }, true)).toBeDefined();
});

test('a reproduction needs a claim or a check, and its checks must hold', () => {
  expect(problemsOf([], false)).toHaveLength(1);
  expect(problemsOf([], false, [claim])).toEqual([]);
  expect(problemsOf([], false, [{ ...claim, holds: false }])).toHaveLength(1);
});

test('figures are named as the paper numbers them', () => {
  expect([['4'], ['A.2', 'S3'], ['6', 'Table 1'], ['5', '6', '7'], []].map(nameFigures)).toEqual([
    'Figure 4',
    'Figures A.2, S3',
    'Figure 6, Table 1',
    'Figures 5 to 7',
    '',
  ]);
});
