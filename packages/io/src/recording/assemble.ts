import {
  infoOf,
  loadRecording,
  readSamples,
  rescale,
  RestwaveError,
  selectPart,
  type LazyRecording,
  type Recording,
} from '@restwave/core';
import { corrupt, type InputFile } from '../bytes/input-file';
import { quote } from '../text/decode';
import { chooseChannels, chooseSamples, type FileChannel } from './choose';
import type { Contents, ReadContext } from './format';
import { inferType, nameChannels, tidyLabel } from './labels';
import { breakAtJoints } from './timeline';
import { UNKNOWN_UNIT, isSignalUnit, parseUnit, type Unit } from './units';

/** What a reader knows about a recording's file. */
export interface FileDetails {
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
}

/** A recording whose samples are fetched from its file on demand. It keeps no file open. */
export interface OpenedRecording extends LazyRecording, FileDetails {}

/** A recording that was read into memory. */
export interface LoadedRecording extends Recording, FileDetails {}

function assumedUnit(text: string | undefined): Unit {
  const unit = parseUnit(text);
  if (text === undefined || isSignalUnit(unit.unit)) return unit;
  throw new RestwaveError(
    'invalid-option',
    `The signal unit must be one such as V, mV, uV, T, fT or fT/cm, but is ${quote(text)}.`,
  );
}

/** Names, types and SI units, and what to multiply each channel by. */
function describeChannels(
  { channels: stored }: Contents,
  labels: readonly string[],
  context: ReadContext,
): { channels: FileChannel[]; factors: number[] } {
  const names = nameChannels(labels, context.warn);
  const labelled =
    labels.filter((label) => /^EEG /i.test(label)).length > labels.length / 2 ||
    stored.some(({ type }) => type === 'mag' || type === 'grad');
  const assumed = assumedUnit(context.options.signalUnit);
  const factors: number[] = [];
  const channels = stored.map(({ sampleRate, position, bad, gain = 1, ...channel }, i): FileChannel => {
    const stated = parseUnit(channel.unit);
    const kind = channel.type ?? inferType(labels[i], stated.unit, labelled);
    const assume = stated.unit === 'unknown' && kind !== 'misc';
    const { unit, factor } = kind === 'trigger' ? UNKNOWN_UNIT : assume ? assumed : stated;
    const type = channel.type ?? (kind === 'eeg' ? inferType(labels[i], unit, labelled) : kind);
    factors.push(gain * factor);
    return { name: names[i], type, unit, ...(position && { position }), ...(bad && { bad }), sampleRate };
  });
  return { channels, factors };
}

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
  const { channels: fileChannels, factors } = describeChannels(contents, labels, context);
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
  const { format, startTime } = contents;
  return {
    ...infoOf(part),
    read: (selection) => readSamples(part, selection),
    format,
    fileChannels,
    ...(startTime && { startTime }),
  };
}

/** Reads all that was opened. */
export async function load(opening: Promise<OpenedRecording>): Promise<LoadedRecording> {
  const opened = await opening;
  const { read: _read, ...details } = opened;
  return { ...details, ...(await loadRecording(opened)) };
}
