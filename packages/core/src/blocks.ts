// Work on a recording that is too long to hold, such as a night.
import { infoOf, type Recording, type RecordingInfo, type Segment, type Span } from './recording';
import { loadRecording, type RecordingSource } from './source';
import { inlineExecutor, type Controls, type Task } from './tasks';

/** Whether methods work through it in parts: beyond 2²¹ samples, which is 2.3 hours at 256 Hz. */
export function isLong({ samples }: RecordingInfo): boolean {
  return samples > 2 ** 21;
}

/** The segments, with each of twice `length` samples or more cut into pieces of that length. The last takes the rest. */
export function cutSegments({ segments, sampleRate }: RecordingInfo, length: number): Segment[] {
  return segments.flatMap(({ start, stop, onset }) => {
    const count = Math.max(1, Math.floor((stop - start) / length));
    return Array.from({ length: count }, (_, i) => ({
      start: start + i * length,
      stop: i === count - 1 ? stop : start + (i + 1) * length,
      onset: onset + (i * length) / sampleRate,
    }));
  });
}

/** Stretches of whole segments, each of at most `length` samples unless it is a single segment. */
export function groupSegments({ segments }: RecordingInfo, length: number): Span[] {
  const blocks: { start: number; stop: number }[] = [];
  for (const { start, stop } of segments) {
    const last = blocks.at(-1);
    if (last && stop - last.start <= length) last.stop = stop;
    else blocks.push({ start, stop });
  }
  return blocks;
}

/** Part of a source in memory, without the annotations, to be sent to a thread. */
export async function loadPart(
  source: RecordingSource,
  selection: Parameters<typeof loadRecording>[1],
): Promise<Recording> {
  const part = await loadRecording(source, selection);
  return { ...infoOf(part), annotations: [], data: part.data };
}

/** Like `streamTask`, but each item is loaded from its key only a little before a thread is free for it. */
export async function* streamLoaded<Shared, Key, Item, Output>(
  task: Task<Shared, Item, Output>,
  shared: Shared,
  keys: readonly Key[],
  load: (key: Key, index: number) => Promise<Item>,
  { executor = inlineExecutor, onProgress, signal }: Controls = {},
): AsyncGenerator<Output> {
  async function* items(): AsyncGenerator<Item> {
    for (const [index, key] of keys.entries()) yield load(key, index);
  }
  let done = 0;
  for await (const output of executor.run(task, shared, items(), signal)) {
    onProgress?.(++done / keys.length);
    yield output;
  }
}

/** The controls for items that are whole channels. Long ones stay on the calling thread, where no queue holds copies. */
export function forWholeChannels(recording: RecordingInfo, controls: Controls): Controls {
  return isLong(recording) ? { ...controls, executor: inlineExecutor } : controls;
}
