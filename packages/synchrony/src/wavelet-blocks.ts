import {
  addScaled,
  inlineExecutor,
  requireBelowNyquist,
  type ComplexArray,
  type Controls,
  type Recording,
  type Span,
  type Task,
} from '@restwave/core';
import { createMorletBank } from '@restwave/dsp';
import type { z } from 'zod';
import type { waveletOptions } from './options';
import { scaled, scalingsOf, type Scaling } from './signals';

export type Wavelets = z.output<typeof waveletOptions> & { readonly sampleRate: number };

/** Part of one segment, with the margins that the wavelets reach into. All indices count from the start of `data`. */
interface Piece {
  readonly data: readonly Float64Array[];
  readonly range: Span;
  /** The whole segment, which may extend past `data`. */
  readonly segment: Span;
  /** The segment's place in the recording. */
  readonly index: number;
}

/** What {@link sumOverBlocks} adds to the data that a task shares. */
export interface Scalings {
  readonly scalings: readonly Scaling[];
}

/** About {@link BLOCK} samples of every channel: part of a long segment, or several short ones. */
export type Block = readonly Piece[];

/** One frequency's outputs for every channel, over one piece. The arrays are reused for the next. */
export type Visitor = (frequency: number, outputs: readonly ComplexArray<Float32Array>[]) => void;

export const BLOCK = 4096;

/** The samples on each side of a wavelet's centre. */
export function reachOf(frequency: number, { cycles, sampleRate }: Pick<Wavelets, 'cycles' | 'sampleRate'>): number {
  return Math.ceil((5 * cycles * sampleRate) / (2 * Math.PI * frequency)) - 1;
}

/** The ranges of each block, as pairs of a segment's index and a range inside it. */
function planBlocks(segments: readonly Span[]): [number, Span][][] {
  const blocks: [number, Span][][] = [];
  let filled = Infinity;
  for (const [index, segment] of segments.entries()) {
    const length = segment.stop - segment.start;
    const step = Math.ceil(length / Math.ceil(length / BLOCK));
    for (let start = segment.start; start < segment.stop; start += step) {
      const stop = Math.min(start + step, segment.stop);
      filled += stop - start;
      if (filled > BLOCK) {
        blocks.push([]);
        filled = stop - start;
      }
      blocks[blocks.length - 1].push([index, { start, stop }]);
    }
  }
  return blocks;
}

function cutIntoBlocks(recording: Recording, wavelets: Wavelets): { count: number; blocks: Iterable<Block> } {
  for (const frequency of wavelets.frequencies)
    requireBelowNyquist(frequency, wavelets.sampleRate, "A wavelet's frequency");
  const plan = planBlocks(recording.segments);
  const margin = reachOf(Math.min(...wavelets.frequencies), wavelets);
  function cut([index, range]: [number, Span]): Piece {
    const segment = recording.segments[index];
    const from = Math.max(segment.start, range.start - margin);
    const to = Math.min(segment.stop, range.stop + margin);
    const shift = ({ start, stop }: Span): Span => ({ start: start - from, stop: stop - from });
    return {
      data: recording.data.map((signal) => signal.subarray(from, to)),
      range: shift(range),
      segment: shift(segment),
      index,
    };
  }
  function* blocks(): Generator<Block> {
    for (const ranges of plan) yield ranges.map(cut);
  }
  return { count: plan.length, blocks: blocks() };
}

/** Prepares to show a visitor the wavelet outputs of a standardised block, one frequency at a time. */
export function createBlockTransform(wavelets: Wavelets & Scalings): (block: Block, visit: Visitor) => void {
  const { sampleRate, frequencies, cycles, edges, scalings } = wavelets;
  const bank = createMorletBank({ sampleRate, frequencies, cycles, precision: 'single' });
  const buffers = scalings.map(() => ({ re: new Float32Array(BLOCK), im: new Float32Array(BLOCK) }));
  const parts = (from: number, to: number): ComplexArray<Float32Array>[] =>
    buffers.map(({ re, im }) => ({ re: re.subarray(from, to), im: im.subarray(from, to) }));
  return (block, visit) => {
    for (const { data, range, segment, index } of block) {
      const length = range.stop - range.start;
      const filtered = data.map((signal, channel) => bank.apply(scaled(signal, scalings[channel], index), range));
      const outputs = parts(0, length);
      frequencies.forEach((frequency, k) => {
        const edge = edges === 'drop' ? reachOf(frequency, wavelets) : 0;
        const from = Math.max(0, segment.start + edge - range.start);
        const to = Math.min(length, segment.stop - edge - range.start);
        if (from >= to) return;
        filtered.forEach((signal, channel) => signal.complex(k, outputs[channel]));
        visit(k, to - from === length ? outputs : parts(from, to));
      });
    }
  };
}

/** Adds up, in order, the sums that a task returns for each block. */
export async function sumOverBlocks<Shared extends Wavelets>(
  task: Task<Shared & Scalings, Block, Float64Array>,
  shared: Shared,
  recording: Recording,
  { executor = inlineExecutor, onProgress, signal }: Controls,
): Promise<Float64Array> {
  const scalings = scalingsOf(recording);
  const { count, blocks } = cutIntoBlocks(recording, shared);
  let total: Float64Array | undefined;
  let done = 0;
  for await (const sums of executor.run(task, { ...shared, scalings }, blocks, signal)) {
    total = total ? addScaled(total, sums) : sums;
    onProgress?.(++done / count);
  }
  return total ?? new Float64Array();
}
