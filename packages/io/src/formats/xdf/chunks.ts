// XDF is a list of chunks, each with a length, a tag and, but for the first, the number of its stream. It is little-endian.
import { requireMemory } from '@restwave/core';
import { corrupt, partOfFile, readBytes, type InputFile } from '../../bytes/input-file';
import { decodeNumbers, viewOf, widthOf, type NumberType } from '../../bytes/numbers';
import { pagedFile } from '../../bytes/paged-file';
import { requireChannelCount, type ReadContext } from '../../recording/format';
import { decodeLoosely } from '../../text/decode';
import { GrowingArray } from '../../text/growing-array';
import { elementText } from '../../text/xml';

const TAGS = { header: 2, samples: 3, clockOffset: 4 };
const TYPES = new Map<string, NumberType>(
  Object.entries({ int8: 'i1', int16: 'i2', int32: 'i4', int64: 'i8', float32: 'f4', double64: 'f8' } as const),
);

/** What must be added to the sender's clock, at one of its times, to give the recorder's. */
export interface ClockOffset {
  readonly time: number;
  readonly offset: number;
}

export interface Stream {
  readonly id: number;
  readonly name: string;
  /** What it carries, such as `EEG` or `Markers`. */
  readonly content: string;
  readonly channels: number;
  /** Zero for a stream of events. */
  readonly sampleRate: number;
  /** Absent for text. */
  readonly type?: NumberType;
  /** The XML that may describe its channels. */
  readonly description: string;
  readonly chunks: InputFile[];
  readonly offsets: ClockOffset[];
}

/** A count is one byte that gives its width, and then its bytes. Returns it and the place after it. */
function countAt(file: InputFile, view: DataView, at: number): [count: number, next: number] {
  const width = view.getUint8(at);
  if (width === 1) return [view.getUint8(at + 1), at + 2];
  if (width === 4) return [view.getUint32(at + 1, true), at + 5];
  if (width === 8) return [Number(view.getBigUint64(at + 1, true)), at + 9];
  throw corrupt(file, `is damaged: a count is said to have ${width} bytes.`);
}

function parseHeader(id: number, xml: string): Stream {
  const [head, description = ''] = xml.split(/<desc>(.*)<\/desc>/s);
  const own = head + xml.slice(head.length + description.length);
  return {
    id,
    name: elementText(own, 'name') ?? '',
    content: elementText(own, 'type') ?? '',
    channels: Number(elementText(own, 'channel_count')),
    sampleRate: Math.max(0, Number(elementText(own, 'nominal_srate'))) || 0,
    type: TYPES.get(elementText(own, 'channel_format') ?? ''),
    description,
    chunks: [],
    offsets: [],
  };
}

/** Finds each stream's chunks, without reading their samples. */
export async function readStreams(given: InputFile, { warn }: ReadContext): Promise<Stream[]> {
  const file = pagedFile(given);
  const streams = new Map<number, Stream>();
  let at = 'XDF:'.length;
  while (at + 11 <= file.size) {
    const view = viewOf(await readBytes(file, at, Math.min(15, file.size - at)));
    // A crash can leave zeros where chunks were to come.
    if (view.getUint8(0) === 0) break;
    const [length, tagAt] = countAt(file, view, 0);
    if (at + tagAt + length > file.size) break;
    const tag = view.getUint16(tagAt, true);
    if (Object.values(TAGS).includes(tag)) {
      const id = view.getUint32(tagAt + 2, true);
      const content = partOfFile(file, at + tagAt + 6, length - 6, 'a chunk');
      const bytes = tag === TAGS.samples ? new Uint8Array() : await readBytes(content, 0, content.size);
      if (tag === TAGS.header) streams.set(id, parseHeader(id, decodeLoosely(bytes)));
      if (tag === TAGS.samples) streams.get(id)?.chunks.push(content);
      if (tag === TAGS.clockOffset)
        streams
          .get(id)
          ?.offsets.push({ time: viewOf(bytes).getFloat64(0, true), offset: viewOf(bytes).getFloat64(8, true) });
    }
    at += tagAt + length;
  }
  if (at < file.size) warn(`${file.name} ends within a chunk, and may be truncated. Its whole chunks were read.`);
  return [...streams.values()];
}

/** Calls `take` with each sample, which returns the place after it, and gives their times on the sender's clock. */
async function visitSamples(
  stream: Stream,
  take: (bytes: Uint8Array, at: number, file: InputFile) => number,
): Promise<Float64Array> {
  const times = new GrowingArray();
  let time = 0;
  for (const chunk of stream.chunks) {
    const bytes = await readBytes(chunk, 0, chunk.size);
    const view = viewOf(bytes);
    const [count, first] = countAt(chunk, view, 0);
    for (let i = 0, at = first; i < count; i++) {
      // A sample without a stamp follows the one before at the stream's rate.
      const stamped = view.getUint8(at) !== 0;
      time = stamped ? view.getFloat64(at + 1, true) : time + (stream.sampleRate && 1 / stream.sampleRate);
      times.push(time);
      at = take(bytes, at + (stamped ? 9 : 1), chunk);
      if (at > bytes.length) throw corrupt(chunk, 'is damaged: a sample runs past the end of its chunk.');
    }
  }
  return times.values();
}

/** A stream of numbers, as one array for each channel. */
export async function readNumbers(
  file: InputFile,
  stream: Stream,
  type: NumberType,
): Promise<{ times: Float64Array; signals: Float64Array[] }> {
  requireChannelCount(file, stream.channels);
  const frame = stream.channels * widthOf(type);
  const size = stream.chunks.reduce((sum, chunk) => sum + chunk.size, 0);
  requireMemory(size * (1 + 8 / widthOf(type) + 64 / frame), `Reading ${file.name}`, 'Split the recording.');
  const packed = new Uint8Array(size);
  let filled = 0;
  const times = await visitSamples(stream, (bytes, at) => {
    packed.set(bytes.subarray(at, at + frame), filled);
    filled += frame;
    return at + frame;
  });
  const values = decodeNumbers(packed.subarray(0, filled), type);
  const signals = Array.from({ length: stream.channels }, (_, c) =>
    times.map((_time, i) => values[i * stream.channels + c]),
  );
  return { times, signals };
}

/** A stream of events, each as the text of its channels. */
export async function readEvents(file: InputFile, stream: Stream): Promise<{ times: Float64Array; texts: string[] }> {
  if (stream.type) {
    const { times, signals } = await readNumbers(file, stream, stream.type);
    return { times, texts: Array.from(times, (_, i) => signals.map((signal) => signal[i]).join(' ')) };
  }
  requireChannelCount(file, stream.channels);
  const texts: string[] = [];
  const times = await visitSamples(stream, (bytes, first, chunk) => {
    let at = first;
    const parts = Array.from({ length: stream.channels }, () => {
      const [length, start] = countAt(chunk, viewOf(bytes), at);
      at = start + length;
      return decodeLoosely(bytes.subarray(start, at));
    });
    texts.push(parts.join(' '));
    return at;
  });
  return { times, texts };
}
