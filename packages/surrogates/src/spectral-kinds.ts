import { dct, inverseDct } from '@restwave/dsp';
import { createPhaseRotator } from '@restwave/kernels';
import { byChannel } from './scrambler';

/**
 * Adds a random phase to every DFT bin but DC and Nyquist (Theiler et al. 1992). The amplitude spectrum stays; with
 * phases that all channels share, so do the cross-spectra (Prichard and Theiler 1994).
 */
export const randomPhases = byChannel(createPhaseRotator);

function flipSigns(values: Float64Array, words: Int32Array, into: Float64Array): void {
  for (let k = 0; k < into.length; k++) into[k] = values[k] * ((words[k] >> 31) | 1);
}

/** Gives every cosine coefficient but the mean a random sign. Unlike the DFT, it does not join the signal's two ends. */
export const randomSigns = byChannel((signal) => {
  const coefficients = dct(signal);
  return (random, into) => {
    flipSigns(coefficients, random.words(into.length), into);
    into[0] = coefficients[0];
    into.set(inverseDct(into));
  };
});
