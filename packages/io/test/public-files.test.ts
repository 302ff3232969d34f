import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { distance, mean, standardPosition } from '@restwave/core';
import { describe, expect, it } from 'vitest';
import { findRecordings, openRecording, readAnnotations, readPositions, readRecording } from '../src/node';
import { expectRefusal, namesOf } from './files';
import { pythonWith } from '#test-data';

const root = join(process.env.RESTWAVE_DATA ?? '', 'formats');
const present = !!process.env.RESTWAVE_DATA && existsSync(root);
const listed = (folder: string) =>
  present ? (readdirSync(join(root, folder), { recursive: true }) as string[]).sort() : [];
const recordings = listed('')
  .filter((name) => name.endsWith('.expected.json'))
  .map((name) => name.slice(0, -14));

/** Compares a signal with its summary, to a millionth of its size: single precision is all that some formats hold. */
function expectSummary(signal: Float64Array, expected, factor: number, what: string) {
  const centre = mean(signal);
  const found = [centre, Math.sqrt(mean(signal.map((value) => (value - centre) ** 2))), ...signal.subarray(0, 5)];
  const wanted = [expected.mean, expected.std, ...expected.first5].map((value) => value * factor);
  const size = Math.max(...wanted.map(Math.abs));
  expect(Math.max(...found.map((value, i) => Math.abs(value - wanted[i]))), what).toBeLessThanOrEqual(1e-6 * size);
}

/** MNE resamples mixed rates, and masks or rounds triggers, so the target is each channel as the file stores it. */
async function expectNative(path: string, { native }) {
  const { fileChannels } = await openRecording(path);
  expect(fileChannels.map(({ sampleRate }) => sampleRate)).toEqual(native.map(({ sfreq }) => sfreq));
  for (const rate of new Set(fileChannels.map(({ sampleRate }) => sampleRate))) {
    const { data, channels } = await readRecording(path, { sampleRate: rate });
    native
      .filter(({ sfreq }) => sfreq === rate)
      .forEach((stored, i) => {
        expect([
          data[i].length,
          stored.label.startsWith(channels[i].name.slice(0, -2)) ||
            stored.label.includes(channels[i].name.replace(/-2$/, '')),
        ]).toEqual([stored.nSamples, true]);
        // This file gives its Status a physical range, but a BDF Status is read unscaled.
        if (path.endsWith('test_bdf_stim_channel.bdf') && stored.label === 'Status')
          return expect(data[i].every(Number.isInteger)).toBe(true);
        expectSummary(
          data[i],
          stored,
          channels[i].type === 'trigger' ? 1 : ({ uV: 1e-6, mV: 1e-3 }[stored.unit] ?? 1),
          stored.label,
        );
      });
  }
}

async function expectSignals(name: string, expected) {
  const recording = await readRecording(
    join(root, name),
    name.startsWith('npy') ? { sampleRate: expected.sfreq, signalUnit: name.includes('microvolts') ? 'uV' : 'V' } : {},
  );
  expect([recording.sampleRate, recording.samples, recording.channels.length]).toEqual([
    expected.sfreq,
    expected.nSamples,
    expected.mean.length,
  ]);
  // NPY has no names, and MNE invents "EEG 000" for an EEGLAB file without any.
  if (!name.startsWith('npy') && expected.channelNames && expected.channelNames[0] !== 'EEG 000')
    expect(namesOf(recording)).toEqual(expected.channelNames);
  if (expected.trialLengths)
    expect(recording.segments.map(({ start, stop }) => stop - start)).toEqual(expected.trialLengths);
  if (expected.nEpochs) expect(recording.segments.length).toBe(expected.nEpochs);
  if (name.startsWith('fif')) {
    expect(namesOf({ channels: recording.channels.filter(({ bad }) => bad) })).toEqual(expected.bads);
    expect(recording.channels.map(({ type }) => type)).toEqual(
      expected.channelTypes.map((type) => ({ stim: 'trigger', ref_meg: 'misc' })[type] ?? type),
    );
  }
  recording.channels.forEach(({ name: channel, unit }, i) => {
    // Only volts and tesla are converted here; MNE also converts microsiemens.
    const factor = /^[uµ]S$/.test(unit) ? 1e6 : 1;
    expectSummary(
      recording.data[i],
      { mean: expected.mean[i], std: expected.std[i], first5: expected.first5[i] },
      factor,
      channel,
    );
  });
}

