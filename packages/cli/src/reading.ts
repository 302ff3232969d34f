import { readOptions, type InputOptions, type OpenedRecording } from '@restwave/io';
import { openRecording } from '@restwave/io/node';
import { z } from 'zod';
import { FLAGS } from './usage';

/** The flags that say how to read a file. */
export const readingFlags = readOptions.extend({
  positions: z
    .string()
    .optional()
    .describe('A file of electrode positions; by default those of the recording, or the 10-05 system'),
});

export type Reading = z.output<typeof readingFlags>;

/** How to read a file of positions, annotations or a matrix that goes with a recording. */
export function sideFileOptions(
  { textEncoding, decimalMark }: Reading,
  { startTime }: OpenedRecording,
  onWarning: (message: string) => void,
): InputOptions {
  return { textEncoding, decimalMark, startTime, onWarning, wording: FLAGS };
}

/** Opens a file as the flags say. */
export function openInput(path: string, reading: Reading): Promise<OpenedRecording> {
  return openRecording(path, { ...reading, wording: FLAGS });
}
