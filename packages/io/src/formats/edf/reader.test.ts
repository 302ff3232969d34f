import { describe, expect, it } from 'vitest';
import { edf, stamp } from '../../../test/builders';
import { expectRefusal, namesOf, saying, typesOf, valuesOf } from '../../../test/files';
import { readAnnotations, readRecording } from '../../index';

const values = [1, -2, 3, -4, 5, -6, 7, -8];
const cz = { label: 'Cz', values };
const labelled = (...labels: (string | Buffer)[]) => edf(labels.map((label) => ({ label, values })));

describe('the header', () => {
  it('is read without a warning where it is clean', async () => {
    expect(await readRecording(edf([cz]))).toMatchObject({
      format: 'EDF',
      sampleRate: 4,
      startTime: '2020-01-24T04:05:56',
      warnings: [],
    });
  });

  it.each([
    [-1, /does not give/],
    [5, /truncated.*lists 5/],
    [1, /lists 1/],
  ])('with %i records gives way to the whole records in the file', async (stated, warning) => {
    const recording = await readRecording(Buffer.concat([edf([cz], { stated }), Buffer.alloc(3)]));
    expect([valuesOf(recording), recording.warnings]).toEqual([[values], [saying(warning)]]);
  });

  it('is refused where it, or the first record, is cut short', async () => {
    for (const length of [100, 300, 515])
      await expectRefusal(readRecording(edf([cz]).subarray(0, length)), 'corrupt-file', /truncated/);
  });

  it.each(['0.5', '0,5', '.5\0\0\0\0\0\0', '5E-1'])('may give half a second as %j', async (duration) => {
    const recording = await readRecording(edf([{ ...cz, physical: ['-100,0', '100\0\0'] }], { duration }));
    expect([recording.sampleRate, valuesOf(recording, 1e7)]).toEqual([8, [values]]);
  });

  it.each([{ date: '31.02.20' }, { date: 'yy.mm.dd' }, { time: '25.61.00' }, { time: '' }])(
    'with %j has no start time',
    async (fields) => {
      const { startTime, warnings } = await readRecording(edf([cz], fields));
      expect([startTime, warnings]).toEqual([undefined, [saying(/start time is left unset/)]]);
    },
  );
});

describe('channels', () => {
  it('lose padding and prefixes, and gain types', async () => {
    const recording = await readRecording(
      labelled(
        'Fc5.',
        'Cz..',
        'EEG Fp1-REF',
        'EEG A2-A1',
        'ECG ECG',
        'EOG left',
        'EMG left',
        'VEOG',
        'Trigger',
        'Resp nasal',
        'EEG 001',
        'C3-A2',
      ),
    );
    expect(namesOf(recording)).toEqual([
      'Fc5',
      'Cz',
      'Fp1-REF',
      'A2-A1',
      'ECG',
      'EOG left',
      'EMG left',
      'VEOG',
      'Trigger',
      'nasal',
      'EEG 001',
      'C3-A2',
    ]);
    expect(typesOf(recording)).toEqual([
      'eeg',
      'eeg',
      'eeg',
      'misc',
      'ecg',
      'eog',
      'emg',
      'eog',
      'trigger',
      'misc',
      'misc',
      'eeg',
    ]);
    expect(namesOf(await readRecording(labelled('Fc5.', 'EEG Cz', 'Oz'), { channels: ['eeg cz', 'Fc5.'] }))).toEqual([
      'Fc5',
      'Cz',
    ]);
  });

  it('get unique names, and dummies are flagged', async () => {
    const recording = await readRecording(
      edf([
        cz,
        cz,
        { ...cz, label: 'Cz-2' },
        { label: '', values, physical: [0, 0] },
        { label: '-', values, digital: ['', ''] },
      ]),
    );
    expect(namesOf(recording)).toEqual(['Cz', 'Cz-3', 'Cz-2', 'ch4', '-']);
    expect(recording.channels.map(({ bad }) => bad)).toEqual([undefined, undefined, undefined, true, true]);
    expect(recording.warnings).toEqual([saying(/no valid range/), saying(/share a label/)]);
  });

  it('keep Latin-1 and UTF-8 labels', async () => {
    expect(namesOf(await readRecording(labelled('Rücken', Buffer.from('Schläfe'))))).toEqual(['Rücken', 'Schläfe']);
  });

  it.each([
    ['uV', 'V', 1e6],
    ['µV', 'V', 1e6],
    [Buffer.from('µV'), 'V', 1e6],
    [Buffer.from('μV'), 'V', 1e6],
    ['UV', 'V', 1e6],
    ['mV', 'V', 1e3],
    ['nV', 'V', 1e9],
    ['V', 'V', 1],
    ['fT', 'T', 1e15],
    ['fT/cm', 'T/m', 1e13],
    ['', 'unknown', 1],
    ['DegC', 'DegC', 1],
  ])('in %s come in %s', async (stored, unit, factor) => {
    const recording = await readRecording(edf([{ ...cz, unit: stored }]));
    expect([recording.channels[0].unit, valuesOf(recording, factor)]).toEqual([unit, [values]]);
  });

  it('are inverted where the physical minimum is above the maximum', async () => {
    expect(valuesOf(await readRecording(edf([{ ...cz, physical: [1000, -1000] }])), -1e6)).toEqual([values]);
  });

  it('have 24 bits in BDF, and its Status is an unscaled trigger', async () => {
    const range = { values: [-8388608, 8388607, 255, -1], digital: [-8388608, 8388607] };
    const recording = await readRecording(
      edf(
        [
          { label: 'Cz', ...range, physical: range.digital },
          { label: 'Status', ...range },
        ],
        { bdf: true },
      ),
    );
    expect([valuesOf(recording)[0], valuesOf(recording, 1)[1]]).toEqual([range.values, range.values]);
    expect(recording.channels[1]).toEqual({ name: 'Status', type: 'trigger', unit: 'unknown' });
  });
});

