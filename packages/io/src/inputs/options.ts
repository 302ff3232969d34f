import { parseOptions, wordMessage, type Wording } from '@restwave/core';
import { z } from 'zod';
import { corrupt, type InputFile } from '../bytes/input-file';
import type { ReadContext } from '../recording/format';
import { readOptions, type ReadOptions } from '../recording/options';

/** The options of the readers of annotations, matrices and positions. The others are those of a recording. */
export interface InputOptions extends Pick<ReadOptions, 'textEncoding' | 'decimalMark' | 'variable'> {
  /** Called with each repair or assumption that reading needed. */
  readonly onWarning?: (message: string) => void;
  /** How the host words the options that a warning names. */
  readonly wording?: Wording;
  /** The `startTime` of the recording. Annotations with a clock or a start of their own are timed from it. */
  readonly startTime?: string;
}

const inputOptions = readOptions
  .pick({ textEncoding: true, decimalMark: true, variable: true })
  .extend({
    onWarning: z.custom<(message: string) => void>((value) => typeof value === 'function').optional(),
    wording: z.custom<Wording>().optional(),
    startTime: z.string().optional(),
  });

export function inputContext(file: InputFile, given?: InputOptions): ReadContext {
  const { onWarning, wording, startTime: _start, ...options } = parseOptions(inputOptions, given);
  if (file.size === 0) throw corrupt(file, 'is empty.');
  return { options, warn: (message) => onWarning?.(wordMessage(message, wording)), use: () => undefined };
}
