import { argMax, rowOf } from '@restwave/core';
import { dot } from '@restwave/kernels';
import { forEachMember, type MemberTable } from './members';

/** Euclidean distances between the spectral matrices of events, from their sparse rows. */
export interface EventDistances {
  /** The largest between any two events. It is exact up to 1,000 events; beyond, it may be a close lower bound. */
  largest(): number;
  /** Prepares for a list of events, and returns the function from any event to its distances to them. */
  to(targets: readonly number[]): (event: number) => Float64Array;
}

/** What the search for the largest distance may spend, so that its time stays linear in the number of events. */
const MOST_DISTANCES = 1e6;
const FEWEST_STEPS = 8;

export function createDistances({ events, values }: MemberTable): EventDistances {
  const squares = new Float64Array(events.length);
  const firstMember = new Int32Array(events.length).fill(-1);
  forEachMember(events, (member, event) => {
    squares[event] += dot(rowOf(values, member), rowOf(values, member));
    if (firstMember[event] < 0) firstMember[event] = member;
  });

  // Matrices overlap only on the channels that both events have, so the targets' rows are filed by channel.
  function to(targets: readonly number[]): (event: number) => Float64Array {
    const filed: { target: number; row: Float64Array }[][] = [];
    targets.forEach((event, target) =>
      events[event].channels.forEach((channel, i) =>
        (filed[channel] ??= []).push({ target, row: rowOf(values, firstMember[event] + i) }),
      ),
    );
    return (event) => {
      const result = new Float64Array(targets.length);
      events[event].channels.forEach((channel, i) => {
        const own = rowOf(values, firstMember[event] + i);
        for (const { target, row } of filed[channel] ?? []) result[target] += dot(own, row);
      });
      for (let j = 0; j < result.length; j++)
        result[j] = Math.sqrt(Math.max(0, squares[event] + squares[targets[j]] - 2 * result[j]));
      return result;
    };
  }

  // Power is never negative, so d² ≤ |a|² + |b|², and the search can go by falling norm and stop early. From each
  // event it also visits the farthest one, so that a search that runs out of steps ends on a pair of extremes.
  function largest(): number {
    const order = [...events.keys()].sort((a, b) => squares[b] - squares[a]);
    const distancesFrom = to(order);
    const steps = Math.min(order.length - 1, Math.max(FEWEST_STEPS, MOST_DISTANCES / order.length));
    let most = 0;
    for (let i = 0; i < steps && squares[order[i]] + squares[order[i + 1]] > most * most; i++) {
      const row = distancesFrom(order[i]);
      const back = steps < order.length - 1 ? distancesFrom(order[argMax(row)]) : row;
      most = Math.max(most, back[argMax(back)]);
    }
    return most;
  }

  return { largest, to };
}