async function expectAnnotations(name: string, { annotations: wanted, nEpochs, nSamples, sfreq }) {
  // MNE keeps no annotations with epochs.
  if (!wanted || nEpochs) return;
  // It also drops markers past the end, and clips those that reach past it.
  const end = nSamples ? nSamples / sfreq : Infinity;
  const found = (await readAnnotations(join(root, name))).filter(({ onset }) => onset <= end);
  // Nihon Kohden runs two lists together, and MNE takes the second one's onset for the text of an annotation.
  const isOnset = (text = '') => /^\+\d+\.\d+$/.test(text);
  const real = wanted
    .map((each, i) =>
      isOnset(wanted[i - 1]?.description) ? { ...each, onset: Number(wanted[i - 1].description) } : each,
    )
    .filter(({ description }) => !isOnset(description));
  const order = (a, b) =>
    Math.abs(a.onset - b.onset) > 1e-5 ? a.onset - b.onset : a.description.localeCompare(b.description);
  expect(found.map((each) => ({ ...each, duration: Math.min(each.duration, end - each.onset) })).sort(order)).toEqual(
    real.sort(order).map(({ onset, duration, description }) => ({
      onset: expect.closeTo(onset, 5),
      duration: expect.closeTo(duration, 5),
      description,
    })),
  );
}

describe.skipIf(!present)('the public test files', () => {
  it.each(recordings)('%s matches its expected file', async (name) => {
    const expected = JSON.parse(readFileSync(join(root, `${name}.expected.json`), 'utf8'));
    if (expected.native?.length) await expectNative(join(root, name), expected);
    else if (expected.mean?.length) await expectSignals(name, expected);
    else expect(expected.annotations.length).toBeGreaterThan(0);
    await expectAnnotations(name, expected);
  });

  it('the three versions of one OpenBCI export agree', async () => {
    for (const name of listed('csv').filter((each) => each.startsWith('OpenBCI'))) {
      const { sampleRate, segments, channels, data } = await readRecording(join(root, 'csv', name));
      expect([sampleRate, segments.length, channels.filter(({ type }) => type === 'eeg').length]).toEqual([250, 1, 8]);
      expect([data[0][0], data[7][1]]).toEqual([expect.closeTo(61379.36e-6, 12), expect.closeTo(2118.7e-6, 12)]);
    }
  });

  it('the wavering clock of a Muse gives 256 Hz and no gaps', async () => {
    const recording = await readRecording(join(root, 'csv/muse-lsl_data_2017-09-13-15.30.01.csv'));
    expect(recording).toMatchObject({ sampleRate: 256, samples: 2560, segments: { length: 1 }, warnings: [] });
    expect(recording.data[0][0]).toBeCloseTo(34.668e-6, 12);
  });

  it('an archive names its own rate and channels', async () => {
    const recording = await openRecording(join(root, 'npy/data_EOGs_REM_256Hz.npz'));
    expect([recording.sampleRate, recording.samples, namesOf(recording)]).toEqual([256, 219904, ['LOC', 'ROC']]);
  });

  it('files that are no recordings are refused', async () => {
    await expectRefusal(openRecording(join(root, 'fif/test-eve.fif.gz')), 'unsupported-format', /no raw recording/);
    await expectRefusal(openRecording(join(root, 'csv/testmusemonitor.csv')), 'unsupported-format', /summary/);
  });

  it('the BIDS dataset has one recording, with its side files applied', async () => {
    const [path, ...others] = await findRecordings([join(root, 'bids/tiny_bids')]);
    const { channels, lineFrequency, annotations } = await openRecording(path);
    expect([others, lineFrequency, channels.filter(({ type, position }) => type === 'eeg' && position).length]).toEqual(
      [[], 60, 64],
    );
    expect(annotations).toContainEqual({ onset: 0.2, duration: 0, description: 'show_stimulus' });
  });

  it.each(listed('electrodes').filter((name) => !name.endsWith('.json')))(
    '%s lies on a head that faces forward',
    async (name) => {
      const points = await readPositions(join(root, 'electrodes', name));
      expect(points.length).toBeGreaterThan(18);
      for (const { name: label, position } of points) {
        expect(Math.abs(Math.hypot(...position) - 0.11), label).toBeLessThan(0.06);
        const usual = standardPosition(label);
        if (usual) expect(distance([position[0], position[1], 0], [usual[0], usual[1], 0]), label).toBeLessThan(0.045);
      }
    },
  );
});

