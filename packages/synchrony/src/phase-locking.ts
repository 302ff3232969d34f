import {
  createTensor,
  defineTask,
  parseOptions,
  requireMemory,
  requireRecording,
  sliceOf,
  takeControls,
  withChannelNames,
  type ChannelNames,
  type Controls,
  type Matrix,
  type Recording,
  type Tensor,
} from '@restwave/core';
import { addCrossSpectra } from '@restwave/kernels';
import type { z } from 'zod';
import { waveletOptions } from './options';
import { requireTwoChannels } from './signals';
import { BLOCK, createBlockTransform, sumOverBlocks, type Block, type Scalings, type Wavelets } from './wavelet-blocks';

/** The wavelets: their `frequencies` and `cycles`, and whether their `edges` count. */
export type PhaseLockingOptions = z.input<typeof waveletOptions> & Controls;

/** Frequency × channel × channel. A frequency with no samples left between its dropped edges is NaN. */
export interface PhaseLocking {
  /** In hertz. */
  readonly frequencies: Float64Array;
  /** The phase-locking value: the length of the mean unit vector of the phase difference. */
  readonly plv: Tensor;
  /** The real part of Σ Wa·conj(Wb), normalised: the zero-lag relation. */
  readonly coherencyReal: Tensor;
  /** Its imaginary part, which is positive where the first channel leads. */
  readonly coherencyImaginary: Tensor;
}

/** For each frequency, the packed sums of the outputs and then of their unit phasors. */
const crossSpectraTask = defineTask({
  id: 'synchrony/cross-spectra',
  module: import.meta.url,
  prepare(wavelets: Wavelets & Scalings) {
    const transform = createBlockTransform(wavelets);
    const bandwidths = wavelets.frequencies.map((frequency) => frequency / wavelets.cycles / wavelets.sampleRate);
    return (block: Block) => {
      const cells = block[0].data.length ** 2;
      const sums = new Float64Array(2 * cells * wavelets.frequencies.length);
      const part = (index: number): Float64Array => sums.subarray(index * cells, (index + 1) * cells);
      transform(block, (k, outputs) => addCrossSpectra(outputs, part(2 * k), part(2 * k + 1), bandwidths[k]));
      return sums;
    };
  },
});

/** Normalises one packed matrix of sums into the two parts of a coherency. */
function unpack({ shape, data }: Matrix, re: Float64Array, im: Float64Array): void {
  const n = shape[0];
  for (let a = 0; a < n; a++) {
    for (let b = a; b < n; b++) {
      const power = Math.sqrt(data[a * n + a] * data[b * n + b]);
      const imaginary = (a === b ? 0 : data[b * n + a]) / power;
      re[a * n + b] = re[b * n + a] = data[a * n + b] / power;
      im[b * n + a] = -imaginary;
      im[a * n + b] = imaginary;
    }
  }
}

/** The bytes that {@link measurePhaseLocking} needs beside the samples. */
export function phaseLockingBytes(channels: number, frequencies: number, threads: number): number {
  return 8 * frequencies * channels ** 2 * (5 + 8 * threads) + threads * 160 * BLOCK * channels;
}

/** Phase locking and coherency over time between all channels, from Morlet wavelets. */
export async function measurePhaseLocking(
  recording: Recording,
  options: PhaseLockingOptions = {},
): Promise<PhaseLocking & ChannelNames> {
  requireRecording(recording);
  const [controls, own] = takeControls(options);
  const wavelets = { ...parseOptions(waveletOptions, own), sampleRate: recording.sampleRate };
  const n = recording.channels.length;
  const count = wavelets.frequencies.length;
  requireTwoChannels(recording);
  requireMemory(
    phaseLockingBytes(n, count, controls.executor?.threads ?? 1),
    'Phase locking',
    'Choose fewer channels or frequencies.',
  );
  const sums = await sumOverBlocks(crossSpectraTask, wavelets, recording, controls);
  const [plv, coherencyReal, coherencyImaginary] = [0, 1, 2].map(() => createTensor([count, n, n]));
  const packed = { shape: [2 * count, n, n], data: sums };
  for (let k = 0; k < count; k++) {
    const [re, im, lengths] = [coherencyReal, coherencyImaginary, plv].map((tensor) => sliceOf(tensor, k));
    // The unit phasors' coherency is needed only for its length.
    unpack(sliceOf(packed, 2 * k + 1), re.data, im.data);
    lengths.data.set(re.data.map((real, i) => Math.min(1, Math.sqrt(real * real + im.data[i] * im.data[i]))));
    unpack(sliceOf(packed, 2 * k), re.data, im.data);
  }
  const frequencies = Float64Array.from(wavelets.frequencies);
  return withChannelNames({ frequencies, plv, coherencyReal, coherencyImaginary }, recording);
}
