import { matrixFromRows } from '@restwave/core';
import { describe, expect, it } from 'vitest';
import { mat, npy } from '../../test/builders';
import { expectRefusal, file, pack } from '../../test/files';
import { readAnnotations, readMatrix } from '../index';

describe('a matrix', () => {
  const rows = [
    [NaN, 1.5],
    [-2, 40],
  ];

  it.each([
    ',1.5\n-2,40\n',
    'a,b\n,1.5\n-2,40\n',
    'Delays\n;a;b\na;;1,5\nb;-2;40\n',
    ',0,1\n0,,1.5\n1,-2,40\n',
    '0,1\n,1.5\n-2,40\n',
    '# delays\nnan 1.5e+00\n-2 40\n',
    'NaN,1.5,\n-2,40,\n',
    npy([2, 2], pack('f4', [NaN, -2, 1.5, 40], true), '>f4', true),
    mat({ delays: rows }),
  ])('is read without its labels, and with NaN for an empty cell (%#)', async (content) => {
    expect(await readMatrix(file('m', content))).toMatchObject(matrixFromRows(rows));
  });

  it.each([
    [',a,b\na,,1.5\nb,-2,40\nTotal,-2,41.5\n', 1],
    [',0,1\n0,,1.5\n1,-2,40\nSum,-2,41.5\nMean,-2,20.75\n', 2],
    [',a,b,All\na,,1.5,1.5\nb,-2,40,38\nAll,-2,41.5,39.5\n', 2],
  ])('loses its totals, with a warning for each (%#)', async (text, count) => {
    const warnings = [];
    const matrix = await readMatrix(file('m', text), { onWarning: (message) => warnings.push(message) });
    expect(matrix).toMatchObject(matrixFromRows(rows));
    expect(warnings).toEqual(Array(count).fill(expect.stringMatching(/taken for a summary/)));
  });

  it('keeps an empty diagonal that looks like numbered rows and columns', async () => {
    expect((await readMatrix(file('m', ',1,2\n1,,1\n2,1,\n'))).shape).toEqual([3, 3]);
  });

  it('is refused where it is ragged, holds text or has three dimensions', async () => {
    await expectRefusal(readMatrix(file('m', '1.5,2\n3,4\n5\n')), 'corrupt-file', /1 cells in row 3/);
    await expectRefusal(readMatrix(file('m', '1.5,2\n3,far\n')), 'corrupt-file', /"far" in row 2, column 2/);
    await expectRefusal(readMatrix(npy([1, 1, 1], pack('f8', [1]))), 'invalid-input', /3 dimensions/);
  });
});

describe('annotations', () => {
  it.each([
    'onset\tduration\ttrial_type\n30\t60\tstage N2\n0.5\t29.5\tW\n',
    'Stage;Start;End\nW;0,5;30\nstage N2;30;90\n',
    'onset (ms),duration (ms),description\n500,29500,W\n30000,60000,"stage N2"\n',
    '# MNE-Annotations\n# onset, duration, description\n0.5,29.5,W\n30,60,stage N2\n',
    '0.5,29.5,W\n30,60,stage N2\n',
    'onset duration label\n0.5 29.5 W\n30 60 stage N2\n',
  ])('come from a table, in order of onset (%#)', async (text) => {
    expect(await readAnnotations(file('a', text))).toEqual([
      { onset: 0.5, duration: 29.5, description: 'W' },
      { onset: 30, duration: 60, description: 'stage N2' },
    ]);
  });

  it('may be none, or span lines', async () => {
    expect(await readAnnotations(file('a', 'onset\tduration\n'))).toEqual([]);
    expect((await readAnnotations(file('a', 'onset,description\n1,"two\nlines"\n2,x\n3,y\n')))[0].description).toBe(
      'two\nlines',
    );
  });

  it('need onsets that are times', async () => {
    await expectRefusal(readAnnotations(file('a', 'blink\ncough\n')), 'unsupported-format', /no column named onset/);
    await expectRefusal(
      readAnnotations(file('a', 'onset,duration\nsoon,30\n')),
      'corrupt-file',
      /"soon" in row 2, column 1/,
    );
  });
});
