import { createMatrix, RestwaveError, rowOf, type Matrix, type RecordingInfo, type Span } from '@restwave/core';

/** All that most measures need of an event. A `SalientEvent` is one. */
export interface EventExtent extends Span {
  readonly channels: readonly number[];
}

/**
 * Values for each channel of each event, stored sparsely. A member is one channel of one event; members run through
 * the events in order, and through each event's channels in order.
 */
export interface MemberTable {
  /** Each event's channels. */
  readonly events: readonly { readonly channels: readonly number[] }[];
  /** One row for each member. */
  readonly values: Matrix;
}

export function countMembers(events: MemberTable['events']): number {
  return events.reduce((count, { channels }) => count + channels.length, 0);
}

export function forEachMember(
  events: MemberTable['events'],
  visit: (member: number, event: number, channel: number) => void,
): void {
  let member = 0;
  events.forEach(({ channels }, event) => channels.forEach((channel) => visit(member++, event, channel)));
}

/** The rows of the chosen events. */
export function selectMembers({ events, values }: MemberTable, keep: (event: number) => boolean): MemberTable {
  const kept = events.filter((_, event) => keep(event));
  const rows = createMatrix(countMembers(kept), values.shape[1]);
  let row = 0;
  forEachMember(events, (member, event) => keep(event) && rowOf(rows, row++).set(rowOf(values, member)));
  return { events: kept, values: rows };
}

/** Channel × column: the mean over the events that each channel joins, passing over NaN. NaN if it joins none. */
export function meanByChannel({ events, values }: MemberTable, channels: number): Matrix {
  const width = values.shape[1];
  const totals = createMatrix(channels, width);
  const counts = new Float64Array(channels * width);
  forEachMember(events, (member, _, channel) => {
    for (let k = 0; k < width; k++) {
      const value = values.data[member * width + k];
      if (Number.isNaN(value)) continue;
      totals.data[channel * width + k] += value;
      counts[channel * width + k]++;
    }
  });
  return { ...totals, data: totals.data.map((total, i) => total / counts[i]) };
}

/** The segment that holds each event. Refuses events that do not belong to the recording. */
export function segmentsOf(events: readonly EventExtent[], { segments, channels }: RecordingInfo): Span[] {
  return events.map(({ start, stop, channels: members }, i) => {
    const segment = segments.find((span) => span.start <= start && stop <= span.stop);
    if (
      segment &&
      Number.isInteger(start) &&
      Number.isInteger(stop) &&
      start < stop &&
      members.every((channel) => channels[channel])
    )
      return segment;
    throw new RestwaveError(
      'invalid-input',
      `Event ${i} covers samples ${start} to ${stop} of channels ${members.join(', ')}, which is not within one segment of this recording.`,
    );
  });
}

/** The segments without `margin` seconds at either end. */
export function innerSpans({ segments, sampleRate }: RecordingInfo, margin: number): Span[] {
  const samples = Math.round(margin * sampleRate);
  return segments
    .map(({ start, stop }) => ({ start: start + samples, stop: stop - samples }))
    .filter(({ start, stop }) => start < stop);
}

/** Tells the events that are at least `margin` seconds from the ends of their segment. */
export function awayFromEnds(recording: RecordingInfo, margin: number): (event: Span) => boolean {
  const spans = innerSpans(recording, margin);
  return (event) => spans.some(({ start, stop }) => start <= event.start && event.stop <= stop);
}
