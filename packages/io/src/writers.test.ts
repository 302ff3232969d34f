import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createRecording, selectPart, type Recording } from '@restwave/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectRefusal, folderWith, namesOf, saying, signals, spansOf, valuesOf } from '../test/files';
import { pythonWith } from '#test-data';
import { encodeCsv, encodeEdf, encodeNpy, readRecording } from './index';
import { writeRecording } from './node';

const channels = [
  { name: 'Fp1', unit: 'V' },
  { name: 'left', unit: 'V', type: 'eog' },
  { name: 'Status', type: 'trigger' },
] as const;
const annotations = [{ onset: 0.5, duration: 0.25, description: 'Augen zu, müde' }];
const volts = (samples: number) =>
  signals(3, samples).map((signal, c) => signal.map((value) => (c < 2 ? value * 1e-6 : value)));
const example = (more = {}, samples = 333) =>
  createRecording(volts(samples), { sampleRate: 160, channels, annotations, ...more });

/** The largest error, in steps of a 16-bit scale that just holds the signal. */
function stepsApart(signal: ArrayLike<number>, copy: ArrayLike<number>) {
  const values = Array.from(signal);
  return (
    (65535 * Math.max(...values.map((value, i) => Math.abs(value - copy[i])))) /
    (Math.max(...values) - Math.min(...values))
  );
}

describe('EDF+', () => {
  it('keeps the length, names, types, units, annotations, start time and trigger codes', async () => {
    const recording = { ...example(), startTime: '2020-01-24T04:05:56' };
    const { bytes, warnings } = encodeEdf(recording);
    const copy = await readRecording(bytes);
    expect(copy).toMatchObject({ ...recording, data: { 2: recording.data[2] }, format: 'EDF+C', warnings: [] });
    expect(warnings).toEqual([]);
  });

  it('keeps any signal to half a step, at any scale, rate and length', async () => {
    const rates = fc.constantFrom(12.8, 100, 256, 500, 1017.25, 600.614990234375);
    const units = fc.constantFrom('V', 'T', 'T/m', 'unknown');
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: -15, max: 9 }),
        rates,
        fc.integer({ min: 20, max: 400 }),
        units,
        async (exponent, sampleRate, samples, unit) => {
          const recording = createRecording([signals(1, samples)[0].map((value) => value * 1.2345 * 10 ** exponent)], {
            sampleRate,
            channels: [{ name: 'a', unit }],
          });
          const { bytes, warnings } = encodeEdf(recording);
          const copy = await readRecording(bytes);
          expect(stepsApart(recording.data[0], copy.data[0])).toBeLessThan(0.55);
          expect(copy.sampleRate / sampleRate).toBeCloseTo(1, 7);
          expect(warnings.some((warning) => warning.includes('padding'))).toBe(copy.samples > samples);
        },
      ),
    );
  });

  it('pads a long recording of prime length, and marks the padding', async () => {
    const { bytes, warnings } = encodeEdf(createRecording(signals(1, 100_003), { sampleRate: 100 }));
    const { samples, annotations: marks } = await readRecording(bytes);
    expect([samples, marks, warnings]).toEqual([
      100_004,
      [{ onset: 1000.03, duration: 0.01, description: 'BAD_ACQ_SKIP' }],
      [saying(/padding/)],
    ]);
  });

  it('keeps gaps and joints between segments', async () => {
    const segments = [
      { start: 0, stop: 80, onset: 0 },
      { start: 80, stop: 120, onset: 0.5 },
      { start: 120, stop: 200, onset: 7.25 },
    ];
    expect(await readRecording(encodeEdf(example({ segments }, 200)).bytes)).toMatchObject({
      format: 'EDF+D',
      segments,
    });
  });

  it('moves annotations with a part that begins later', async () => {
    const { bytes, warnings } = encodeEdf(selectPart(example(), { start: 40 }));
    expect([(await readRecording(bytes)).annotations[0].onset, warnings]).toEqual([0.25, [saying(/was at 0.25 s/)]]);
  });

  it('keeps a flat channel, and says how it shortened long names', async () => {
    const { bytes, warnings } = encodeEdf(
      createRecording(
        [
          [0.5, 0.5],
          [0, 0],
        ],
        { sampleRate: 2, channels: ['7Networks_LH_Vis_1', '7Networks_LH_Vis_2'] },
      ),
    );
    const copy = await readRecording(bytes);
    expect([namesOf(copy), valuesOf(copy, 1), warnings]).toEqual([
      ['7Networks_LH_Vis', '7Networks_LH_V-2'],
      [
        [0.5, 0.5],
        [0, 0],
      ],
      [saying(/16 ASCII/)],
    ]);
  });
});

