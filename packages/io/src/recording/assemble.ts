import {
  infoOf,
  loadRecording,
  readSamples,
  rescale,
  RestwaveError,
  selectPart,
  type LazyRecording,
  type Recording,
  type SensorDetails,
} from '@restwave/core';
import { corrupt, type InputFile } from '../bytes/input-file';
import { chooseChannels, chooseSamples, type FileChannel } from './choose';
import { describeChannels } from './describe-channels';
import type { Contents, ReadContext } from './format';
import { tidyLabel } from './labels';
import { breakAtJoints } from './timeline';

/** What a reader knows about a recording's file. */
export interface FileDetails extends SensorDetails {
  /** Such as `EDF+C`, `BrainVision` or `FIF`. */
  readonly format: string;
  /** Every repair that was made, and everything that was left out unasked. */
  readonly warnings: string[];
  /** Every signal channel of the file in order, chosen or not, each with its own rate. */
  readonly fileChannels: FileChannel[];
  /** Every file that the recording is read from, its main file first. In Node these are full paths. */
  readonly files: string[];
  /** When the file begins, as `2020-01-24T04:05:56` on the recorder's clock, where the file states it. */
  readonly startTime?: string;
  /** The `AssociatedEmptyRoom` of a BIDS recording, as a path from the root of its dataset. */
  readonly emptyRoom?: string;
}

/** A recording whose samples are fetched from its file on demand. It keeps no file open. */
export interface OpenedRecording extends LazyRecording, FileDetails {}

/** A recording that was read into memory. */
export interface LoadedRecording extends Recording, FileDetails {}

function scale(signal: Float64Array, factor: number): Float64Array {
  if (factor !== 1) rescale(signal, factor);
  return signal;
}

/** The part of a file's contents that the options ask for, in SI units. */
export function assemble(
  file: InputFile,
  contents: Contents,
  context: ReadContext,
): Omit<OpenedRecording, 'warnings' | 'files'> {
  if (contents.channels.length === 0) {
    throw new RestwaveError(
      'no-signals',
      `${file.name} holds ${contents.annotations.length} annotations but no signals. Use it as an annotations file, beside its recording.`,
    );
  }
  const labels = contents.channels.map(({ label }) => tidyLabel(label));
  const { channels: fileChannels, factors } = describeChannels(contents.channels, labels, context);
  const chosen = chooseChannels(fileChannels, labels, context);
  const { sampleRate } = fileChannels[chosen[0]];
  if (!(sampleRate >= 1e-9 && sampleRate <= 1e9))
    throw corrupt(file, `has an impossible sample rate of ${sampleRate} Hz.`);
  // An auxiliary channel is often sparse, and must not cut up the others.
  const main = chosen.filter((i) => fileChannels[i].type !== 'misc');
  const stored = contents.timeline(sampleRate, main.length > 0 ? main : chosen);
  if (stored.segments.length === 0) throw corrupt(file, 'holds no samples.');
  const annotations = contents.annotations
    .filter(({ onset, duration }) => Number.isFinite(onset + duration))
    .sort((a, b) => a.onset - b.onset);
  if (annotations.length < contents.annotations.length)
    context.warn(
      `${contents.annotations.length - annotations.length} annotations have no valid time and were left out.`,
    );
  const timeline = breakAtJoints(stored, sampleRate, annotations);
  const whole: LazyRecording = {
    ...infoOf({
      ...timeline,
      sampleRate,
      annotations,
      channels: fileChannels.map(({ sampleRate: _rate, ...channel }) => channel),
      lineFrequency: context.options.lineFrequency ?? contents.lineFrequency,
    }),
    read: async (selection) =>
      (await contents.read(selection)).map((signal, i) => scale(signal, factors[selection.channels[i]])),
  };
  const part = selectPart(whole, { channels: chosen, ...chooseSamples(timeline, sampleRate, context) });
  const { format, startTime, emptyRoom, meg, headShape } = contents;
  const names = new Map(contents.channels.map(({ label }, i) => [label, fileChannels[i].name]));
  const projectors = contents.projectors?.map((projector) => ({
    ...projector,
    channels: projector.channels.map((label) => names.get(label) ?? label),
  }));
  return {
    ...infoOf(part),
    read: (selection) => readSamples(part, selection),
    format,
    fileChannels,
    ...(startTime && { startTime }),
    ...(emptyRoom && { emptyRoom }),
    ...(meg && { meg }),
    ...(headShape && { headShape }),
    ...(!!projectors?.length && { projectors }),
  };
}

/** Reads all that was opened. */
export async function load(opening: Promise<OpenedRecording>): Promise<LoadedRecording> {
  const opened = await opening;
  const { read: _read, ...details } = opened;
  return { ...details, ...(await loadRecording(opened)) };
}
