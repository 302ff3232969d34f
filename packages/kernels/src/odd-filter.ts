import { RestwaveError, sum } from '@restwave/core';
import { kernelBackend } from './backend';
import code from './generated/points';
import { WasmInstance } from './wasm';

interface Exports {
  convolveFour(
    signal: number,
    centres: number,
    edges: number,
    kernels: number,
    reach: number,
    folds: number,
    out: number,
    stride: number,
  ): void;
}

function convolvePortably(signal: Float64Array, taps: Float64Array, centre: number): number {
  let total = 0;
  for (let t = 1; t <= taps.length; t++) total += taps[t - 1] * ((signal[centre - t] ?? 0) - (signal[centre + t] ?? 0));
  return total;
}

let shared: WasmInstance<Exports> | undefined;

function convolveWithSimd(signal: Float64Array, halves: readonly Float64Array[], samples: Int32Array): Float32Array[] {
  const wasm = (shared ??= new WasmInstance<Exports>(code));
  const lengths = halves.map(({ length }) => 4 * Math.ceil(length / 4));
  const reach = Math.max(...lengths);
  const stride = 4 * Math.ceil(samples.length / 4);
  const counts = [
    signal.length + 2 * reach,
    stride,
    sum(lengths),
    halves.length + 1,
    4 * reach,
    halves.length * stride,
  ];
  wasm.recycle();
  wasm.reserve(4 * sum(counts) + 1024);
  const [padded, centres, taps, edges, folds, out] = counts.map((count) => wasm.allocate(4 * count));
  wasm.f32(padded, (edges - padded) / 4).fill(0);
  wasm.f32(padded + 4 * reach, signal.length).set(signal);
  wasm.i32(centres, stride).set(samples);
  const starts = wasm.i32(edges, halves.length + 1).fill(taps);
  halves.forEach((half, k) => {
    wasm.f32(starts[k], half.length).set(half);
    starts[k + 1] = starts[k] + 4 * lengths[k];
  });
  for (let at = 0; at < 4 * stride; at += 16)
    wasm.call.convolveFour(
      padded + 4 * reach,
      centres + at,
      edges,
      halves.length,
      4 * reach,
      folds,
      out + at,
      4 * stride,
    );
  const outputs = wasm.f32(out, halves.length * stride).slice();
  return halves.map((_, k) => outputs.subarray(k * stride, k * stride + samples.length));
}

/**
 * For each odd kernel, given by its taps after the centre: its convolution with a zero-padded signal at some samples, in
 * single precision. For a few samples, that is cheaper than a filter bank.
 */
export function convolveOddAt(
  signal: Float64Array,
  halves: readonly Float64Array[],
  samples: Int32Array,
): Float32Array[] {
  if (samples.some((sample) => sample < 0 || sample >= signal.length))
    throw new RestwaveError('invalid-option', `Every sample must be within 0 to ${signal.length - 1}.`);
  if (kernelBackend() === 'simd' && samples.length && halves.length) return convolveWithSimd(signal, halves, samples);
  return halves.map((taps) => Float32Array.from(samples, (centre) => convolvePortably(signal, taps, centre)));
}
