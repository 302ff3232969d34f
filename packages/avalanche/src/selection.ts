import { requireResultOf, RestwaveError } from '@restwave/core';
import type { Avalanches } from './avalanches';

/** The avalanches larger than a size. The smaller ones become part of the quiet times between them. */
export function keepLarger(avalanches: Avalanches, size: number): Avalanches {
  requireResultOf(avalanches, 'quietTimes', 'avalanches', 'detectAvalanches');
  if (!Number.isFinite(size)) throw new RestwaveError('invalid-option', `The size must be a number, but is ${size}.`);
  const { start, duration, binWidth } = avalanches;
  const kept: number[] = [];
  const quiet: number[] = [];
  let broken = false;
  for (let i = 0; i < start.length; i++) {
    if (i > 0 && Number.isNaN(avalanches.quietTimes[i - 1])) broken = true;
    if (!(avalanches.size[i] > size)) continue;
    const last = kept[kept.length - 1];
    if (kept.length)
      quiet.push(broken ? NaN : Math.round((start[i] - start[last] - duration[last]) / binWidth) * binWidth);
    kept.push(i);
    broken = false;
  }
  const pick = (values: Float64Array): Float64Array => Float64Array.from(kept, (i) => values[i]);
  return {
    ...avalanches,
    start: pick(start),
    duration: pick(duration),
    size: pick(avalanches.size),
    quietTimes: Float64Array.from(quiet),
  };
}

/** Recordings with one bin width, laid end to end with a break between them, so that their avalanches can be pooled. */
export function joinAvalanches(parts: readonly Avalanches[]): Avalanches {
  const widths = [...new Set(parts.map(({ binWidth }) => binWidth))];
  if (widths.length !== 1)
    throw new RestwaveError(
      'invalid-input',
      `Joining avalanches needs one bin width, but got ${widths.join(', ') || 'none'}.`,
    );
  const count = parts.reduce((total, { size }) => total + size.length, 0);
  const [start, duration, size] = [0, 1, 2].map(() => new Float64Array(count));
  const quietTimes = new Float64Array(Math.max(0, count - 1)).fill(NaN);
  const segmentEnds: number[] = [];
  let at = 0;
  for (const part of parts.filter((own) => own.size.length)) {
    const shift = segmentEnds.length
      ? segmentEnds[segmentEnds.length - 1] + 1 - Math.min(part.start[0], part.segmentEnds[0])
      : 0;
    start.set(
      part.start.map((time) => time + shift),
      at,
    );
    duration.set(part.duration, at);
    size.set(part.size, at);
    quietTimes.set(part.quietTimes, at);
    for (const end of part.segmentEnds) segmentEnds.push(end + shift);
    at += part.size.length;
  }
  return { start, duration, size, quietTimes, binWidth: widths[0], segmentEnds };
}
