import type { Random } from '@restwave/core';

/** A kind's options, with times in samples. */
export interface Settings {
  readonly multichannel: boolean;
  readonly block: number;
  readonly minimumShift: number;
  readonly iterations: number;
}

/** Hands each channel's surrogate to `visit`, in an array that may be reused once `visit` returns. */
export type Scramble = (
  streamOf: (channel: number) => Random,
  visit: (samples: Float64Array, channel: number) => void,
) => void;

/** One kind of surrogate. It prepares the channels of one segment. */
export type Scrambler = (signals: readonly Float64Array[], settings: Settings) => Scramble;

/** A kind that treats each channel alone. Channels that are given equal streams are randomised alike. */
export function byChannel(
  prepare: (signal: Float64Array, settings: Settings) => (random: Random, into: Float64Array) => void,
): Scrambler {
  return (signals, settings) => {
    const draws = signals.map((signal) => prepare(signal, settings));
    let idle: Float64Array | undefined;
    return (streamOf, visit) => {
      // A visitor may start another draw, which then needs an array of its own.
      const samples = idle ?? new Float64Array(signals[0].length);
      idle = undefined;
      draws.forEach((draw, channel) => {
        draw(streamOf(channel), samples);
        visit(samples, channel);
      });
      idle = samples;
    };
  };
}
