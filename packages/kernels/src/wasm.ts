import { RestwaveError } from '@restwave/core';

const PAGE = 65_536;
const CACHE_LINE = 64;
const modules = new Map<string, WebAssembly.Module>();

/** Compiles an embedded module, once. */
export function compile(base64: string): WebAssembly.Module {
  const module = modules.get(base64) ?? new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
  modules.set(base64, module);
  return module;
}

/** An instance of a module, with its own memory. Nothing is freed singly: the garbage collector takes the whole. */
export class WasmInstance<Exports> {
  readonly call: Exports;
  private readonly memory: WebAssembly.Memory;
  /** The memory's own getter is a slow call. */
  private buffer: ArrayBuffer;
  private top = PAGE;

  constructor(base64: string) {
    const { exports } = new WebAssembly.Instance(compile(base64));
    this.call = exports as Exports;
    this.memory = exports.memory as WebAssembly.Memory;
    this.buffer = this.memory.buffer;
  }

  /** The address of zeroed bytes, followed by a spare cache line for loops that overrun. It invalidates all views. */
  allocate(bytes: number): number {
    const address = this.top;
    const top = address + (Math.ceil(bytes / CACHE_LINE) + 1) * CACHE_LINE;
    if (top >= 2 ** 31)
      throw new RestwaveError('too-large', 'A kernel needs more than 2 GB of memory. Use a shorter signal.');
    this.top = top;
    const missing = Math.ceil((top - this.buffer.byteLength) / PAGE);
    if (missing > 0) {
      this.memory.grow(missing);
      this.buffer = this.memory.buffer;
    }
    return address;
  }

  /** Grows once for allocations to come. Each growth costs a new buffer, and often a garbage collection. */
  reserve(bytes: number): void {
    const { top } = this;
    this.allocate(bytes);
    this.top = top;
  }

  /** Gives up every allocation, to use the memory again. What is allocated afterwards is not zeroed. */
  recycle(): void {
    this.top = PAGE;
  }

  /** Allocates a copy of the values. */
  place(values: Float64Array | Float32Array | Int32Array): number {
    const address = this.allocate(values.byteLength);
    new Uint8Array(this.buffer).set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), address);
    return address;
  }

  f64(address: number, count: number): Float64Array {
    return new Float64Array(this.buffer, address, count);
  }

  f32(address: number, count: number): Float32Array {
    return new Float32Array(this.buffer, address, count);
  }

  i32(address: number, count: number): Int32Array {
    return new Int32Array(this.buffer, address, count);
  }
}
