// What is measured on the recording itself. A long one is read a block at a time, and any other as one block.
import {
  countSamples,
  groupSegments,
  infoOf,
  isLong,
  loadPart,
  type Matrix,
  type MethodContext,
  type Recording,
  type RecordingSource,
  type Segment,
  type Span,
} from '@restwave/core';
import { createOnsetSurrogates } from '@restwave/surrogates';
import { meanAcross, meanMatrix } from '../averages';
import { prepareEventConsistency, type EventConsistency } from '../event-consistency';
import { createDetector, eventFrom, scanOf, type SalientEvent } from '../events';
import { consistencyBySegment, poolConsistency, type ComplexConsistency, type Consistency } from '../group-delay';
import { readLevels } from '../levels';
import { MomentSums, type ChannelMoments } from '../moments';
import { waveformLags, waveformsAt } from '../waveforms';
import { optionalPart, type MethodOptions } from './options';
import type { SgdcResult } from './result';

/** Segments of a long recording are cut to this many samples, and read about so many at a time. */
export const BLOCK_SAMPLES = 2 ** 16;
/** An excerpt has about this many values, and at least two blocks. */
export const EXCERPT_VALUES = 2 ** 23;
/** The waveforms' window and step in seconds: the same at every rate, so that a cohort's can be averaged. */
const WAVEFORM = { window: 0.2, step: 0.005 };
/** Time-resolved consistency needs only the mean of its null, over many events, so few draws will do. */
const MOST_ONSET_DRAWS = 20;

type TimeResolved = Omit<EventConsistency, 'frequencies'>;

export interface Observation extends Pick<
  SgdcResult,
  'memberWaveforms' | 'waveformLags' | 'eventSgdcFrequencies' | 'eventSgdc' | 'eventSgdcOfSurrogates'
> {
  readonly events: SalientEvent[];
  readonly consistency: Consistency;
  readonly moments: ChannelMoments;
}

function joinValues(parts: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(parts.reduce((total, { length }) => total + length, 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}

function joinRows(parts: readonly Matrix[]): Matrix {
  const rows = parts.reduce((total, { shape }) => total + shape[0], 0);
  return { shape: [rows, parts[0].shape[1]], data: joinValues(parts.map(({ data }) => data)) };
}

function joinTimeResolved(parts: readonly TimeResolved[]): TimeResolved | null {
  if (parts.length === 0) return null;
  return {
    byMember: joinValues(parts.map(({ byMember }) => byMember)),
    byFrequency: joinRows(parts.map(({ byFrequency }) => byFrequency)),
  };
}

function shifted({ activations }: SalientEvent, by: number): SalientEvent {
  return eventFrom(activations.map(({ channel, start, stop }) => ({ channel, start: start + by, stop: stop + by })));
}

export async function observe(
  source: RecordingSource,
  options: MethodOptions,
  context: MethodContext,
): Promise<Observation> {
  const levels = await readLevels(source);
  const consistencyOf = await optionalPart(context, 'The consistency of single events is', () =>
    prepareEventConsistency(source, { window: options.eventWindow, pairing: options.pairing }),
  );
  const blocks = isLong(source) ? groupSegments(source, BLOCK_SAMPLES) : [{ start: 0, stop: source.samples }];
  const lags = waveformLags(WAVEFORM);
  const sums = new MomentSums(levels);
  const events: SalientEvent[][] = [];
  const bySegment: ComplexConsistency[][] = [];
  const waveforms: Matrix[] = [];
  const real: EventConsistency[] = [];
  const moved: TimeResolved[] = [];
  for (const [index, span] of blocks.entries()) {
    context.signal?.throwIfAborted();
    const block = await loadPart(source, span);
    const own = createDetector(block, options, levels)(scanOf(block));
    events.push(own.map((event) => shifted(event, span.start)));
    bySegment.push(consistencyBySegment(block, options));
    sums.add(block);
    waveforms.push(waveformsAt(block, own, lags, levels));
    context.onProgress?.((index + 1) / blocks.length);
    if (!consistencyOf) continue;
    real.push(consistencyOf(block, own));
    const onsets = createOnsetSurrogates(own, { segments: block.segments, seed: context.seed });
    const draws = Array.from({ length: Math.min(options.surrogates, MOST_ONSET_DRAWS) }, (_, draw) =>
      consistencyOf(block, onsets.draw(index * MOST_ONSET_DRAWS + draw)),
    );
    if (draws.length === 0) continue;
    moved.push({
      byMember: meanAcross(draws.map(({ byMember }) => byMember)),
      byFrequency: meanMatrix(draws.map(({ byFrequency }) => byFrequency)),
    });
  }
  return {
    events: events.flat(),
    consistency: poolConsistency(bySegment.flat(), options.band),
    moments: sums.moments(source),
    waveformLags: lags,
    memberWaveforms: joinRows(waveforms),
    eventSgdcFrequencies: real.at(0)?.frequencies ?? null,
    eventSgdc: joinTimeResolved(real),
    eventSgdcOfSurrogates: joinTimeResolved(moved),
  };
}

/** Whole blocks, spread evenly over a long recording, and laid end to end. */
export async function excerptOfBlocks(source: RecordingSource): Promise<Recording> {
  const blocks = groupSegments(source, BLOCK_SAMPLES);
  const share = EXCERPT_VALUES / source.channels.length / countSamples(blocks);
  const count = Math.min(blocks.length, Math.max(2, Math.floor(share * blocks.length)));
  const chosen = Array.from({ length: count }, (_, i): Span => blocks[Math.floor(((i + 0.5) * blocks.length) / count)]);
  const parts: Recording[] = [];
  const segments: Segment[] = [];
  let samples = 0;
  for (const span of chosen) {
    const part = await loadPart(source, span);
    for (const { start, stop, onset } of part.segments)
      segments.push({ start: samples + start, stop: samples + stop, onset });
    samples += part.samples;
    parts.push(part);
  }
  const data = source.channels.map((_, channel) => joinValues(parts.map((part) => part.data[channel])));
  return { ...infoOf(parts[0]), samples, segments, data };
}
