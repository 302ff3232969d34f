import {
  addScaled,
  argMax,
  listNames,
  mean,
  orNull,
  rescale,
  rowOf,
  samplesWithin,
  selectPart,
  type Recording,
} from '@restwave/core';
import { orthogonalise } from '@restwave/dsp';
import { gram } from '@restwave/kernels';
import { rebuiltChannels, type PreparationLog } from './log';

/** Less than this share of a channel's variance is rounding error. */
const DEPENDENT = 1e-8;

/**
 * The indices of a largest set of linearly independent channels. A pivoted Cholesky factor takes the channel of which
 * the others explain least, again and again, so those that are left over are the most redundant.
 */
function independentChannels({ data, segments }: Recording): number[] {
  const products = gram(
    data.map((signal) => {
      const inside = samplesWithin(signal, segments);
      return rescale(inside.slice(), 1, mean(inside));
    }),
  );
  const variances = data.map((_, i) => rowOf(products, i)[i]);
  const unexplained = data.map(() => 1);
  const columns: Float64Array[] = [];
  const chosen: number[] = [];
  for (let pivot = 0; unexplained[pivot] > DEPENDENT; pivot = argMax(unexplained)) {
    const column = rowOf(products, pivot).slice();
    for (const earlier of columns) addScaled(column, earlier, -earlier[pivot]);
    rescale(column, 1 / Math.sqrt(column[pivot]));
    column.forEach((value, i) => (unexplained[i] -= (value * value) / variances[i]));
    columns.push(column);
    chosen.push(pivot);
  }
  return chosen;
}

/**
 * Cleaning lowers the rank, and orthogonalisation needs all of it. So this leaves out the rebuilt channels, and then as
 * few of the most redundant as it must.
 */
export function orthogonaliseIndependent(recording: Recording, log: PreparationLog): Recording {
  const rebuilt = rebuiltChannels(log);
  const measured = selectPart(recording, {
    channels: [...recording.channels.keys()].filter((i) => !rebuilt.includes(recording.channels[i].name)),
  });
  const order = independentChannels(measured);
  for (let count = order.length; count >= 2; count--) {
    const channels = order.slice(0, count).sort((a, b) => a - b);
    const result = orNull(() => orthogonalise(selectPart(measured, { channels })), undefined, ['rank-deficient']);
    if (!result) continue;
    const left = recording.channels.filter(({ name }) => !result.channels.some((kept) => kept.name === name));
    if (left.length > 0)
      log.warnings.push(
        `Left out ${listNames(left)}: orthogonalisation needs independent channels, and the cleaned ones have rank ${count}.`,
      );
    return result;
  }
  return orthogonalise(recording);
}
