import { kernelBackend } from './backend';
import code from './generated/excursions';
import { WasmInstance } from './wasm';

interface Exports {
  findExcursions(samples: number, count: number, first: number, centre: number, limit: number, out: number): number;
}

/** Samples copied at a time: few enough for the first-level cache. */
const CHUNK = 2048;

let workspace: { call: Exports; input: Float64Array; output: Int32Array } | undefined;

function createWorkspace(): NonNullable<typeof workspace> {
  const wasm = new WasmInstance<Exports>(code);
  const input = wasm.allocate(8 * CHUNK);
  const output = wasm.allocate(4 * CHUNK);
  return { call: wasm.call, input: wasm.f64(input, CHUNK), output: wasm.i32(output, CHUNK) };
}

/** The index of every sample that is farther than `limit` from `centre`, in order. */
export function findExcursions(samples: Float64Array, centre: number, limit: number): number[] {
  const indices: number[] = [];
  if (kernelBackend() === 'portable') {
    for (let i = 0; i < samples.length; i++) if (Math.abs(samples[i] - centre) > limit) indices.push(i);
    return indices;
  }
  const { call, input, output } = (workspace ??= createWorkspace());
  for (let first = 0; first < samples.length; first += CHUNK) {
    const part = samples.subarray(first, first + CHUNK);
    input.set(part);
    const count = call.findExcursions(input.byteOffset, part.length, first, centre, limit, output.byteOffset);
    for (let i = 0; i < count; i++) indices.push(output[i]);
  }
  return indices;
}
