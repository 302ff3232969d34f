import { expect, it } from 'vitest';
import { fif, fifBlock, fifBuffer, fifFloats, fifInts, fifStart, fifTag, fifText } from '../../../test/builders';
import { asFiles, expectRefusal, pack, saying, signals, valuesOf } from '../../../test/files';
import { readRecording } from '../../index';

const data = signals(3, 12);
const [early, late] = [0, 6].map((start) => fifBuffer(data.map((signal) => signal.slice(start, start + 6))));
const reference = (role: number, name: string) => fifBlock(118, fifInts(115, role), fifText(118, name));

it('keeps types, bad channels, the line frequency, and positions in the head frame', async () => {
  const shift = Buffer.concat([
    pack('i4', [1, 4], true),
    pack('f4', [0, -1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0.5], true),
    Buffer.alloc(48),
  ]);
  const channels = [
    { position: [0, 0.125, 0] },
    { name: 'MEG 0113', kind: 1, unit: 201, position: [0.25, 0, 0] },
    { name: 'STI 014', kind: 3 },
  ];
  const recording = await readRecording(
    fif([early, late], {
      channels,
      info: [fifTag(222, 35, shift), fifFloats(235, 50), fifBlock(359, fifText(3507, 'MEG 0113'))],
    }),
  );
  expect(recording.channels).toEqual([
    { name: 'EEG 001', type: 'eeg', unit: 'V', position: [0, 0.125, 0] },
    { name: 'MEG 0113', type: 'grad', unit: 'T/m', position: [0, 0.25, 0.5], bad: true },
    { name: 'STI 014', type: 'trigger', unit: 'unknown' },
  ]);
  expect([valuesOf(recording, 2), recording.lineFrequency, recording.warnings]).toEqual([data, 50, []]);
});

it('makes a gap of a skip, and times annotations from the first sample', async () => {
  const marks = fifBlock(3810, fifFloats(3568, 10.25), fifFloats(3569, 10.75), fifText(206, 'BAD{COLON}blink'));
  const recording = await readRecording(
    fif([fifInts(208, 994), fifInts(301, 1), early, fifInts(301, 2), late], { others: [marks] }),
  );
  expect(recording.segments).toEqual([
    { start: 0, stop: 6, onset: 0 },
    { start: 6, stop: 12, onset: 0.18 },
  ]);
  expect(recording.annotations).toEqual([{ onset: 0.25, duration: 0.5, description: 'BAD:blink' }]);
});

it('joins split parts, also after a renaming, and names a missing one', async () => {
  const first = fif([early, reference(2, '/old/a-1.fif')]);
  const second = fif([fifInts(208, 6), late, reference(1, 'a.fif')]);
  const joined = await readRecording(asFiles({ 'a-1.fif': second, 'a.fif': first }));
  expect([valuesOf(joined, 2), joined.segments.length, joined.files, joined.warnings]).toEqual([
    data,
    1,
    ['a.fif', 'a-1.fif'],
    [],
  ]);
  expect(await readRecording(asFiles({ 'b.fif': first, 'b-1.fif': second }))).toMatchObject({
    samples: 12,
    warnings: [saying(/b-1.fif was read/)],
  });
  expect(await readRecording(second)).toMatchObject({ samples: 6, warnings: [saying(/later part/)] });
  await expectRefusal(readRecording(asFiles({ 'a.fif': first })), 'file-access', /"a-1.fif", which is missing/);
  await expectRefusal(readRecording(asFiles({ 'a-1.fif': first })), 'corrupt-file', /not the next part/);
});

it('reads the whole buffers of a file without an end', async () => {
  for (const [cut, samples] of [
    [40, 12],
    [45, 6],
  ])
    expect(await readRecording(fif([early, late]).subarray(0, -cut))).toMatchObject({
      samples,
      warnings: [saying(/no end marker/)],
    });
});

it('reports only the projectors that were not applied', async () => {
  const projectors = fifBlock(
    313,
    fifBlock(314, fifText(233, 'ECG-1'), fifInts(3560, 0)),
    fifBlock(314, fifText(233, 'Average'), fifInts(3560, 1)),
  );
  expect((await readRecording(fif([early], { info: [projectors] }))).warnings).toEqual([
    saying(/^1 projectors.*: ECG-1\./),
  ]);
});

it("reads a projector's vectors, and refuses those that do not fit its channels", async () => {
  const matrix = Buffer.alloc(28);
  [0.5, -1, 2, 0.25].forEach((value, i) => matrix.writeFloatBE(value, 4 * i));
  [2, 2, 2].forEach((size, i) => matrix.writeInt32BE(size, 16 + 4 * i));
  const withChannels = (names) =>
    fif([early], {
      info: [
        fifBlock(313, fifBlock(314, fifText(233, 'Room'), fifText(3417, names), fifTag(3415, 0x40000004, matrix))),
      ],
    });
  expect((await readRecording(withChannels('A:B'))).projectors).toEqual([
    {
      name: 'Room',
      channels: ['A', 'B'],
      vectors: [
        [0.5, -1],
        [2, 0.25],
      ],
      applied: false,
    },
  ]);
  await expectRefusal(readRecording(withChannels('A:B:C')), 'corrupt-file', /projector Room/);
});

it('refuses a file of events', () =>
  expectRefusal(readRecording(Buffer.concat([fifStart, fifBlock(361)])), 'unsupported-format', /no raw recording/));
