import { expect, it } from 'vitest';
import { npy, npyOf, zip } from '../../../test/builders';
import { expectRefusal, namesOf, pack, signals, spansOf, transposed, valuesOf } from '../../../test/files';
import { readRecording } from '../../index';

const data = signals(3, 10).map((signal) => signal.map(Math.abs));
const read = async (bytes, options = {}) => valuesOf(await readRecording(bytes, { sampleRate: 10, ...options }), 1);

it.each(['i1', 'u1', 'i2', 'u2', 'i4', 'u4', 'i8', 'u8', 'f4', 'f8'])(
  'reads %s in either byte order, memory order and orientation',
  async (type) => {
    for (const order of '<>') {
      const [byChannel, bySample] = [data, transposed(data)].map((rows) => pack(type, rows.flat(), order === '>'));
      const forms = [
        [[3, 10], byChannel, false],
        [[3, 10], bySample, true],
        [[10, 3], bySample, false],
        [[10, 3], byChannel, true],
      ] as const;
      for (const [shape, body, fortran] of forms)
        expect(await read(npy([...shape], body, order + type, fortran))).toEqual(data);
    }
  },
);

it('reads half floats, and a vector as one channel', async () => {
  expect(await read(npy([4], pack('u2', [0x3c00, 0xc100, 0x0200, 0x7c00]), '<f2'))).toEqual([
    [1, -2.5, 0.00003051758, Infinity],
  ]);
});

it('takes the longer axis for time unless told, and asks about a square and the rate', async () => {
  expect(await read(npyOf(data), { channelsIn: 'columns' })).toEqual(transposed(data));
  await expectRefusal(read(npyOf(signals(3, 3))), 'ambiguous-file', /"channelsIn"/);
  await expectRefusal(readRecording(npyOf(data)), 'ambiguous-file', /"sampleRate"/);
});

it('leaves the unit unknown unless told', async () => {
  expect((await readRecording(npyOf(data), { sampleRate: 100 })).channels[0]).toEqual({
    name: 'ch1',
    type: 'eeg',
    unit: 'unknown',
  });
  expect(valuesOf(await readRecording(npyOf(data), { sampleRate: 100, signalUnit: 'µV' }))).toEqual(data);
});

it('makes a segment of each trial in a stack', async () => {
  const recording = await readRecording(npy([2, 3, 10], pack('f8', [data, data].flat(2))), { sampleRate: 10 });
  expect([valuesOf(recording, 1), spansOf(recording)]).toEqual([
    data.map((signal) => [...signal, ...signal]),
    [
      [0, 10],
      [10, 20],
    ],
  ]);
});

it.each([
  ['<c16', /complex/],
  ['|O', /pickled/],
  ['<U3', /text/],
])('refuses %s', (descr, message) =>
  expectRefusal(read(npy([2], Buffer.alloc(32), descr)), 'unsupported-format', message),
);

it('finds the rate and the names in an archive, and lets "variable" choose', async () => {
  const entries = {
    'eeg.npy': npyOf(data),
    'sfreq.npy': npy([], pack('i8', [256]), '<i8'),
    'ch_names.npy': npy([3], pack('u4', [97, 0, 98, 228, 99, 0]), '<U2'),
  };
  const recording = await readRecording(zip(entries));
  expect([recording.sampleRate, namesOf(recording), valuesOf(recording, 1)]).toEqual([256, ['a', 'bä', 'c'], data]);
  const several = zip({ 'a.npy': npyOf(signals(2, 5)), 'b.npy': npyOf(data) });
  await expectRefusal(read(several), 'ambiguous-file', /a \(2 x 5\), b \(3 x 10\).*"variable"/);
  expect(await read(several, { variable: 'b' })).toEqual(data);
});
