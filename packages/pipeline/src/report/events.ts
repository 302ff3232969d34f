// The events of all methods, for the event browser and for a viewer.
import { formatNumber, sum, type Annotation, type RecordingInfo, type Table } from '@restwave/core';
import type { Chapter, EventBrowser } from '@restwave/plot';
import { counted } from '../log';
import type { Outcome } from '../outcome';

type Stretch = Pick<Annotation, 'onset' | 'duration'>;

/** From the first sample to the last, whether they were analysed or not. */
function extentOf({ segments, samples, sampleRate }: RecordingInfo): [number, number] {
  const [first] = segments;
  const last = segments[segments.length - 1];
  return [first.onset - first.start / sampleRate, last.onset + (samples - last.start) / sampleRate];
}

/** The stretches of the extent that are in no segment of any of the recordings. */
function gapsIn(recordings: readonly RecordingInfo[], [from, to]: readonly [number, number]): Stretch[] {
  const kept = recordings.flatMap(({ segments, sampleRate }) =>
    segments.map(({ onset, start, stop }) => ({ onset, end: onset + (stop - start) / sampleRate })),
  );
  const halfSample = 0.5 / Math.min(...recordings.map(({ sampleRate }) => sampleRate));
  const gaps: Stretch[] = [];
  let reached = from;
  for (const { onset, end } of [...kept.sort((a, b) => a.onset - b.onset), { onset: to, end: to }]) {
    if (onset - reached > halfSample) gaps.push({ onset: reached, duration: onset - reached });
    reached = Math.max(reached, end);
  }
  return gaps;
}

function collectEvents(outcomes: readonly Outcome[]): EventBrowser | undefined {
  const found = outcomes.flatMap((outcome) => {
    if (outcome.status !== 'done' || !outcome.method.events) return [];
    const { results, excerpts, recording, cortex } = outcome.stored;
    return [{ list: outcome.method.events(results), excerpts, sites: recording.channels, cortex, recording }];
  });
  if (found.length === 0) return undefined;
  const recordings = found.map(({ recording }) => recording);
  const ends = recordings.flatMap(extentOf);
  const extent = [Math.min(...ends), Math.max(...ends)] as const;
  return { extent, leftOut: gapsIn(recordings, extent), lanes: found };
}

export function eventChapter(outcomes: readonly Outcome[], withExcerpts: boolean): Chapter[] {
  const browser = collectEvents(outcomes);
  const lanes = (browser?.lanes ?? [])
    .filter(({ list }) => list.start.length > 0)
    .map((lane) => (withExcerpts ? lane : { ...lane, excerpts: undefined }));
  if (!browser || lanes.length === 0) return [];
  const { leftOut } = browser;
  const shown = sum(lanes.map(({ excerpts }) => excerpts?.events.length ?? 0));
  const seconds = formatNumber(sum(leftOut.map(({ duration }) => duration)));
  const lead = [
    shown
      ? `Choose among ${counted(shown, 'event')}: the largest, and others spread over the recording. Traces are filtered as the method saw them.`
      : `This report holds no signals around the events${withExcerpts ? ', since none were stored' : ''}.`,
    leftOut.length ? `${seconds} s were left out.` : 'No time was left out.',
  ];
  return [{ id: 'rw-events', title: 'Events', lead: lead.join(' '), sections: [], events: { ...browser, lanes } }];
}

/**
 * The events of every method and the time that was left out, in order of onset, with the columns of a BIDS events table.
 * Times are in seconds from the start of the file. There is none if no method has events.
 */
export function eventsTable(outcomes: readonly Outcome[]): Table | undefined {
  const browser = collectEvents(outcomes);
  if (!browser) return undefined;
  const events = browser.lanes.flatMap(({ list: { name, start, duration, size } }) => {
    const type = name.replace(/[^\p{L}\p{N}]+/gu, '_');
    return Array.from(start, (onset, i) => ({ onset, duration: duration[i], type, size: size[i] }));
  });
  const gaps = browser.leftOut.map((gap) => ({ ...gap, type: 'BAD_left_out', size: null }));
  const rows = [...gaps, ...events].sort((a, b) => a.onset - b.onset);
  return {
    name: 'events',
    columns: {
      onset: rows.map(({ onset }) => onset),
      duration: rows.map(({ duration }) => duration),
      trial_type: rows.map(({ type }) => type),
      size: rows.map(({ size }) => size),
    },
  };
}
