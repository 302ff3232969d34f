import { listNames, matchNames, RestwaveError, takeAlong, type Channel, type NamedMatrix } from '@restwave/core';

function matchAxis(input: string, matrix: NamedMatrix, axis: 0 | 1, channels: readonly Channel[]): NamedMatrix {
  const key = axis === 0 ? 'rowNames' : 'columnNames';
  const wanted = channels.map(({ name }) => name);
  const indices = matchNames(matrix[key] ?? [], wanted);
  const absent = wanted.filter((_, i) => indices[i] < 0);
  // Such an axis lists something else, such as source points.
  if (absent.length === wanted.length) return matrix;
  if (absent.length > 0) {
    const what = axis === 0 ? 'row' : 'column';
    throw new RestwaveError(
      'unknown-channel',
      `The matrix for ${input} names channels, but has no ${what} for ${listNames(absent)}.`,
    );
  }
  return { ...matrix, ...takeAlong(matrix, indices, [axis]), [key]: wanted };
}

/** A method's further inputs, with each matrix axis that names channels cut down to these channels, in their order. */
export function matchInputs<Inputs extends object>(inputs: Inputs, channels: readonly Channel[]): Inputs {
  const matched = Object.entries(inputs).map(([name, value]) => [
    name,
    value?.rowNames || value?.columnNames ? matchAxis(name, matchAxis(name, value, 0, channels), 1, channels) : value,
  ]);
  return Object.fromEntries(matched);
}
