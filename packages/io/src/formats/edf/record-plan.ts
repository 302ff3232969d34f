import { RestwaveError, countSamples, type Annotation, type RecordingInfo } from '@restwave/core';
import { JOINT } from '../../recording/timeline';

/** How a recording is cut into EDF's records of equal length. */
export interface RecordPlan {
  readonly samples: number;
  /** In seconds, as the header will say it. */
  readonly duration: string;
  /** Each record's samples in the recording; `stop` falls short where the record is padded. */
  readonly records: readonly { readonly start: number; readonly stop: number; readonly onset: number }[];
  readonly continuous: boolean;
  readonly annotations: readonly Annotation[];
}

/** The record length that keeps the rate, then needs the least padding, then lasts nearest to a second. */
function chooseRecord({ sampleRate, segments }: RecordingInfo): { samples: number; duration: string } {
  const lengths = segments.map(({ start, stop }) => stop - start);
  // Very short records spare a brief recording its padding, but would bloat a long one.
  const shortest = Math.min(0.5, Math.max(0.001, countSamples(segments) / sampleRate / 50_000));
  const candidates = Array.from({ length: Math.min(Math.ceil(10 * sampleRate), 200_000) }, (_, i) => {
    const seconds = (i + 1) / sampleRate;
    const duration = Number(seconds.toFixed(Math.max(0, 7 - String(Math.floor(seconds)).length)));
    const error = Math.abs(duration / seconds - 1);
    return { samples: i + 1, duration, error: error < 1e-13 ? 0 : Math.max(error, 1e-8) };
  }).filter(({ duration }) => duration >= shortest && duration < 1e8);
  const least = candidates.reduce((low, { error }) => Math.min(low, error), Infinity);
  const [best] = candidates
    .filter(({ error }) => error === least)
    .map((option) => ({
      ...option,
      padding: lengths.reduce((sum, n) => sum + ((option.samples - (n % option.samples)) % option.samples), 0),
    }))
    .sort((a, b) => a.padding - b.padding || Math.abs(Math.log(a.duration)) - Math.abs(Math.log(b.duration)));
  if (!best) throw new RestwaveError('invalid-input', `EDF cannot hold a sample rate of ${sampleRate} Hz.`);
  return { samples: best.samples, duration: String(best.duration) };
}

/** Only samples inside the segments are written, and the first of them is at time zero. */
export function planRecords(info: RecordingInfo, warn: (message: string) => void): RecordPlan {
  const { sampleRate, segments } = info;
  const { samples, duration } = chooseRecord(info);
  const records: RecordPlan['records'][number][] = [];
  const marks: Annotation[] = [];
  const shifts: number[] = [];
  let end = 0;
  let shift = -segments[0].onset;
  let padding = 0;
  let continuous = true;
  for (const { start, stop, onset } of segments) {
    const touches = onset + shift < end + 0.5 / sampleRate;
    if (touches) shift = end - onset;
    if (touches && records.length > 0) marks.push({ onset: end, duration: 0, description: JOINT });
    continuous &&= touches;
    shifts.push(shift);
    const count = Math.ceil((stop - start) / samples);
    for (let i = 0; i < count; i++)
      records.push({
        start: start + i * samples,
        stop: Math.min(stop, start + (i + 1) * samples),
        onset: onset + shift + i * Number(duration),
      });
    end = onset + shift + count * Number(duration);
    const spare = count * samples - (stop - start);
    if (spare > 0)
      marks.push({ onset: end - spare / sampleRate, duration: spare / sampleRate, description: 'BAD_ACQ_SKIP' });
    padding += spare;
  }
  const moved = info.annotations.map((annotation) => {
    const segment = Math.max(
      0,
      segments.findLastIndex(({ onset }) => onset <= annotation.onset),
    );
    return { ...annotation, onset: annotation.onset + shifts[segment] };
  });
  const kept = moved.filter(({ onset, duration: lasts }) => onset + lasts >= 0 && onset <= end);
  const written = samples / Number(duration);
  if (Math.abs(written / sampleRate - 1) > 1e-13)
    warn(`EDF cannot state a rate of ${sampleRate} Hz exactly; the file says ${written} Hz.`);
  if (padding > 0)
    warn(`EDF holds whole records, so ${padding} samples of padding were added and annotated as BAD_ACQ_SKIP.`);
  if (segments[0].onset !== 0)
    warn(`Times in the new file count from its first sample, which was at ${segments[0].onset} s.`);
  if (kept.length < moved.length)
    warn(`${moved.length - kept.length} annotations lie outside the written samples and were left out.`);
  const known = new Set(kept.map(({ onset, description }) => `${onset.toFixed(6)} ${description}`));
  const added = marks.filter(({ onset, description }) => !known.has(`${onset.toFixed(6)} ${description}`));
  return { samples, duration, records, continuous, annotations: [...kept, ...added].sort((a, b) => a.onset - b.onset) };
}
