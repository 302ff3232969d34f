import { addScaled, createRandom, createRecording, pearson } from '@restwave/core';
import { describe, expect, it } from 'vitest';
import mne from '../test/fixtures/projectors.json';
import { relativeError } from '../test/scenes';
import { applyProjectors, cleanRecording, regressReferences } from '.';

it("equals MNE's apply_proj", () => {
  const channels = mne.names.map((name) => ({ name, type: 'mag' as const, bad: name === mne.bad }));
  const { data } = applyProjectors(createRecording(mne.data, { sampleRate: 100, channels }), mne.projectors);
  data.forEach((signal, i) => signal.forEach((value, t) => expect(value).toBeCloseTo(mne.expected[i][t], 12)));
});

describe('MEG with reference sensors', () => {
  const random = createRandom(0, 'meg');
  const samples = 6000;
  const room = [0, 1, 2].map(() => random.normals(samples));
  const brain = Array.from({ length: 12 }, () => random.normals(samples).map((value) => 1e-13 * value));
  const sensors = brain.map((own) =>
    room.reduce((total, field) => addScaled(total, field, 1e-12 * random.normal()), own.slice()),
  );
  const references = room.map((field, k) => field.map((value, t) => (k ? 1e-11 : 1e-15) * (value + room[0][t])));
  const channels = [
    ...brain.map((_, i) => ({ name: `M${i}`, type: 'mag' as const, unit: 'T' })),
    ...room.map((_, k) => ({ name: `R${k}`, type: 'misc' as const, unit: k ? 'T/m' : 'T' })),
  ];
  const recording = createRecording([...sensors, ...references], { sampleRate: 200, channels });
  const truth = createRecording(brain, { sampleRate: 200 });

  it('loses the field of the room, and keeps the brain', async () => {
    expect(relativeError(recording, truth)).toBeGreaterThan(10);
    expect(relativeError(regressReferences(recording), truth)).toBeLessThan(0.05);
    const { recording: cleaned, cleaning } = await cleanRecording(recording);
    expect(relativeError(cleaned, truth)).toBeLessThan(0.05);
    expect(cleaning).toMatchObject({ type: 'mag', references: ['R0', 'R1', 'R2'], rank: 12, spans: [], channels: [] });
  });

  it("applies the source's own projectors, which cost rank", async () => {
    const projectors = [
      { name: 'mean', channels: channels.slice(0, 12).map(({ name }) => name), vectors: [Array(12).fill(1)] },
    ];
    const { recording: cleaned, cleaning } = await cleanRecording({ ...recording, projectors } as typeof recording);
    expect(cleaning).toMatchObject({ projectors: ['mean'], rank: 11 });
    expect(cleaned.data.slice(0, 12).reduce((total, signal) => total + signal[7] * 1e13, 0)).toBeCloseTo(0, 9);
    expect(pearson(cleaned.data[0], brain[0])).toBeGreaterThan(0.9);
  });

  it('is refused without them', () => expect(() => regressReferences(truth)).toThrow(/0 and 0/));
});