describe('NPY and CSV', () => {
  it('keep every bit', async () => {
    const recording = createRecording(volts(333), {
      sampleRate: 1017.25,
      channels: [channels[0], { name: '=a,"b"', unit: 'DegC' }, 'c'],
    });
    expect((await readRecording(encodeNpy(recording).bytes, { sampleRate: 1 })).data).toEqual(recording.data);
    const { bytes } = encodeCsv(recording);
    expect(new TextDecoder().decode(bytes).split('\n')[0]).toBe(`time [s],Fp1 [V],"'=a,""b"" [DegC]",c`);
    const copy = await readRecording(bytes);
    expect([copy.data, copy.sampleRate, namesOf(copy)]).toEqual([recording.data, 1017.25, namesOf(recording)]);
  });

  it('say what they lose', async () => {
    const recording = example({
      segments: [
        { start: 0, stop: 100 },
        { start: 150, stop: 333 },
      ],
    });
    expect(encodeNpy(recording).warnings).toEqual([saying(/rate is 160 Hz/), saying(/segment breaks, annotations/)]);
    const { bytes, warnings } = encodeCsv(recording);
    const copy = await readRecording(bytes);
    expect([spansOf(copy), copy.segments[1].onset, warnings]).toEqual([
      [
        [0, 100],
        [100, 283],
      ],
      150 / 160,
      [saying(/annotations/)],
    ]);
    // A column of trigger codes reads back as annotations.
    expect([namesOf(copy), copy.annotations[0].description]).toEqual([['Fp1', 'left'], String(recording.data[2][0])]);
  });
});

it('leaves no file where it cannot write', async () => {
  const folder = folderWith();
  await expectRefusal(writeRecording(join(folder, 'a.gdf'), example()), 'unsupported-format', /\.edf, \.npy or \.csv/);
  await expectRefusal(
    writeRecording(join(folder, 'a.edf'), createRecording([[1, NaN]], { sampleRate: 1 })),
    'not-finite',
    /ch1 is NaN at 1.000 s/,
  );
  await expectRefusal(
    writeRecording(join(folder, 'a.npy'), { ...example(), data: [] } as Recording),
    'invalid-input',
    /3 channel names for 0/,
  );
  expect(readdirSync(folder)).toEqual([]);
});

const python = pythonWith('mne');

it.skipIf(!python)('MNE reads our EDF and NumPy our NPY, with the same values', async () => {
  const folder = folderWith();
  const recording = example();
  for (const name of ['a.edf', 'a.NPY']) await writeRecording(join(folder, name), recording);
  const script = `import json, mne, numpy
raw = mne.io.read_raw_edf("a.edf", verbose="error")
notes = [dict(onset=a["onset"], duration=a["duration"], description=a["description"]) for a in raw.annotations]
print(json.dumps([raw.ch_names, raw.info["sfreq"], notes, raw.get_data().tolist(), numpy.load("a.NPY").tolist()]))`;
  const [names, rate, notes, edf, npy] = JSON.parse(
    spawnSync(python as string, ['-c', script], { cwd: folder, encoding: 'utf8' }).stdout,
  );
  expect([names, rate, notes, npy, edf[0].length]).toEqual([namesOf(recording), 160, annotations, volts(333), 333]);
  for (const channel of [0, 1]) expect(stepsApart(recording.data[channel], edf[channel])).toBeLessThan(0.51);
});
