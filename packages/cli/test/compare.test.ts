import { createRandom, mean } from '@restwave/core';
import { expect, test } from 'vitest';
import { noise, PLUGIN, workspace } from './workspace';

const SUBJECTS = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
const rowsOf = (text) => {
  const [header, ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
};

/** Noise at a level of the subject's own. From `from` seconds on, Pz is twice as large. */
function signals(subject, seed, from = Infinity, seconds = 4) {
  const recording = noise({ seed, seconds });
  const level = 1 + createRandom(0, subject).uniform();
  const data = recording.data.map((signal, channel) =>
    signal.map((value, i) => level * value * (channel === 2 && i >= 128 * from ? 2 : 1)),
  );
  return { ...recording, data };
}

test("a design pairs the recordings, counts each person once, and has a plugin's measures and maps compared", async () => {
  const w = workspace();
  const lines = ['recording,subject,eyes'];
  for (const [i, subject] of SUBJECTS.entries()) {
    await w.record(`in/${subject}1.edf`, signals(subject, i));
    await w.record(`in/${subject}2.edf`, signals(subject, 10 + i, 0, 6));
    lines.push(`${subject}1.edf,${subject},open`, `${subject}2,${subject},closed`);
  }
  w.write('design.csv', lines.join('\n'));
  expect(await w.spread('in', '--design', 'design.csv', '--jobs', '1')).toMatchObject({ code: 0 });
  expect((await w.result('out/group/spread')).subjects).toEqual(SUBJECTS.map((subject) => `${subject}1`));

  const compare = (...args) => w.run('compare', 'out', '--plugin', PLUGIN, ...args);
  const { code, stderr } = await compare('--by', 'eyes');
  expect(code).toBe(0);
  expect(stderr).toContain('The levels differ in the seconds analysed: 4 in open, 6 in closed.');
  const subjects = rowsOf(w.text('out/group/subjects.csv'));
  const measures = rowsOf(w.text('out/compare/eyes/measures.csv'));
  expect(measures.map(({ measure }) => measure)).toEqual(Object.keys(subjects[0]).slice(3));
  const meanOf = (run) =>
    mean(subjects.filter(({ subject }) => subject.endsWith(run)).map((row) => Number(row.spread_mean)));
  const row = measures.find(({ measure }) => measure === 'spread_mean');
  expect(row).toMatchObject({ contrast: 'closed - open', p: String(2 / 128), pCorrected: String(2 / 128) });
  expect(Number(row.difference) / (meanOf('2') - meanOf('1'))).toBeCloseTo(1, 9);
  const cells = rowsOf(w.text('out/compare/eyes/maps.csv'));
  expect(cells.filter(({ p }) => Number(p) <= 0.05).map(({ cell }) => cell)).toEqual(['Pz']);
  expect((await w.result('out/compare/eyes')).findings).toContainEqual(
    expect.objectContaining({ id: 'spread_mean', verdict: 'found' }),
  );
  expect(w.text('out/compare/eyes/report.html')).toContain('restwave compare FOLDER --by eyes');

  w.write('faulty.csv', lines.with(4, 'b3,b,closed').join('\n'));
  expect(await compare('--by', 'eyes', '--design', 'faulty.csv')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"b3" in row 5 of faulty.csv'),
  });
  expect(await compare()).toMatchObject({ code: 2 });
});

test('BIDS needs no design, and annotated parts and halves are recordings of their own', async () => {
  const w = workspace();
  w.write('bids/dataset_description.json', '{}');
  const people = SUBJECTS.slice(0, 4);
  w.write(
    'bids/participants.tsv',
    ['participant_id\tage', ...people.map((name, i) => `sub-${name}\t${20 + i}`), 'sub-z\tn/a'].join('\n'),
  );
  for (const [i, subject] of people.entries()) {
    const stem = `bids/sub-${subject}/eeg/sub-${subject}_task-rest`;
    await w.record(`${stem}_eeg.edf`, signals(subject, i, 4, 10));
    w.write(`${stem}_events.tsv`, 'onset\tduration\ttrial_type\n0\t4\teyes open\n6\t4\teyes closed\n');
  }
  expect(await w.spread('bids', '--conditions', 'eyes open,eyes closed', '--halves', '--jobs', '1')).toMatchObject({
    code: 0,
  });
  const { recording } = await w.result('out/sub-a_task-rest_eeg_eyes-closed_second-half/spread');
  expect(recording.segments).toEqual([{ start: 0, stop: 256, onset: 8 }]);

  const compare = async (by, ...args) => {
    expect(await w.run('compare', 'out', '--plugin', PLUGIN, '--by', by, ...args)).toMatchObject({ code: 0 });
    const { results, warnings } = await w.result(`out/compare/${by}`);
    return { ...results, warnings, spread: results.measures.at(-1) };
  };
  const conditions = await compare('condition');
  expect(conditions).toMatchObject({
    paired: true,
    levels: ['eyes open', 'eyes closed'],
    repeats: { sameCondition: true },
  });
  expect(conditions.warnings).toEqual([expect.stringContaining('4 subjects cannot give a p below 0.13')]);
  expect(conditions.spread.effect.means[1] / conditions.spread.effect.means[0]).toBeCloseTo(4 / 3, 1);
  expect((await compare('half', '--where', 'condition=eyes open')).spread.reliability.icc).toBeGreaterThan(0.8);
  expect(await compare('age')).toMatchObject({ paired: false, levels: [], arrangements: 24 });
});
