// Arithmetic in place. A loop inside a long function or a closure is compiled again and again, which on short jobs costs
// more than running it; these are compiled once.
import { RestwaveError } from './errors';

/** Adds `factor` times each value to the same place of `total`, and returns that. */
export function addScaled(total: Float64Array, values: Float64Array, factor = 1): Float64Array {
  if (values.length !== total.length)
    throw new RestwaveError('invalid-input', `Cannot add ${values.length} values to ${total.length}.`);
  for (let i = 0; i < total.length; i++) total[i] += factor * values[i];
  return total;
}

/** Replaces each value with `factor` times its distance from `level`, and returns the same array. */
export function rescale(values: Float64Array, factor: number, level = 0): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] = (values[i] - level) * factor;
  return values;
}
