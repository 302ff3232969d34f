import type { ComplexArray } from '@restwave/core';
import type { Passes } from './fourier-passes';
import code from './generated/fourier';
import { WasmInstance } from './wasm';

interface Exports {
  pass(x: number, y: number, m: number, s: number, twiddles: number, radix: number, roots: number): void;
  interleave(re: number, im: number, z: number, count: number): void;
  separate(z: number, re: number, im: number, count: number, factor: number): void;
  multiply(z: number, w: number, count: number, conjugated: boolean): void;
  unpackReal(z: number, n: number, w: number): void;
  packReal(z: number, n: number, w: number, words: number, roots: number): void;
}

/** The kinds of table that one transform can need at a time. */
type Slot = 'passes' | 'chirp' | 'response' | 'real' | 'steps';

/**
 * WebAssembly memory for transforms up to a size. Many lengths share one, since making an instance costs more than a
 * transform; each copies its tables in when another has used their place. A transform reads `data`, and ends there too.
 */
export class Workspace {
  readonly wasm = new WasmInstance<Exports>(code);
  data: number;
  spare: number;
  private readonly slots = new Map<Slot, { address: number; bytes: number; table?: Float64Array }>();

  constructor(private readonly capacity: number) {
    this.wasm.reserve(48 * capacity);
    this.data = this.wasm.allocate(16 * (capacity + 2));
    this.spare = this.wasm.allocate(16 * (capacity + 2));
  }

  /** The address of a table. Its slot seldom has to move. */
  load(name: Slot, table: Float64Array): number {
    let slot = this.slots.get(name);
    if (!slot || slot.bytes < table.byteLength) {
      const bytes = (this.capacity > LARGEST_SHARED ? 1 : 2) * table.byteLength;
      this.slots.set(name, (slot = { address: this.wasm.allocate(bytes), bytes }));
    }
    if (slot.table !== table) this.wasm.f64(slot.address, table.length).set((slot.table = table));
    return slot.address;
  }

  run({ passes, table }: Passes): void {
    const at = this.load('passes', table);
    for (const { m, stride, twiddles, radix, roots } of passes) {
      const { data, spare } = this;
      this.wasm.call.pass(data, spare, m, stride, at + twiddles, radix, at + roots);
      this.data = spare;
      this.spare = data;
    }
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

/** A longer transform has a workspace of its own, which is freed with its plan. */
const LARGEST_SHARED = 2 ** 19;
const shared = new Map<number, Workspace>();

export function workspaceFor(size: number): Workspace {
  if (size > LARGEST_SHARED) return new Workspace(size);
  const capacity = 2 ** Math.ceil(Math.log2(Math.max(size, 1024)));
  const workspace = shared.get(capacity) ?? new Workspace(capacity);
  shared.set(capacity, workspace);
  return workspace;
}
