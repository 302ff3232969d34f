import { electrodeKey, elementOf, type Matrix } from '@restwave/core';
import type { Pair } from './pairs';

const ARROW = ' → ';
/** In a cell's name, stands for whichever channel gives the highest score. */
const ANY = 'any';

/** The cells of one question: their names, and their values from the pairs' scores. */
export interface Cells {
  readonly names: readonly string[];
  valuesOf(scores: Float64Array): Float64Array;
}

/** One direction of a pair. `sign` turns the pair's score into its own. */
interface Link {
  readonly source: number;
  readonly target: number;
  readonly pair: number;
  readonly sign: number;
}

/** Each pair in both directions, but for one that the delays skip. */
export function linksOf(pairs: readonly Pair[], delays: Matrix): Link[] {
  return pairs
    .flatMap(([first, second], pair) => [
      { source: first, target: second, pair, sign: 1 },
      { source: second, target: first, pair, sign: -1 },
    ])
    .filter(({ source, target }) => !Number.isNaN(elementOf(delays, source, target)));
}

/** `C3 → P4`. */
export function cellsByLink(links: readonly Link[], channels: readonly string[]): Cells {
  return {
    names: links.map(({ source, target }) => channels[source] + ARROW + channels[target]),
    valuesOf: (scores) => new Float64Array(links.length).map((_, i) => links[i].sign * scores[links[i].pair]),
  };
}

/** `C3 → any` and `any → P4`: the highest score that each channel sends, and that each receives. */
export function cellsBySenderAndReceiver(links: readonly Link[], channels: readonly string[]): Cells {
  const n = channels.length;
  return {
    names: [...channels.map((name) => name + ARROW + ANY), ...channels.map((name) => ANY + ARROW + name)],
    valuesOf(scores) {
      const highest = new Float64Array(2 * n).fill(-Infinity);
      for (const { source, target, pair, sign } of links) {
        highest[source] = Math.max(highest[source], sign * scores[pair]);
        highest[n + target] = Math.max(highest[n + target], sign * scores[pair]);
      }
      return highest.map((value) => (value === -Infinity ? NaN : value));
    },
  };
}

/** `C3:P4`, without a direction. The names are sorted, so that recordings agree whatever the order of their channels. */
export function cellsByPair(pairs: readonly Pair[], channels: readonly string[]): Cells {
  const sorted = pairs.map(([first, second]) => electrodeKey(channels[first]) <= electrodeKey(channels[second]));
  return {
    names: pairs.map((pair, i) => (sorted[i] ? pair : pair.toReversed()).map((at) => channels[at]).join(':')),
    valuesOf: (scores) => scores.map((score, i) => (sorted[i] ? score : -score)),
  };
}

/** `C3:any`: the largest magnitude among each channel's pairs. */
export function cellsByChannel(pairs: readonly Pair[], channels: readonly string[]): Cells {
  return {
    names: channels.map((name) => `${name}:${ANY}`),
    valuesOf(scores) {
      const highest = new Float64Array(channels.length);
      pairs.forEach(([first, second], pair) => {
        highest[first] = Math.max(highest[first], Math.abs(scores[pair]));
        highest[second] = Math.max(highest[second], Math.abs(scores[pair]));
      });
      return highest;
    },
  };
}

/** The indices of the channels in the name of a directed cell; −1 for `any`. */
export function endsOfCell(
  cell: string,
  channels: readonly { readonly name: string }[],
): Record<'source' | 'target', number> {
  const [source, target] = cell
    .split(ARROW)
    .map((end) => channels.findIndex(({ name }) => electrodeKey(name) === electrodeKey(end)));
  return { source, target };
}
