import type { ComplexArray } from '@restwave/core';
import type { Passes } from './fourier-passes';
import code from './generated/fourier';
import { WasmInstance } from './wasm';

type RunPass = (x: number, y: number, m: number, s: number, twiddles: number, radix: number, roots: number) => void;

interface Exports extends Record<'pass' | 'passOfPair', RunPass> {
  interleave(re: number, im: number, z: number, count: number): void;
  separate(z: number, re: number, im: number, count: number, factor: number): void;
  multiply(z: number, w: number, count: number, conjugated: boolean): void;
  unpackReal(z: number, n: number, w: number): void;
  packReal(z: number, n: number, w: number, words: number, roots: number): void;
  packTwoRotations(bins: number, z: number, n: number, w: number, words: number, gap: number, roots: number): void;
  findBeyondOne(values: number, count: number, out: number): number;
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
  private readonly slots = new Map<string, { address: number; bytes: number; table?: Float64Array }>();

  constructor(private readonly capacity: number) {
    this.wasm.reserve(48 * capacity);
    this.data = this.wasm.allocate(16 * (capacity + 2));
    this.spare = this.wasm.allocate(16 * (capacity + 2));
  }

  /** The address of a slot with room for some bytes. It seldom has to move. */
  private slotFor(name: string, bytes: number): { address: number; table?: Float64Array } {
    const known = this.slots.get(name);
    if (known && known.bytes >= bytes) return known;
    const room = this.capacity > LARGEST_SHARED ? bytes : 2 * bytes;
    const slot = { address: this.wasm.allocate(room), bytes: room };
    this.slots.set(name, slot);
    return slot;
  }

  /** The address of a table. */
  load(name: Slot, table: Float64Array): number {
    const slot = this.slotFor(name, table.byteLength);
    if (slot.table !== table) this.wasm.f64(slot.address, table.length).set((slot.table = table));
    return slot.address;
  }

  /** The same for a pair of signals in single precision. */
  loadForPair(name: Slot, table: Float64Array): number {
    const slot = this.slotFor(`${name} for a pair`, table.byteLength);
    if (slot.table === table) return slot.address;
    slot.table = table;
    const doubled = this.wasm.f32(slot.address, 2 * table.length);
    for (let i = 0; i < table.length; i++) doubled[2 * i] = doubled[2 * i + 1] = table[i];
    return slot.address;
  }

  /** An address for the single-precision values that a pair of rotations start from. */
  roomForBins(count: number): number {
    return this.slotFor('bins', 4 * count).address;
  }

  run({ passes, table }: Passes, pair = false): void {
    const at = pair ? this.loadForPair('passes', table) : this.load('passes', table);
    const runPass = pair ? this.wasm.call.passOfPair : this.wasm.call.pass;
    for (const { m, stride, twiddles, radix, roots } of passes) {
      const { data, spare } = this;
      runPass(data, spare, m, stride, at + twiddles, radix, at + roots);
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
