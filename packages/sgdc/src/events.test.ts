import { findRuns, rowsOf, zScore } from '@restwave/core';
import { createSurrogates } from '@restwave/surrogates';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bursting, drawn, noise } from '../test/recordings';
import {
  activationMatrix,
  coactivationMatrix,
  createEventSurrogates,
  detectSalientEvents,
  detectSurrogateEvents,
  eventDistributions,
  eventProfiles,
  eventWaveforms,
} from './index';

const ROWS = ['.++-......+.........', '...+-+..............', '...-.+.+............'];
const recording = drawn(ROWS);
const events = detectSalientEvents(recording, { threshold: 1 });
const outline = (list) => list.map(({ start, stop, channels }) => [start, stop, channels]);

test('an event lasts while any channel is beyond the threshold, on either side', () => {
  expect(outline(events)).toEqual([
    [1, 6, [0, 1, 2]],
    [7, 8, [2]],
    [10, 11, [0]],
  ]);
  expect(rowsOf(activationMatrix(events[0], recording)).map((row) => row.join(''))).toEqual([
    '11100',
    '00111',
    '00101',
  ]);
});

test('wider bins join neighbours, and a break splits an event', () => {
  expect(outline(detectSalientEvents(recording, { threshold: 1, binSamples: 2 }))).toEqual([
    [0, 8, [0, 1, 2]],
    [10, 12, [0]],
  ]);
  const broken = drawn(ROWS, {
    segments: [
      { start: 0, stop: 3 },
      { start: 3, stop: 20 },
    ],
  });
  expect(outline(detectSalientEvents(broken, { threshold: 1, binSamples: 2 }))).toEqual([
    [0, 3, [0]],
    [3, 11, [0, 1, 2]],
  ]);
});

test('profiles, modes, co-activation and distributions follow from a drawn example', () => {
  const { duration, size, coactivation, starting, peak, ending } = eventProfiles(events, recording);
  expect([duration, size, coactivation].map((values) => [...values])).toEqual([
    [0.3, 0.5, 0.3],
    [2, 3, 2],
    [1, 2, 1],
  ]);
  expect([starting, peak, ending].map((values) => [...values].map((share) => 3 * share))).toEqual([
    [2, 0, 1],
    [2, 1, 2],
    [1, 1, 2],
  ]);
  expect([...coactivationMatrix(events, recording).data].map((share) => 3 * share)).toEqual([
    2, 1, 1, 1, 1, 1, 1, 1, 2,
  ]);
  expect(eventDistributions(events, recording)).toEqual({
    duration: { values: [0.1, 0.5], counts: [2, 1] },
    size: { values: [1, 3], counts: [2, 1] },
  });
});

test('waveforms are |z| around the start, interpolated, and NaN beyond the segment', () => {
  const scores = zScore(recording.data[0]);
  const { lags, values, byChannel } = eventWaveforms(recording, events, { window: 0.4 });
  expect([...lags]).toEqual([-0.2, -0.1, 0, 0.1, 0.2]);
  expect([...rowsOf(values)[0]]).toEqual([NaN, ...scores.slice(0, 4).map(Math.abs)]);
  expect(rowsOf(byChannel)[0][0]).toBe(Math.abs(scores[8]));
  expect(eventWaveforms(recording, events, { window: 0.1, step: 0.05 }).values.data[0]).toBeCloseTo(
    Math.abs(scores[0] + scores[1]) / 2,
    12,
  );
});

test('events are the runs of the mask of all channels, at any threshold', () => {
  fc.assert(
    fc.property(fc.integer(), fc.double({ min: 0.5, max: 3, noNaN: true }), (seed, threshold) => {
      const data = noise(
        4,
        300,
        {
          segments: [
            { start: 5, stop: 120 },
            { start: 120, stop: 290 },
          ],
        },
        seed,
      );
      const scores = data.data.map((signal) => zScore(signal, data.segments));
      const runs = findRuns(
        scores[0].map((_, t) => Number(scores.some((row) => Math.abs(row[t]) > threshold))),
        data.segments,
      );
      const joined = ({ start, stop }) =>
        [0, 1, 2, 3].filter((c) => scores[c].slice(start, stop).some((z) => Math.abs(z) > threshold));
      expect(outline(detectSalientEvents(data, { threshold }))).toEqual(
        runs.map((run) => [run.start, run.stop, joined(run)]),
      );
    }),
  );
});

const broken = bursting(4, 3000, {
  segments: [
    { start: 0, stop: 1001 },
    { start: 1100, stop: 3000 },
  ],
});

test.each(['a', 'b'] as const)('streamed %s events equal those detected in the whole surrogate', (kind) => {
  const whole = createSurrogates(broken, { kind, seed: 3 }).draw(2);
  expect(createEventSurrogates(broken, { kind, seed: 3 }).draw(2)).toEqual(detectSalientEvents(whole));
});

test('many draws at once equal the draws one by one', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom('a', 'b', 'c'),
      fc.nat(),
      fc.integer({ min: 1, max: 9 }),
      async (kind, seed, binSamples) => {
        const options = { kind, seed, binSamples, threshold: 2.5 };
        const expected = [0, 1].map(createEventSurrogates(broken, options).draw);
        expect(expected[1].length).toBeGreaterThan(0);
        expect(await detectSurrogateEvents(broken, { ...options, surrogates: 2 })).toEqual(expected);
      },
    ),
    { numRuns: 12 },
  ));

test('many draws pass over a trigger channel, and refuse a flat one or none', async () => {
  const withTriggers = (count) => ({
    ...broken,
    channels: broken.channels.map((channel, i) => (i < count ? { ...channel, type: 'trigger' as const } : channel)),
  });
  const options = { kind: 'a', surrogates: 1 } as const;
  expect(await detectSurrogateEvents(withTriggers(1), options)).toEqual([
    createEventSurrogates(withTriggers(1), { kind: 'a' }).draw(0),
  ]);
  await expect(detectSurrogateEvents(withTriggers(Infinity), options)).rejects.toThrow(/no signals/);
  await expect(detectSurrogateEvents(drawn(['.+.', '...']), options)).rejects.toThrow(/ch2 is flat/);
});

test('C surrogates change only the onsets', () => {
  const real = detectSalientEvents(broken);
  const moved = createEventSurrogates(broken, { kind: 'c' }).draw(0);
  expect(moved.map((event) => activationMatrix(event, broken))).toEqual(
    real.map((event) => activationMatrix(event, broken)),
  );
  expect(moved.filter(({ start }, i) => start === real[i].start).length).toBeLessThan(2);
});

test('flat channels, unknown options and foreign events are refused', () => {
  expect(() => detectSalientEvents(drawn(['.+.', '...']))).toThrow(/ch2 is flat/);
  expect(() => detectSalientEvents(recording, { treshold: 2 })).toThrow(/Unknown option/);
  expect(() => eventWaveforms(recording, [{ start: 18, stop: 22, channels: [0] }])).toThrow(/not within one segment/);
});
