import { loadRecording, readSamples, selectPart, spansOfTimes } from '@restwave/core';
import { averageReference } from '@restwave/dsp';
import { mixSignals } from '@restwave/kernels';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CAP, gaussianEeg, lazily, relativeError, withChannel } from '../test/scenes';
import { addArtefacts, applyProjectors, cleanRecording, parseOverrules } from '.';

const eeg = gaussianEeg({ seconds: 90 });
const { recording: raw } = addArtefacts(eeg, { dead: ['C3'] });
const { recording: cleaned, cleaning } = await cleanRecording(raw);
const removedOf = ({ components }) => components.filter(({ removed }) => removed);

it('changes no sample and no segment of Gaussian noise', async () => {
  const scenes = fc.record({
    seed: fc.nat(),
    sampleRate: fc.constantFrom(64, 100, 250, 500),
    seconds: fc.integer({ min: 3, max: 40 }),
  });
  const property = fc.asyncProperty(scenes, async (scene) => {
    const noise = gaussianEeg(scene);
    const { recording } = await cleanRecording(noise);
    expect(recording.segments).toEqual(noise.segments);
    expect(recording.data.every((signal, i) => signal === noise.data[i])).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 12 });
});

describe('a recording with every kind of artefact', () => {
  it('comes close to the truth, and keeps most of its time', () => {
    expect(relativeError(raw, eeg)).toBeGreaterThan(1);
    expect(relativeError(cleaned, eeg)).toBeLessThan(0.4);
    expect(cleaning.keptSeconds / cleaning.seconds).toBeGreaterThan(0.8);
    expect(cleaning).toMatchObject({ channels: [{ name: 'C3', removed: true }], rebuilt: ['C3'], rank: 16 });
    expect(removedOf(cleaning).map(({ label }) => label)).toEqual(['eye', 'eye']);
    expect(cleaned.annotations).toHaveLength(cleaning.spans.length);
    expect(spansOfTimes(cleaned, cleaned.annotations)).toEqual([]);
  });

  it('is its projection times the stored samples', () => {
    expect(relativeError({ ...cleaned, data: mixSignals(cleaning.projection, raw.data) }, cleaned)).toBeLessThan(1e-12);
  });

  it('differs from the stored samples only along the maps that it names', () => {
    const blind = (recording) => applyProjectors(recording, cleaned.removedMaps);
    expect(cleaned.removedMaps[0].vectors).toHaveLength(removedOf(cleaning).length + cleaning.rebuilt.length);
    expect(relativeError(blind({ ...cleaned, data: raw.data }), blind(cleaned))).toBeLessThan(1e-9);
  });

  it('gives the same numbers from a lazy source, for any part', async () => {
    const lazy = await cleanRecording(lazily(raw));
    const part = { channels: [8, 0], start: 777, stop: 5000 };
    expect('data' in lazy.recording).toBe(false);
    expect(lazy.cleaning).toEqual(cleaning);
    expect(await readSamples(lazy.recording, part)).toEqual(await readSamples(cleaned, part));
    expect(relativeError(await loadRecording(lazy.recording), cleaned)).toBe(0);
  });

  it('loses its blinks without names or positions too', async () => {
    const unnamed = { ...raw, channels: raw.channels.map((channel, i) => ({ ...channel, name: `E${i}` })) };
    const result = await cleanRecording(unnamed);
    expect(removedOf(result.cleaning)).toMatchObject([{ label: 'eye', peak: expect.stringMatching(/^E[01]$/) }]);
    expect(result.recording.channels.filter(({ bad }) => bad)).toMatchObject([{ name: 'E8' }]);
  });

  it('counts the rank that an average reference took', async () => {
    const result = await cleanRecording(averageReference(addArtefacts(eeg).recording));
    expect(result.cleaning.rank).toBe(18 - removedOf(result.cleaning).length);
  });
});

describe('overrules', () => {
  const overrule = (text) => cleanRecording(raw, { overrules: parseOverrules(text) });

  it('win, and a component keeps its number when the fit changes', async () => {
    const glance = removedOf(cleaning)[1];
    const [span] = cleaning.spans;
    const lines = [
      'keep channel c3',
      'remove channel O1',
      'remove channel O2',
      'remove span 80 to 85',
      `keep span ${span.onset} to ${span.onset + 0.1}`,
    ];
    const result = await overrule([...lines, `keep component ${glance.number} at ${glance.peak}`].join('\n'));
    const overruled = (list) => list.filter((decision) => decision.overruled);
    expect(result.cleaning.rebuilt).toEqual(['O1', 'O2']);
    expect(overruled(result.cleaning.components)).toMatchObject([
      { number: glance.number, label: 'eye', removed: false },
    ]);
    expect(overruled(result.cleaning.spans)).toHaveLength(2);
    expect(spansOfTimes(result.recording, [span])).toEqual(spansOfTimes(raw, [span]));
    expect(spansOfTimes(result.recording, [{ onset: 80, duration: 5 }])).toEqual([]);
    expect(result.recording.data[8]).not.toEqual(cleaned.data[8]);
  });

  it.each([
    ['keep channel X9', /no channel named "X9"/],
    ['remove component 99', /component 99, but there is none/],
    ['keep component 1 at O1', /now peaks at Fp/],
  ])('are refused if they name nothing: %s', (text, message) => expect(overrule(text)).rejects.toThrow(message));
});

describe('bad input', () => {
  const blinking = { glances: 0, muscle: 0, pops: 0, movements: 0, blinks: 8 };

  it('cuts the blinks of a headset, and says so', async () => {
    const headset = gaussianEeg({ names: ['Fp1', 'Fp2', 'C3', 'C4', 'O1', 'O2'] });
    const result = await cleanRecording(addArtefacts(headset, blinking).recording);
    expect(result.cleaning.warnings[0]).toMatch(/10 independent channels, but there are 6.*blinks were cut out/);
    expect(relativeError(result.recording, headset)).toBeLessThan(0.2);
  });

  it('fits no ICA to a few seconds', async () => {
    const { cleaning: short } = await cleanRecording(selectPart(eeg, { stop: 1600 }));
    expect(short.warnings[0]).toMatch(/20 s of good signal, but there are 10 s/);
  });

  it('rebuilds a channel that is NaN throughout', async () => {
    const result = await cleanRecording(withChannel(raw, 'C3', () => NaN));
    expect(relativeError(result.recording, cleaned)).toBeLessThan(1e-9);
  });

  it('refuses what is mostly artefact, unless told otherwise', async () => {
    const { recording } = addArtefacts(eeg, { ...blinking, muscle: 45 });
    await expect(cleanRecording(recording)).rejects.toThrow(/mostly artefact \(muscle\): \d+% of its time/);
    expect((await cleanRecording(recording, { minKept: 0.05 })).cleaning.warnings.join()).toMatch(
      /Cleaning kept \d+% of the time/,
    );
    const dead = CAP.reduce((source, name) => withChannel(source, name, () => 0), eeg);
    await expect(cleanRecording(dead)).rejects.toThrow(/\(flat\): 0 of 19 channels/);
  });

  it('refuses other signals, and unknown options', async () => {
    const channels = eeg.channels.map((channel) => ({ ...channel, type: 'emg' as const }));
    await expect(cleanRecording({ ...eeg, channels })).rejects.toThrow(/needs EEG or MEG/);
    await expect(cleanRecording(eeg, { icca: false } as never)).rejects.toThrow(/icca/);
  });
});
