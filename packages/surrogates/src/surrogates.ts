import {
  createRandom,
  createRecording,
  findChannels,
  parseOptions,
  requireDuration,
  requireFinite,
  requireMemory,
  requireRecording,
  requireSignal,
  RestwaveError,
  type Random,
  type Recording,
} from '@restwave/core';
import { z } from 'zod';
import { aaft, iaaft } from './amplitude-kinds';
import { blockShuffle, circularShift, shuffle } from './reordering-kinds';
import type { Scrambler, Settings } from './scrambler';
import { randomPhases, randomSigns } from './spectral-kinds';

/** The options of {@link createSurrogates}, as a schema from which a host can make flags or a form. */
export const surrogateOptions = z.strictObject({
  kind: z
    .enum(['a', 'b', 'dct', 'circular-shift', 'shuffle', 'block-shuffle', 'aaft', 'iaaft'])
    .describe('What to randomise; a is Fourier phases for each channel, b is phases that all channels share'),
  seed: z.int().default(0).describe('Seed of the random numbers'),
  multichannel: z
    .boolean()
    .default(false)
    .describe('Randomise all channels alike, which keeps their relations; kind b always does'),
  block: z.number().positive().default(1).describe('Length of a block in seconds, for block-shuffle'),
  minimumShift: z.number().min(0).default(0).describe('Smallest shift either way in seconds, for circular-shift'),
  iterations: z.int().min(1).default(100).describe('Most rounds of refinement, for iaaft'),
});

/** Which surrogates to draw. */
export type SurrogateOptions = z.input<typeof surrogateOptions>;

/** The name of a kind of surrogate. */
export type SurrogateKind = SurrogateOptions['kind'];

/** An endless, repeatable series of surrogates. */
export interface Surrogates<Data> {
  /** A new copy of surrogate 0, 1, 2 and so on. It depends only on the data, the options and the index. */
  draw(index: number): Data;
}

/** Surrogates of a recording. */
export interface RecordingSurrogates extends Surrogates<Recording> {
  /**
   * Shows the samples of `draw(index)` one segment of one channel at a time, without holding the whole. The array is
   * reused, so copy what you keep. Channels that are not randomised are passed over.
   */
  scan(index: number, visit: (samples: Float64Array, channel: number, segment: number) => void): void;
  /** The same as `draw`, but in arrays that the next call of this function overwrites, which is faster. */
  redraw(index: number): Recording;
}

const SCRAMBLERS: Record<SurrogateKind, Scrambler> = {
  a: randomPhases,
  b: randomPhases,
  dct: randomSigns,
  'circular-shift': circularShift,
  shuffle,
  'block-shuffle': blockShuffle,
  aaft,
  iaaft,
};

export function requireDrawIndex(index: number): void {
  if (!(Number.isSafeInteger(index) && index >= 0)) {
    throw new RestwaveError('invalid-option', `A surrogate's index is a whole number from 0, but got ${index}.`);
  }
}

/** The random numbers of one segment of one channel in one draw. */
export function streamOf(
  { kind, seed, multichannel }: Pick<z.output<typeof surrogateOptions>, 'kind' | 'seed' | 'multichannel'>,
  { index, segment, channel }: Readonly<Record<'index' | 'segment' | 'channel', number>>,
): Random {
  return createRandom(seed, 'surrogate', kind, index, segment, multichannel || kind === 'b' ? 'all' : channel);
}

function settingsFor(recording: Recording, options: z.output<typeof surrogateOptions>): Settings {
  const { kind, multichannel, block, minimumShift, iterations } = options;
  const { sampleRate } = recording;
  if (kind === 'a' && multichannel) {
    throw new RestwaveError('invalid-option', 'Kind a draws phases for each channel. Its multichannel form is kind b.');
  }
  requireDuration(recording, 3 / sampleRate, 'surrogates');
  if (kind === 'block-shuffle') requireDuration(recording, 2 * block, `two blocks of ${block} s`);
  if (kind === 'circular-shift') requireDuration(recording, 2 * minimumShift, `a shift of ${minimumShift} s`);
  return {
    multichannel: multichannel || kind === 'b',
    block: Math.max(1, Math.round(block * sampleRate)),
    minimumShift: Math.round(minimumShift * sampleRate),
    iterations,
  };
}

const recordingOptions = surrogateOptions.extend({ only: z.array(z.string()).optional() });

/**
 * Prepares surrogates of a recording. Each segment is randomised alone, at its own length; samples outside the segments
 * become zero. Trigger channels stay as they are, and so do all others if `only` names the channels to randomise.
 */
export function createSurrogates(
  recording: Recording,
  options: SurrogateOptions & { readonly only?: readonly string[] },
): RecordingSurrogates {
  requireRecording(recording);
  const parsed = parseOptions(recordingOptions, options);
  const { kind, only } = parsed;
  const { data, segments, samples } = recording;
  const settings = settingsFor(recording, parsed);
  const named = only && findChannels(recording.channels, only);
  const chosen = [...data.keys()].filter(
    (i) => recording.channels[i].type !== 'trigger' && (!named || named.includes(i)),
  );
  if (chosen.length === 0) throw new RestwaveError('invalid-input', 'The recording has no signals to randomise.');
  // A draw copies every channel, randomised or not.
  requireMemory(
    samples * ((kind === 'iaaft' ? 32 : 16) * chosen.length + 8 * data.length),
    'Drawing surrogates',
    'Choose fewer channels or a shorter time.',
  );
  const scrambles = segments.map(({ start, stop }) => {
    const signals = chosen.map((channel) => data[channel].subarray(start, stop));
    signals.forEach((signal, i) =>
      requireFinite(signal, `Channel ${recording.channels[chosen[i]].name}, from sample ${start},`),
    );
    return SCRAMBLERS[kind](signals, settings);
  });

  const scan: RecordingSurrogates['scan'] = (index, visit) => {
    requireDrawIndex(index);
    scrambles.forEach((scramble, segment) =>
      scramble(
        (i) => streamOf(parsed, { index, segment, channel: chosen[i] }),
        (values, i) => visit(values, chosen[i], segment),
      ),
    );
  };

  const blank = (): Float64Array[] =>
    data.map((signal, channel) => (chosen.includes(channel) ? new Float64Array(samples) : signal.slice()));
  let reused: Float64Array[] | undefined;

  function drawInto(drawn: Float64Array[], index: number): Recording {
    scan(index, (values, channel, segment) => drawn[channel].set(values, segments[segment].start));
    return { ...recording, data: drawn };
  }

  return { draw: (index) => drawInto(blank(), index), redraw: (index) => drawInto((reused ??= blank()), index), scan };
}

const signalOptions = surrogateOptions.extend({ sampleRate: z.number().positive().optional() });

/** Prepares surrogates of one signal. `sampleRate`, in hertz, is needed only to turn `block` or `minimumShift` into samples. */
export function createSignalSurrogates(
  signal: ArrayLike<number>,
  options: SurrogateOptions & { readonly sampleRate?: number },
): Surrogates<Float64Array> {
  requireSignal(signal);
  const { sampleRate, ...rest } = parseOptions(signalOptions, options);
  if (!sampleRate && (rest.kind === 'block-shuffle' || rest.minimumShift > 0)) {
    throw new RestwaveError('invalid-option', 'Blocks and shifts are in seconds, so give the option "sampleRate" too.');
  }
  const surrogates = createSurrogates(
    createRecording([signal], { sampleRate: sampleRate ?? 1, channels: ['signal'] }),
    rest,
  );
  return { draw: (index) => surrogates.draw(index).data[0] };
}
