import {
  columnOf,
  criticalValue,
  elementOf,
  formatNumber,
  mean,
  sliceOf,
  studentTail,
  type Channel,
  type Figure,
  type Section,
} from '@restwave/core';
import { headlinesOf, pairNames } from '../headlines';
import type { SeedNetworks } from '../networks';
import type { SynchronyFindings, SynchronyGroup, SynchronyResult } from '../method/result';
import { excerptFigure, excessNetworkFigure, networkFigure, regionFigure } from './network-figures';
import { bandLabel, matrixFigure, scalpFigure } from './node-figures';
import { biasFigure, correctedFigure, remediesFigure, type Plottable } from './pair-figures';
import { bandMeans, distantTable, formatHeadline, peakLags, summaryTable } from './tables';

/** Pairs that get their own row of plots. The tables have all. */
const MOST_ROWS = 8;

function present(...figures: (Figure | null | false)[]): Figure[] {
  return figures.filter((figure): figure is Figure => !!figure && figure.panels.length > 0);
}

function shownPairs({ pairs }: SynchronyFindings): number[] {
  return [...pairs.keys()].slice(0, MOST_ROWS);
}

/** The pairs from the highest correlation down, after subtracting any bias. */
function byStrength(result: SynchronyFindings): number[] {
  const correlations = columnOf(headlinesOf(result.corrected ?? result, result), 0);
  return [...correlations.keys()].sort((a, b) => correlations[b] - correlations[a]);
}

function describeStrongest(result: SynchronyFindings): string[] {
  const [pair = -1] = byStrength(result);
  if (pair < 0) return [];
  const [real, bias] = [headlinesOf(result, result), result.bias && headlinesOf(result.bias, result)];
  const [r, plv, epoch] = (['correlation', 'plv', 'epochDuration'] as const).map((measure, column) => {
    const text = (values: typeof real): string => formatHeadline(elementOf(values, pair, column), measure);
    return `${text(real)}${column === 2 ? ' ms' : ''}${bias ? ` (bias ${text(bias)})` : ''}`;
  });
  const lag = peakLags(result)[pair];
  return [
    `Of the pairs studied, ${pairNames(result)[pair]} has the highest zero-lag correlation${bias ? ' beyond its bias' : ''}: ` +
      `r is ${r}, the PLV at ${bandLabel(result)} is ${plv}, and epochs of synchrony last ${epoch}. ` +
      `Its cross-correlation peaks at ${lag === 0 ? 'zero lag' : `a lag of ${formatNumber(1000 * lag)} ms`}.`,
  ];
}

/** Pairs whose r lies above a prediction interval from the surrogates, with their scatter pooled over pairs. */
function describeExcess(result: SynchronyResult): string[] {
  const { surrogates, corrected, bias } = result;
  const [draws = 0, pairs = 0] = surrogates?.shape ?? [];
  if (!surrogates || !corrected || !bias || draws < 2) return [];
  const [excess, centre] = [corrected, bias].map((measures) => columnOf(headlinesOf(measures, result), 0));
  const squares = Array.from({ length: draws }, (_, draw) =>
    mean(columnOf(sliceOf(surrogates, draw), 0).map((r, pair) => (r - centre[pair]) ** 2)),
  );
  const sd = Math.sqrt((mean(squares) * draws) / (draws - 1));
  const margin =
    criticalValue((t) => studentTail(t, pairs * (draws - 1)), 0.05 / pairs) * sd * Math.sqrt(1 + 1 / draws);
  const above = pairNames(result).filter((_, pair) => excess[pair] > margin);
  return [
    `The ${draws} surrogates scatter by ${formatNumber(sd, 2)} in r, so an excess below ${formatNumber(margin, 2)} may be chance. ` +
      `${above.length ? `Beyond that: ${above.join(', ')}` : 'No pair is beyond that'}. This is a guide, not a test: the bias is not exact, and one dominant source can beat it too.`,
  ];
}

function describeTests({ tests, subjects, pairs }: SynchronyGroup): string[] {
  if (tests.length === 0) return [`All values are means of ${subjects.length} subjects.`];
  const passing = (measure: string): string =>
    tests
      .filter((test) => test.measure === measure && (test.p ?? 1) < 0.05)
      .map(({ pair }) => pair)
      .join(', ') || 'no pair';
  const smallest = pairs.length / 2 ** subjects.length;
  return [
    `All values are means of ${subjects.length} subjects. Each p is from a one-sided Wilcoxon signed-rank test against the bias, times ${pairs.length} for the number of pairs; brackets count the subjects above their bias. ` +
      (smallest < 0.05
        ? `Below 0.05 are, for correlation, ${passing('correlation')}; for PLV, ${passing('plv')}; and for epoch duration, ${passing('epochDuration')}. The bias is not exact, so an excess below about 0.1 can be significant without any coupling.`
        : `So few subjects cannot give a p below ${formatNumber(Math.min(1, smallest), 2)}: judge by direction and size.`),
  ];
}

