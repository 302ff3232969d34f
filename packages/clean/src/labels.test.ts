import { createRandom, createRecording, withStandardPositions } from '@restwave/core';
import { bandPass, filterRecording } from '@restwave/dsp';
import { expect, it } from 'vitest';
import { bump, CAP, gaussianEeg, patch, withSource } from '../test/scenes';
import { addArtefacts, fitIca, labelComponents } from '.';

const eeg = gaussianEeg({ seed: 4 });
const NONE = { blinks: 0, glances: 0, muscle: 0, pops: 0, movements: 0 };
const fast = bandPass(createRandom(0, 'muscle').normals(eeg.samples), { sampleRate: 160, low: 25 });
/** The heart and the mains reach each electrode by its own path, so their maps are not smooth. */
const uneven = (site: string) => CAP.map((name, i) => (name === site ? 1 : 0.7 * Math.sin(7 * i * i)));
const beat = (t) => 4e-5 * bump(t % 0.9, 0.4, 0.015);

function artefactsIn(recording, leads = []) {
  const all = createRecording([...recording.data, ...leads.map(({ data }) => data)], {
    sampleRate: 160,
    channels: [...recording.channels, ...leads.map(({ name, type }) => ({ name, type }))],
  });
  const placed = { ...all, channels: withStandardPositions(all.channels) };
  const ica = fitIca(filterRecording(recording, { low: 1 }));
  return labelComponents(filterRecording(placed, { low: 1 }), ica).filter(({ label }) => label !== 'other');
}

it.each([
  ['eye', /^Fp/, addArtefacts(eeg, { ...NONE, blinks: 15 }).recording],
  ['eye', /^F[78]/, addArtefacts(eeg, { ...NONE, glances: 12 }).recording],
  ['heart', /T7/, withSource(eeg, uneven('T7'), beat)],
  ['muscle', /T8/, withSource(eeg, patch('T8', 0.05), (t) => 3e-5 * bump(t % 7, 3, 0.6) * fast[Math.round(160 * t)])],
  ['channel', /P3/, withSource(eeg, patch('P3', 0.01), (t) => 6e-5 * bump(t % 6.3, 3, 0.15))],
  ['line', /C4/, withSource(eeg, uneven('C4'), (t) => 2e-5 * Math.sin(100 * Math.PI * t))],
])('labels one planted component as %s', (label, peak, recording) => {
  expect(artefactsIn(recording)).toMatchObject([
    { label, peak: expect.stringMatching(peak), reason: expect.stringMatching(/\d/) },
  ]);
});

it('keeps K-complexes, which are frontal, slow and rare too', () => {
  expect(
    artefactsIn(withSource(eeg, patch('Fz', 0.12), (t) => 2e-4 * (bump(t % 10, 5.4, 0.2) - bump(t % 10, 5, 0.15)))),
  ).toEqual([]);
});

it('uses EOG and ECG leads where there are no positions', () => {
  const blink = (t) => bump(t % 4.3, 2, 0.08);
  const irregular = (t) => beat(t + 0.3 * Math.sin(2.9 * t));
  const recording = withSource(
    withSource(eeg, patch('Fp1', 0.06), (t) => 1e-4 * blink(t)),
    uneven('T7'),
    irregular,
  );
  const lead = (name, type, value) => ({ name, type, data: eeg.data[0].map((_, i) => value(i / 160)) });
  const unnamed = { ...recording, channels: CAP.map((_, i) => ({ name: `E${i}`, type: 'mag' })) };
  expect(artefactsIn(unnamed)).toEqual([]);
  const found = artefactsIn(unnamed, [lead('VEOG', 'eog', blink), lead('ECG', 'ecg', irregular)]);
  expect(found.map(({ label }) => label).sort()).toEqual(['eye', 'heart']);
});
