import { listNames, mean, RestwaveError, type Annotation, type Segment } from '@restwave/core';
import { memoryStretch, readStretches } from '../../bytes/grid';
import { corrupt, type InputFile } from '../../bytes/input-file';
import type { NumberType } from '../../bytes/numbers';
import { statedType } from '../../recording/channel-types';
import type { Contents, Format, ReadContext, StoredChannel } from '../../recording/format';
import { fitTimeAxis } from '../../recording/time-axis';
import { decodeWestern, quote } from '../../text/decode';
import { elementsOf, elementText } from '../../text/xml';
import { readEvents, readNumbers, readStreams, type Stream } from './chunks';
import { onRecorderClock } from './clock';

/** In seconds: for how long a busy computer may put off stamping a sample. */
const LONGEST_STALL = 0.25;

type SignalStream = Stream & { readonly type: NumberType };

function isSignal(stream: Stream): stream is SignalStream {
  return stream.type !== undefined && stream.sampleRate > 0 && stream.chunks.length > 0;
}

function listStreams(streams: readonly Stream[]): string {
  return listNames(streams.map(({ id, name, content }) => `${quote(name)} (number ${id}, ${quote(content)})`));
}

/** The stream that is asked for, or else the only one of EEG or MEG, or else the only one of signals. */
function chooseStream(file: InputFile, signals: readonly SignalStream[], { options }: ReadContext): SignalStream {
  if (signals.length === 0) throw corrupt(file, 'holds no stream of regularly sampled numbers.');
  const asked = options.stream?.toLowerCase();
  const brain = signals.filter(({ content }) => /^(eeg|meg|exg)$/i.test(content));
  const named = signals.filter(({ id, name }) => name.toLowerCase() === asked || String(id) === asked);
  const candidates = asked !== undefined ? named : brain.length > 0 ? brain : signals;
  if (candidates.length === 1) return candidates[0];
  throw new RestwaveError(candidates.length > 1 ? 'ambiguous-file' : 'invalid-option', [
    `${file.name} has the streams ${listStreams(signals)}. Choose one with `,
    { option: 'stream' },
    '.',
  ]);
}

function describeChannels({ description, channels, content }: Stream, sampleRate: number): StoredChannel[] {
  const listed = elementsOf(description, 'channel');
  return Array.from({ length: channels }, (_, i) => {
    const entry = listed.length === channels ? listed[i] : '';
    const type = statedType(elementText(entry, 'type') ?? (/^exg$/i.test(content) ? undefined : content));
    // Many senders call every channel EEG, so that word leaves the names to decide.
    return {
      label: elementText(entry, 'label') ?? '',
      unit: elementText(entry, 'unit'),
      type: type === 'eeg' ? undefined : type,
      sampleRate,
    };
  });
}

/** The segments of stamped samples, the rate of the stamps, and where in the file any other stamp falls. */
function placeSamples(
  times: Float64Array,
  sampleRate: number,
): { segments: Segment[]; measuredRate: number; timeOf(stamp: number): number } {
  const axis = fitTimeAxis(times, LONGEST_STALL);
  const step = axis.step > 0 && axis.step < Infinity ? axis.step : 1 / sampleRate;
  const starts = [{ at: 0, missing: 0 }, ...axis.jumps];
  let skipped = 0;
  const segments = starts.map(({ at, missing }, i) => {
    skipped += Number.isFinite(missing) ? Math.min(2 ** 40, Math.round(missing)) : 0;
    return { start: at, stop: starts[i + 1]?.at ?? times.length, onset: (at + skipped) / sampleRate };
  });
  const origins = segments.map(({ start, stop }) => mean(times.slice(start, stop).map((time, i) => time - i * step)));
  function timeOf(stamp: number): number {
    const i = Math.max(
      0,
      origins.findLastIndex((origin) => origin <= stamp + step / 2),
    );
    return segments[i].onset + (stamp - origins[i]) / step / sampleRate;
  }
  return { segments, measuredRate: 1 / step, timeOf };
}

async function open(file: InputFile, context: ReadContext): Promise<Contents> {
  const { options, warn } = context;
  const streams = await readStreams(file, context);
  const stream = chooseStream(file, streams.filter(isSignal), context);
  const others = streams.filter((other) => other !== stream && isSignal(other));
  if (others.length > 0 && options.stream === undefined)
    warn([
      `The stream ${quote(stream.name)} was read, and not ${listStreams(others)}. Choose with `,
      { option: 'stream' },
      '.',
    ]);
  const { times, signals } = await readNumbers(file, stream, stream.type);
  if (times.length === 0) throw corrupt(file, 'holds no samples.');
  const sampleRate = options.sampleRate ?? stream.sampleRate;
  const { segments, measuredRate, timeOf } = placeSamples(onRecorderClock(times, stream.offsets), sampleRate);
  if (Math.abs(measuredRate / sampleRate - 1) > 0.01) {
    const rates = `The time stamps run at ${measuredRate.toPrecision(4)} Hz, but the stated ${sampleRate} Hz was used.`;
    warn([`${rates} If they are right, give `, { option: 'sampleRate' }, '.']);
  }
  if (segments.length > 1) warn(`Time jumps in ${segments.length - 1} places, each of which starts a new segment.`);
  const annotations: Annotation[] = [];
  const isMarkers = ({ type, content, sampleRate: rate }: Stream): boolean =>
    !type || (rate === 0 && /marker|event|trig|stim/i.test(content));
  for (const markers of streams.filter(isMarkers)) {
    const events = await readEvents(file, markers);
    onRecorderClock(events.times, markers.offsets).forEach((stamp, i) =>
      annotations.push({ onset: timeOf(stamp), duration: 0, description: events.texts[i] }),
    );
  }
  return {
    format: 'XDF',
    channels: describeChannels(stream, sampleRate),
    annotations,
    timeline: () => ({ samples: times.length, segments }),
    read: readStretches([memoryStretch(signals)]),
  };
}

export const xdfFormat: Format = {
  name: 'XDF',
  matches: (head) => decodeWestern(head.subarray(0, 4)) === 'XDF:',
  open,
};
