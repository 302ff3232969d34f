import { createRandom, createRecording } from '@restwave/core';
import { averageReference } from '@restwave/dsp';
import { describe, expect, it } from 'vitest';
import { bump, CAP, gaussianEeg, patch, withChannel, withSource } from '../test/scenes';
import { addArtefacts, findBadChannels, findBadSpans, screenArtefacts } from '.';

const NONE = { blinks: 0, glances: 0, muscle: 0, pops: 0, movements: 0 };
const eeg = gaussianEeg();
const random = createRandom(0, 'faults');

describe('findBadChannels', () => {
  it.each([
    ['flat', () => 3e-3],
    ['flat', () => NaN],
    ['clipped', (value) => Math.min(value, 1e-5)],
    ['deviant', (value) => 20 * value],
    ['noisy', (value, i) => value + 2e-5 * random.uniform() * (i % 2 ? 3 : -3)],
    ['uncorrelated', () => 2e-6 * random.normal()],
    ['unpredictable', (value, i) => (i > 0.6 * eeg.samples ? 3e-6 * random.normal() : value)],
  ])('finds a channel that is %s, and no other', async (label, change) => {
    expect(await findBadChannels(withChannel(eeg, 'C3', change))).toMatchObject([{ name: 'C3', label }]);
  });

  it('does not blame Fp1 for blinks', async () => {
    expect(await findBadChannels(addArtefacts(eeg, { ...NONE, blinks: 50, glances: 10 }).recording)).toEqual([]);
  });

  it('expects no agreement of channels that are all independent', async () => {
    expect(
      await findBadChannels(
        createRecording(
          CAP.map(() => random.normals(4000)),
          { sampleRate: 200 },
        ),
      ),
    ).toEqual([]);
  });
});

describe('findBadSpans', () => {
  it.each([
    ['muscle', 'muscle'],
    ['pops', 'pop'],
    ['movements', 'movement'],
  ])('finds %s, also after an average reference', async (kind, label) => {
    const { recording, artefacts } = addArtefacts(eeg, { ...NONE, [kind]: 3, seed: 1 });
    for (const source of [recording, averageReference(recording)]) {
      const spans = await findBadSpans(source);
      const overlap = (a, b) => a.onset < b.onset + b.duration && b.onset < a.onset + a.duration;
      expect(artefacts.filter((artefact) => !spans.some((span) => overlap(span, artefact)))).toEqual([]);
      expect(
        spans.filter((span) => span.label !== label || !artefacts.some((artefact) => overlap(span, artefact))),
      ).toEqual([]);
    }
  });

  it('finds a gap, and padding', async () => {
    const gap = withChannel(eeg, 'Cz', (value, i) => (i === 1600 ? NaN : value));
    const padded = { ...gap, data: gap.data.map((signal) => signal.slice().fill(0, -160)) };
    expect(await findBadSpans(padded)).toMatchObject([
      { label: 'flat', onset: expect.closeTo(9.9, 1), reason: 'Cz is constant or missing.' },
      { label: 'padding', onset: expect.closeTo(58.9, 1) },
    ]);
  });

  it.each([
    ['a K-complex', patch('Fz', 0.12), (t) => 2e-4 * (bump(t, 30.4, 0.2) - bump(t, 30, 0.15))],
    ['an alpha burst', patch('O1', 0.07), (t) => 1.5e-4 * bump(t, 30, 0.5) * Math.sin(63 * t)],
    ['a spindle', patch('Cz', 0.08), (t) => 1e-4 * bump(t, 30, 0.4) * Math.sin(85 * t)],
    ['a theta rhythm under one electrode', patch('Cz', 0.02), (t) => 6e-5 * bump(t, 30, 1) * Math.sin(38 * t)],
  ])('keeps %s', async (_, weights, value) => expect(await findBadSpans(withSource(eeg, weights, value))).toEqual([]));
});

describe('screenArtefacts', () => {
  it('is quiet on clean data, also with K-complexes', async () => {
    const sleep = withSource(eeg, patch('Fz', 0.12), (t) => 2e-4 * (bump(t % 10, 5.4, 0.2) - bump(t % 10, 5, 0.15)));
    for (const source of [eeg, sleep])
      expect(await screenArtefacts(source)).toMatchObject({ blinksPerMinute: 0, muscle: 0, problems: [] });
  });

  it('names blinks, muscle and a dead electrode', async () => {
    const screen = await screenArtefacts(addArtefacts(eeg, { ...NONE, blinks: 12, muscle: 3, dead: ['P3'] }).recording);
    expect(Math.abs(screen.blinksPerMinute - 12)).toBeLessThanOrEqual(2);
    expect(screen.problems.join('; ')).toMatch(/blinks a minute; muscle in .*P3 is uncorrelated/);
  });
});
