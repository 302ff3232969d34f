import { createMatrix, createRandom, standardPosition } from '@restwave/core';
import { describe, expect, test } from 'vitest';
import { reportComparison } from '../report/comparison';
import { compareRecordings } from './compare';
import { applyDesign, designOfName } from './design';
import { comparisonTables } from './tables';

const analysed = { duration: 60, segments: 1, sampleRate: 100, channels: 3 };
const resultOf = (value, more = {}) => ({
  method: 'm',
  title: 'M',
  measures: { value },
  units: {},
  maps: [],
  analysed,
  ...more,
});

/** Each line is `subject variable=value ...`. The measure is the square of the line's number. */
const study = (...lines) =>
  lines.map((line, i) => {
    const [subject, ...terms] = line.split(' ');
    const variables = Object.fromEntries(
      terms.map((term) => term.split('=')).map(([name, value]) => [name, Number(value) || value]),
    );
    return { recording: `r${i + 1}`, subject, variables, place: `row ${i + 2}`, results: [resultOf((i + 1) ** 2)] };
  });
const paired = () => study('a x=p', 'a x=q', 'b x=p', 'b x=q', 'c x=p', 'c x=q');

describe('a design', () => {
  const entries = ['sub-01_ses-2_task-rest_run-1_eeg', 'one-rest', '007'].map(designOfName);

  test('finds recordings by name, file or path, and people by their BIDS label', () => {
    const rows = ['data\\one\\Rest.edf', '7'].map((recording) => ({ recording, subject: 's', variables: {} }));
    expect(applyDesign(entries, rows).map(({ recording, subject }) => [recording, subject])).toEqual([
      ['one-rest', 's'],
      ['007', 's'],
    ]);
    expect(applyDesign(entries, [{ subject: '1', variables: { age: 30 } }])).toMatchObject([
      { subject: 'sub-01', variables: { session: '2', task: 'rest', run: '1', age: 30 } },
    ]);
  });

  test('names the row of an unknown or repeated recording', () => {
    const rows = (...names) => names.map((recording) => ({ recording, variables: {} }));
    expect(() => applyDesign(entries, rows('007', '008'))).toThrow('"008" in row 2');
    expect(() => applyDesign(entries, rows('007', 'one-rest', '007.edf'))).toThrow(
      'in row 1 of the design, and in row 3',
    );
  });

  test('names the row of a missing partner, a lone level, and a word among numbers', () => {
    const lacking = paired().slice(0, 5);
    expect(() => compareRecordings(lacking, { by: 'x' })).toThrow('missing for r5 (row 6)');
    expect(compareRecordings(lacking, { by: 'x', dropIncomplete: true }).warnings).toContain(
      'Left out, for lack of a partner: r5 (row 6).',
    );
    expect(() => compareRecordings(study('a x=p', 'b x=p', 'c x=q'), { by: 'x' })).toThrow(
      'only one subject: r3 (row 4)',
    );
    expect(() => compareRecordings(study('a x=1', 'b x=2', 'c x=3', 'd x=4O'), { by: 'x' })).toThrow(
      '"4O" for r4 (row 5)',
    );
    expect(() => compareRecordings(paired(), { by: 'y' })).toThrow('The variables are x.');
  });
});

test('a failed recording costs only its subject', () => {
  const recordings = paired();
  recordings[5].results = [];
  const { subjects, warnings } = compareRecordings(recordings, { by: 'x' });
  expect(subjects).toEqual(['r1', 'r2', 'r3', 'r4']);
  expect(warnings[0]).toContain('results: r6');
});

test("a subject's runs are averaged, and give the reliability", () => {
  const runs = study(...['a x=p', 'b x=p', 'c x=q', 'd x=q'].flatMap((line) => [`${line} run=1`, `${line} run=2`]));
  const { results } = compareRecordings(runs, { by: 'x', levels: ['Q', 'P'] });
  expect(results).toMatchObject({ paired: false, arrangements: 6, levels: ['q', 'p'] });
  expect(results.measures[0].effect.contrasts[0].difference).toBeCloseTo((1 + 4 + 9 + 16 - 25 - 36 - 49 - 64) / 4, 10);
  expect(results.measures[0].reliability).toMatchObject({ subjects: 4, icc: expect.closeTo(0.915, 2) });
  expect(compareRecordings(runs, { by: 'x', where: ['run=02'] }).results.measures[0].effect.means).toEqual([10, 50]);
});

test('maps are matched by electrode and frequency, whatever their order', () => {
  const recordings = study(
    ...[...'abcdefgh'].flatMap((subject) => ['p', 'q', 'r'].map((level) => `${subject} x=${level}`)),
  );
  for (const [i, recording] of recordings.entries()) {
    const random = createRandom(i);
    const effect = recording.variables.x === 'r' ? 10 : 0;
    const names = i % 2 ? ['Cz', 'T3', 'Oz', 'Fz'] : ['T7', 'Oz', 'Cz'];
    const sites = names.map((name) => ({ name, position: standardPosition(name) }));
    const frequencies = i % 2 ? [2, 4, 6, 8] : [4, 5, 6, 8];
    const pairs = createMatrix(
      names.length,
      names.length,
      (a, b) => random.normal() + (names[a] === 'Cz' && names[b] === 'Oz' ? effect : 0),
    );
    const maps = [
      {
        name: 'c',
        label: 'C',
        by: 'channel',
        sites,
        values: names.map((name) => random.normal() + (name[0] === 'T' ? effect : 0)),
      },
      {
        name: 'f',
        label: 'F',
        by: 'frequency',
        frequencies,
        values: frequencies.map((f) => random.normal() + (f === 4 ? effect : 0)),
      },
      { name: 'p', label: 'P', by: 'pair', sites, values: pairs, directed: true },
    ];
    recording.results = [resultOf(random.normal(), { maps })];
  }
  const comparison = compareRecordings(recordings, { by: 'x', permutations: 199 });
  expect(comparison.findings.map(({ verdict, cell }) => cell ?? verdict)).toEqual([
    'not found',
    'T7',
    '4 Hz',
    'Cz → Oz',
  ]);
  expect(comparison.warnings).toEqual(['The maps leave out Fz, which some recordings lack.']);
  expect(comparisonTables(comparison).map(({ name }) => name)).toEqual(['measures', 'values', 'maps', 'contrasts']);
  expect(reportComparison(comparison)).toContain('Marked: Cz → Oz.');
});

test('a confound that grows with a numeric variable gets a warning, and can be a covariate', () => {
  const recordings = study(...[20, 30, 40, 50, 60, 75].map((age) => `s${age} age=${age}`)).map((own, i) => ({
    ...own,
    results: [resultOf(i ** 2, { measures: { value: i ** 2, cuts: i }, analysed: { ...analysed, segments: 1 + i } })],
  }));
  const { warnings, results } = compareRecordings(recordings, { by: 'age', covariates: ['m_cuts'] });
  expect(warnings).toEqual([expect.stringContaining('the number of segments')]);
  expect(results.covariates).toEqual({ m_cuts: [0, 1, 2, 3, 4, 5] });
});
