import { findRuns, type Span } from '@restwave/core';
import type { ContrastJob, Contrasts } from './job';

/** Marks values beyond a limit, then the earliest that equal it, until there are `count`. */
function markBeyond(window: Float32Array, sign: 1 | -1, limit: number, count: number): Uint8Array {
  const marks = new Uint8Array(window.length);
  for (let i = 0; i < window.length; i++) if (sign * window[i] > sign * limit) count -= marks[i] = 1;
  for (let i = 0; count > 0 && i < window.length; i++) if (window[i] === limit) count -= marks[i] = 1;
  return marks;
}

/** The runs of a window's highest samples, and of its lowest. */
export function portableRuns(window: Float32Array, count: number): [top: Span[], bottom: Span[]] {
  const sorted = window.toSorted();
  return [
    findRuns(markBeyond(window, 1, sorted[window.length - count], count)),
    findRuns(markBeyond(window, -1, sorted[count - 1], count)),
  ];
}

function runningSums(window: Float32Array): Float64Array {
  const sums = new Float64Array(window.length + 1);
  for (let i = 0; i < window.length; i++) sums[i + 1] = sums[i] + window[i];
  return sums;
}

function sumOver(runs: readonly Span[], sums: Float64Array): number {
  let total = 0;
  for (const { start, stop } of runs) total += sums[stop] - sums[start];
  return total;
}

/** Fills the outputs, with the logarithms summed and not yet averaged. */
export function portableContrasts(job: ContrastJob, { logRatios, means }: Contrasts): void {
  const { rows, width, count, pairs } = job;
  let done = 0;
  job.blocks.forEach((windows, block) => {
    const lines = Array.from({ length: job.series * rows }, (_, line) => {
      const values = new Float32Array(windows * width);
      job.fill(block, Math.floor(line / rows), line % rows, values);
      return values;
    });
    for (let start = 0; start < windows * width; start += width, done++) {
      const parts = lines.map((line) => line.subarray(start, start + width));
      const runs = parts.map((part) => portableRuns(part, count));
      const sums = parts.map(runningSums);
      sums.forEach((line, i) => (means.data[i * means.shape[2] + done] = line[width] / width));
      pairs.forEach(([probe, test], pair) => {
        for (let i = 0, at = pair * rows * rows; i < rows; i++) {
          const [top, bottom] = runs[probe * rows + i];
          for (let j = test * rows; j < (test + 1) * rows; j++) {
            const value = Math.log(sumOver(top, sums[j]) / sumOver(bottom, sums[j]));
            logRatios.data[at++] += Number.isFinite(value) ? value : NaN;
          }
        }
      });
    }
  });
}
