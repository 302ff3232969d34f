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

export type Wavelets = z.output<typeof waveletOptions> & { readonly sampleRate: number };

/** Part of one segment, with the margins that the wavelets reach into. All indices count from the start of `data`. */
interface Piece {
  readonly data: readonly Float64Array[];
  readonly range: Span;
  /** The whole segment, which may extend past `data`. */
  readonly segment: Span;
}

/** About {@link BLOCK} samples of every channel: part of a long segment, or several short ones. */
export type Block = readonly Piece[];

/** One frequency's outputs for every channel, over one piece. The arrays are reused for the next. */
export type Visitor = (frequency: number, outputs: readonly ComplexArray<Float32Array>[]) => void;

export const BLOCK = 4096;

function reachOf(frequency: number, { cycles, sampleRate }: Wavelets): number {
  return Math.ceil((5 * cycles * sampleRate) / (2 * Math.PI * frequency)) - 1;
}

/** The ranges of each block, as pairs of a segment and a range inside it. */
function planBlocks(segments: readonly Span[]): [Span, Span][][] {
  const blocks: [Span, Span][][] = [];
  let filled = Infinity;
  for (const segment of segments) {
    const length = segment.stop - segment.start;
    const step = Math.ceil(length / Math.ceil(length / BLOCK));
    for (let start = segment.start; start < segment.stop; start += step) {
      const stop = Math.min(start + step, segment.stop);
      filled += stop - start;
      if (filled > BLOCK) {
        blocks.push([]);
        filled = stop - start;
      }
      blocks[blocks.length - 1].push([segment, { start, stop }]);
    }
  }
  return blocks;
}

function cutIntoBlocks(recording: Recording, wavelets: Wavelets): { count: number; blocks: Iterable<Block> } {
  for (const frequency of wavelets.frequencies)
    requireBelowNyquist(frequency, wavelets.sampleRate, "A wavelet's frequency");
  const [plan, margin] = [planBlocks(recording.segments), reachOf(Math.min(...wavelets.frequencies), wavelets)];
  function cut([segment, range]: [Span, Span]): Piece {
    const [from, to] = [Math.max(segment.start, range.start - margin), Math.min(segment.stop, range.stop + margin)];
    const shift = ({ start, stop }: Span): Span => ({ start: start - from, stop: stop - from });
    return {
      data: recording.data.map((signal) => signal.subarray(from, to)),
      range: shift(range),
      segment: shift(segment),
    };
  }
  function* blocks(): Generator<Block> {
    for (const ranges of plan) yield ranges.map(cut);
  }
  return { count: plan.length, blocks: blocks() };
}

/** Prepares to show a visitor the wavelet outputs of a block, one frequency at a time. */
export function createBlockTransform(wavelets: Wavelets): (block: Block, visit: Visitor) => void {
  const { sampleRate, frequencies, cycles, edges } = wavelets;
  const bank = createMorletBank({ sampleRate, frequencies, cycles, precision: 'single' });
  return (block, visit) => {
    for (const { data, range, segment } of block) {
      const length = range.stop - range.start;
      const filtered = data.map((signal) => bank.apply(signal, range));
      const outputs = data.map(() => ({ re: new Float32Array(length), im: new Float32Array(length) }));
      frequencies.forEach((frequency, k) => {
        const edge = edges === 'drop' ? reachOf(frequency, wavelets) : 0;
        const from = Math.max(0, segment.start + edge - range.start);
        const to = Math.min(length, segment.stop - edge - range.start);
        if (from >= to) return;
        filtered.forEach((signal, channel) => signal.complex(k, outputs[channel]));
        const trim = ({ re, im }: ComplexArray<Float32Array>): ComplexArray<Float32Array> => ({
          re: re.subarray(from, to),
          im: im.subarray(from, to),
        });
        visit(k, to - from === length ? outputs : outputs.map(trim));
      });
    }
  };
}

/** Adds up, in order, the sums that a task returns for each block. */
export async function sumOverBlocks<Shared extends Wavelets>(
  task: Task<Shared, Block, Float64Array>,
  shared: Shared,
  recording: Recording,
  { executor = inlineExecutor, onProgress, signal }: Controls,
): Promise<Float64Array> {
  const { count, blocks } = cutIntoBlocks(recording, shared);
  let [total, done] = [undefined as Float64Array | undefined, 0];
  for await (const sums of executor.run(task, shared, blocks, signal)) {
    total = total ? addScaled(total, sums) : sums;
    onProgress?.(++done / count);
  }
  return total ?? new Float64Array();
}
