import { median } from '@restwave/core';
import type { ClockOffset } from './chunks';

/** A change of offset beyond this many seconds is no drift: the sender's clock was set, or restarted. */
const RESET = 5;

/** A stretch of one sender's clock, and the line that takes it to the recorder's. */
interface ClockRun {
  readonly first: number;
  readonly last: number;
  offsetAt(time: number): number;
}

/** The line through the medians of the two halves, which a slow network's outliers do not pull. */
function fitRun(offsets: readonly ClockOffset[]): ClockRun {
  const halves = [offsets.slice(0, Math.ceil(offsets.length / 2)), offsets.slice(offsets.length >> 1)];
  const [early, late] = halves.map((half) => ({
    time: median(half.map(({ time }) => time)),
    offset: median(half.map(({ offset }) => offset)),
  }));
  const drift = late.time > early.time ? (late.offset - early.offset) / (late.time - early.time) : 0;
  return {
    first: offsets[0].time,
    last: offsets[offsets.length - 1].time,
    offsetAt: (time) => early.offset + drift * (time - early.time),
  };
}

/** Times on a sender's clock, in the order of the file, as times on the recorder's clock. */
export function onRecorderClock(times: Float64Array, measured: readonly ClockOffset[]): Float64Array {
  const groups: ClockOffset[][] = [];
  for (const each of measured.filter(({ time, offset }) => Number.isFinite(time + offset))) {
    const before = groups.at(-1)?.at(-1);
    if (before && each.time >= before.time && Math.abs(each.offset - before.offset) < RESET) groups.at(-1)?.push(each);
    else groups.push([each]);
  }
  if (groups.length === 0) return times;
  const runs = groups.map(fitRun);
  const distance = ({ first, last }: ClockRun, time: number): number => Math.max(0, first - time, time - last);
  let current = 0;
  return times.map((time, i) => {
    const next = runs[current + 1];
    const restarted = time < times[i - 1] - RESET;
    const left = distance(runs[current], time);
    if (next && (restarted || (left > 2 * RESET && distance(next, time) < left))) current++;
    return time + runs[current].offsetAt(time);
  });
}
