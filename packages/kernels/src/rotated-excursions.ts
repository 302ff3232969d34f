import { radicesOf } from './fourier-passes';
import { phaseSteps, phaseWordCount, unitRoots } from './fourier-plan';
import code from './generated/rotations';
import { WasmInstance } from './wasm';

interface Exports {
  placeOfSteps(): number;
  setUp(z: number, order: number, marks: number, markBytes: number): void;
  chooseSteps(states: number, words: number, out: number): void;
  rotate(bins: number, offsets: number, n: number, w: number, z: number): void;
  transform(z: number, bytes: number, passes: number, limit: number): void;
  takeMarks(lane: number, out: number): number;
}

/** For the state of each stream of phases, the samples beyond ±`limit` in a rotation of some interleaved bins. */
export type FindRotated = (bins: Float64Array, limit: number, states: readonly Int32Array[]) => number[][];

/** The twiddles of one pass over blocks of `size` points, after the roots of unity of a radix above 5. */
function twiddlesOf(size: number, radix: number): Float32Array {
  const roots = radix > 5 ? radix : 0;
  const power = (k: number): number =>
    k < 0 ? ((k + roots) * size) / radix : ((k / (radix - 1)) | 0) * ((k % (radix - 1)) + 1);
  return new Float32Array(unitRoots(roots + size - size / radix, size, (k) => size - power(k - roots)));
}

/** The first of the two samples at each place of the transform's output. */
function orderOf(radices: readonly number[], points: number): Int32Array {
  const order = new Int32Array(points);
  let known = 1;
  for (const radix of radices.toReversed()) {
    for (let i = known; i < known * radix; i++) order[i] = order[i - known] + (2 * points) / known / radix;
    known *= radix;
  }
  return order;
}

/** Four streams at a time, for an even length whose prime factors are small. */
export function simdRotatedExcursions(length: number): FindRotated | undefined {
  const half = length / 2;
  const radices = length % 2 ? undefined : radicesOf(half)?.reverse();
  if (!radices) return undefined;
  const wasm = new WasmInstance<Exports>(code);
  const { call } = wasm;
  const words = phaseWordCount(length);
  const markBytes = 8 * Math.ceil(length / 64);
  wasm.reserve(36 * length + 4096);
  const [z, bins, offsets, marks, generators] = [32 * half + 256, 8 * half + 8, 16 * words, 4 * markBytes, 64].map(
    (bytes) => wasm.allocate(bytes),
  );
  let size = half;
  const passes = wasm.place(
    Int32Array.from(radices.flatMap((radix) => [radix, wasm.place(twiddlesOf((size /= radix) * radix, radix))])),
  );
  const real = wasm.place(new Float32Array(unitRoots((half >> 1) + 1, length, (k) => length - k)));
  call.setUp(z, wasm.place(orderOf(radices, half)), marks, markBytes);
  wasm.f32(call.placeOfSteps(), 2048).set(phaseSteps());
  const lanes = wasm.i32(generators, 16);
  const steps = wasm.f64(offsets, half + 1);
  const listed = wasm.i32(z, length);

  function takeMarks(lane: number): number[] {
    const samples = new Array<number>(call.takeMarks(lane, z));
    for (let i = 0; i < samples.length; i++) samples[i] = listed[i];
    return samples;
  }

  function findInFour(states: readonly Int32Array[], limit: number): number[][] {
    for (let i = 0; i < 16; i++) lanes[i] = states[i % 4]?.[i >> 2];
    call.chooseSteps(generators, words, offsets);
    for (let i = 0; i < 4 * states.length; i++) states[i >> 2][i % 4] = lanes[4 * (i % 4) + (i >> 2)];
    steps[0] = steps[half] = 0;
    call.rotate(bins, offsets, half, real, z);
    call.transform(z, 32 * half, passes, limit * length);
    return [0, 1, 2, 3].map(takeMarks).slice(0, states.length);
  }

  return (values, limit, states) => {
    wasm.f32(bins, length + 2).set(values);
    return states.flatMap((_, i) => (i % 4 ? [] : findInFour(states.slice(i, i + 4), limit)));
  };
}
