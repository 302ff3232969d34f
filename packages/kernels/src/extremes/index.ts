import { createTensor, rescale, RestwaveError, sum } from '@restwave/core';
import { kernelBackend } from '../backend';
import type { ContrastJob, Contrasts } from './job';
import { portableContrasts, portableRuns } from './portable';
import { simdContrasts, simdMarks } from './simd';

function requireCount(width: number, count: number): void {
  if (Number.isInteger(width) && Number.isInteger(count) && count >= 1 && 2 * count <= width) return;
  throw new RestwaveError(
    'invalid-option',
    `A window of ${width} samples cannot have ${count} highest and ${count} lowest.`,
  );
}

/**
 * For each whole window of values that are not negative: 1 at its `count` highest samples, −1 at its `count` lowest,
 * and 0 elsewhere. Of tied samples, the earliest are taken.
 */
export function markExtremes(values: Float32Array, width: number, count: number): Int8Array {
  requireCount(width, count);
  const marks = new Int8Array(Math.floor(values.length / width) * width);
  if (kernelBackend() === 'simd') simdMarks(values, width, count, marks);
  else {
    for (let first = 0; first < marks.length; first += width) {
      portableRuns(values.subarray(first, first + width), count).forEach((runs, side) => {
        for (const { start, stop } of runs) marks.fill(side ? -1 : 1, first + start, first + stop);
      });
    }
  }
  return marks;
}

/**
 * Compares every row of a test series between the highest and the lowest samples of every row of a probe series.
 * Power is smooth, so those samples form a few runs, and running sums take the place of a matrix product.
 */
export function contrastExtremes(job: ContrastJob): Contrasts {
  const { series, rows, width, count, blocks, pairs } = job;
  requireCount(width, count);
  const windows = sum(blocks);
  if (!(windows > 0) || !pairs.flat().every((index) => Number.isInteger(index) && index >= 0 && index < series)) {
    throw new RestwaveError('invalid-option', `Expected at least one window, and pairs among the ${series} series.`);
  }
  const outputs = { logRatios: createTensor([pairs.length, rows, rows]), means: createTensor([series, rows, windows]) };
  (kernelBackend() === 'simd' ? simdContrasts : portableContrasts)(job, outputs);
  rescale(outputs.logRatios.data, 1 / windows);
  return outputs;
}
