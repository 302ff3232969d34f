import { passesFor, transformSize } from './fourier-passes';
import { bluesteinChirps, phaseSteps, realPlanOver, unitRoots, type ComplexPlan, type RealPlan } from './fourier-plan';
import { workspaceFor, type Workspace } from './fourier-workspace';

/** A workspace, and the complex transform of its data at one length. */
function prepareTransform(length: number): { space: Workspace; run(): void } {
  const size = transformSize(length);
  const space = workspaceFor(size);
  const passes = passesFor(size);
  if (size === length) return { space, run: () => space.run(passes) };
  const { wasm } = space;
  const { chirp, kernel: response } = bluesteinChirps(length, size);
  wasm.f64(space.data, 2 * size).set(response);
  space.run(passes);
  response.set(wasm.f64(space.data, 2 * size));
  for (let i = 1; i < response.length; i += 2) response[i] = -response[i];
  function run(): void {
    wasm.f64(space.data, 2 * size).fill(0, 2 * length);
    wasm.call.multiply(space.data, space.load('chirp', chirp), length, false);
    space.run(passes);
    wasm.call.multiply(space.data, space.load('response', response), size, true);
    space.run(passes);
    wasm.call.multiply(space.data, space.load('chirp', chirp), length, true);
  }
  return { space, run };
}

export function simdComplexPlan(length: number): ComplexPlan {
  const { space, run } = prepareTransform(length);
  return (input, output, factor) => {
    space.write(input);
    run();
    space.read(output, factor);
  };
}

/** An even number of real samples is transformed as half as many complex ones. */
export function simdRealPlan(length: number): RealPlan {
  if (length % 2) return realPlanOver(simdComplexPlan(length), length);
  const half = length / 2;
  const { space, run } = prepareTransform(half);
  const { wasm } = space;
  const twiddles = unitRoots((half >> 1) + 1, length, (k) => k);

  function transform(signal: Float64Array): Float64Array {
    wasm.f64(space.data, length).set(signal);
    run();
    wasm.call.unpackReal(space.data, half, space.load('real', twiddles));
    return wasm.f64(space.data, length + 2);
  }

  function invert(signal: Float64Array, words = 0): void {
    const roots = words && space.load('steps', phaseSteps());
    wasm.call.packReal(space.data, half, space.load('real', twiddles), words, roots);
    run();
    signal.set(wasm.f64(space.data, length));
  }

  return {
    forward(signal, spectrum) {
      transform(signal);
      space.read(spectrum, 1);
    },
    inverse(spectrum, signal) {
      space.write(spectrum);
      invert(signal);
    },
    interleavedSpectrum: transform,
    inverseWithPhases(bins, words, signal) {
      wasm.i32(space.spare, words.length).set(words);
      wasm.f64(space.data, length + 2).set(bins);
      invert(signal, space.spare);
    },
  };
}
