import type { Hemisphere } from './anatomy';
import { wrongArgument } from './arguments';
import { RestwaveError } from './errors';
import { listNames } from './format';
import { electrodeKeys, isLetteredCap, matchNames } from './names';
import { standardPosition, type Position } from './positions';
import type { SensorDetails } from './sensors';

/**
 * `eeg` is a scalp potential, `csd` a current source density, and `ieeg` a contact inside the skull. `mag` and `grad` are
 * MEG sensors, and `source` is a signal estimated inside the head.
 */
export type ChannelType =
  'eeg' | 'mag' | 'grad' | 'source' | 'csd' | 'ieeg' | 'eog' | 'ecg' | 'emg' | 'trigger' | 'misc';

/** What is known about one channel. */
export interface Channel {
  readonly name: string;
  readonly type: ChannelType;
  /** An SI unit such as `V`, `T` or `T/m`; the file's own text for any other; `unknown` when it gives none. */
  readonly unit: string;
  readonly position?: Position;
  /** The file marks this channel as unusable. */
  readonly bad?: boolean;
  /** The other electrodes were recorded against this one, so it is flat until they get another reference. */
  readonly isReference?: boolean;
  /** The step to which the stored samples were rounded, where it is known. */
  readonly resolution?: number;
  /** For a region of an atlas, whose `position` is its centroid. Desikan's atlas has lobes in place of networks. */
  readonly region?: { readonly atlas: string; readonly hemisphere: Hemisphere; readonly network: string };
}

/** A range of samples: `start` up to, but not including, `stop`. */
export interface Span {
  readonly start: number;
  readonly stop: number;
}

/** An unbroken good stretch. No filter, window, event or pair of events crosses its ends. */
export interface Segment extends Span {
  /** The time of its first sample, in seconds from the start of the file. */
  readonly onset: number;
}

/** A labelled time span, in seconds from the start of the file. */
export interface Annotation {
  readonly onset: number;
  readonly duration: number;
  readonly description: string;
}

/** All of a recording but its samples. */
export interface RecordingInfo extends SensorDetails {
  /** In hertz. */
  readonly sampleRate: number;
  /** The length of every channel. Samples outside the segments are never analysed, and may be NaN. */
  readonly samples: number;
  readonly channels: readonly Channel[];
  /** In order, without overlap. */
  readonly segments: readonly Segment[];
  readonly annotations: readonly Annotation[];
  /** The mains frequency in hertz, where the file states it. */
  readonly lineFrequency?: number;
}

/** Signals in memory. It is plain data, so it can be sent to a worker. */
export interface Recording extends RecordingInfo {
  /** One array for each channel. */
  readonly data: readonly Float64Array[];
}

/** What {@link createRecording} takes beside the samples. */
export interface RecordingOptions {
  /** In hertz. */
  readonly sampleRate: number;
  /** Names or descriptions. By default the channels are `ch1`, `ch2` and so on, of type `eeg` and unknown unit. */
  readonly channels?: readonly (string | (Partial<Channel> & { readonly name: string }))[];
  /** By default one segment covers everything. A segment without an onset begins at `start / sampleRate`. */
  readonly segments?: readonly (Span & { readonly onset?: number })[];
  readonly annotations?: readonly Annotation[];
  readonly lineFrequency?: number;
}

const OPTION_NAMES = ['sampleRate', 'channels', 'segments', 'annotations', 'lineFrequency'];

function refuse(message: string): never {
  throw new RestwaveError('invalid-input', message);
}

function checkShape({ sampleRate, samples, channels, segments, data }: Recording): void {
  if (!(sampleRate > 0 && Number.isFinite(sampleRate)))
    refuse(`The sample rate must be positive, but is ${sampleRate}.`);
  if (channels.length !== data.length) refuse(`There are ${channels.length} channel names for ${data.length} signals.`);
  const seen = new Set<string>();
  channels.forEach(({ name }, i) => {
    if (data[i].length !== samples)
      refuse(`Channel ${name} has ${data[i].length} samples, but the first has ${samples}.`);
    if (seen.has(name)) refuse(`Two channels are named ${name}. Give each its own name.`);
    seen.add(name);
  });
  segments.forEach(({ start, stop }, i) => {
    const from = i === 0 ? 0 : segments[i - 1].stop;
    if (!(Number.isInteger(start) && Number.isInteger(stop) && from <= start && start < stop && stop <= samples)) {
      refuse(
        `Segment ${i} runs from sample ${start} to ${stop}, but must be whole samples within ${from} to ${samples}.`,
      );
    }
  });
}

