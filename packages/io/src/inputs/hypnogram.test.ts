import { expect, it } from 'vitest';
import { edf, stamp } from '../../test/builders';
import { file, saying } from '../../test/files';
import { readAnnotations } from '../index';

const STAGES = ['W', 'N2', 'N2', 'REM'];
const CLOCKS = ['23:59:30', '00:00:00', '00:00:30', '00:01:00'];
const lines = (header, line) => [header, ...STAGES.map(line)].filter(Boolean).join('\n');

async function read(content, startTime = '2020-01-01T23:59:30') {
  const warnings = [];
  const annotations = await readAnnotations(file('h', content), {
    startTime,
    onWarning: (message) => warnings.push(message),
  });
  return { stages: annotations.map(({ onset, description }) => `${onset} ${description}`), warnings };
}

it.each([
  ['a list', lines('', (stage) => stage)],
  ["YASA's table", lines('Night 1\n\nepoch,Stage,Confidence', (stage, i) => `${i},${stage},0.9`)],
  ['clock times across midnight', lines('No.,StartTime,Label', (stage, i) => `${i + 1},${CLOCKS[i]},${stage}`)],
  ["MNE's CSV", lines('onset,duration,description', (stage, i) => `2020-01-0${i ? 2 : 1} ${CLOCKS[i]},30.0,${stage}`)],
  [
    "NSRR's XML",
    `${lines('<PSGAnnotation>', (stage, i) => `<ScoredEvent><EventConcept>${stage}|9</EventConcept><Start>${30 * i}</Start><Duration>30</Duration></ScoredEvent>`)}</PSGAnnotation>`,
  ],
])('%s gives the same stages', async (_, content) => {
  expect((await read(content)).stages).toEqual(['0 W', '30 N2', '60 N2', '90 REM']);
});

it("Compumedics' XML gives a stage for each of its epochs, and its events", async () => {
  const stages = [0, 2, 5].map((code) => `<SleepStage>${code}</SleepStage>`).join('');
  const event = '<ScoredEvent><Name>Arousal</Name><Start>25</Start><Duration>4</Duration></ScoredEvent>';
  const xml = `<CMPStudyConfig><EpochLength>20</EpochLength><ScoredEvents>${event}</ScoredEvents><SleepStages>${stages}</SleepStages></CMPStudyConfig>`;
  expect((await read(xml)).stages).toEqual(['0 0', '20 2', '25 Arousal', '40 REM']);
});

it("a hypnogram with its own start is timed from the recording's", async () => {
  const scored = edf([{ lists: [`${stamp(0)}+30\x1530\x14N2\x14\0`] }], { records: 1, time: '00.01.30' });
  expect(await read(scored)).toEqual({ stages: ['150 N2'], warnings: [saying(/moved by 120 s/)] });
  expect((await read('time,stage\n00:01:30,N2\n00:02:00,N3\n')).stages).toEqual(['120 N2', '150 N3']);
});

it('4 is REM unless there is a 5, and a warning says so; trigger codes are left alone', async () => {
  const scored = (...codes) =>
    read(`onset,duration,stage\n${codes.map((code, i) => `${30 * i},30,${code}`).join('\n')}`);
  expect(await scored(3, 4)).toEqual({ stages: ['0 3', '30 REM'], warnings: [saying(/4 was read as REM/)] });
  expect(await scored(4, 5)).toEqual({ stages: ['0 4', '30 REM'], warnings: [] });
  expect((await read('onset,duration,value\n1.5,0,4\n3,0,5\n')).stages).toEqual(['1.5 4', '3 5']);
});

it("a spreadsheet's dates are not taken for seconds", async () => {
  await expect(read(lines('onset,duration,stage', (stage, i) => `${43831.9 + i / 2880},30,${stage}`))).rejects.toThrow(
    /spreadsheet/,
  );
});
