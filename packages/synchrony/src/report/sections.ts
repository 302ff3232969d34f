import {
  columnOf,
  describeFinding,
  elementOf,
  formatNumber,
  type Channel,
  type Figure,
  type Finding,
  type Matrix,
  type Section,
} from '@restwave/core';
import { headlinesOf, pairNames } from '../headlines';
import { QUESTION_IDS } from '../method/findings';
import { HEADLINES } from '../method/result';
import type { SynchronyFindings, SynchronyGroup, SynchronyResult } from '../method/result';
import type { SeedNetworks } from '../networks';
import { matchedFigure } from './matched-figures';
import { excerptFigure, excessNetworkFigure, networkFigure, regionFigure } from './network-figures';
import { bandLabel, matrixFigure, scalpFigure } from './node-figures';
import { biasFigure, correctedFigure, remediesFigure, type Plottable } from './pair-figures';
import { bandMeans, distantTable, formatHeadline, matchedTable, peakLags, summaryTable } from './tables';

/** Pairs that get their own row of plots. The tables have all. */
const MOST_ROWS = 8;

function present(...figures: (Figure | null | false)[]): Figure[] {
  return figures.filter((figure): figure is Figure => !!figure && figure.panels.length > 0);
}

function shownPairs({ pairs }: SynchronyFindings): number[] {
  return [...pairs.keys()].slice(0, MOST_ROWS);
}

/** The indices of the pairs that a question found, the clearest first. */
function foundPairs(result: SynchronyFindings, findings: readonly Finding[]): number[] {
  const names = pairNames(result);
  const found = findings.flatMap(({ where = [] }) => where.map(({ name }) => names.indexOf(name)));
  return [...new Set(found)].filter((pair) => pair >= 0);
}

/** The pairs that were found, and then the others from the highest correlation down, after subtracting any bias. */
function byInterest(result: SynchronyFindings, found: readonly number[]): number[] {
  const correlations = columnOf(headlinesOf(result.corrected ?? result, result), 0);
  return [...new Set([...found, ...[...correlations.keys()].sort((a, b) => correlations[b] - correlations[a])])];
}

function describePair(result: SynchronyFindings, pair: number): string {
  const real = headlinesOf(result, result);
  const bias = result.bias && headlinesOf(result.bias, result);
  const [r, plv, epoch] = HEADLINES.map((measure, column) => {
    const text = (values: Matrix): string => formatHeadline(elementOf(values, pair, column), measure);
    return `${text(real)}${measure === 'epochDuration' ? ' ms' : ''}${bias ? ` (bias ${text(bias)})` : ''}`;
  });
  const lag = peakLags(result)[pair];
  return (
    `For ${pairNames(result)[pair]}, the clearest pair that was found, ` +
    `r is ${r}, the PLV at ${bandLabel(result)} is ${plv}, and epochs of synchrony last ${epoch}. ` +
    `Its cross-correlation peaks at ${lag === 0 ? 'zero lag' : `a lag of ${formatNumber(1000 * lag)} ms`}.`
  );
}

function describeTests({ tests, subjects, pairs }: SynchronyGroup): string {
  const means = `All values are means of ${subjects.length} subjects.`;
  if (tests.length === 0) return means;
  const smallest = pairs.length / 2 ** subjects.length;
  return (
    `${means} Each p in the table is the paper's: a one-sided Wilcoxon signed-rank test against the bias, times ${pairs.length} for the number of pairs; brackets count the subjects above their bias. ` +
    (smallest < 0.05
      ? 'Independent sources can pass that test, so no verdict rests on it.'
      : `So few subjects cannot give a p below ${formatNumber(Math.min(1, smallest), 2)}.`)
  );
}

function verdictSection(result: SynchronyFindings, findings: readonly Finding[]): Section {
  const verdicts = new Set(Object.values(QUESTION_IDS).map((id) => describeFinding(findings, id)));
  const differs = result.sources?.atlas ? 'differs from' : 'exceeds';
  const explanation =
    'Every source reaches the estimates of many regions, which looks like zero-lag synchrony. To measure that leakage, independent dipoles were given the powers and directions that explain the recording best. ' +
    `A pair is found if its correlation ${differs} theirs by more than chance and the least effect together.`;
  return {
    title: 'Synchrony beyond leakage',
    findings: Object.values(QUESTION_IDS),
    paragraphs: [...(result.matchedPower ? [explanation] : []), ...verdicts],
    tables: matchedTable(result, findings),
    figures: present(matchedFigure(result)),
  };
}

