import { fitLine, formatNumber, pearson, type ChartPanel, type Figure } from '@restwave/core';
import { spectral, withinSiteFigure, type SpectralGroup } from '@restwave/spectral';
import { analyzeCohort, defineReproduction, type Claim, type Label } from '#harness';
import { COHORT_NOTE } from './shared/cohort';

const INTERVALS = [0.5, 1, 2, 4];
const SCOPES = { within: 'Within a site', between: 'Between sites' } as const;
type Scope = keyof typeof SCOPES;

/** For each length of interval, against the slow associations at 500 ms. */
interface Likeness {
  /** Pearson's r of the fast associations. */
  readonly fast: number[];
  /** That of the slow ones. */
  readonly slow: number[];
  /** The slope of the slow ones. Unlike their RMS, it does not grow with the noise of having few intervals. */
  readonly strength: number[];
}

function likenessOf(groups: readonly SpectralGroup[], scope: Scope): Likeness {
  const pattern = groups[0][scope].slow.data;
  return {
    fast: groups.map((group) => pearson(pattern, group[scope].fast.data)),
    slow: groups.map((group) => pearson(pattern, group[scope].slow.data)),
    strength: groups.map((group) => fitLine(pattern, group[scope].slow.data).slope),
  };
}

function claimsOf(scope: Scope, { fast, slow, strength }: Likeness, labels: readonly Label[]): Claim[] {
  const list = (values: readonly number[]): string => values.map((value) => formatNumber(value, 2)).join(', ');
  return [
    {
      statement: `${SCOPES[scope]}, fast associations in longer intervals come to resemble the slow ones`,
      paper: 'progressively similar',
      ours: `r = ${list(fast)}`,
      holds: fast.slice(1).every((r, i) => r > fast[i]),
      label: labels[0],
      note: 'At 0.5, 1, 2 and 4 s. Holds if r rises at each step.',
    },
    {
      statement: `${SCOPES[scope]}, slow associations keep their pattern in longer intervals, and weaken`,
      paper: 'largely maintained, but weaker',
      ours: `r = ${list(slow.slice(1))}; slope ${list(strength.slice(1))}`,
      holds: slow.every((r) => r > 0.5) && strength.slice(1).every((slope, i) => slope < strength[i]),
      label: labels[1],
      note: 'At 1, 2 and 4 s. Holds if r stays above 0.5, and the slope falls at each step.',
    },
  ];
}

function chart(title: string, { fast, slow }: Likeness): ChartPanel {
  return {
    kind: 'chart',
    title,
    x: { label: 'Interval', unit: 's', scale: 'log' },
    y: { label: 'r with the slow associations at 500 ms' },
    layers: [
      { mark: 'line', label: 'Fast', x: INTERVALS, y: fast },
      { mark: 'line', label: 'Slow', x: INTERVALS, y: slow, dashed: true },
    ],
  };
}

function matrices(groups: readonly SpectralGroup[], scale: 'fast' | 'slow'): Figure {
  const panels = groups.flatMap((group, i) =>
    withinSiteFigure(group, scale, ['POz'])
      .panels.filter(({ kind }) => kind === 'heatmap')
      .map((panel) => ({ ...panel, title: `${INTERVALS[i]} s` })),
  );
  return { title: `The ${scale} associations at POz`, columns: INTERVALS.length, panels };
}

export default defineReproduction({
  title: 'Associations at longer intervals',
  paperFigures: [],
  summary: `The paper repeats its analysis with intervals of up to 8 s, and shows no figure. A minute holds too few of those, so we stop at 4 s. The sites are POz, PO8, C6 and FC6, and the pairs are PO8:Cz and FT7:T8. This page uses only 40 wavelets. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  async compute() {
    const groups: SpectralGroup[] = [];
    for (const interval of INTERVALS) {
      const { group } = await analyzeCohort('eegmmidb', spectral, {
        sites: ['POz', 'PO8', 'C6', 'FC6'],
        pairs: ['PO8:Cz', 'FT7:T8'],
        interval,
        wavelets: 40,
        parts: [],
      });
      groups.push(group.results);
    }
    const within = likenessOf(groups, 'within');
    const between = likenessOf(groups, 'between');
    return {
      figures: () => [
        {
          title: 'Likeness to the slow associations',
          columns: 2,
          panels: [chart(SCOPES.within, within), chart(SCOPES.between, between)],
        },
        matrices(groups, 'fast'),
        matrices(groups, 'slow'),
      ],
      claims: [
        ...claimsOf('within', within, ['unspecific', 'replicated']),
        ...claimsOf('between', between, ['unspecific', 'replicated']),
      ],
    };
  },
});
