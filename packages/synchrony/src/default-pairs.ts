import { electrodeKey } from '@restwave/core';
import { allPairs } from './signals';

/** The rows of the paper's Table 1: the posterior network, then the anterior one. */
const PAPER_PAIRS = 'IPL-L:PCC IPL-L:IPL-R IPL-R:PCC PFC-L:SMA PFC-L:PFC-R PFC-R:SMA SMA:Thalamus';
/** The electrodes that lie over the same regions. */
const SCALP_PAIRS = 'P3:Pz P3:P4 P4:Pz F3:Cz F3:F4 F4:Cz';
const MOST_PAIRS = 6;

/** The paper's pairs and those of the scalp, as far as their places have a name. */
export function pairsAmong(nameOf: (place: string) => string | undefined): string[] {
  return `${PAPER_PAIRS} ${SCALP_PAIRS}`
    .split(' ')
    .map((pair) => pair.split(':').map(nameOf))
    .filter((names) => names.every(Boolean))
    .map((names) => names.join(':'));
}

/**
 * The pairs to study when none are named. They depend on the names alone, so that a cohort shares them. Failing known
 * names, nodes are paired with those half the list away, which in most atlases lie in the other hemisphere.
 */
export function defaultPairs(nodes: readonly string[]): string[] {
  const known = pairsAmong((place) => nodes.find((name) => electrodeKey(name) === electrodeKey(place)));
  if (known.length) return known;
  const half = nodes.length >> 1;
  const count = Math.min(half, MOST_PAIRS);
  const across = Array.from({ length: count }, (_, i) => Math.floor((i * half) / count)).map((a) => [a, a + half]);
  return (nodes.length <= 4 ? allPairs(nodes.length) : across).map(([a, b]) => `${nodes[a]}:${nodes[b]}`);
}

/** The paper's two seeds, or else the first node of the first pair. */
export function defaultSeeds(nodes: readonly string[], first: number): string[] {
  const known = ['PCC', 'SMA'].filter((name) => nodes.includes(name));
  return known.length ? known : [nodes[first]];
}
