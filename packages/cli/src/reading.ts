import { existsSync } from 'node:fs';
import type { InputOptions, OpenedRecording } from '@restwave/io';
import { capPath, openRecording, readOptions } from '@restwave/io/node';
import { z } from 'zod';
import { FLAGS, UsageError } from './usage';

/** The flags that say how to read a file. */
export const readingFlags = readOptions.extend({
  positions: z
    .string()
    .optional()
    .describe('A file of electrode positions; by default those of the recording, or the 10-05 system'),
  cap: z
    .string()
    .optional()
    .describe('Positions from the layout of a cap, such as biosemi128 or GSN-HydroCel-129; see "restwave fetch caps"'),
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

/** The file of positions that the flags name, by its path or by its cap. */
export function positionsPath({ positions, cap }: Reading): string | undefined {
  if (cap === undefined) return positions;
  if (positions) throw new UsageError('Give --cap or --positions, not both.');
  const path = capPath(cap);
  if (!existsSync(path)) throw new UsageError(`The layout of ${cap} is not on this machine. Run: restwave fetch caps`);
  return path;
}

/** Opens a file as the flags say. */
export function openInput(path: string, reading: Reading): Promise<OpenedRecording> {
  const { cap: _cap, ...options } = reading;
  return openRecording(path, { ...options, positions: positionsPath(reading), wording: FLAGS });
}