function introduce({ sources, bias }: SynchronyFindings, channels: readonly Channel[]): string {
  if (sources) {
    const regions = sources.atlas
      ? `These are the ${sources.regions.length} regions of the atlas. The sign of a region is a convention, and so is that of a correlation. `
      : `Activity was estimated at ${formatNumber(sources.points.shape[0])} points in the head, and reduced to ${sources.regions.length} regions. Unless you gave your own, they are rough places in a sphere, not anatomy. `;
    return (
      regions +
      (bias
        ? "The bias is the paper's estimate of leakage: every point is shifted in time on its own, and then recorded and estimated again. It misses the leakage of focal sources, which can exceed it by 0.25, so an excess over it is no finding."
        : 'Estimates leak into each other, which looks like zero-lag synchrony. That bias was not estimated.')
    );
  }
  return channels.every(({ type }) => type === 'source')
    ? 'These signals were estimated elsewhere, so their leakage is unknown and nothing is corrected. To estimate it, analyse the sensors that they came from.'
    : 'These measures were taken at the sensors, where they are mostly volume conduction: every source reaches many sensors at once. Nothing is corrected, so they are no evidence that brain regions are in synchrony.';
}

function pairSection(
  result: Plottable,
  channels: readonly Channel[],
  found: readonly number[],
  notes: readonly string[],
): Section {
  const sites = result.nodes.map(
    (name) => channels.find((channel) => channel.name.toLowerCase() === name.toLowerCase()) ?? { name },
  );
  const pairs = shownPairs(result);
  const onScalp = !result.sources && channels.every(({ type }) => type !== 'source');
  return {
    title: result.sources ? 'Between regions' : 'Between channels',
    paragraphs: [introduce(result, channels), ...found.slice(0, 1).map((pair) => describePair(result, pair)), ...notes],
    tables: pairs.length ? [summaryTable(result)] : [],
    figures: present(
      regionFigure(result, pairs),
      onScalp && scalpFigure(result, sites),
      matrixFigure(result),
      biasFigure(result, pairs),
      result.corrected && correctedFigure(result, byInterest(result, found).slice(0, result.sem ? MOST_ROWS : 3)),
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
    'A network is what covaries with a seed region while the seed is strong. A maximum far from the seed, which the surrogate lacks, may be a second source in step with it. It may also be a strong source that merely leaks into the seed. The maxima are not tested, and noise has them too. ' +
    `Distant maxima: ${counts.join(', ')}.`;
  const figures = present(
    networkFigure(result),
    networkFigure(result, { surrogate: true }),
    excessNetworkFigure(result),
    excerpt,
  );
  return [{ title: 'Networks', paragraphs: [paragraph], tables: distantTable(result), figures }];
}

function remediesSection(result: Plottable, found: readonly number[]): Section[] {
  const [pair = -1] = byInterest(result, found);
  if (pair < 0) return [];
  const of = (key: Parameters<typeof bandMeans>[1]): string =>
    formatHeadline(bandMeans(result, key, result)[pair], 'plv');
  const paragraph =
    'Imaginary coherency, the weighted phase lag index and orthogonalisation avoid leakage by ignoring all zero-lag coupling, true or not. ' +
    `As an example, for ${pairNames(result)[pair]} at ${bandLabel(result)}, coherency has a real part of ${of('coherencyReal')} and an imaginary part of ${of('coherencyImaginary')}, and the wPLI is ${of('wpli')}. ` +
    `Envelopes correlate by ${of('envelopeCorrelation')}, and by ${of('orthogonalisedCorrelation')} once orthogonalised.`;
  return [{ title: 'Lagged measures', paragraphs: [paragraph], figures: [remediesFigure(result, [pair])] }];
}

export function describeResult(
  result: SynchronyResult,
  channels: readonly Channel[],
  findings: readonly Finding[],
): Section[] {
  const found = foundPairs(result, findings);
  return [
    verdictSection(result, findings),
    pairSection(result, channels, found, []),
    ...networkSection(result, excerptFigure(result)),
    ...remediesSection(result, found),
  ];
}

export function describeGroup(
  group: SynchronyGroup,
  channels: readonly Channel[],
  findings: readonly Finding[],
): Section[] {
  const found = foundPairs(group, findings);
  return [
    verdictSection(group, findings),
    pairSection(group, channels, found, [describeTests(group)]),
    ...networkSection(group, null),
    ...remediesSection(group, found),
  ];
}
