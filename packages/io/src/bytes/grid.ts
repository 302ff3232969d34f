import type { Selection } from '@restwave/core';
import { BLOCK_BYTES, requireWithin, type InputFile } from './input-file';
import { decodeNumbers, widthOf, type NumberType } from './numbers';

/** A block of binary samples in a file. */
export interface Grid {
  readonly file: InputFile;
  readonly offset: number;
  readonly type: NumberType;
  readonly bigEndian?: boolean;
  readonly channels: number;
  readonly samples: number;
  /** All channels of one sample lie together, and not all samples of one channel. */
  readonly multiplexed: boolean;
}

export type ReadSamples = (selection: Required<Selection>) => Promise<Float64Array[]>;

/** Samples that follow each other in time, and are stored apart: trials, or the buffers of a file. */
export interface Stretch {
  readonly samples: number;
  /** Fills one array for each channel asked for. */
  fill(selection: Required<Selection>, into: readonly Float64Array[]): Promise<void>;
}

async function fillMultiplexed(
  grid: Grid,
  { channels, start, stop }: Required<Selection>,
  into: readonly Float64Array[],
): Promise<void> {
  const frame = grid.channels * widthOf(grid.type);
  const step = Math.max(1, Math.floor(BLOCK_BYTES / 8 / frame));
  for (let first = start; first < stop; first += step) {
    const count = Math.min(step, stop - first);
    const bytes = await grid.file.gather({ offset: grid.offset + first * frame, length: frame, stride: frame, count });
    const values = decodeNumbers(bytes, grid.type, grid.bigEndian);
    channels.forEach((channel, c) => {
      const signal = into[c];
      const shift = first - start;
      const stride = grid.channels;
      for (let i = 0; i < count; i++) signal[shift + i] = values[i * stride + channel];
    });
  }
}

async function fillVectorised(
  grid: Grid,
  { channels, start, stop }: Required<Selection>,
  into: readonly Float64Array[],
): Promise<void> {
  const width = widthOf(grid.type);
  for (const [c, channel] of channels.entries()) {
    for (let first = start; first < stop; first += BLOCK_BYTES / width) {
      const length = Math.min(BLOCK_BYTES, (stop - first) * width);
      const offset = grid.offset + (channel * grid.samples + first) * width;
      const bytes = await grid.file.gather({ offset, length, stride: length, count: 1 });
      into[c].set(decodeNumbers(bytes, grid.type, grid.bigEndian), first - start);
    }
  }
}

/** Checks at once that the file holds the grid. */
export function gridStretch(grid: Grid): Stretch {
  requireWithin(grid.file, grid.offset, grid.channels * grid.samples * widthOf(grid.type), 'its samples');
  const fill = grid.multiplexed ? fillMultiplexed : fillVectorised;
  return { samples: grid.samples, fill: (selection, into) => fill(grid, selection, into) };
}

export function memoryStretch(signals: readonly Float64Array[]): Stretch {
  return {
    samples: signals[0]?.length ?? 0,
    fill: async ({ channels, start, stop }, into) =>
      channels.forEach((channel, c) => into[c].set(signals[channel].subarray(start, stop))),
  };
}

/** Reads stretches as one series, and only those that a selection touches. */
export function readStretches(stretches: readonly Stretch[]): ReadSamples {
  return async ({ channels, start, stop }) => {
    const signals = channels.map(() => new Float64Array(stop - start));
    let first = 0;
    for (const stretch of stretches) {
      const from = Math.max(start, first);
      const to = Math.min(stop, first + stretch.samples);
      if (from < to) {
        const into = signals.map((signal) => signal.subarray(from - start, to - start));
        await stretch.fill({ channels, start: from - first, stop: to - first }, into);
      }
      first += stretch.samples;
    }
    return signals;
  };
}
