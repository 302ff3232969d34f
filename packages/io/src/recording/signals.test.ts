// Which signals of an ordinary file are taken, and as what.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createRecording } from '@restwave/core';
import { describe, expect, it } from 'vitest';
import { brainVision, edf, mat } from '../../test/builders';
import {
  asFiles,
  expectRefusal,
  file,
  folderWith,
  namesOf,
  pack,
  saying,
  signals,
  spansOf,
  transposed,
  typesOf,
  valuesOf,
} from '../../test/files';
import { DATA } from '../../test/samples';
import { V73 } from '../../test/v73';
import { encodeEdf, openRecording, readMatrix, readRecording } from '../index';
import * as node from '../node';

const labelled = (labels, more = (_) => ({})) =>
  edf(labels.map((label, i) => ({ label, values: signals(labels.length, 40)[i], ...more(i) })));
const table = (rows, header = '') => file('a.csv', header + rows.map((row) => row.join(',')).join('\n'));
const typesIn = async (content, options = {}) =>
  (await openRecording(content, options)).fileChannels.map(({ type }) => type).join(' ');

describe('types', () => {
  it.each([
    ['EEG FP1-REF,EEG CZ-REF,EEG LOC-REF,EEG RESP1-REF,EEG 26-REF', 'eeg eeg eog misc misc'],
    ['Fz,Cz,Pz,A1,HEO,LAT,Chest,Belt', 'eeg eeg eeg eeg eog emg misc misc'],
    ['COUNTER,INTERPOLATED,AF3,O1,RAW_CQ,GYROX,CQ_AF3,CQ_O1', 'misc misc eeg eeg misc misc misc misc'],
    ['cuneus-lh,temporalpole-lh,temporalpole-rh,ACC-L', 'source source source source'],
    ['temporalpole,insula,Temp', 'eeg eeg misc'],
    ['A1,A2,A3,B1,B2,C3', 'eeg eeg eeg eeg eeg eeg'],
  ])('of %s', async (labels, types) => expect(await typesIn(labelled(labels.split(',')))).toBe(types));

  it('are never EEG at 1 Hz, so a sleep study is read at the rate of its EEG', async () => {
    const labels = ['EEG(sec)', 'EEG', 'Stat A', 'Stat B', 'EEG3'];
    const recording = await openRecording(labelled(labels, (i) => (i < 2 ? {} : { values: [1, 2], unit: '' })));
    expect([namesOf(recording), recording.sampleRate]).toEqual([['EEG(sec)', 'EEG'], 20]);
  });

  it('can be set, chosen and excluded', async () => {
    const bytes = labelled(['LH1', 'LH2', 'X7', 'VEOG']);
    expect(await typesIn(bytes, { channelTypes: ['source'] })).toBe('source source source eog');
    expect(
      namesOf(await openRecording(bytes, { channelTypes: ['lh*=ieeg', 'X7=ecg'], channels: ['ieeg', 'ecg'] })),
    ).toEqual(['LH1', 'LH2', 'X7']);
    expect(namesOf(await openRecording(bytes, { exclude: ['eeg'] }))).toEqual(['VEOG']);
    await expectRefusal(openRecording(bytes, { channelTypes: ['Cz=eog'] }), 'invalid-option', /applies to no channel/);
    await expectRefusal(openRecording(bytes, { channelTypes: ['brain'] }), 'invalid-option', /no type/);
  });

  it('come from a grad structure alone, and from Brainstorm', async () => {
    const label = { cell: ['MLC11', 'BG1', 'MEG0112'] };
    expect(await typesIn(mat({ data: { label, fsample: 100, trial: { cell: [DATA] }, grad: { label } } }))).toBe(
      'mag misc grad',
    );
    const scouts = await openRecording(
      mat({ Value: DATA, Time: [DATA[0].map((_, i) => i / 128)], Description: { cell: ['a @ x', 'b', 'c'] } }),
    );
    expect([scouts.sampleRate, namesOf(scouts), typesOf(scouts)[0]]).toEqual([128, ['a', 'b', 'c'], 'source']);
  });
});

describe('a unit', () => {
  it('that is blank or garbled is named, and can be given', async () => {
    const bytes = labelled(['Fz', 'Cz', 'Pz'], (i) => ({ unit: ['uV', '', '?V'][i] }));
    expect((await openRecording(bytes)).warnings).toEqual([saying(/Cz, Pz is not known.*"signalUnit"/)]);
    expect(valuesOf(await readRecording(bytes, { signalUnit: 'uV' }))).toEqual(signals(3, 40));
  });

  it('that is given in vain says so', async () => {
    expect((await openRecording(labelled(['Cz']), { signalUnit: 'mV' })).warnings).toEqual([saying(/had no effect/)]);
  });
});

