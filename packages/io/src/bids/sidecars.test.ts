import { symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { brainVision, edf, stamp } from '../../test/builders';
import { expectRefusal, folderWith, saying, signals } from '../../test/files';
import { SAMPLES } from '../../test/samples';
import { openRecording } from '../index';
import * as node from '../node';

const recording = edf(
  signals(3, 8).map((values, i) => ({ label: ['EEG a', 'b', 'c'][i], unit: i === 2 ? '' : 'uV', values })),
);
const MAIN = 'sub-01/eeg/sub-01_task-rest_eeg.edf';
const dataset = {
  'dataset_description.json': '{}',
  'participants.tsv': 'participant_id\nsub-01\n',
  'task-rest_eeg.json': '{"PowerLineFrequency": 50}',
  'task-other_eeg.json': '{"PowerLineFrequency": 60}',
  [MAIN]: recording,
  'sub-01/eeg/sub-01_task-rest_eeg.json': '{"SamplingFrequency": 4}',
  'sub-01/eeg/sub-01_task-rest_channels.tsv':
    '\ufeffname\ttype\tunits\tstatus\na\tEEG\tmV\tgood\nb\tEEG\tµV\tbad\nc\tVEOG\tµV\tn/a\n',
  'sub-01/eeg/sub-01_task-rest_events.tsv':
    'onset\tduration\ttrial_type\tvalue\n0.5\tn/a\tn/a\t3\n1\t0.5\teyes closed\t4\n',
  'sub-01/eeg/sub-01_space-CTF_electrodes.tsv': 'name\tx\ty\tz\na\t8\t0\t0\nb\t0\t8\t0\nc\tn/a\tn/a\tn/a\n',
  'sub-01/eeg/sub-01_space-CTF_coordsystem.json': '{"EEGCoordinateSystem": "CTF", "EEGCoordinateUnits": "cm"}',
  'sub-02/ses-1/eeg/sub-02_ses-1_task-rest_eeg.edf': recording,
  'derivatives/sub-01/eeg/sub-01_task-rest_eeg.edf': recording,
};
const expected = {
  lineFrequency: 50,
  warnings: [],
  files: { length: 7 },
  channels: [
    { name: 'a', type: 'eeg', unit: 'V', position: [0, 0.08, 0] },
    { name: 'b', type: 'eeg', unit: 'V', position: [-0.08, 0, 0], bad: true },
    { name: 'c', type: 'eog', unit: 'V' },
  ],
  annotations: [
    { onset: 0.5, duration: 0, description: '3' },
    { onset: 1, duration: 0.5, description: 'eyes closed' },
  ],
};

describe('BIDS side files', () => {
  it('apply to a recording, those of the folders above it too', async () => {
    const root = folderWith(dataset);
    expect(await node.openRecording(join(root, MAIN))).toMatchObject(expected);
    expect(await node.openRecording(join(root, 'sub-02/ses-1/eeg/sub-02_ses-1_task-rest_eeg.edf'))).toMatchObject({
      lineFrequency: 50,
      annotations: [],
    });
  });

  it('apply to the Files of a folder picker', async () => {
    const picked = Object.entries(dataset).filter(([path]) => !/^(sub-02|derivatives)/.test(path));
    const files = picked.map(([path, content]) =>
      Object.assign(new File([content], path.split('/').pop() as string), { webkitRelativePath: `study/${path}` }),
    );
    expect(await openRecording(files)).toMatchObject(expected);
  });

  it('are named where they are damaged', async () => {
    const open = (changes) => node.openRecording(join(folderWith({ ...dataset, ...changes }), MAIN));
    await expectRefusal(open({ 'task-rest_eeg.json': '{' }), 'corrupt-file', /task-rest_eeg.json is not valid JSON/);
    expect((await open({ 'sub-01/eeg/sub-01_electrodes.tsv': 'name\n' })).warnings).toEqual([
      saying(/positions were not used/),
    ]);
  });
});

describe('findRecordings', () => {
  const find = async (root: string) => (await node.findRecordings([root])).map((path) => relative(root, path));

  it('finds the raw recordings of a BIDS dataset', async () => {
    expect(await find(folderWith(dataset))).toEqual([MAIN, 'sub-02/ses-1/eeg/sub-02_ses-1_task-rest_eeg.edf']);
  });

  it('lists each recording of a folder once, and nothing that lies beside them', async () => {
    const names = 'b.set b.fdt c_raw.fif c_raw-1.fif c-eve.fif d-1.fif e.EDF ._e.EDF f.npy g.ds/g.res4 out/pc.npy';
    const root = folderWith({
      ...Object.fromEntries(names.split(' ').map((name) => [name, 'x'])),
      ...brainVision(signals(3, 4)),
      'deep/h.csv': SAMPLES.CSV.files['a.csv'],
      'hypnogram.edf': edf([{ lists: [stamp(0)] }], { records: 1 }),
      'README.txt': 'Recorded in 2020.',
      'subject-info.csv': `Subject,Age,Score\n${'S1,21,9.7\n'.repeat(80)}`,
      'cap.tsv': `name\tx\ty\tz\n${'E\t1\t2\t3\n'.repeat(80)}`,
    });
    writeFileSync(join(root, 'out/result.json'), '{ "format": 1, "method": "ewc" }');
    symlinkSync(root, join(root, 'deep/loop'));
    expect(await find(root)).toEqual([
      'a.vhdr',
      'b.set',
      'c_raw.fif',
      'd-1.fif',
      'deep/h.csv',
      'e.EDF',
      'f.npy',
      'g.ds',
    ]);
  });

  it('leaves files as they are given, and refuses a folder without recordings', async () => {
    expect(await node.findRecordings(['z.anything', 'a.edf'])).toEqual(['z.anything', 'a.edf']);
    await expectRefusal(node.findRecordings([folderWith({ 'notes.md': '' })]), 'file-access', /no recordings/);
  });
});
