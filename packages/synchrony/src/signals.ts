import {
  findChannels,
  mapSegments,
  mean,
  requireUsable,
  rescale,
  RestwaveError,
  samplesWithin,
  type Recording,
} from '@restwave/core';
import { dot } from '@restwave/kernels';

/** Two channels, by index. */
export type Pair = readonly [a: number, b: number];

/** Each segment without its mean, and each channel with a mean square of one, which single precision can hold. */
export function standardise(recording: Recording): Recording {
  requireUsable(recording);
  const centred = mapSegments(recording, (samples) => rescale(samples.slice(), 1, mean(samples)));
  centred.data.forEach((signal, channel) => {
    const inside = samplesWithin(signal, recording.segments);
    const scale = Math.sqrt(inside.length / dot(inside, inside));
    if (!Number.isFinite(scale)) {
      const { name } = recording.channels[channel];
      throw new RestwaveError('flat-channel', `Channel ${name} is constant within every segment. Leave it out.`);
    }
    rescale(signal, scale);
  });
  return centred;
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
