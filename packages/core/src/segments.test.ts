import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dropSpans, spansOfTimes, splitSegments } from './segments';

const sampleRate = 10;
const time = fc.integer({ min: -50, max: 900 }).map((n) => n / 100 + 0.001);
// Onsets come in any order, as those of trials may.
const infos = fc
  .array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 12 }), fc.nat(60)), { maxLength: 6 })
  .map((parts) => {
    let samples = 0;
    const segments = parts.map(([gap, length, onset]) => ({
      start: samples + gap,
      stop: (samples += gap + length),
      onset: onset / 10,
    }));
    return { sampleRate, samples, segments, channels: [], annotations: [] };
  });
const sampleAt = ({ start, onset }, seconds) => start + Math.round((seconds - onset) * sampleRate);

test('a timed span covers in each segment what it would cover in that segment alone', () => {
  fc.assert(
    fc.property(infos, time, fc.nat(300), (info, onset, hundredths) => {
      const duration = hundredths / 100;
      const each = info.segments.map((segment) => ({
        start: Math.max(segment.start, sampleAt(segment, onset)),
        stop: Math.min(segment.stop, sampleAt(segment, onset + duration)),
      }));
      expect(spansOfTimes(info, [{ onset, duration }])).toEqual(each.filter(({ start, stop }) => start < stop));
    }),
  );
});

test('splitting starts a segment at each time, and nowhere else', () => {
  fc.assert(
    fc.property(infos, fc.array(time), (info, times) => {
      const starts = info.segments.flatMap((segment) => [
        segment.start,
        ...times.map((each) => sampleAt(segment, each)).filter((at) => at > segment.start && at < segment.stop),
      ]);
      expect(splitSegments(info, times).map(({ start }) => start)).toEqual([...new Set(starts)].sort((a, b) => a - b));
    }),
  );
});

test('ten times the segments and spans take about ten times the steps', () => {
  const stepsFor = (count) => {
    let steps = 0;
    const segments = Array.from({ length: count }, (_, i) => ({
      get start() {
        steps++;
        return 10 * i;
      },
      stop: 10 * i + 10,
      onset: i,
    }));
    const info = { sampleRate, samples: 10 * count, segments, channels: [], annotations: [] };
    const times = segments.map(({ onset }) => ({ onset: onset + 0.3, duration: 0.2 }));
    expect(dropSpans(info, spansOfTimes(info, times))).toHaveLength(2 * count);
    splitSegments(
      info,
      times.map(({ onset }) => onset),
    );
    return steps;
  };
  expect(stepsFor(2000) / stepsFor(200)).toBeLessThan(15);
});
