import { createRandom, createRecording, elementOf, infoOf, rowOf, sliceOf } from '@restwave/core';
import { expect, test } from 'vitest';
import { cutExcerpts } from './excerpts';

/** Noise in 20 channels. In channel 7, event k is one sample of height 100 + k. The second half starts 100 s late. */
function planted(sampleRate) {
  const data = Array.from({ length: 20 }, (_, channel) => createRandom(channel).normals(60 * sampleRate));
  const seconds = Array.from({ length: 60 }, (_, k) => k + 0.5);
  seconds.forEach((time, k) => (data[7][time * sampleRate] = 100 + k));
  const half = 30 * sampleRate;
  const segments = [
    { start: 0, stop: half, onset: 0 },
    { start: half, stop: 2 * half, onset: 130 },
  ];
  const start = seconds.map((time) => (time < 30 ? time : time + 100));
  const list = { name: 'spike', start, duration: start.map(() => 1 / sampleRate), size: [...start.keys()] };
  return { recording: createRecording(data, { sampleRate, segments }), list };
}

test.each([100, 1000])('at %i Hz, a bounded sample has the largest events, at their time and channel', async (rate) => {
  const { recording, list } = planted(rate);
  const { events, traces, peaks, maps, channels, sampleRate, onsets } = await cutExcerpts(recording, list);
  expect(traces.shape).toEqual([24, 16, 3 * Math.min(rate, 250)]);
  expect(events.slice(-12)).toEqual([48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59]);
  expect(events[0]).toBeLessThan(4);
  for (const [k, event] of events.entries()) {
    expect(Math.abs(peaks[k] - list.start[event])).toBeLessThanOrEqual(1.001 / sampleRate);
    // The window's mean, which holds three spikes, is subtracted.
    expect(Math.abs(elementOf(maps, k, 7) - 100 - event)).toBeLessThan(2);
    const trace = rowOf(sliceOf(traces, k), channels[k].indexOf(7));
    expect(trace[Math.round((peaks[k] - onsets[k]) * sampleRate)]).toBe(elementOf(maps, k, 7));
    // Nothing is shown from the other side of a break.
    expect(Number.isNaN(trace[0])).toBe(event % 30 === 0);
    expect(Number.isNaN(trace.at(-1))).toBe(event % 30 === 29);
  }
});

test('a lazy recording is read once, a whole channel at a time', async () => {
  const { recording, list } = planted(100);
  const reads = [];
  const read = async (selection) => (reads.push(selection), selection.channels.map((i) => recording.data[i]));
  expect(await cutExcerpts({ ...infoOf(recording), read }, list)).toEqual(await cutExcerpts(recording, list));
  expect(reads).toEqual(recording.channels.map((_, i) => ({ channels: [i], start: 0, stop: 6000 })));
});
