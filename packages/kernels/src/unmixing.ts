import { createMatrix, rescale, RestwaveError, type Matrix } from '@restwave/core';
import { kernelBackend } from './backend';
import code from './generated/unmixing';
import { requireLength } from './lengths';
import { crossProducts, dot, mixSignals } from './products';
import { CHUNK, STRIDE } from './products-simd';
import { WasmInstance } from './wasm';

/** Means over the samples of the sources y = W·x: all that the likelihood of Infomax and its gradient need. */
export interface SourceMoments {
  /** Of log cosh(y), for each source. */
  readonly logCosh: Float64Array;
  /** Of tanh²(y), for each source. */
  readonly tanhSquared: Float64Array;
  /** Of tanh(y_i)·y_j. */
  readonly products: Matrix;
}

interface Exports {
  initialise(): void;
  addTile(weights: number, x: number, count: number, y: number, tanh: number, sums: number, products: number): void;
}

const TILE_SAMPLES = CHUNK / 4;

function meanLogCosh(source: Float64Array): number {
  let total = 0;
  for (const value of source) total += Math.abs(value) + Math.log1p(Math.exp(-2 * Math.abs(value)));
  return total / source.length - Math.LN2;
}

function portableMoments(signals: readonly Float64Array[], unmixing: Matrix): SourceMoments {
  const sources = mixSignals(unmixing, signals);
  const scores = sources.map((source) => source.map(Math.tanh));
  const products = crossProducts(scores, sources);
  rescale(products.data, 1 / signals[0].length);
  return {
    logCosh: Float64Array.from(sources, meanLogCosh),
    tanhSquared: Float64Array.from(scores, (score) => dot(score, score) / score.length),
    products,
  };
}

function prepareSimd(signals: readonly Float64Array[]): (unmixing: Matrix) => SourceMoments {
  const count = signals.length;
  const samples = signals[0].length;
  const padded = 4 * Math.ceil(count / 4);
  const tiles = Math.ceil(samples / TILE_SAMPLES);
  const wasm = new WasmInstance<Exports>(code);
  const x = wasm.allocate(tiles * count * STRIDE);
  const y = wasm.allocate(padded * STRIDE);
  const tanh = wasm.allocate(padded * STRIDE);
  const weightsAt = wasm.allocate(4 * padded * count);
  const sumsAt = wasm.allocate(16 * count);
  const productsAt = wasm.allocate(8 * padded * padded);
  wasm.call.initialise();
  for (let tile = 0; tile < tiles; tile++) {
    for (const [row, signal] of signals.entries()) {
      const part = signal.subarray(tile * TILE_SAMPLES, (tile + 1) * TILE_SAMPLES);
      wasm.f32(x + (tile * count + row) * STRIDE, TILE_SAMPLES).set(part);
    }
  }
  const weights = wasm.f32(weightsAt, padded * count);
  return ({ data }) => {
    for (let i = 0; i < count; i++)
      for (let k = 0; k < count; k++) weights[(i & ~3) * count + 4 * k + (i & 3)] = data[i * count + k];
    const sums = wasm.f64(sumsAt, 2 * count).fill(0);
    const products = wasm.f64(productsAt, padded * padded).fill(0);
    for (let tile = 0; tile < tiles; tile++)
      wasm.call.addTile(weightsAt, x + tile * count * STRIDE, count, y, tanh, sumsAt, productsAt);
    return {
      logCosh: new Float64Array(count).map((_, i) => sums[2 * i] / samples),
      tanhSquared: new Float64Array(count).map((_, i) => sums[2 * i + 1] / samples),
      products: createMatrix(count, count, (i, j) => products[i * padded + j] / samples),
    };
  };
}

/**
 * Takes signals of about unit variance, and returns a function that measures their sources for any square unmixing
 * matrix. The SIMD kernel copies the signals once, and works in single precision.
 */
export function prepareUnmixing(signals: readonly Float64Array[]): (unmixing: Matrix) => SourceMoments {
  if (!signals[0]?.length) throw new RestwaveError('invalid-input', 'Unmixing needs at least one signal with samples.');
  signals.forEach((signal, i) => requireLength(signal, signals[0].length, `Signal ${i}`));
  const measure =
    kernelBackend() === 'simd' ? prepareSimd(signals) : (unmixing: Matrix) => portableMoments(signals, unmixing);
  return (unmixing) => {
    requireLength(unmixing.data, signals.length ** 2, 'The unmixing matrix');
    return measure(unmixing);
  };
}
