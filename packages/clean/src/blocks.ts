import { readSamples, type Recording, type RecordingInfo, type RecordingSource, type Segment } from '@restwave/core';
import { bandPass } from '@restwave/dsp';

const BLOCK_SECONDS = 30;
/** The high-pass has settled after this long. */
const MARGIN_SECONDS = 2;
const HIGH_PASS = 1;
/** Artefacts are judged at no less than this rate, and at less than twice as much. */
const WORKING_RATE = 200;

/** Part of a segment, and the samples of that segment that are read with it. */
export interface Block extends Segment {
  readonly before: number;
  readonly after: number;
}

/** A block's samples as stored, margins included. */
export interface RawBlock extends Block {
  readonly data: readonly Float64Array[];
}

/** Every segment in equal parts of about half a minute. They depend on nothing but the recording. */
export function blocksOf({ segments, sampleRate }: RecordingInfo): Block[] {
  const margin = Math.round(MARGIN_SECONDS * sampleRate);
  return segments.flatMap((segment) => {
    const length = segment.stop - segment.start;
    const count = Math.max(1, Math.round(length / (BLOCK_SECONDS * sampleRate)));
    return Array.from({ length: count }, (_, i) => {
      const from = Math.round((i * length) / count);
      const to = Math.round(((i + 1) * length) / count);
      return {
        start: segment.start + from,
        stop: segment.start + to,
        onset: segment.onset + from / sampleRate,
        before: Math.min(margin, from),
        after: Math.min(margin, length - to),
      };
    });
  });
}

export async function readBlock(source: RecordingSource, block: Block): Promise<RawBlock> {
  const data = await readSamples(source, { start: block.start - block.before, stop: block.stop + block.after });
  // A view would take its whole channel along to a thread.
  return { ...block, data: 'data' in source ? data.map((signal) => signal.slice()) : data };
}

/** The samples of the recording for each sample of its working copy. */
export function decimationAt(sampleRate: number): number {
  return Math.max(1, Math.floor(sampleRate / WORKING_RATE));
}

/** Missing samples take the value before them, so that they count as flat. */
export function withoutGaps(signal: Float64Array): Float64Array {
  let total = 0;
  for (let i = 0; i < signal.length; i++) total += signal[i];
  if (Number.isFinite(total)) return signal;
  let last = signal.find(Number.isFinite) ?? 0;
  return signal.map((value) => (Number.isFinite(value) ? (last = value) : last));
}

/** The copy on which artefacts are judged: high-passed at 1 Hz, at a rate below 400 Hz, and without the margins. */
export function workingCopy(block: RawBlock, { sampleRate, channels }: RecordingInfo): Recording {
  const factor = decimationAt(sampleRate);
  const samples = Math.ceil((block.stop - block.start) / factor);
  const band = { sampleRate, low: HIGH_PASS, high: factor > 1 ? (0.4 * sampleRate) / factor : undefined };
  const data = block.data.map((signal) => {
    const filtered = bandPass(withoutGaps(signal), band);
    const copy = new Float64Array(samples);
    for (let i = 0; i < samples; i++) copy[i] = filtered[block.before + i * factor];
    return copy;
  });
  const segments = [{ start: 0, stop: samples, onset: block.onset }];
  return { sampleRate: sampleRate / factor, samples, channels, segments, annotations: [], data };
}
