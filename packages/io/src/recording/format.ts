import {
  RestwaveError,
  type Annotation,
  type ChannelType,
  type HeadShape,
  type MegSystem,
  type Message,
  type Position,
  type Segment,
  type SensorDetails,
} from '@restwave/core';
import type { ReadSamples } from '../bytes/grid';
import type { InputFile } from '../bytes/input-file';
import type { ReadOptions } from './options';

/** A channel as its file describes it. */
export interface StoredChannel {
  readonly label: string;
  readonly sampleRate: number;
  /** As the file writes it. */
  readonly unit?: string;
  /** Takes the numbers that `read` gives to that unit. */
  readonly gain?: number;
  /** Where the file states it. */
  readonly type?: ChannelType;
  readonly position?: Position;
  readonly bad?: boolean;
  readonly isReference?: boolean;
}

/** Field patterns to project out, and whether the stored samples have been through them. */
export type FileProjector = NonNullable<SensorDetails['projectors']>[number];

export interface Timeline {
  readonly samples: number;
  readonly segments: readonly Segment[];
}

/** What a format finds in a file, before names are tidied, units converted and a part chosen. */
export interface Contents {
  readonly format: string;
  readonly channels: readonly StoredChannel[];
  readonly annotations: readonly Annotation[];
  readonly lineFrequency?: number;
  readonly startTime?: string;
  readonly emptyRoom?: string;
  readonly meg?: MegSystem;
  readonly headShape?: HeadShape;
  readonly projectors?: readonly FileProjector[];
  /** For a rate, and the channels of that rate whose missing samples make gaps. */
  timeline(sampleRate: number, channels: readonly number[]): Timeline;
  /** New arrays, for channels of one rate. */
  readonly read: ReadSamples;
}

/** What a format is lent while it opens a file. */
export interface ReadContext {
  readonly options: ReadOptions;
  warn(message: Message): void;
  /** Notes a further file that the recording depends on. */
  use(file: InputFile): void;
}

export interface Format {
  readonly name: string;
  /** It has no signature, and so is tried last. */
  readonly unsigned?: boolean;
  /** Judges by the first few kilobytes. */
  matches(head: Uint8Array): boolean;
  open(file: InputFile, context: ReadContext): Promise<Contents>;
}

export const MOST_CHANNELS = 20_000;

/** Call it before making anything for each channel. `guessed` says that the other axis could be the channels. */
export function requireChannelCount(file: InputFile, count: number, guessed = false): void {
  if (Number.isInteger(count) && count >= 1 && count <= MOST_CHANNELS) return;
  const message = `${file.name} would have ${count} channels, but a recording has 1 to ${MOST_CHANNELS}.`;
  const remedy = guessed ? [' Check ', { option: 'channelsIn' }, '.'] : [];
  throw new RestwaveError(count > MOST_CHANNELS ? 'too-large' : 'corrupt-file', [message, ...remedy]);
}

/** The rate that the file states or, failing that, the caller. */
export function requireRate(file: InputFile, stated: number | undefined, options: ReadOptions): number {
  const rate = stated !== undefined && stated > 0 && Number.isFinite(stated) ? stated : options.sampleRate;
  if (rate !== undefined) return rate;
  throw new RestwaveError('ambiguous-file', [
    `${file.name} does not state its sample rate. Give it in hertz with `,
    { option: 'sampleRate' },
    '.',
  ]);
}
