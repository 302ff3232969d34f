import { formatNumber, histogram, linearSpace, median, pearson, type ChartPanel, type Figure } from '@restwave/core';
import { asymmetryOf, directedMatrixPanel, ewc, outflowPanel } from '@restwave/ewc';
import { analyzeCohort, type Claim, type Label } from '#harness';
import { scatterPanel } from './scatter';

interface Agreement {
  readonly figure: Figure;
  /** Medians over subjects. */
  readonly te: number;
  readonly gc: number;
  readonly asymmetry: number;
  /** Agreement with TE over all pairs, at one delay. */
  readonly fixed: number;
}

/** In seconds: two samples, five and three. */
const DELAYS = { eegmmidb: 0.0125, eegmat: 0.01, nrem: 0.012 };

export async function measureAgreement(dataset: keyof typeof DELAYS): Promise<Agreement> {
  const { subjects, group } = await analyzeCohort(dataset, ewc, {
    measures: ['pc', 'te', 'gc'],
    groups: 'hemispheres',
    surrogates: 0,
    maxOrder: 20,
  });
  const { agreement } = group.results;
  const atOneDelay = await analyzeCohort(dataset, ewc, {
    measures: ['pc', 'te'],
    delay: DELAYS[dataset],
    groups: 'none',
    surrogates: 0,
  });
  const te = median(agreement.te);
  const distances = [...agreement.te].map((r) => Math.abs(r - te));
  const { name, stored } = subjects[distances.indexOf(Math.min(...distances))];
  const { pc: typicalPc, te: typicalTe } = stored.results;
  if (!typicalPc || !typicalTe) throw new Error(`${name} lacks PC or TE.`);
  const edges = linearSpace(-0.2, 1, 25);
  const spread: ChartPanel = {
    kind: 'chart',
    title: 'All subjects',
    x: { label: 'Correlation of |PC-EWC| with TE-Full' },
    y: { label: 'Subjects' },
    layers: [
      { mark: 'histogram', edges, y: histogram(agreement.te, edges) },
      { mark: 'rules', label: 'Our median', axis: 'x', at: [te], color: 1 },
      { mark: 'rules', label: "The paper's", axis: 'x', at: [0.82], color: 'ink', dashed: true },
    ],
  };
  const asymmetries = subjects.flatMap(({ stored: { results } }) =>
    results.pc && results.te ? [pearson(asymmetryOf(results.pc).data, asymmetryOf(results.te).data)] : [],
  );
  const { channels } = stored.recording;
  const { pc: groupPc, te: groupTe } = group.results;
  if (!groupPc || !groupTe) throw new Error('The group lacks PC or TE.');
  const panels = [
    directedMatrixPanel(typicalPc, channels, 'pc'),
    directedMatrixPanel(typicalTe, channels, 'te'),
    scatterPanel(name, typicalPc, typicalTe),
    spread,
    outflowPanel(groupPc, group.recording.channels, 'pc'),
    outflowPanel(groupTe, group.recording.channels, 'te'),
  ];
  return {
    figure: {
      title: dataset,
      caption: `The matrices are those of ${name}, the subject nearest the median. The maps are means over subjects.`,
      columns: 2,
      panels,
    },
    te,
    gc: median(agreement.gc),
    asymmetry: median(asymmetries),
    fixed: median(atOneDelay.group.results.agreement.te),
  };
}

/** The paper's three claims. Only the label of that on direction differs between our cohorts. */
export function agreementClaims(
  where: string,
  { te, gc, asymmetry, fixed }: Agreement,
  direction: Label = 'unspecific',
): Claim[] {
  return [
    {
      statement: `${where}, PC-EWC agrees with TE-Full`,
      headline: 'On recordings, EWC agrees with transfer entropy',
      paper: 'median r = 0.82',
      ours: `median r = ${formatNumber(te, 2)}; ${formatNumber(fixed, 2)} at one delay`,
      holds: Math.max(te, fixed) > 0.67,
      label: 'not replicated',
    },
    {
      statement: `${where}, it agrees as well with GC-Full`,
      headline: 'On recordings, EWC agrees with Granger causality',
      paper: 'comparable to 0.82',
      ours: `median r = ${formatNumber(gc, 2)}`,
      holds: gc > 0.67,
      label: 'not replicated',
    },
    {
      statement: `${where}, the two do not agree on direction`,
      paper: 'not significant',
      ours: `median r of the asymmetries = ${formatNumber(asymmetry, 2)}`,
      holds: Math.abs(asymmetry) < 0.15,
      label: direction,
      note: 'Holds within ±0.15. The two measures barely agree on strength either, so this says little.',
    },
  ];
}
