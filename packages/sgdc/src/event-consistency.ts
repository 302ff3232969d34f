import {
  createMatrix,
  parseOptions,
  rangeSchema,
  requireBelowNyquist,
  requireRecording,
  requireUsable,
  RestwaveError,
  rowOf,
  type Matrix,
  type Recording,
  type RecordingInfo,
  type Span,
} from '@restwave/core';
import { realFft } from '@restwave/kernels';
import { z } from 'zod';
import { countMembers, segmentsOf, type EventExtent } from './members';
import {
  binPairs,
  delayPhasors,
  magnitudes,
  meanOverChannels,
  meanOverFrequency,
  pairingOption,
  poolOnGrid,
  type Pairing,
} from './phasors';

/** The samples and DFT bins of each event. */
export interface EventConsistencyOptions {
  /** Seconds centred on the event, default 1; or `event` for its own samples, which seldom resolve two bins in the band. */
  readonly window?: number | 'event';
  /** In hertz, ends included. Default 1 to 48, or to 0.45 of the sample rate if that is lower. */
  readonly band?: readonly [low: number, high: number];
  /** Default `disjoint`. */
  readonly pairing?: Pairing;
}

/** Time-resolved magnitudes. They are NaN for an event whose window leaves its segment or has no pair of bins. */
export interface EventConsistency {
  /** In hertz. Windows of unequal length are pooled on the frequencies of the longest. */
  readonly frequencies: Float64Array;
  /** SGDC(r) for each channel of each event, in order. */
  readonly byMember: Float64Array;
  /** Event × frequency: SGDC(ω) over the event's channels. NaN for a local event, where it would always be 1. */
  readonly byFrequency: Matrix;
}

const eventConsistencyOptions = z.strictObject({
  window: z.union([z.number().positive(), z.literal('event')]).default(1),
  band: rangeSchema().optional(),
  pairing: pairingOption,
});

/** Checks the options once, for many sets of events in usable samples. */
export function prepareEventConsistency(
  { sampleRate }: RecordingInfo,
  options: EventConsistencyOptions,
): (recording: Recording, events: readonly EventExtent[]) => EventConsistency {
  const {
    window,
    band = [1, Math.min(48, 0.45 * sampleRate)],
    pairing,
  } = parseOptions(eventConsistencyOptions, options);
  requireBelowNyquist(band[1], sampleRate, "The band's upper edge");
  const width = window === 'event' ? 0 : Math.max(1, Math.round(window * sampleRate));
  const fixed = width ? binPairs(width, sampleRate, band, pairing) : undefined;
  if (fixed?.pairs.length === 0) {
    throw new RestwaveError(
      'too-short',
      `A window of ${window} s has no two DFT bins in ${band[0]} to ${band[1]} Hz. Lengthen it.`,
    );
  }
  const scratch = fixed && realFft(new Float64Array(width));
  const windowOf = ({ start, stop }: Span): Span =>
    width ? { start: (start + stop - width) >> 1, stop: ((start + stop - width) >> 1) + width } : { start, stop };

  return (recording, events) => {
    const { data } = recording;
    const longest = events.reduce((most, { start, stop }) => Math.max(most, stop - start), 1);
    const { frequencies } = fixed ?? binPairs(longest, sampleRate, band, pairing);
    const byMember = new Float64Array(countMembers(events)).fill(NaN);
    const byFrequency = createMatrix(events.length, frequencies.length, () => NaN);
    let next = 0;
    segmentsOf(events, recording).forEach((segment, event) => {
      const { channels } = events[event];
      const { start, stop } = windowOf(events[event]);
      const member = next;
      const own = fixed ?? binPairs(stop - start, sampleRate, band, pairing);
      next += channels.length;
      if (start < segment.start || stop > segment.stop || own.pairs.length === 0) return;
      const phasors = channels.map((channel) =>
        delayPhasors(realFft(data[channel].subarray(start, stop), scratch), own.pairs),
      );
      byMember.set(magnitudes(meanOverFrequency(phasors)), member);
      if (channels.length < 2) return;
      const values = magnitudes(meanOverChannels(phasors));
      rowOf(byFrequency, event).set(
        fixed ? values : poolOnGrid(frequencies, [{ frequencies: own.frequencies, values }]),
      );
    });
    return { frequencies, byMember, byFrequency };
  };
}

/** Group delay consistency of each event, on its own channels and around its own time (section 2.10). */
export function eventConsistency(
  recording: Recording,
  events: readonly EventExtent[],
  options: EventConsistencyOptions = {},
): EventConsistency {
  requireRecording(recording);
  const consistencyOf = prepareEventConsistency(recording, options);
  requireUsable(recording);
  return consistencyOf(recording, events);
}