const vendor = join(process.env.RESTWAVE_DATA ?? '', 'vendor');
const python = pythonWith('mne');

it.runIf(process.env.RESTWAVE_REQUIRE_DATA)('the public test files are there', () => {
  expect([present, existsSync(vendor)]).toEqual([true, true]);
});

describe.skipIf(!present || !existsSync(vendor))("the vendors' test files", () => {
  const CTF = 'ctf/testdata_ctf_short_discontinuous.ds';

  it.each([CTF, 'egi/test_egi.raw', 'egi/test_egi_multiepoch_eprime.mff'])(
    '%s matches its expected file',
    async (name) => {
      const expected = JSON.parse(readFileSync(join(vendor, `${name}.expected.json`), 'utf8'));
      const { channels, data, segments, sampleRate } = await readRecording(join(vendor, name));
      // MNE turns EGI's events into further channels, and fills the pauses of an MFF recording with zeros.
      const count = name === CTF ? expected.mean.length : expected.channelTypes.lastIndexOf('eeg') + 1;
      const placeOf = ({ start, onset }) => (name === CTF ? start : Math.round(onset * sampleRate));
      const last = segments.at(-1);
      expect([sampleRate, placeOf(last) + last.stop - last.start]).toEqual([expected.sfreq, expected.nSamples]);
      expect(namesOf({ channels })).toEqual(expected.channelNames.slice(0, count));
      channels.forEach(({ name: channel, type }, i) => {
        const filled = new Float64Array(expected.nSamples);
        for (const segment of segments) filled.set(data[i].subarray(segment.start, segment.stop), placeOf(segment));
        expect(type).toBe({ stim: 'trigger', ref_meg: 'misc' }[expected.channelTypes[i]] ?? expected.channelTypes[i]);
        expectSummary(filled, { mean: expected.mean[i], std: expected.std[i], first5: expected.first5[i] }, 1, channel);
      });
    },
  );

  it.skipIf(!python)("CTF's sensors and compensation are those of MNE", async () => {
    const script = `import json, sys, mne
raw = mne.io.read_raw_ctf(sys.argv[1], system_clock="ignore", preload=True, verbose="error")
head = raw.info["dev_head_t"]["trans"][:3]
places = {c["ch_name"]: [int(c["coil_type"]), *(head @ [*c["loc"][:3], 1]), *(head @ [*c["loc"][9:], 0])] for c in raw.info["chs"] if c["kind"] in (1, 301)}
print(json.dumps([places, list(raw.apply_gradient_compensation(3, verbose="error").get_data("mag")[:, 0])]))`;
    const [places, compensated] = JSON.parse(
      execFileSync(python, ['-c', script, join(vendor, CTF)], { encoding: 'utf8' }),
    );
    const { meg, channels, data } = await readRecording(join(vendor, CTF));
    const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
    const { rotation, translation } = meg.deviceToHead;
    expect(meg.sensors).toHaveLength(301);
    for (const { name, coilType, position, axes } of meg.sensors) {
      const ours = [
        coilType,
        ...rotation.map((row, i) => dot(row, position) + translation[i]),
        ...rotation.map((row) => dot(row, axes[2])),
      ];
      expect(ours).toEqual(places[name].map((value) => expect.closeTo(value, 5)));
    }
    const { sensors, references, weights } = meg.compensations[2];
    const first = (name) => data[namesOf({ channels }).indexOf(name)][0];
    const ours = sensors.map(
      (name, i) => first(name) - dot(references.map(first), weights.data.subarray(i * references.length)),
    );
    expect(ours).toEqual(compensated.map((value) => expect.closeTo(value, 20)));
  });

  it('the XDF files hold what their authors say', async () => {
    const minimal = await readRecording(join(vendor, 'xdf/minimal.xdf'));
    expect([minimal.sampleRate, minimal.samples, minimal.data.map(([value]) => value)]).toEqual([
      10,
      9,
      [192, 255, 238],
    ]);
    expect(minimal.annotations.slice(1, 3).map(({ description }) => description)).toEqual(['Hello', 'World']);
    const { segments, annotations, samples, sampleRate } = await readRecording(join(vendor, 'xdf/clock_resets.xdf'));
    expect([segments.length, annotations.length]).toEqual([2, 175]);
    const end = segments[1].onset + (samples - segments[1].start) / sampleRate;
    expect(annotations.filter(({ onset }) => onset < 0 || onset > end + 5)).toEqual([]);
  });
});
