import {
  addScaled,
  createMatrix,
  createRandom,
  elementOf,
  mean,
  rescale,
  rowsOf,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { welch } from '@restwave/dsp';
import { factorise, gram, inverseRealFft, mixSignals, realFft } from '@restwave/kernels';
import { createHeadModel, matchIndependentSources } from '@restwave/sources';
import { periodicExcerpt } from '@restwave/surrogates';

/** In hertz. Each band gets its own sources, since a rhythm comes from other places than the background. */
const BAND_EDGES = [0, 1, 8, 13, 40, Infinity];
/** As a share of the mean variance. It makes a covariance with the average reference positive definite. */
const RIDGE = 1e-9;

/** The covariance of the channels within each band. */
function bandCovariances({ data, segments, sampleRate, samples }: Recording): Matrix[] {
  const covariances = BAND_EDGES.slice(1).map(() => createMatrix(data.length, data.length));
  for (const { start, stop } of segments) {
    const length = stop - start;
    const spectra = data.map((signal) => realFft(signal.subarray(start, stop)));
    covariances.forEach((covariance, band) => {
      const [from, to] = binsOf(band, length, sampleRate);
      if (from >= to) return;
      for (const part of ['re', 'im'] as const) {
        const products = gram(spectra.map((spectrum) => spectrum[part].subarray(from, to)));
        addScaled(covariance.data, products.data, 2 / (length * samples));
      }
    });
  }
  return covariances;
}

/** A band's first DFT bin and the one after its last, without the mean and the Nyquist frequency. */
function binsOf(band: number, length: number, sampleRate: number): number[] {
  return BAND_EDGES.slice(band, band + 2).map((edge) =>
    Math.max(1, Math.min(Math.ceil(length / 2), Math.ceil((edge * length) / sampleRate))),
  );
}

/** The weights that give white noise this covariance, plus a signal of the reference's variance on all channels. */
function mixingOf(matched: Matrix, reference: number): Matrix {
  const ridge = RIDGE * mean(rowsOf(matched).map((row, i) => row[i]));
  const factor = createMatrix(...matched.shape, (i, j) => elementOf(matched, i, j) + reference + (i === j ? ridge : 0));
  factorise(factor.data, factor.shape[0]);
  return createMatrix(...factor.shape, (i, j) => (j <= i ? elementOf(factor, i, j) : 0));
}

/** The channels' mean power at each DFT bin of the whole recording. */
function spectralShape({ data, segments, sampleRate, samples }: Recording): Float64Array {
  const spectra = data.map((signal) => welch(signal, { sampleRate, spans: segments }));
  const { frequencies } = spectra[0];
  const power = frequencies.map((_, k) => mean(spectra.map((spectrum) => spectrum.power[k])));
  return new Float64Array((samples >> 1) + 1).map(
    (_, bin) => power[Math.min(power.length - 1, Math.round((bin * sampleRate) / samples / frequencies[1]))],
  );
}

/**
 * Gaussian EEG in which all correlation is leakage: independent dipoles, sensor noise and a reference, with their powers
 * matched to the recording in each band. It has the recording's segments, and its mean spectrum. Every channel must be an
 * electrode with a position.
 */
export async function drawIndependentSources(recording: Recording, seed: number): Promise<Recording> {
  const { channels, samples, sampleRate } = recording;
  const head = createHeadModel(channels, { gridPoints: 708 });
  const shape = spectralShape(recording);
  const random = createRandom(seed, 'independent sources');
  const spectra = channels.map(() => ({ re: new Float64Array(shape.length), im: new Float64Array(shape.length) }));
  bandCovariances(await periodicExcerpt(recording)).forEach((covariance, band) => {
    const [from, to] = binsOf(band, samples, sampleRate);
    if (from >= to) return;
    const mixing = mixingOf(matchIndependentSources(covariance, head), mean(covariance.data));
    const power = shape.slice(from, to);
    const gains = rescale(power, 1 / (mean(power) * power.length)).map((share) => (samples * Math.sqrt(share)) / 2);
    for (const part of ['re', 'im'] as const) {
      const noise = channels.map(() => random.normals(gains.length).map((value, k) => value * gains[k]));
      mixSignals(mixing, noise).forEach((row, channel) => spectra[channel][part].set(row, from));
    }
  });
  return { ...recording, data: spectra.map((spectrum) => inverseRealFft(spectrum, samples)) };
}
