import { elementOf, formatNumber, mean, type Figure } from '@restwave/core';
import {
  biasFigure,
  curveOf,
  headlinesOf,
  networkFigure,
  peakLags,
  remediesFigure,
  type Measures,
  type SynchronyResult,
} from '@restwave/synchrony';
import { defineReproduction } from '#harness';
import { analyzeSubject } from './shared/cohorts';
import { fixed, present } from './shared/findings';

const PAIR = 1;
const PLANTS = { 'Zero lag': { share: 0.7 }, 'Lag of 24 ms': { share: 0.7, lag: 0.024 }, Independent: { share: 0 } };

function alpha(result: SynchronyResult, key: keyof Measures): number {
  return mean(curveOf(result, key, result, PAIR).subarray(7, 12));
}

function excess(result: SynchronyResult): number {
  return result.corrected ? elementOf(headlinesOf(result.corrected, result), PAIR, 0) : NaN;
}

export default defineReproduction({
  title: 'A planted pair: at zero lag, lagged and independent',
  paperFigures: [],
  summary:
    'Two minutes at 64 electrodes, with bursting dipoles in the left and right IPL that share 70% of their variance at zero lag, ' +
    'or with the right 24 ms behind, or share nothing. The measures that are immune to leakage see the lagged pair, and miss the simultaneous one.',
  async compute() {
    const results: SynchronyResult[] = [];
    for (const plant of Object.values(PLANTS))
      results.push(
        await analyzeSubject(
          0,
          { duration: 120, networks: [{ places: ['IPL-L', 'IPL-R'], moment: 40e-9, ...plant }] },
          ['IPL-L'],
        ),
      );
    const [zero, lagged, apart] = results;
    const partner = [zero.sources?.networks, zero.sources?.surrogateNetworks, apart.sources?.networks].map(
      (networks) =>
        networks?.nodes[0].find(
          ({ distant, nearest }) => distant && nearest.name === 'IPL-R' && nearest.distance <= 0.03,
        )?.height ?? 0,
    );
    const stacked = (draw: typeof biasFigure): Figure => ({
      ...draw(zero, [PAIR]),
      panels: Object.keys(PLANTS).flatMap((title, i) =>
        draw(results[i], [PAIR]).panels.map((panel) => ({ ...panel, title })),
      ),
    });
    const three = (key: keyof Measures): string => results.map((result) => fixed(alpha(result, key))).join(', ');
    const misses = (key: keyof Measures): boolean =>
      alpha(lagged, key) > 3 * Math.max(Math.abs(alpha(zero, key)), Math.abs(alpha(apart, key)));
    return {
      figures: present(
        stacked(biasFigure),
        stacked(remediesFigure),
        networkFigure(zero),
        networkFigure(zero, { surrogate: true }),
      ),
      claims: [
        {
          statement:
            "The zero-lag partner is a separate maximum of the seed's map, unlike in the surrogate or when independent",
          paper: 'the premise of the method',
          ours: `height ${fixed(partner[0])}; surrogate ${fixed(partner[1])}, independent ${fixed(partner[2])}`,
          holds: partner[0] > 0 && partner[1] === 0 && partner[2] === 0,
          label: 'simulated',
          note: 'The highest distant maximum within 30 mm of the right IPL, or zero if there is none.',
        },
        {
          statement: 'A zero-lag pair exceeds the bias, at zero lag, and an independent pair does not',
          headline: 'The method finds a planted zero-lag pair',
          paper: 'the premise of the method',
          ours: `r − bias ${fixed(excess(zero))} at ${formatNumber(1000 * peakLags(zero)[PAIR])} ms; independent ${fixed(excess(apart))}`,
          holds: peakLags(zero)[PAIR] === 0 && excess(zero) > 5 * Math.abs(excess(apart)),
          label: 'simulated',
        },
        {
          statement: 'A lagged pair peaks at its lag, and shows in the imaginary part of coherency',
          paper: '24 ms planted',
          ours: `${formatNumber(1000 * peakLags(lagged)[PAIR])} ms; imaginary part ${three('coherencyImaginary')}`,
          holds: Math.abs(peakLags(lagged)[PAIR] - 0.024) < 1e-9 && misses('coherencyImaginary'),
          label: 'simulated',
          note: 'Values at 8 to 12 Hz for the zero-lag, the lagged and the independent pair.',
        },
        {
          statement: 'wPLI and orthogonalised envelopes discard true zero-lag coupling',
          paper: 'stated of orthogonalisation',
          ours: `PLV ${three('plv')}; wPLI ${three('wpli')}; envelopes ${three('envelopeCorrelation')}; orthogonalised ${three('orthogonalisedCorrelation')}`,
          holds: misses('wpli') && alpha(zero, 'orthogonalisedCorrelation') < alpha(zero, 'envelopeCorrelation') / 2,
          label: 'simulated',
          note: 'In the same order. Orthogonalisation must at least halve the correlation.',
        },
      ],
    };
  },
});
