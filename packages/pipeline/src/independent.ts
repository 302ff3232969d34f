import {
  addScaled,
  argMax,
  listNames,
  orNull,
  rescale,
  rowOf,
  rowsOf,
  selectPart,
  takeAlong,
  type Matrix,
  type RecordingSource,
} from '@restwave/core';
import { orthogonalMix } from '@restwave/dsp';
import { rebuiltChannels, type PreparationLog } from './log';
import { centreLazily, measureProducts, mixLazily } from './mixing';

/** Less than this share of a channel's variance is rounding error. */
const DEPENDENT = 1e-8;

/**
 * The indices of a largest set of linearly independent channels. A pivoted Cholesky factor takes the channel of which
 * the others explain least, again and again, so those that are left over are the most redundant.
 */
function independentChannels(products: Matrix): number[] {
  const variances = rowsOf(products).map((row, i) => row[i]);
  const unexplained = variances.map(() => 1);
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

/** Channels by index, and the weights that orthogonalise them. */
interface Mix {
  readonly channels: readonly number[];
  readonly weights: Matrix;
}

function mixOf(source: RecordingSource, products: Matrix, channels: readonly number[]): Mix {
  return { channels, weights: orthogonalMix(takeAlong(products, channels, [0, 1]), selectPart(source, { channels })) };
}

/**
 * Cleaning lowers the rank, and orthogonalisation needs all of it. So this leaves out the rebuilt channels, and then as
 * few of the most redundant as it must.
 */
function independentMix(source: RecordingSource, products: Matrix, log: PreparationLog): Mix | undefined {
  const rebuilt = rebuiltChannels(log);
  const measured = [...source.channels.keys()].filter((i) => !rebuilt.includes(source.channels[i].name));
  const order = independentChannels(takeAlong(products, measured, [0, 1])).map((i) => measured[i]);
  for (let count = order.length; count >= 2; count--) {
    const channels = order.slice(0, count).sort((a, b) => a - b);
    const mix = orNull(() => mixOf(source, products, channels), undefined, ['rank-deficient']);
    if (!mix) continue;
    const left = source.channels.filter((_, i) => !channels.includes(i));
    if (left.length > 0)
      log.warnings.push(
        `Left out ${listNames(left)}: orthogonalisation needs independent channels, and the cleaned ones have rank ${count}.`,
      );
    return mix;
  }
  return undefined;
}

/** Orthogonalises all channels or, if some may go, those that are independent. Nothing is mixed until it is read. */
export async function orthogonaliseLazily(
  source: RecordingSource,
  log: PreparationLog,
  mayLeaveOut: boolean,
): Promise<RecordingSource> {
  const { means, products } = await measureProducts(source);
  const independent = mayLeaveOut ? independentMix(source, products, log) : undefined;
  const { channels, weights } = independent ?? mixOf(source, products, [...source.channels.keys()]);
  const kept = selectPart(centreLazily(source, means), { channels });
  return mixLazily(kept, weights, kept.channels);
}
