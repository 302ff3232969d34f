import { describe, expect, it } from 'vitest';
import { eeglabFields, mat } from '../../../test/builders';
import {
  asFiles,
  expectRefusal,
  namesOf,
  pack,
  saying,
  signals,
  spansOf,
  transposed,
  typesOf,
  valuesOf,
} from '../../../test/files';
import { V73 } from '../../../test/v73';
import { readRecording } from '../../index';

const data = signals(3, 12);
const fdt = pack('f4', transposed(data).flat());

describe('EEGLAB', () => {
  it.each([{}, { compressed: true }, { bigEndian: true }])(
    'has its fields in a struct or at top level, in %j',
    async (form) => {
      for (const variables of [{ EEG: eeglabFields(data), other: data }, eeglabFields(data)]) {
        const recording = await readRecording(mat(variables, form));
        expect([recording.format, namesOf(recording), valuesOf(recording), recording.warnings]).toEqual([
          'EEGLAB',
          ['Fp1', 'Fp2', 'Cz'],
          data,
          [],
        ]);
      }
    },
  );

  it.skipIf(!V73)('reads version 7.3 with its arrays of structs', async () => {
    const recording = await readRecording(V73['eeglab-v73.set']);
    expect([namesOf(recording), spansOf(recording)]).toEqual([
      ['Fp1', 'Fp2', 'Cz'],
      [
        [0, 30],
        [30, 60],
      ],
    ]);
    expect(recording.annotations[0]).toEqual({ onset: 0.1, duration: 0, description: '7' });
    await expectRefusal(readRecording(V73['eeglab-v73.set'].subarray(0, -10)), 'corrupt-file', /truncated/);
  });

  it('finds a renamed .fdt, and refuses one that is missing or of another size', async () => {
    const set = mat(eeglabFields(data, { data: 'C:\\old\\old.fdt' }));
    const recording = await readRecording(asFiles({ 'new.set': set, 'new.fdt': fdt }));
    expect([valuesOf(recording), recording.warnings]).toEqual([data, [saying(/"old.fdt".*new.fdt/)]]);
    await expectRefusal(readRecording(asFiles({ 'new.set': set })), 'file-access', /"old.fdt"/);
    await expectRefusal(
      readRecording(asFiles({ 'new.set': set, 'new.fdt': fdt.subarray(12) })),
      'corrupt-file',
      /144 bytes, but it has 132/,
    );
  });

  it('turns numeric events into annotations, and boundaries into breaks', async () => {
    const structs = [
      { type: 12, latency: 2, duration: 3 },
      { type: 'boundary', latency: 4.5, duration: NaN },
      { type: -99, latency: 9.5, duration: 0 },
    ];
    const recording = await readRecording(mat(eeglabFields(data, { event: { structs } })));
    expect(recording.annotations[0]).toEqual({ onset: 0.01, duration: 0.03, description: '12' });
    expect(spansOf(recording)).toEqual([
      [0, 4],
      [4, 9],
      [9, 12],
    ]);
  });

  it('makes each epoch a segment', async () => {
    const recording = await readRecording(
      mat(eeglabFields(data, { pnts: 6, trials: 2, data: { shape: [3, 6, 2], values: transposed(data).flat() } })),
    );
    expect([valuesOf(recording), spansOf(recording)]).toEqual([
      data,
      [
        [0, 6],
        [6, 12],
      ],
    ]);
  });

  it('turns positions from nose-first millimetres into the head frame', async () => {
    const structs = [
      { labels: 'a', type: 'EEG', X: 85, Y: 0, Z: 0 },
      { labels: 'b', type: '', X: 0, Y: 85, Z: 0 },
      { labels: 'c', type: 'EOG', X: '', Y: '', Z: '' },
    ];
    const recording = await readRecording(mat(eeglabFields(data, { chanlocs: { structs } })));
    expect(recording.channels.map(({ position }) => position)).toEqual([[0, 0.085, 0], [-0.085, 0, 0], undefined]);
    expect(typesOf(recording)).toEqual(['eeg', 'eeg', 'eog']);
  });
});

describe('FieldTrip', () => {
  const label = { cell: ['Fp1', 'Fp2', 'x'] };
  const raw = { label, trial: { cell: [data] }, time: { cell: [[data[0].map((_, i) => i / 250 - 1)]] } };

  it('takes its rate from the time axis, and types and units from the header', async () => {
    const hdr = { label, chantype: { cell: ['eeg', 'eeg', 'ecg'] }, chanunit: { cell: ['uV', 'uV', 'uV'] } };
    const recording = await readRecording(mat({ data: { ...raw, hdr } }));
    expect([recording.format, recording.sampleRate, typesOf(recording), valuesOf(recording)]).toEqual([
      'FieldTrip',
      250,
      ['eeg', 'eeg', 'ecg'],
      data,
    ]);
    expect(await readRecording(mat({ data: { ...raw, fsample: 1000 } }))).toMatchObject({
      sampleRate: 250,
      warnings: [saying(/fsample as 1000/)],
    });
  });

  it('makes each trial a segment, and lets "variable" choose', async () => {
    const bytes = mat({ rest: raw, task: { ...raw, trial: { cell: [data, signals(3, 5)] } } });
    await expectRefusal(readRecording(bytes), 'ambiguous-file', /rest \(FieldTrip\), task \(FieldTrip\).*"variable"/);
    expect(spansOf(await readRecording(bytes, { variable: 'task' }))).toEqual([
      [0, 12],
      [12, 17],
    ]);
  });

  it('refuses trials that do not match the labels, and data that is not raw', async () => {
    await expectRefusal(
      readRecording(mat({ data: { ...raw, trial: { cell: [signals(2, 9)] } } })),
      'corrupt-file',
      /trial 1 is 2 x 9/,
    );
    await expectRefusal(readRecording(mat({ data: { ...raw, trial: data } })), 'unsupported-format', /ft_checkdata/);
  });
});

describe('a plain matrix', () => {
  it('takes its rate and names from the variables beside it, also inside a struct', async () => {
    const variables = { eeg: transposed(data), Fs: 128, labels: { cell: ['a', 'b', 'c'] }, t: [data[0]] };
    for (const bytes of [mat(variables), mat({ session: variables })]) {
      const recording = await readRecording(bytes);
      expect([recording.sampleRate, namesOf(recording), valuesOf(recording, 1)]).toEqual([128, ['a', 'b', 'c'], data]);
    }
  });

  it('asks for what it cannot know', async () => {
    const bytes = mat({ a: data, s: { b: signals(2, 7) } });
    await expectRefusal(readRecording(bytes), 'ambiguous-file', /a \(3 x 12\), s.b \(2 x 7\)/);
    await expectRefusal(readRecording(bytes, { variable: 'a' }), 'ambiguous-file', /"sampleRate"/);
    await expectRefusal(
      readRecording(bytes, { variable: 'c' }),
      'invalid-option',
      /no variable named "c". It has a, s/,
    );
    expect(valuesOf(await readRecording(bytes, { variable: 's.b', sampleRate: 1 }), 1)).toEqual(signals(2, 7));
  });

  it('must be real', () =>
    expectRefusal(
      readRecording(mat({ z: { shape: [1, 2], values: [1, 2], flags: 0x806 } }), { variable: 'z' }),
      'unsupported-format',
      /complex/,
    ));

  it('may lie beside a value of any depth', async () => {
    const deep = Array.from({ length: 300 }).reduce((inner) => ({ cell: [inner] }), 1);
    expect(valuesOf(await readRecording(mat({ deep, data, fs: 1 })), 1)).toEqual(data);
  });
});
