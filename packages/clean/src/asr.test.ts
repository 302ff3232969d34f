import { countSamples, selectPart, spansOfTimes } from '@restwave/core';
import { averageReference, filterRecording } from '@restwave/dsp';
import { expect, it } from 'vitest';
import { gaussianEeg, relativeError } from '../test/scenes';
import { addArtefacts, cleanRecording, reconstructSubspaces } from '.';

const eeg = gaussianEeg({ seed: 2 });
const { recording, artefacts } = addArtefacts(eeg, { blinks: 0, glances: 0, muscle: 0, pops: 0, movements: 3 });
const spoilt = spansOfTimes(eeg, artefacts);
const errorOf = (got, truth = eeg) =>
  relativeError(filterRecording(got, { low: 1 }), filterRecording(truth, { low: 1 }), spoilt);

it('changes no sample of Gaussian noise', () => {
  expect(reconstructSubspaces(eeg)).toEqual({ recording: eeg, repaired: [] });
});

it('takes out most of a movement and leaves the rest alone, also without full rank', () => {
  for (const change of [(x) => x, averageReference]) {
    const { recording: repaired, repaired: spans } = reconstructSubspaces(change(recording));
    expect(errorOf(repaired, change(eeg))).toBeLessThan(errorOf(change(recording), change(eeg)) / 2);
    expect(countSamples(spans)).toBeLessThan(2 * countSamples(spoilt));
  }
});

it('takes the place of cutting', async () => {
  const { recording: cleaned, cleaning } = await cleanRecording(recording, { asr: true });
  expect(cleaned.segments).toEqual(eeg.segments);
  expect(cleaning.repairedSeconds).toBeGreaterThan(3);
  expect(errorOf(cleaned)).toBeLessThan(errorOf(recording) / 3);
});

it('needs enough clean signal', () => {
  expect(() => reconstructSubspaces(selectPart(eeg, { stop: 800 }))).toThrow(
    /15 s of clean signal, but there are 5.0 s/,
  );
});
