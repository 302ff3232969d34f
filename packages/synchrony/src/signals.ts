import {
  countSamples,
  findChannels,
  mapSegments,
  meanAndSd,
  requireChannels,
  requireUsableChannel,
  rescale,
  RestwaveError,
  type Recording,
} from '@restwave/core';

/** Two channels, by index. */
export type Pair = readonly [a: number, b: number];

/** What standardises one channel: each segment's mean, and then one factor. */
export interface Scaling {
  readonly levels: readonly number[];
  readonly factor: number;
}

/** For each channel, the scaling to a mean square of one, which single precision can hold. */
export function scalingsOf(recording: Recording): Scaling[] {
  const { data, segments, channels } = recording;
  requireChannels(recording);
  return data.map((signal, channel) => {
    requireUsableChannel(recording, channel, signal);
    const parts = segments.map((segment) => ({ ...meanAndSd(signal, [segment]), count: segment.stop - segment.start }));
    const squares = parts.reduce((total, { sd, count }) => (count > 1 ? total + sd * sd * (count - 1) : total), 0);
    const factor = Math.sqrt(countSamples(segments) / squares);
    if (Number.isFinite(factor)) return { levels: parts.map(({ mean }) => mean), factor };
    const { name } = channels[channel];
    throw new RestwaveError('flat-channel', `Channel ${name} is constant within every segment. Leave it out.`);
  });
}

/** A scaled copy of some samples of one segment. */
export function scaled(samples: Float64Array, { levels, factor }: Scaling, segment: number): Float64Array {
  return rescale(samples.slice(), factor, levels[segment]);
}

/** Each segment without its mean, and each channel with a mean square of one. */
export function standardise(recording: Recording): Recording {
  const scalings = scalingsOf(recording);
  return mapSegments(recording, (samples, channel, segment) => scaled(samples, scalings[channel], segment));
}

export function requireTwoChannels({ channels }: Pick<Recording, 'channels'>): void {
  if (channels.length >= 2) return;
  throw new RestwaveError('not-applicable', `Synchrony needs two or more channels, but there is ${channels.length}.`);
}

export function allPairs(count: number): Pair[] {
  return Array.from({ length: count }, (_, a) =>
    Array.from({ length: count - a - 1 }, (_, i): Pair => [a, a + 1 + i]),
  ).flat();
}

/** The pairs written as `a:b`, or every pair. A name may itself hold a colon. */
export function findPairs(channels: readonly { readonly name: string }[], pairs?: readonly string[]): Pair[] {
  const known = new Set(channels.map(({ name }) => name.toLowerCase()));
  return (
    pairs?.map((pair): Pair => {
      const colons = [...pair.matchAll(/:/g)].map(({ index }) => index);
      const at = colons.find((index) => known.has(pair.slice(0, index).trim().toLowerCase())) ?? colons[0];
      const [a, b] = findChannels(channels, [pair.slice(0, at), pair.slice(at + 1)]);
      if (a === b) throw new RestwaveError('invalid-option', `The pair "${pair}" names one channel twice.`);
      return [a, b];
    }) ?? allPairs(channels.length)
  );
}