describe('names', () => {
  it('match by one rule for channels, exclusions and positions', async () => {
    const bytes = labelled(['EEG FP1-CPz', 'EEG T3-CPz', 'EEG O1-CPz']);
    const positions = file('p.sfp', 'Fp1 -3 8 2\nT7 -8 0 0\nO1 -3 -8 2\n');
    const { channels } = await openRecording(bytes, { channels: ['Fp1', 'T7'], exclude: ['fp1'], positions });
    expect(channels).toMatchObject([{ name: 'T3-CPz', position: [-0.08, 0, 0] }]);
    const net = await openRecording(labelled(['EEG 1', 'EEG 2']), { positions: file('n.sfp', 'E2 0 0 9\nE1 0 9 0\n') });
    expect(net.channels[0].position).toEqual([0, 0.09, 0]);
  });

  it('come with a matrix', async () => {
    expect(await readMatrix(file('m.csv', ',Cz,Fz\nPz,1.5,2\n'))).toMatchObject({
      rowNames: ['Pz'],
      columnNames: ['Cz', 'Fz'],
    });
    expect(await readMatrix(file('m.csv', 'Cz,Fz\n0,2.5\n3,0\n'))).toMatchObject({ rowNames: ['Cz', 'Fz'] });
  });

  it('mark the reference electrode, which is added where the file lacks it', async () => {
    const bytes = labelled(['Fz', 'Cz']);
    expect((await openRecording(bytes, { referenceChannel: 'cz' })).channels[1].isReference).toBe(true);
    const added = await readRecording(bytes, { referenceChannel: 'FCz' });
    expect([added.channels[2], added.data[2]]).toEqual([
      { name: 'FCz', type: 'eeg', unit: 'V', isReference: true },
      new Float64Array(40),
    ]);
  });
});

describe('a headset', () => {
  const rows = transposed(signals(16, 300));
  const electrodes = ({ channels, data }) => valuesOf({ data: data.filter((_, i) => channels[i].type === 'eeg') });

  it("gives its electrodes alone in BrainFlow's layout", async () => {
    const recording = await readRecording(
      table(rows.map((row, i) => [i % 256, ...row, 192, 0, 0, 0, 0, 1.7e9 + i / 250, 0])),
    );
    expect([recording.sampleRate, electrodes(recording)]).toEqual([250, signals(8, 300)]);
  });

  it("does so on OpenBCI's card, where only some rows hold motion", async () => {
    const card = rows.map((row, i) => [i % 256, ...row, ...(i % 10 === 8 ? [0.01, 0.9, 0.4] : [])]);
    const recording = await readRecording(table(card), { sampleRate: 125 });
    expect([spansOf(recording), electrodes(recording)]).toEqual([[[0, 300]], signals(16, 300)]);
  });

  it("does so in Emotiv's, whose other columns are sparse", async () => {
    const header =
      'title:a, sampling rate:eeg_128;mot_64\nTimestamp,EEG.Counter,EEG.Interpolated,EEG.AF3,EEG.O1,EEG.Battery,CQ.O1,POW.O1.Theta\n';
    const lines = rows.map(([a, b], i) => [1.6e9 + i / 128, i % 128, 0, a, b, 4, 4, i % 16 ? '' : 1.5]);
    const recording = await readRecording(table(lines, header), { channels: ['AF3', 'O1'] });
    expect([recording.sampleRate, spansOf(recording), electrodes(recording)]).toEqual([
      128,
      [[0, 300]],
      signals(2, 300),
    ]);
    expect(await typesIn(table(lines, header))).toBe('misc eeg eeg misc misc misc');
  });

  it.each([
    [0, [[0, 2400]]],
    [
      12,
      [
        [0, 1200],
        [1200, 2400],
      ],
    ],
  ])('whose late packets catch up has a gap only where %i samples are lost', async (lost, spans) => {
    const delayOf = (packet) => [0.055, 0.036, 0.018][(packet + 20) % 50] ?? 0.009 * (packet % 2);
    const stamp = (i) => (1.6e9 + (i + (i < 1200 ? 0 : lost)) / 256 + delayOf(Math.floor(i / 12))).toFixed(3);
    const lines = transposed(signals(4, 2400)).map((row, i) => [stamp(i), ...row]);
    const recording = await readRecording(table(lines, 'timestamps,TP9,AF7,AF8,TP10\n'));
    expect([recording.sampleRate, spansOf(recording)]).toEqual([256, spans]);
  });
});