describe('mixed rates', () => {
  const slow = [10, 20];
  const bytes = edf([
    ...['ECG', 'EMG', 'EOG'].map((label) => ({ label, values: slow })),
    cz,
    { ...cz, label: 'Oz' },
    { label: 'Pz', values: slow },
  ]);

  it('default to the rate of most EEG channels', async () => {
    const recording = await readRecording(bytes);
    expect([namesOf(recording), recording.warnings]).toEqual([['Cz', 'Oz'], [saying(/left out: ECG \(1 Hz\)/)]]);
    expect(recording.fileChannels.map(({ sampleRate }) => sampleRate)).toEqual([1, 1, 1, 4, 4, 1]);
  });

  it('follow the chosen channels or rate, and are never resampled', async () => {
    expect(valuesOf(await readRecording(bytes, { channels: ['ecg', 'pz'] }))).toEqual([slow, slow]);
    expect(namesOf(await readRecording(bytes, { sampleRate: 1 }))).toEqual(['ECG', 'EMG', 'EOG', 'Pz']);
    await expectRefusal(readRecording(bytes, { channels: ['ECG', 'Cz'] }), 'ambiguous-file', /ECG at 1 Hz, Cz at 4 Hz/);
  });
});

describe('EDF+', () => {
  it('merges annotation channels of either encoding, and counts from the first sample', async () => {
    const first = { lists: [`${stamp(0.25)}+1.75\x150.5\x14仰卧\x14two\x14\0`, stamp(1.25)] };
    const recording = await readRecording(
      edf([first, cz, { lists: [Buffer.from('+0.5\x14Rücken\x14\0junk\0', 'latin1')] }], { kind: 'EDF+C' }),
    );
    expect(recording).toMatchObject({
      sampleRate: 4,
      segments: [{ start: 0, stop: 8, onset: 0 }],
      warnings: [saying(/1 annotations are malformed/)],
    });
    expect(recording.annotations).toEqual([
      { onset: 0.25, duration: 0, description: 'Rücken' },
      { onset: 1.5, duration: 0.5, description: '仰卧' },
      { onset: 1.5, duration: 0.5, description: 'two' },
    ]);
  });

  it.each([
    ['EDF+D', []],
    ['EDF+C', [saying(/marked as continuous/)]],
  ])('%s has a segment after each gap', async (kind, warnings) => {
    const bytes = edf([cz, { lists: [0, 1, 5.5, 6.5].map(stamp) }], { records: 4, kind });
    expect(await readRecording(bytes)).toMatchObject({
      warnings,
      segments: [
        { start: 0, stop: 4, onset: 0 },
        { start: 4, stop: 8, onset: 5.5 },
      ],
    });
    expect(valuesOf(await readRecording(bytes, { start: 3, stop: 6.5 }))).toEqual([values.slice(4, 6)]);
  });

  it('with only annotations is read as annotations', async () => {
    const bytes = edf([{ lists: [`${stamp(0)}+30\x1560\x14Sleep stage W\x14\0`] }], {
      records: 1,
      duration: 0,
      kind: 'EDF+C',
    });
    expect(await readAnnotations(bytes)).toEqual([{ onset: 30, duration: 60, description: 'Sleep stage W' }]);
    await expectRefusal(readRecording(bytes), 'no-signals', /1 annotations but no signals/);
  });
});
