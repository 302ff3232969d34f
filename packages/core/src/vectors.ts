// Arithmetic in place. A loop inside a long function or a closure is compiled again and again, which on short jobs costs
// more than running it; these are compiled once. Each turn of a loop has its own checks, so they take four values in one.
import { RestwaveError } from './errors';

/** Adds `factor` times each value to the same place of `total`, and returns that. */
export function addScaled(total: Float64Array, values: Float64Array, factor = 1): Float64Array {
  if (values.length !== total.length)
    throw new RestwaveError('invalid-input', `Cannot add ${values.length} values to ${total.length}.`);
  let i = 0;
  for (; i + 3 < total.length; i += 4) {
    total[i] += factor * values[i];
    total[i + 1] += factor * values[i + 1];
    total[i + 2] += factor * values[i + 2];
    total[i + 3] += factor * values[i + 3];
  }
  for (; i < total.length; i++) total[i] += factor * values[i];
  return total;
}

/** Replaces each value with `factor` times its distance from `level`, and returns the same array. */
export function rescale(values: Float64Array, factor: number, level = 0): Float64Array {
  let i = 0;
  for (; i + 3 < values.length; i += 4) {
    values[i] = (values[i] - level) * factor;
    values[i + 1] = (values[i + 1] - level) * factor;
    values[i + 2] = (values[i + 2] - level) * factor;
    values[i + 3] = (values[i + 3] - level) * factor;
  }
  for (; i < values.length; i++) values[i] = (values[i] - level) * factor;
  return values;
}
