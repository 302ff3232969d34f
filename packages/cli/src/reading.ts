import { readOptions, withPositions, type InputOptions, type OpenedRecording } from '@restwave/io';
import { openRecording, readPositions } from '@restwave/io/node';
import { z } from 'zod';

/** The flags that say how to read a file. */
export const readingFlags = readOptions.extend({
  positions: z
    .string()
    .optional()
    .describe('A file of electrode positions; by default those of the recording, or the 10-05 system'),
  lineFrequency: z
    .number()
    .positive()
    .optional()
    .describe('The mains frequency in hertz; by default as the file states, or detected'),
});

export type Reading = z.output<typeof readingFlags>;

/** The flags that also hold for a file of positions, annotations or a matrix, whose repairs go to `warnings`. */
export function sideFileOptions({ textEncoding, decimalMark }: Reading, warnings: string[]): InputOptions {
  return { textEncoding, decimalMark, onWarning: (message) => warnings.push(message) };
}

/** Opens a file as the flags say. */
export async function openInput(path: string, reading: Reading): Promise<OpenedRecording> {
  const { positions, lineFrequency, ...options } = reading;
  const opened = { ...(await openRecording(path, options)), ...(lineFrequency && { lineFrequency }) };
  if (!positions) return opened;
  const warnings = [...opened.warnings];
  const places = await readPositions(positions, sideFileOptions(reading, warnings));
  return withPositions({ ...opened, warnings }, places, positions);
}
