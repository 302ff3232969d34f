import { createRandom, createRecording, linearSpace, mean, sum } from '@restwave/core';
import { createSurrogates } from '@restwave/surrogates';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bursting, largestError, noise } from '../test/recordings';
import {
  basebandPairs,
  eventConsistency,
  groupDelayConsistency,
  phaseLockingValue,
  sumTones,
  toneConsistency,
  tonesOf,
} from './index';

const impulses = (places, options = {}) =>
  createRecording(
    places.map((at) => new Float64Array(1000).map((_, i) => Number([at].flat().includes(i)))),
    { sampleRate: 100, ...options },
  );

test('an impulse has linear phase: consistency 1, at the angle of its time', () => {
  const { byChannel, byFrequency, pairwise, complex } = groupDelayConsistency(impulses([100, 350]));
  expect(largestError(byChannel, [1, 1])).toBeLessThan(1e-12);
  expect(Math.atan2(complex[0].byChannel.im[0], complex[0].byChannel.re[0])).toBeCloseTo(2 * Math.PI * 0.1, 12);
  // A quarter of the series apart, the two unit phasors are at right angles.
  for (const value of [...byFrequency, pairwise.data[1]]) expect(value).toBeCloseTo(Math.SQRT1_2, 12);
});

test('segments pool by magnitude, and one too short for the band is passed over', () => {
  const segments = [
    { start: 0, stop: 400 },
    { start: 400, stop: 405 },
    { start: 410, stop: 1000 },
  ];
  const { byChannel, complex } = groupDelayConsistency(impulses([[100, 850]], { segments }));
  expect(byChannel[0]).toBeCloseTo(1, 12);
  expect(complex.map(({ segment }) => segment)).toEqual([0, 2]);
});

test('the band includes its ends, and overlapping differences lead with a zero', () => {
  const { frequencies, byFrequency } = groupDelayConsistency(noise(3, 1000), { pairing: 'overlapping' });
  expect([frequencies.length, frequencies[0], frequencies.at(-1)]).toEqual([51, 8, 12.95]);
  expect(byFrequency[0]).toBeCloseTo(1, 12);
  expect(groupDelayConsistency(noise(3, 1000)).frequencies).toHaveLength(25);
});

test('B surrogates keep |SGDC(ω)|, and A surrogates do not', () => {
  const recording = bursting(6, 1201);
  const [data, a, b] = [recording, ...['a', 'b'].map((kind) => createSurrogates(recording, { kind }).draw(0))].map(
    (each) => groupDelayConsistency(each).byFrequency,
  );
  expect(largestError(b, data)).toBeLessThan(1e-10);
  expect(largestError(a, data)).toBeGreaterThan(0.3);
});

test.each([0.5, 0.75])('phases within ±%fπ give (sin επ/επ)²', (factor) => {
  const phases = createRandom(0)
    .uniforms(100_000)
    .map((value) => (2 * value - 1) * factor * Math.PI);
  const { byChannel } = toneConsistency([{ frequencies: phases.map((_, k) => k), phases }]);
  expect(byChannel[0]).toBeCloseTo((Math.sin(factor * Math.PI) / (factor * Math.PI)) ** 2, 2);
});

test('the tones of a DFT give the consistency of the recording', () => {
  const recording = noise(3, 500);
  const tones = recording.data
    .map((signal) => tonesOf(signal, { sampleRate: 100 }))
    .map(({ frequencies, phases }) => ({ frequencies: frequencies.slice(40, 66), phases: phases.slice(40, 66) }));
  expect(
    largestError(toneConsistency(tones).pairwise.data, groupDelayConsistency(recording).pairwise.data),
  ).toBeLessThan(1e-12);
});

