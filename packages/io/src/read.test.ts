import { readdirSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { RestwaveError, loadRecording, setMemoryLimit, timeOfSample } from '@restwave/core';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { edf, mat, npy, npyOf, zip } from '../test/builders';
import { asFiles, expectRefusal, file, folderWith, namesOf, saying, valuesOf } from '../test/files';
import { DATA, SAMPLES } from '../test/samples';
import { countSteps } from '../test/work';
import { openBrainVision } from './brainvision';
import { openCsv } from './csv';
import { openCtf } from './ctf';
import { openEdf } from './edf';
import { openEeglab } from './eeglab';
import { openEgi } from './egi';
import { openFieldTrip } from './fieldtrip';
import { openFif } from './fif';
import { openRecording, readOptions, readRecording } from './index';
import { openMat } from './mat';
import * as node from './node';
import { openNpy } from './npy';
import { openXdf } from './xdf';

const RATE = { sampleRate: 100 };
const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const ALONE = {
  EDF: openEdf,
  BDF: openEdf,
  Bra: openBrainVision,
  EEG: openEeglab,
  Fie: openFieldTrip,
  MAT: openMat,
  FIF: openFif,
  NPY: openNpy,
  NPZ: openNpy,
  CSV: openCsv,
  CTF: openCtf,
  EGI: openEgi,
  XDF: openXdf,
};

function limitMemory(bytes: number) {
  setMemoryLimit(bytes);
  onTestFinished(() => setMemoryLimit(4 * 2 ** 30));
}

describe.each(Object.entries(SAMPLES))('%s', (format, { files, factor }) => {
  const [main] = Object.keys(files);

  it('gives the same recording from a path, from Files in any order, and from its own entry point', async () => {
    const folder = folderWith(files);
    const fromPath = await node.readRecording(join(folder, main), RATE);
    expect(valuesOf(fromPath, factor)).toEqual(DATA);
    expect(fromPath.files.toSorted()).toEqual(
      Object.keys(files)
        .map((name) => join(folder, name))
        .sort(),
    );
    expect({ ...(await readRecording(asFiles(files).reverse(), RATE)), files: [] }).toEqual({ ...fromPath, files: [] });
    expect((await loadRecording(await ALONE[format.slice(0, 3)](asFiles(files), RATE))).data).toEqual(fromPath.data);
  });

  it('is known by its content under a wrong extension', async () => {
    const { [main]: content, ...others } = files;
    const folder = folderWith({ 'a.XYZ': content, ...others });
    expect(valuesOf(await node.readRecording(join(folder, 'a.XYZ'), RATE), factor)).toEqual(DATA);
  });

  it('reads a selection as the same slice of a full read', async () => {
    const path = join(folderWith(files), main);
    const whole = await node.readRecording(path, RATE);
    const opened = await node.openRecording(path, RATE);
    const selections = [fc.shuffledSubarray([0, 1, 2], { minLength: 1 }), fc.nat(59), fc.nat(59)] as const;
    const property = fc.asyncProperty(...selections, async (channels, a, b) => {
      const start = Math.min(a, b);
      const stop = Math.max(a, b) + 1;
      const slices = (indices: number[]) => indices.map((i) => whole.data[i].slice(start, stop));
      expect(await opened.read({ channels, start, stop })).toEqual(slices(channels));
      const times = { start: timeOfSample(whole, start), stop: timeOfSample(whole, stop - 1) + 0.01 };
      const part = await node.readRecording(path, {
        ...RATE,
        ...times,
        channels: channels.map((i) => whole.channels[i].name.toUpperCase()),
      });
      expect(part.data).toEqual(slices(channels.toSorted()));
      expect(timeOfSample(part, stop - start - 1)).toBeCloseTo(timeOfSample(whole, stop - 1), 9);
    });
    await fc.assert(property, { numRuns: 10 });
  });

  it('gives a sound recording or one of our errors, in bounded work and memory, however it is damaged', async () => {
    limitMemory(2 ** 25);
    const options = format.startsWith('NP') || format.endsWith('rows') ? RATE : {};
    const sound = await countSteps(() => readRecording(asFiles(files), options));
    // Beyond that, a search for a lost signature may look at each byte once.
    const most = Object.values(files).reduce((steps, { length }) => steps + length, 10 * sound.steps);
    const place = fc.oneof(fc.nat(700), fc.noBias(fc.nat(2 ** 30)));
    const patch = fc.oneof(
      fc.uint8Array({ minLength: 1, maxLength: 4 }),
      fc
        .constantFrom(
          '\xff\xff\xff\x7f',
          '\x7f\xff\xff\xff',
          '\xff'.repeat(8),
          '\0\0\0\0',
          '99999999',
          '-1',
          '1e308',
          '\n',
          ',',
          '"',
        )
        .map((text) => Buffer.from(text, 'latin1')),
    );
    const damage = [
      fc.constantFrom(...Object.keys(files)),
      fc.option(place, { freq: 2 }),
      fc.array(fc.tuple(place, patch), { maxLength: 5 }),
    ] as const;
    const property = fc.asyncProperty(...damage, async (name, cut, patches) => {
      const bytes = Buffer.from(files[name]);
      for (const [at, values] of patches) Buffer.from(values).copy(bytes, at % bytes.length);
      const damaged = { ...files, [name]: cut === null ? bytes : bytes.subarray(0, cut % bytes.length) };
      const { outcome, steps } = await countSteps(() => readRecording(asFiles(damaged), options), most);
      expect(steps).toBeLessThanOrEqual(most);
      if (outcome instanceof RestwaveError) return;
      if (outcome instanceof Error) throw outcome;
      expect(outcome.data.map(({ length }) => length)).toEqual(outcome.channels.map(() => outcome.samples));
      expect(new Set(namesOf(outcome)).size).toBe(outcome.channels.length);
      expect(
        outcome.segments.every(
          ({ start, stop, onset }) => start < stop && stop <= outcome.samples && Number.isFinite(onset),
        ),
      ).toBe(true);
    });
    await fc.assert(property, { numRuns: RUNS });
  });
});

describe('choosing a part', () => {
  const bytes = SAMPLES.EDF.files['a.edf'] as Uint8Array;

  it('rounds times to samples, and counts onsets from the start of the file', async () => {
    const part = await readRecording(bytes, { start: 0.104, stop: 0.256, exclude: ['fp2'] });
    expect(valuesOf(part)).toEqual([DATA[0].slice(10, 26), DATA[2].slice(10, 26)]);
    expect(part.segments).toEqual([{ start: 0, stop: 16, onset: 0.1 }]);
    expect(part.fileChannels.map(({ name }) => name)).toEqual(['Fp1', 'Fp2', 'Cz']);
  });

  it('reads to the end where the stop lies beyond it, and says so', async () => {
    expect(await openRecording(bytes, { stop: 5 })).toMatchObject({ samples: 60, warnings: [saying(/ends at 0.6 s/)] });
  });

  it.each([
    [{ channels: ['Oz'] }, 'unknown-channel', /"Oz".*Fp1, Fp2, Cz/],
    [{ exclude: ['Oz'] }, 'unknown-channel', /"Oz"/],
    [{ exclude: ['fp1', 'fp2', 'cz'] }, 'invalid-option', /Every channel/],
    [{ start: 1 }, 'invalid-option', /ends at 0.6 s/],
    [{ start: 0.3, stop: 0.2 }, 'invalid-option', /no samples between/],
    [{ sampleRate: 50 }, 'invalid-option', /states 100 Hz.*does not resample/],
    [{ signalUnit: 'apples' }, 'invalid-option', /"apples"/],
    [{ chanels: [] }, 'invalid-option', /Unknown option/],
  ])('refuses %j', (options, code, message) => expectRefusal(openRecording(bytes, options as object), code, message));

  it('describes every option', () => {
    for (const option of Object.values(readOptions.shape)) expect(option.description).toMatch(/\w+ \w+/);
  });

  it('fetches only the bytes of the time that is asked for', async () => {
    const blob = new Blob([edf([{ label: 'Cz', values: new Array(20_000).fill(1) }], { records: 200 })]);
    const opened = await openRecording(blob, { start: 50, stop: 52 });
    const slice = blob.slice.bind(blob);
    const sizes: number[] = [];
    blob.slice = (start = 0, end = 0) => (sizes.push(end - start), slice(start, end));
    await loadRecording(opened);
    expect(sizes).toEqual([400]);
  });

  it.skipIf(!existsSync('/proc/self/fd'))('keeps no file open', async () => {
    const path = join(folderWith({ 'a.edf': bytes }), 'a.edf');
    const before = readdirSync('/proc/self/fd').length;
    await loadRecording(await node.openRecording(path));
    expect(readdirSync('/proc/self/fd').length).toBe(before);
  });

  it('notices a file that was changed after it was opened', async () => {
    const path = join(folderWith({ 'a.edf': bytes }), 'a.edf');
    const opened = await node.openRecording(path);
    writeFileSync(path, bytes.subarray(0, 1100));
    await expectRefusal(loadRecording(opened), 'file-access', /has changed/);
  });
});

describe('what is no recording', () => {
  const binary = (start: string) => Buffer.concat([Buffer.from(start, 'latin1'), Buffer.alloc(600, 1)]);

  it.each([
    ['a.bin', 'GDF 2.20', /GDF.*read_raw_gdf/],
    ['a.cnt', 'Version 3.0', /Neuroscan CNT.*read_raw_cnt/],
    ['a.cnt', 'RIFF\0\0\0\0CNT ', /ANT CNT/],
    ['a.h5', '\x89HDF\r\n', /HDF5.*h5py/],
    ['a.edf', 'junk', /none of these formats: EDF/],
  ])('names the format of %s and a way to convert it', (name, start, message) =>
    expectRefusal(openRecording(file(name, binary(start))), 'unsupported-format', message),
  );

  it('refuses incomplete recordings that are folders, other folders and missing files', async () => {
    const folder = folderWith({ 'a.mff/info.xml': '', 'a.ds/a.res4': '' });
    await expectRefusal(node.openRecording(join(folder, 'a.mff')), 'corrupt-file', /incomplete.*signal1.bin/);
    await expectRefusal(node.openRecording(join(folder, 'a.ds/')), 'corrupt-file', /a.res4 is empty/);
    await expectRefusal(node.openRecording(folder), 'file-access', /is a folder/);
    await expectRefusal(node.openRecording(join(folder, 'b.cnt')), 'file-access', /b.cnt: there is no such file/);
  });

  it('refuses nothing, a path in the browser, prose, a spreadsheet, a pointer, and two recordings at once', async () => {
    await expectRefusal(openRecording(file('a.edf', '')), 'corrupt-file', /a.edf is empty/);
    await expectRefusal(openRecording('a.edf' as never), 'invalid-input', /@restwave\/io\/node/);
    await expectRefusal(
      openRecording(file('a.txt', 'Dear reader,\nno numbers here.\n')),
      'unsupported-format',
      /no table of numbers/,
    );
    await expectRefusal(
      openRecording(zip({ 'xl/workbook.xml': Buffer.from('<x/>') })),
      'unsupported-format',
      /spreadsheet/,
    );
    await expectRefusal(
      openRecording(file('a.edf', 'version https://git-lfs.github.com/spec/v1\n')),
      'corrupt-file',
      /pointer/,
    );
    await expectRefusal(
      openRecording(asFiles({ ...SAMPLES.EDF.files, ...SAMPLES.NPY.files })),
      'ambiguous-file',
      /a.edf, a.npy/,
    );
  });

  it('refuses sizes that the file cannot hold before it allocates them', async () => {
    await expectRefusal(openRecording(npy([64, 1e12], Buffer.alloc(64)), RATE), 'corrupt-file', /truncated/);
    await expectRefusal(
      openRecording(edf([{ label: 'Cz', values: [1, 2], samples: 99999999 }])),
      'corrupt-file',
      /truncated/,
    );
    await expectRefusal(
      openRecording(mat({ x: { shape: [2e9, 2e9], values: [1, 2] } }), RATE),
      'corrupt-file',
      /has 16 bytes/,
    );
    await expectRefusal(
      openRecording(zip({ 'x.npy': npy([2, 1e5], Buffer.alloc(16e5)) }, true, 4e9), RATE),
      'corrupt-file',
      /cannot hold/,
    );
  });

  it('refuses a compressed block that outgrows its declared size, or fails its checksum', async () => {
    await expectRefusal(
      openRecording(mat({ x: DATA }, { compressed: true, surplus: 1e7 }), RATE),
      'corrupt-file',
      /outgrows/,
    );
    await expectRefusal(
      openRecording(zip({ 'x.npy': Buffer.concat([npyOf(DATA), Buffer.alloc(1e7)]) }, true, 2000), RATE),
      'corrupt-file',
      /outgrows/,
    );
    const gzipped = gzipSync(npyOf(DATA), { level: 0 });
    gzipped[500] ^= 1;
    await expectRefusal(openRecording(gzipped, RATE), 'corrupt-file', /cannot be unpacked/);
  });

  it('keeps to the memory limit', async () => {
    limitMemory(1e5);
    await expectRefusal(openRecording(gzipSync(npy([2, 1e5], Buffer.alloc(16e5))), RATE), 'too-large', /Unpacking/);
    await expectRefusal(readRecording(npy([2, 1e5], Buffer.alloc(16e5)), RATE), 'too-large', /fewer channels/);
  });
});