function introduce({ sources, bias }: SynchronyFindings, channels: readonly Channel[]): string {
  if (sources) {
    return (
      `Activity was estimated at ${formatNumber(sources.points.shape[0])} points in the head, and reduced to ${sources.regions.length} regions. Unless you gave your own, they are rough places in a sphere, not anatomy. ` +
      `Estimates leak into each other, which looks like zero-lag synchrony. ${bias ? 'The bias is what remains when every point is shifted in time on its own, and then recorded and estimated again.' : 'That bias was not estimated.'}`
    );
  }
  return channels.every(({ type }) => type === 'source')
    ? 'These signals were estimated elsewhere, so their leakage is unknown and nothing is corrected. To estimate it, analyse the sensors that they came from.'
    : 'These measures were taken at the sensors, where they are mostly volume conduction: every source reaches many sensors at once. Nothing is corrected, so they are no evidence that brain regions are in synchrony.';
}

function pairSection(result: Plottable, channels: readonly Channel[], verdicts: readonly string[]): Section {
  const sites = result.nodes.map(
    (name) => channels.find((channel) => channel.name.toLowerCase() === name.toLowerCase()) ?? { name },
  );
  const [pairs, onScalp] = [shownPairs(result), !result.sources && channels.every(({ type }) => type !== 'source')];
  return {
    title: result.sources ? 'Between regions' : 'Between channels',
    paragraphs: [introduce(result, channels), ...describeStrongest(result), ...verdicts],
    tables: pairs.length ? [summaryTable(result)] : [],
    figures: present(
      regionFigure(result, pairs),
      onScalp && scalpFigure(result, sites),
      matrixFigure(result),
      biasFigure(result, pairs),
      result.corrected && correctedFigure(result, byStrength(result).slice(0, result.sem ? MOST_ROWS : 3)),
    ),
  };
}

function networkSection(result: SynchronyFindings, excerpt: Figure | null): Section[] {
  const { networks, surrogateNetworks } = result.sources ?? {};
  if (!networks) return [];
  const count = ({ nodes }: SeedNetworks, seed: number): number => nodes[seed].filter(({ distant }) => distant).length;
  const counts = networks.seeds.map(
    (name, seed) =>
      `${count(networks, seed)} for ${name}${surrogateNetworks ? ` (${count(surrogateNetworks, seed)} in the surrogate)` : ''}`,
  );
  const paragraph =
    'A network is what covaries with a seed region while the seed is strong. A maximum far from the seed, which the surrogate lacks, may be a second source in step with it. It may also be a strong source that merely leaks into the seed.  ' +
    `Distant maxima: ${counts.join(', ')}.`;
  const figures = present(
    networkFigure(result),
    networkFigure(result, { surrogate: true }),
    excessNetworkFigure(result),
    excerpt,
  );
  return [{ title: 'Networks', paragraphs: [paragraph], tables: distantTable(result), figures }];
}

function remediesSection(result: Plottable): Section[] {
  const [pair = -1] = byStrength(result);
  if (pair < 0) return [];
  const of = (key: Parameters<typeof bandMeans>[1]): string =>
    formatHeadline(bandMeans(result, key, result)[pair], 'plv');
  const paragraph =
    'Imaginary coherency, the weighted phase lag index and orthogonalisation avoid leakage by ignoring all zero-lag coupling, true or not. ' +
    `For ${pairNames(result)[pair]} at ${bandLabel(result)}, coherency has a real part of ${of('coherencyReal')} and an imaginary part of ${of('coherencyImaginary')}, and the wPLI is ${of('wpli')}. ` +
    `Envelopes correlate by ${of('envelopeCorrelation')}, and by ${of('orthogonalisedCorrelation')} once orthogonalised.`;
  return [{ title: 'Lagged measures', paragraphs: [paragraph], figures: [remediesFigure(result, [pair])] }];
}

export function describeResult(result: SynchronyResult, channels: readonly Channel[]): Section[] {
  return [
    pairSection(result, channels, describeExcess(result)),
    ...networkSection(result, excerptFigure(result)),
    ...remediesSection(result),
  ];
}

export function describeGroup(group: SynchronyGroup, channels: readonly Channel[]): Section[] {
  return [
    pairSection(group, channels, describeTests(group)),
    ...networkSection(group, null),
    ...remediesSection(group),
  ];
}
