import code from './generated/doubling';
import { WasmInstance } from './wasm';

/** The samples on each side of a stretch that {@link interpolatePower} reads. */
export const MARGIN = 12;
/** The least rate that assembly/doubling.ts starts from, in SDs of the wavelet's spectrum. */
const LEAST_RATE = 20.2;
const LARGEST_FACTOR = 256;
/** Outputs are made this many at a time, within the first-level cache. */
const CHUNK = 4096;

interface Workspace extends Readonly<Record<'samples' | 'spare', number>> {
  readonly floats: Float32Array;
  interpolate(samples: number, count: number, stages: number, spare: number): number;
}

let shared: Workspace | undefined;

function createWorkspace(): Workspace {
  const wasm = new WasmInstance<Pick<Workspace, 'interpolate'>>(code);
  const [samples, spare] = [0, 1].map(() => wasm.allocate(4 * CHUNK + 256) + 64);
  return { samples, spare, interpolate: wasm.call.interpolate, floats: wasm.f32(0, spare / 4 + CHUNK) };
}

/** How much more sparsely power may be computed, for a Gaussian spectrum with this SD in cycles per output. */
export function thinningOfPower(bandwidth: number): number {
  return Math.min(LARGEST_FACTOR, 2 ** Math.max(0, Math.floor(-Math.log2(LEAST_RATE * bandwidth))));
}

/** Fills `into` with power at `factor` times the rate of `sparse`, from its sample `first` on. */
export function interpolatePower(sparse: Float32Array, first: number, factor: number, into: Float32Array): void {
  const { samples, spare, floats, interpolate } = (shared ??= createWorkspace());
  for (let at = 0; at < into.length; at += CHUNK, first += CHUNK / factor) {
    const outputs = Math.min(CHUNK, into.length - at);
    const count = Math.ceil(outputs / factor);
    floats.set(sparse.subarray(first - MARGIN, first + count + MARGIN), (samples >> 2) - MARGIN);
    const result = interpolate(samples, count, 31 - Math.clz32(factor), spare) >> 2;
    into.set(floats.subarray(result, result + outputs), at);
  }
}