/** More unnamed channels than this, each with fewer samples, are taken for an array that lies the wrong way. */
const MOST_UNNAMED_CHANNELS = 512;

function checkOrientation(signals: readonly ArrayLike<number>[], names: number | undefined): void {
  const samples = signals[0]?.length;
  const transposed =
    names === undefined
      ? signals.length > MOST_UNNAMED_CHANNELS && samples <= MOST_UNNAMED_CHANNELS
      : names === samples && names !== signals.length;
  if (!transposed) return;
  refuse(
    `Expected one array for each channel, but got ${signals.length} arrays of ${samples} values, which look like one for each sample. ` +
      'Pass rowsOf(transpose(matrixFromRows(samples))), or give every channel a name if this is meant.',
  );
}

/** Makes a recording from one array for each channel. A `Float64Array` is used as it is, without a copy. */
export function createRecording(signals: readonly ArrayLike<number>[], options: RecordingOptions): Recording {
  if (
    !Array.isArray(signals) ||
    signals.some((signal) => typeof signal?.length !== 'number' || typeof signal === 'string')
  ) {
    const remedy = 'Pass a single signal as [signal], and a matrix as rowsOf(matrix).';
    throw wrongArgument('a list with one array for each channel', signals, remedy);
  }
  if (typeof options !== 'object' || options === null)
    throw new RestwaveError(
      'invalid-option',
      'Give the rate in hertz as an option: createRecording(signals, { sampleRate }).',
    );
  const unknown = Object.keys(options).find((key) => !OPTION_NAMES.includes(key));
  if (unknown) {
    throw new RestwaveError(
      'invalid-option',
      `Unknown option "${unknown}"; the options are ${OPTION_NAMES.join(', ')}.`,
    );
  }
  checkOrientation(signals, options.channels?.length);
  const { sampleRate, annotations = [], lineFrequency } = options;
  const data = signals.map((signal) =>
    signal instanceof Float64Array ? signal : Float64Array.from<number>(signal, (v) => v ?? NaN),
  );
  const samples = data[0]?.length ?? 0;
  const channels = (options.channels ?? data.map((_, i) => `ch${i + 1}`)).map((channel): Channel => ({
    type: 'eeg',
    unit: 'unknown',
    ...(typeof channel === 'string' ? { name: channel } : channel),
  }));
  const spans: RecordingOptions['segments'] = options.segments ?? (samples ? [{ start: 0, stop: samples }] : []);
  const segments = spans.map(({ start, stop, onset }) => ({ start, stop, onset: onset ?? start / sampleRate }));
  const recording = {
    sampleRate,
    samples,
    channels,
    segments,
    annotations,
    data,
    ...(lineFrequency && { lineFrequency }),
  };
  checkShape(recording);
  return recording;
}

/** The description of a recording or source, without its samples, its reader or its `SensorDetails`. */
export function infoOf({
  sampleRate,
  samples,
  channels,
  segments,
  annotations,
  lineFrequency,
}: RecordingInfo): RecordingInfo {
  return { sampleRate, samples, channels, segments, annotations, ...(lineFrequency && { lineFrequency }) };
}

/** The index of each named channel, in the order asked. Names match as in {@link matchNames}. */
export function findChannels(channels: readonly { readonly name: string }[], names: readonly string[]): number[] {
  const known = channels.map(({ name }) => name);
  const indices = matchNames(known, names);
  const missing = names[indices.indexOf(-1)];
  if (missing === undefined) return indices;
  const list = listNames(known, 80);
  throw new RestwaveError('unknown-channel', `There is no channel named "${missing}". The channels are ${list}.`);
}

/** Gives each EEG channel without a position the standard one for its name, unless the cap is lettered A1 to H32. */
export function withStandardPositions(channels: readonly Channel[]): Channel[] {
  const keys = electrodeKeys(channels.map(({ name }) => name));
  if (isLetteredCap(keys)) return [...channels];
  return channels.map((channel, i) => {
    const onScalp = channel.type === 'eeg' || channel.type === 'csd';
    const position = channel.position ?? (onScalp ? standardPosition(keys[i]) : undefined);
    return position ? { ...channel, position } : channel;
  });
}

/** What a result with an axis of channels has beside its numbers. */
export interface ChannelNames {
  /** In the order of that axis. */
  readonly channels: readonly string[];
}

/** A result with the names of the recording's channels. */
export function withChannelNames<Result extends object>(
  result: Result,
  { channels }: RecordingInfo,
): Result & ChannelNames {
  return { ...result, channels: channels.map(({ name }) => name) };
}
