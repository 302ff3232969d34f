import { standardDeviation, type ComplexArray, type Random } from '@restwave/core';
import { createPhaseRotator, inverseRealFft, realFft } from '@restwave/kernels';
import { arrangeLike, risingOrder } from './order';
import { byChannel, type Scrambler } from './scrambler';

/** Gaussian values in the signal's rank order. Ties fall at random: in order of time they would add a trend. */
function gaussianise(signal: Float64Array, random: Random): Float64Array {
  const places = random.permutation(signal.length);
  const order = risingOrder(signal.map((_, i) => signal[places[i]]));
  const result = new Float64Array(signal.length);
  random
    .normals(signal.length)
    .sort()
    .forEach((value, rank) => (result[places[order[rank]]] = value));
  return result;
}

/** The amplitude-adjusted Fourier transform (Theiler et al. 1992): the same values, and roughly the same spectrum. */
export const aaft = byChannel((signal) => {
  const sorted = signal.toSorted();
  return (random, into) => {
    arrangeLike(createPhaseRotator(gaussianise(signal, random))(random), sorted, into);
  };
});

interface Target {
  readonly sorted: Float64Array;
  readonly spectrum: ComplexArray;
  /** One over the variance, so that a channel's unit does not decide its say in the shared phase. */
  readonly weight: number;
}

/** Overwrites the spectra with the targets', turned in each bin by the one angle that brings them nearest. */
function imposeSpectra(targets: readonly Target[], spectra: readonly ComplexArray[]): void {
  const bins = spectra[0].re.length;
  const cos = new Float64Array(bins);
  const sin = new Float64Array(bins);
  targets.forEach(({ spectrum: { re, im }, weight }, channel) => {
    const now = spectra[channel];
    for (let k = 0; k < bins; k++) {
      cos[k] += weight * (now.re[k] * re[k] + now.im[k] * im[k]);
      sin[k] += weight * (now.im[k] * re[k] - now.re[k] * im[k]);
    }
  });
  for (let k = 0; k < bins; k++) {
    const size = Math.sqrt(cos[k] * cos[k] + sin[k] * sin[k]);
    cos[k] = size ? cos[k] / size : 1;
    sin[k] = size ? sin[k] / size : 0;
  }
  targets.forEach(({ spectrum: { re, im } }, channel) => {
    const now = spectra[channel];
    for (let k = 0; k < bins; k++) {
      now.re[k] = re[k] * cos[k] - im[k] * sin[k];
      now.im[k] = re[k] * sin[k] + im[k] * cos[k];
    }
  });
}

function refine(targets: readonly Target[], starts: Float64Array[], iterations: number): Float64Array[] {
  const { length } = starts[0];
  const spectra = starts.map((signal) => realFft(signal));
  const pattern = new Float64Array(length);
  for (let step = 0, changed = true; step < iterations && changed; step++) {
    imposeSpectra(targets, spectra);
    changed = false;
    starts.forEach((signal, channel) => {
      if (arrangeLike(inverseRealFft(spectra[channel], length, pattern), targets[channel].sorted, signal))
        changed = true;
      realFft(signal, spectra[channel]);
    });
  }
  return starts;
}

/**
 * Iterated AAFT (Schreiber and Schmitz 1996): from a shuffle, impose the spectrum and the values in turn, ending on the
 * values. The multichannel form (Schreiber and Schmitz 2000) imposes the phase differences between channels too.
 */
export const iaaft: Scrambler = (signals, { multichannel, iterations }) => {
  const targets = signals.map((signal): Target => {
    const sd = standardDeviation(signal);
    return { sorted: signal.toSorted(), spectrum: realFft(signal), weight: sd > 0 ? 1 / (sd * sd) : 0 };
  });
  const channels = signals.map((_, channel) => channel);
  const groups = multichannel ? [channels] : channels.map((channel) => [channel]);
  return (streamOf, visit) => {
    for (const group of groups) {
      const order = streamOf(group[0]).permutation(signals[0].length);
      const starts = group.map((channel) => signals[channel].map((_, i, signal) => signal[order[i]]));
      refine(
        group.map((channel) => targets[channel]),
        starts,
        iterations,
      ).forEach((samples, i) => visit(samples, group[i]));
    }
  };
};
