import { type Message, type WarningOptions, type Wording } from '@restwave/core';
import { z } from 'zod';

/** The options of every reader. On the command line each is a kebab-case flag. */
export const readOptions = z.strictObject({
  channels: z
    .array(z.string())
    .min(1)
    .readonly()
    .optional()
    .describe('Channels to use, by name or by a type such as mag; file order is kept'),
  exclude: z.array(z.string()).readonly().optional().describe('Channels to leave out'),
  channelTypes: z
    .array(z.string())
    .readonly()
    .optional()
    .describe('Types to set, such as HEO=eog,LH*=ieeg; a type alone, such as source, is for all that would be EEG'),
  referenceChannel: z
    .string()
    .min(1)
    .optional()
    .describe('The electrode that the EEG was recorded against, which an average reference then restores'),
  start: z.number().min(0).optional().describe('Where to begin, in seconds from the start of the file'),
  stop: z.number().positive().optional().describe('Where to end, in seconds from the start of the file'),
  sampleRate: z
    .number()
    .positive()
    .optional()
    .describe('Rate in Hz of a file that states none, or which of its rates to read; never resamples'),
  variable: z.string().optional().describe('Which variable of a MAT or NPZ file holds the signals'),
  stream: z.string().optional().describe('Which stream of an XDF file holds the signals, by name or number'),
  channelsIn: z
    .enum(['rows', 'columns'])
    .optional()
    .describe('Where the channels of a plain matrix or table lie; by default the longer axis is time'),
  signalUnit: z
    .string()
    .optional()
    .describe('Unit of the signals for which the file states none that is known, such as uV'),
  timeColumn: z.string().optional().describe('Name or number (from 1) of the time column of a text file, or "none"'),
  timeUnit: z.enum(['s', 'ms', 'us', 'ns']).optional().describe('Unit of the time column of a text file'),
  decimalMark: z.enum(['point', 'comma']).optional().describe('Decimal mark of a text file'),
  textEncoding: z.string().optional().describe('Encoding of a text file that does not mark it, such as windows-1251'),
  lineFrequency: z
    .number()
    .positive()
    .optional()
    .describe('The mains frequency in hertz; by default as the file states, or detected'),
});

/** Which part of a file to read, and what settles an ambiguous file. {@link readOptions} describes each. */
export type ReadOptions = z.input<typeof readOptions>;

/** The options of `openRecording` and `readRecording`. `File` is a path in Node, and a file's content elsewhere. */
export interface OpenOptions<File> extends ReadOptions, WarningOptions {
  /** A file of electrode positions, in place of the recording's own. */
  readonly positions?: File;
  /** How the host words the options that a warning names. */
  readonly wording?: Wording;
}

/** The sentence that ends a message about a file that can be read in two ways. */
export function giveOneOf(option: keyof ReadOptions, first: string, second: string): Exclude<Message, string> {
  return [' Give ', { option, value: first }, ' or ', { option, value: second }, '.'];
}
