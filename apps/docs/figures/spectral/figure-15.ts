import { formatNumber, mean, pearson, zScore, type Channel, type ChartPanel, type ScalpPanel } from '@restwave/core';
import { withinSiteFigure, type SpectralGroup, type SpectralResult } from '@restwave/spectral';
import { defineReproduction } from '#harness';
import { COHORT_NOTE, LATERAL, POSTERIOR, siteIndices, spectralCohort } from './shared/cohort';

const COMBINATIONS = ['α → β', 'α → γ', 'low β → β', 'low β → γ'];

function indicesAt({ coupling }: Pick<SpectralResult, 'coupling'>, site: number): Float64Array {
  return coupling?.index.data.subarray(4 * site, 4 * site + 4) ?? new Float64Array(0);
}

/** The mean of some combinations, z-scored across each subject's sites, then averaged over subjects. */
function mapOf(subjects: readonly SpectralResult[], cells: readonly number[]): Float64Array {
  const maps = subjects.map((subject) =>
    zScore(subject.sites.map((_, site) => mean(cells.map((cell) => indicesAt(subject, site)[cell])))),
  );
  return maps[0].map((_, site) => mean(maps.map((map) => map[site])));
}

function barsAt(group: SpectralGroup, name: string): ChartPanel {
  const [site] = siteIndices(group, [name]);
  return {
    kind: 'chart',
    title: name,
    x: { label: 'Phase → amplitude', categories: COMBINATIONS },
    y: { label: 'Modulation Index minus control' },
    layers: [{ mark: 'bars', x: [0, 1, 2, 3], y: indicesAt(group, site), error: indicesAt(group.sem, site) }],
  };
}

function scalp(title: string, sites: readonly Channel[], values: Float64Array): ScalpPanel {
  return {
    kind: 'scalp',
    title,
    sites,
    values,
    color: { label: 'Modulation Index, MIz', unit: 'SD', scheme: 'diverging', domain: [-1.5, 1.5] },
  };
}

export default defineReproduction({
  title: 'Phase-amplitude coupling',
  paperFigures: ['15'],
  summary: `The Modulation Index in 18 bins, minus that of a scrambled control, for phase at 8 to 12 (α) and 13 to 17 Hz (low β), and amplitude at 15 to 30 (β) and 30 to 55 Hz (γ). Panel A of the paper repeats Figure 3D. ${COHORT_NOTE}`,
  datasets: ['eegmmidb'],
  thumbnail: [2, 0],
  async compute() {
    const { group, subjects, channels } = await spectralCohort();
    const sets = [subjects, ...[0, 1].map((parity) => subjects.filter((_, i) => i % 2 === parity))];
    const [alpha, beta] = [[0, 1], [3]].map((cells) => sets.map((set) => mapOf(set, cells)));
    const over = (map: Float64Array, names: readonly string[]): number =>
      mean(siteIndices(group, names).map((site) => map[site]));
    const [po8, c6] = siteIndices(group, ['PO8', 'C6']).map((site) => indicesAt(group, site));
    const list = (indices: Float64Array): string =>
      [...indices].map((value, i) => `${COMBINATIONS[i]} ${formatNumber(1e4 * value, 2)}`).join(', ') + ' (× 10⁻⁴)';
    const [alphaAgreement, betaAgreement] = [alpha, beta].map(([, odd, even]) => pearson(odd, even));
    const maps = Object.entries({ 'α → β and γ': alpha, 'Low β → γ': beta }).flatMap(([name, three]) =>
      ['all', 'odd', 'even'].map((who, i) => scalp(`${name}: ${who}`, channels, three[i])),
    );
    return {
      figures: () => [
        withinSiteFigure(group, 'fast', ['PO8', 'C6']),
        {
          title: 'Coupling at those two sites',
          caption: 'Bars give one standard error over subjects.',
          columns: 2,
          panels: [barsAt(group, 'PO8'), barsAt(group, 'C6')],
        },
        {
          title: 'Coupling over the scalp',
          caption: 'In standard deviations across the sites of each subject.',
          panels: maps,
        },
      ],
      claims: [
        {
          statement: 'At PO8, β and γ amplitude follow α phase, and not low β phase',
          paper: 'both α combinations are the highest',
          ours: list(po8),
          holds: Math.min(po8[0], po8[1]) > Math.max(po8[2], po8[3], 0),
          label: 'replicated',
        },
        {
          statement: 'At C6, γ amplitude alone follows low β phase',
          paper: 'low β → γ is the highest',
          ours: list(c6),
          holds: c6[3] > Math.max(c6[0], c6[1], c6[2], 0),
          label: 'replicated',
        },
        {
          statement: 'Coupling to α phase is posterior',
          headline: 'Amplitude follows α phase at posterior sites',
          paper: 'raised at posterior sites',
          ours: `MIz ${formatNumber(over(alpha[0], POSTERIOR), 2)}`,
          holds: over(alpha[0], POSTERIOR) > 0.25,
          label: 'replicated',
          note: 'Holds above 0.25.',
        },
        {
          statement: 'Coupling of γ to low β phase is lateral',
          paper: 'raised at lateral sites',
          ours: `MIz ${formatNumber(over(beta[0], LATERAL), 2)}`,
          holds: over(beta[0], LATERAL) > 0.25,
          label: 'replicated',
          note: 'Holds above 0.25.',
        },
        {
          statement: 'Odd and even subjects give similar α maps',
          paper: 'similar',
          ours: `r = ${formatNumber(alphaAgreement, 2)}`,
          holds: alphaAgreement > 0.3,
          label: 'replicated',
          note: 'Holds above 0.3.',
        },
        {
          statement: 'Odd and even subjects give similar low β maps',
          paper: 'similar',
          ours: `r = ${formatNumber(betaAgreement, 2)}`,
          holds: betaAgreement > 0.3,
          label: 'replicated',
          note: 'Holds above 0.3.',
        },
      ],
    };
  },
});