describe('BIDS', () => {
  const stem = 'sub-01/eeg/sub-01';
  const dataset = (files, bytes = labelled(['E1', 'E2', 'E3'])) =>
    folderWith({ 'dataset_description.json': '{}', [`${stem}_eeg.edf`]: bytes, ...files });
  const open = (...args) => node.openRecording(join(dataset(...args), `${stem}_eeg.edf`));

  it('splits its tables on tabs alone, and names events by trial_type', async () => {
    const { channels, annotations } = await open({
      [`${stem}_channels.tsv`]:
        'name\tdescription\tstatus\nE1\tElectrode 1, 2\tgood\nE2\t"5 mm 3, 4\tbad\nE3\tElectrode 3" 5, 6\tgood\n',
      [`${stem}_events.tsv`]:
        'onset\tduration\tdescription\ttrial_type\n0\t1\tRest 1,000\tEyes closed 10\n1\t1\tn/a\t"a\tb"\n',
    });
    expect(channels.map(({ bad }) => !!bad)).toEqual([false, true, false]);
    expect(annotations.map(({ description }) => description)).toEqual(['Eyes closed 10', 'a\tb']);
  });

  it('inherits a coordinate system, and lets the unit say what MEGGRAD means', async () => {
    const { channels } = await open(
      {
        [`${stem}_electrodes.tsv`]: 'name\tx\ty\tz\nE1\t90\t0\t0\n',
        'sub-01/sub-01_coordsystem.json': '{ "EEGCoordinateSystem": "EEGLAB", "EEGCoordinateUnits": "mm" }',
        [`${stem}_channels.tsv`]: 'name\ttype\nE1\tSEEG\nE2\tMEGGRAD\nE3\tMEGGRAD\n',
      },
      labelled(['E1', 'E2', 'E3'], (i) => ({ unit: ['uV', 'fT/cm', 'fT'][i] })),
    );
    expect([channels[0].position, typesOf({ channels })]).toEqual([
      [0, 0.09, 0],
      ['ieeg', 'grad', 'mag'],
    ]);
  });

  it('refuses a side file that is nested too deeply', () =>
    expectRefusal(
      open({ [`${stem}_eeg.json`]: `{"SamplingFrequency":${'['.repeat(9999)}${']'.repeat(9999)}}` }),
      'corrupt-file',
      /nested/,
    ));

  it('takes no empty room for a subject, and loses no subject unannounced', async () => {
    const root = dataset({
      'sub-emptyroom/meg/sub-emptyroom_task-noise_meg.fif': 'x',
      'sub-02/ieeg/sub-02_ieeg.nwb': 'x',
      'sub-03/ieeg/sub-03_ieeg.mefd/a.tdat': 'x',
      'sub-04/meg/sub-04_meg/c,rfDC': 'x',
    });
    mkdirSync(join(root, 'sub-05'));
    const skipped = [];
    const [, ...others] = await node.findRecordings([root], {
      onSkipped: (path, reason) => skipped.push(`${path} ${reason}`),
    });
    expect(skipped).toEqual([saying(/sub-05 .*no EEG/), saying(/sub-emptyroom .*empty room/)]);
    for (const [i, format] of [/NWB/, /MEF3/, /BTi/].entries())
      await expectRefusal(node.openRecording(others[i]), 'unsupported-format', format);
  });
});

describe('odd but valid files', () => {
  it('BrainVision text with commas between its columns', async () => {
    const lines = transposed(DATA).map((row) => `name,${row.map((value) => (2 * value).toFixed(1))}`);
    const files = { ...brainVision(DATA, { decimal: '.' }), 'a.eeg': `title\n${lines.join('\n')}` };
    expect(valuesOf(await readRecording(asFiles(files)))).toEqual(DATA);
  });

  it('BrainVision with one ideal place among measured ones', async () => {
    const files = brainVision(DATA);
    files['a.vhdr'] += '\r\n[Coordinates]\r\nCh1=92,-90,-72\r\nCh2=88,90,72\r\nCh3=1,0,0';
    expect((await openRecording(asFiles(files))).channels[2].position).toEqual([0, 0, 0.095]);
  });

  it('V-Amp with its hidden channel', async () => {
    const { 'a.vhdr': header, ...files } = brainVision(DATA);
    const samples = pack(
      'i2',
      transposed([...DATA, DATA[0]])
        .flat()
        .map((value) => 2 * value),
    );
    expect(valuesOf(await readRecording(asFiles({ ...files, 'a.ahdr': header, 'a.eeg': samples })))).toEqual(DATA);
  });

  it.skipIf(!V73)('MAT 7.3 with a chunk that was never written', async () => {
    for (const fill of [0, 7]) {
      const [first] = valuesOf(await readRecording(V73[`unwritten-${fill}.mat`]), 1);
      expect(first).toEqual(DATA[0].map((value, i) => (i < 40 ? value : fill)));
    }
  });

  it('a Curry pair is named as such', async () => {
    const folder = folderWith({ 'a.dap': 'NumSamples = 200\nNumChannels = 2\n', 'a.dat': Buffer.alloc(600, 1) });
    for (const name of ['a.dap', 'a.dat'])
      await expectRefusal(node.openRecording(join(folder, name)), 'unsupported-format', /Curry/);
  });

  it('a date that EDF cannot hold is written as unknown', () => {
    const { bytes, warnings } = encodeEdf({
      ...createRecording(DATA, { sampleRate: 60 }),
      startTime: '1925-01-01T00:00:00',
    });
    expect([Buffer.from(bytes).toString('latin1', 168, 176), warnings]).toEqual(['01.01.85', [saying(/1985 to 2084/)]]);
  });
});
