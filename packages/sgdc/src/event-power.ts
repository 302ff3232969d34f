import { createMatrix, type ComplexArray, type Matrix, type Recording, type Span } from '@restwave/core';
import { countMembers, forEachMember, segmentsOf, type EventExtent } from './members';
import { bankOf } from './transforms';
import type { Wavelets } from './whitening';

/** The taps of each wavelet from its centre on. */
function halfTaps(sampleRate: number, wavelets: Wavelets): ComplexArray[] {
  return bankOf(sampleRate, wavelets).wavelets.map(({ re, im }) => ({
    re: re.subarray(re.length >> 1),
    im: im.subarray(im.length >> 1),
  }));
}

/** |W|² at one sample. The real part of a wavelet is even and its imaginary part is odd; the segment is one period. */
function powerAt(signal: Float64Array, { start, stop }: Span, centre: number, taps: ComplexArray): number {
  let re = taps.re[0] * signal[centre];
  let im = 0;
  const inside = Math.min(taps.re.length, stop - centre, centre - start + 1);
  for (let k = 1; k < inside; k++) {
    re += taps.re[k] * (signal[centre + k] + signal[centre - k]);
    im += taps.im[k] * (signal[centre + k] - signal[centre - k]);
  }
  let ahead = centre + inside - 1;
  let behind = centre - inside + 1;
  for (let k = inside; k < taps.re.length; k++) {
    if (++ahead === stop) ahead = start;
    if (--behind < start) behind = stop - 1;
    re += taps.re[k] * (signal[ahead] + signal[behind]);
    im += taps.im[k] * (signal[ahead] - signal[behind]);
  }
  return re * re + im * im;
}

/** The usual power is a mean over this many moments, spread over the recording. */
const MOMENTS = 100;

/**
 * Member × frequency: wavelet power at the middle of each event, over the channel's usual power in `background`. It
 * costs a few products an event where a spectral matrix costs a whole transform, so it suits many surrogates. Segments
 * are taken as periodic, and the background must be a surrogate of its own, which favours neither data nor draws.
 */
export function createEventPower(
  background: Recording,
  wavelets: Wavelets,
): (data: readonly Float64Array[], events: readonly EventExtent[]) => Matrix {
  const { samples, sampleRate } = background;
  const taps = halfTaps(sampleRate, wavelets);
  const moments = Array.from({ length: MOMENTS }, (_, i) => Math.floor(((i + 0.5) * samples) / MOMENTS));
  const homes = segmentsOf(
    moments.map((start) => ({ start, stop: start + 1, channels: [] })),
    background,
  );
  const usual = background.data.map((signal) =>
    taps.map((own) => moments.reduce((total, at, i) => total + powerAt(signal, homes[i], at, own) / MOMENTS, 0)),
  );
  return (data, events) => {
    const segments = segmentsOf(events, background);
    const power = createMatrix(countMembers(events), taps.length);
    forEachMember(events, (member, event, channel) => {
      const middle = (events[event].start + events[event].stop - 1) >> 1;
      for (let k = 0; k < taps.length; k++) {
        power.data[member * taps.length + k] =
          powerAt(data[channel], segments[event], middle, taps[k]) / usual[channel][k];
      }
    });
    return power;
  };
}