test('for uneven tones, consistency falls with the variance of the group delay', () => {
  const frequencies = [1, 2, 4, 4.5, 7, 10];
  const withDelays = (delays) => ({
    frequencies,
    phases: frequencies.map((frequency, k) => -2 * Math.PI * frequency * delays[k >> 1]),
  });
  const channels = [
    [0.3, 0.3, 0.3],
    [0, 0.1, 0.2],
    [0, 0.2, 0.4],
  ].map(withDelays);
  const { byChannel, pairwise, byFrequency } = toneConsistency(channels, { spacing: 'uneven' });
  expect(largestError(byChannel, [1, 0.75, 0])).toBeLessThan(1e-12);
  expect(pairwise.data[5]).toBeCloseTo(0.375, 12);
  expect(pairwise.data[1]).toBeNaN();
  expect(largestError(byFrequency, [0, 2 / 3, 2 / 3])).toBeLessThan(1e-12);
  expect(toneConsistency(channels, { spacing: 'uneven', maxVariance: 0.08 }).byChannel[2]).toBeCloseTo(2 / 3, 12);
  expect(() => toneConsistency(channels)).toThrow(/not evenly spaced/);
});

test('the baseband pairs of any signal add up to it, within their envelopes', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), (length) => {
      const signal = createRandom(length).normals(length);
      const tones = tonesOf(signal, { sampleRate: 8 });
      const times = signal.map((_, i) => i / 8);
      const pairs = basebandPairs(tones, times);
      expect(largestError(sumTones(tones, times), signal)).toBeLessThan(1e-11);
      expect(
        largestError(
          signal.map((_, t) => sum(pairs.map((pair) => pair.signal[t]))),
          signal,
        ),
      ).toBeLessThan(1e-11);
      expect(
        pairs.every(({ signal: part, envelope }) => part.every((value, t) => Math.abs(value) <= envelope[t] + 1e-12)),
      ).toBe(true);
    }),
  );
});

test('an envelope peaks at its group delay, at the sum of the amplitudes', () => {
  const [pair] = basebandPairs({ frequencies: [3, 4], amplitudes: [1, 2], phases: [0, -Math.PI / 2] }, [0.25, 0.75]);
  expect(largestError([pair.groupDelay, pair.frequency, ...pair.envelope], [0.25, 3.5, 3, 1])).toBeLessThan(1e-12);
});

test('each event is measured in its own window, on its own channels', () => {
  const events = [
    { start: 10, stop: 11, channels: [0] },
    { start: 299, stop: 302, channels: [0, 1] },
    { start: 700, stop: 701, channels: [1] },
  ];
  const { byMember, byFrequency, frequencies } = eventConsistency(
    impulses([
      [10, 300],
      [325, 700],
    ]),
    events,
  );
  expect([...byMember].map((value) => value.toFixed(10))).toEqual([NaN, 1, 1, 1].map((value) => value.toFixed(10)));
  const width = frequencies.length;
  expect(mean(byFrequency.data.slice(width, 2 * width))).toBeCloseTo(Math.SQRT1_2, 12);
  expect(byFrequency.data[2 * width]).toBeNaN();
  const own = eventConsistency(
    impulses([300, 305]),
    [
      { start: 290, stop: 310, channels: [0, 1] },
      { start: 300, stop: 301, channels: [0] },
    ],
    { window: 'event' },
  );
  expect(largestError([...own.byMember.slice(0, 2), own.byFrequency.data[0]], [1, 1, Math.SQRT1_2])).toBeLessThan(
    1e-12,
  );
  expect(own.byMember[2]).toBeNaN();
});

test('the PLV finds locking only at the right ratio', () => {
  const phase = (frequency) => linearSpace(0, 0.99, 100).map((time) => 2 * Math.PI * frequency * time + frequency);
  expect(phaseLockingValue(phase(6), phase(4), { n: 2, m: 3 })).toBeCloseTo(1, 12);
  expect(phaseLockingValue(phase(6), phase(4))).toBeCloseTo(0, 12);
});

test('bands that cannot be measured are named', () => {
  expect(() => groupDelayConsistency(noise(1, 500), { band: [8, 50] })).toThrow(/Nyquist/);
  expect(() => groupDelayConsistency(noise(1, 500), { band: [13, 8] })).toThrow(/lower end first/);
  expect(() => groupDelayConsistency(noise(1, 10))).toThrow(/about 0.4 s/);
});
