import type { Annotation } from '@restwave/core';
import { unzipped } from '../bytes/inflate';
import { readHead, type InputFile } from '../bytes/input-file';
import { FORMATS } from '../formats/all';
import { guardBounds, signedFormat } from '../recording/open';
import { parseClock, secondsBetween } from '../text/clock';
import { previewText } from '../text/decode';
import { readText } from '../text/lines';
import { readEventTable, type AnnotationContext } from './event-table';
import { scoredEvents, withStageNames } from './hypnogram';
import { inputContext, type InputOptions } from './options';

/** How far a file with its own start lies behind the recording's. Dates are often changed for privacy, and so not used. */
function offsetOf(file: InputFile, own: string | undefined, { startTime, warn }: AnnotationContext): number {
  if (!own || !startTime) return 0;
  const offset = secondsBetween(parseClock(startTime), parseClock(own));
  if (offset !== 0)
    warn(
      `${file.name} starts at ${own.slice(11)} and the recording at ${startTime.slice(11)}, so its times were moved by ${offset} s.`,
    );
  return offset;
}

export async function annotationsOf(given: InputFile, options?: InputOptions): Promise<Annotation[]> {
  const file = await unzipped(given);
  const context = { ...inputContext(file, options), startTime: options?.startTime };
  const head = await readHead(file, 8192);
  const format = signedFormat(head, FORMATS);
  if (!format && previewText(head).trimStart().startsWith('<'))
    return withStageNames(file, scoredEvents(file, await readText(file, context)), context);
  if (!format) return readEventTable(file, context);
  const { annotations, startTime } = await guardBounds(file, () => format.open(file, context));
  const offset = offsetOf(file, startTime, context);
  return annotations
    .filter(({ onset, duration }) => Number.isFinite(onset + duration))
    .map((annotation) => ({ ...annotation, onset: annotation.onset + offset }))
    .sort((a, b) => a.onset - b.onset);
}
