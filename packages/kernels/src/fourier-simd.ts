import type { ComplexArray } from '@restwave/core';
import { bluesteinChirps, phaseSteps, realPlanOver, unitRoots, type ComplexPlan, type RealPlan } from './fourier-plan';
import code from './generated/fourier';
import { WasmInstance } from './wasm';

type Pass = (x: number, y: number, m: number, s: number, twiddles: number, radix: number, roots: number) => void;

interface Exports extends Record<'pass2' | 'pass3' | 'pass4' | 'pass5' | 'passOdd', Pass> {
  interleave(re: number, im: number, z: number, count: number): void;
  separate(z: number, re: number, im: number, count: number, factor: number): void;
  multiply(z: number, w: number, count: number, conjugated: boolean): void;
  unpackReal(z: number, n: number, w: number): void;
  packReal(z: number, n: number, w: number, words: number, roots: number): void;
}

/** A prime factor costs its size for every point; beyond this, Bluestein's two longer transforms are cheaper. */
const LARGEST_RADIX = 97;

/** The radices of a length, or nothing if a prime factor is above `largest`. */
function radicesOf(length: number, largest: number): number[] | undefined {
  const radices: number[] = [];
  for (; length % 4 === 0; length /= 4) radices.push(4);
  for (let radix = 2; radix <= largest; radix++) for (; length % radix === 0; length /= radix) radices.push(radix);
  return length === 1 ? radices : undefined;
}

/** The table that `passOdd` reads: for each four outputs k, for each input j, the four roots. */
function rootsOf(radix: number): Float64Array {
  const half = radix >> 1;
  return unitRoots(4 * half * Math.ceil(half / 4), (i) => {
    const j = 1 + ((i >> 2) % half);
    const k = 1 + 4 * Math.floor(i / 4 / half) + (i % 4);
    return ((j * k) % radix) / radix;
  });
}

function nextSmoothSize(least: number): number {
  while (!radicesOf(least, 5)) least++;
  return least;
}

/** A complex transform inside WebAssembly memory. It reads `data`; each run leaves its output there too. */
class Engine {
  readonly wasm = new WasmInstance<Exports>(code);
  data: number;
  spare: number;
  private readonly passes: ((x: number, y: number) => void)[];
  private readonly chirps?: { chirp: number; response: number };
  private readonly size: number;

  constructor(private readonly length: number) {
    const { wasm } = this;
    const size = (this.size = radicesOf(length, LARGEST_RADIX) ? length : nextSmoothSize(2 * length - 1));
    // Two arrays, the twiddles, and any chirps; and the tables of a real transform.
    wasm.reserve(16 * (3 * size + (size === length ? 0 : size + length)) + 8 * length + 32_768);
    this.data = wasm.allocate(16 * (size + 2));
    this.spare = wasm.allocate(16 * (size + 2));
    let done = 1;
    this.passes = (radicesOf(size, LARGEST_RADIX) ?? []).map((radix) => {
      const m = size / done / radix;
      const stride = 16 * done;
      const turn = (k: number): number => (Math.floor(k / (radix - 1)) * ((k % (radix - 1)) + 1)) / (m * radix);
      const twiddles = wasm.place(unitRoots(m * (radix - 1), turn));
      const roots = wasm.place(rootsOf(radix));
      const { pass2, pass3, pass4, pass5, passOdd } = wasm.call;
      const pass = [pass2, pass3, pass4, pass5][radix - 2] ?? passOdd;
      done *= radix;
      return (x, y) => pass(x, y, m, stride, twiddles, radix, roots);
    });
    if (size === length) return;
    const { chirp, kernel } = bluesteinChirps(length, size);
    wasm.f64(this.data, 2 * size).set(kernel);
    this.runPasses();
    const conjugated = wasm.f64(this.data, 2 * size).map((value, i) => (i % 2 ? -value : value));
    this.chirps = { chirp: wasm.place(chirp), response: wasm.place(conjugated) };
  }

  private runPasses(): void {
    for (const pass of this.passes) {
      pass(this.data, this.spare);
      [this.data, this.spare] = [this.spare, this.data];
    }
  }

  run(): void {
    const { wasm, chirps, length, size } = this;
    if (!chirps) return this.runPasses();
    wasm.f64(this.data, 2 * size).fill(0, 2 * length);
    wasm.call.multiply(this.data, chirps.chirp, length, false);
    this.runPasses();
    wasm.call.multiply(this.data, chirps.response, size, true);
    this.runPasses();
    wasm.call.multiply(this.data, chirps.chirp, length, true);
  }

  write({ re, im }: ComplexArray): void {
    const { wasm, spare, data } = this;
    const second = spare + 8 * re.length;
    wasm.f64(spare, re.length).set(re);
    wasm.f64(second, re.length).set(im);
    wasm.call.interleave(spare, second, data, re.length);
  }

  read({ re, im }: ComplexArray, factor: number): void {
    const { wasm, spare } = this;
    const second = spare + 8 * re.length;
    wasm.call.separate(this.data, spare, second, re.length, factor);
    re.set(wasm.f64(spare, re.length));
    im.set(wasm.f64(second, re.length));
  }
}

export function simdComplexPlan(length: number): ComplexPlan {
  const engine = new Engine(length);
  return (input, output, factor) => {
    engine.write(input);
    engine.run();
    engine.read(output, factor);
  };
}

/** An even number of real samples is transformed as half as many complex ones. */
export function simdRealPlan(length: number): RealPlan {
  if (length % 2) return realPlanOver(simdComplexPlan(length), length);
  const half = length / 2;
  const engine = new Engine(half);
  const { wasm } = engine;
  const twiddles = wasm.place(unitRoots((half >> 1) + 1, (k) => k / length));
  let roots = 0;
  function transform(signal: Float64Array): void {
    wasm.f64(engine.data, length).set(signal);
    engine.run();
    wasm.call.unpackReal(engine.data, half, twiddles);
  }

  function invert(signal: Float64Array, words = 0): void {
    wasm.call.packReal(engine.data, half, twiddles, words, roots);
    engine.run();
    signal.set(wasm.f64(engine.data, length));
  }

  return {
    forward(signal, spectrum) {
      transform(signal);
      engine.read(spectrum, 1);
    },
    inverse(spectrum, signal) {
      engine.write(spectrum);
      invert(signal);
    },
    interleavedSpectrum(signal) {
      transform(signal);
      return wasm.f64(engine.data, length + 2).slice();
    },
    inverseWithPhases(bins, words, signal) {
      roots ||= wasm.place(phaseSteps());
      wasm.i32(engine.spare, words.length).set(words);
      wasm.f64(engine.data, length + 2).set(bins);
      invert(signal, engine.spare);
    },
  };
}
