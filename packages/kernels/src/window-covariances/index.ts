import { mean, meanAndSd, rescale, RestwaveError } from '@restwave/core';
import { kernelBackend } from '../backend';
import { findExcursions } from '../excursions';
import { requireLength } from '../lengths';
import { dot } from '../products';
import type { Kernel, WindowedRows } from './rows';
import { simdWindows } from './simd';

function portableCovariances(
  rows: readonly Float64Array[],
  lag: number,
  windows: Int32Array,
  result: Float64Array,
): Float64Array {
  for (let w = 0, at = 0; w < windows.length; w += 5, at += 6) {
    const [x, y, z] = [
      [windows[w], windows[w + 1]],
      [windows[w + 2], windows[w + 3]],
      [windows[w + 2], windows[w + 3] - lag],
    ].map(([row, start]) => {
      const part = rows[row].slice(start, start + windows[w + 4]);
      return rescale(part, 1, mean(part));
    });
    result.set([dot(x, y), dot(x, z), dot(y, z), dot(x, x), dot(y, y), dot(z, z)], at);
  }
  return result;
}

function portableWindows(rows: readonly Float64Array[], lag: number): Kernel {
  const levels = rows.map((row) => meanAndSd(row));
  return {
    sds: levels.map(({ sd }) => sd),
    excursions: (row, limit) => findExcursions(rows[row], levels[row].mean, limit),
    covariances: (windows, into) => portableCovariances(rows, lag, windows, into),
  };
}

function windowsFit(windows: Int32Array, rows: number, length: number, lag: number): boolean {
  for (let w = 0; w < windows.length; w += 5) {
    const size = windows[w + 4];
    if (!(windows[w] >>> 0 < rows && windows[w + 2] >>> 0 < rows && size > 0)) return false;
    if (windows[w + 1] < 0 || windows[w + 3] < lag || Math.max(windows[w + 1], windows[w + 3]) + size > length)
      return false;
  }
  return true;
}

/** Prepares rows for windows whose past lies `lag` samples earlier. Do not change the rows while the result is in use. */
export function prepareWindows(rows: readonly Float64Array[], lag: number): WindowedRows {
  const length = rows[0]?.length ?? 0;
  for (const row of rows) requireLength(row, length, 'A row');
  if (!(Number.isInteger(lag) && lag >= 0))
    throw new RestwaveError('invalid-option', `A lag is a whole number of samples from 0, but got ${lag}.`);
  const prepared = (kernelBackend() === 'simd' ? simdWindows : portableWindows)(rows, lag);
  return {
    ...prepared,
    covariances(windows, into) {
      if (!windowsFit(windows, rows.length, length, lag)) {
        throw new RestwaveError(
          'invalid-option',
          `Each window must be five integers that lie within ${rows.length} rows of ${length}.`,
        );
      }
      if (into) requireLength(into, (6 * windows.length) / 5, 'The output');
      return prepared.covariances(windows, into ?? new Float64Array((6 * windows.length) / 5));
    },
  };
}
