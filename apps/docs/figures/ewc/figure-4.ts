import { formatNumber, histogram, linearSpace, median, pearson, type ChartPanel, type Figure } from '@restwave/core';
import { asymmetryOf, directedMatrixPanel, ewc } from '@restwave/ewc';
import { analyzeCohort, defineReproduction } from '#harness';
import { scatterPanel } from './shared/scatter';

interface Finding {
  readonly figure: Figure;
  /** Medians over subjects. */
  readonly te: number;
  readonly gc: number;
  readonly asymmetry: number;
  /** Agreement with TE over all pairs, at one delay. */
  readonly fixed: number;
}

/** In seconds: two samples, and five. */
const DELAYS = { eegmmidb: 0.0125, eegmat: 0.01 };

async function findIn(dataset: 'eegmmidb' | 'eegmat'): Promise<Finding> {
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
  const panels = [
    directedMatrixPanel(typicalPc, channels, 'pc'),
    directedMatrixPanel(typicalTe, channels, 'te'),
    scatterPanel(name, typicalPc, typicalTe),
    spread,
  ];
  return {
    figure: {
      title: dataset,
      caption: `The matrices are those of ${name}, the subject nearest the median.`,
      columns: 2,
      panels,
    },
    te,
    gc: median(agreement.gc),
    asymmetry: median(asymmetries),
    fixed: median(atOneDelay.group.results.agreement.te),
  };
}

export default defineReproduction({
  title: 'Agreement with transfer entropy, in scalp EEG',
  paperFigures: ['4', 'S5B'],
  summary:
    'The paper had source-level MEG at 2035 Hz. These are orthogonalised scalp electrodes at 160 and 500 Hz, with delays from their distances, and pairs within a hemisphere as in the paper. ' +
    'Recordings that have lost rank to ICA, as many in eegmat have, are not orthogonalised; their null has full rank, and is. ' +
    'Cleaning lowers the rank of eegmmidb, so the channels that orthogonalisation cannot use are left out, and so are epochs that touch a cut. ' +
    'Many of those delays are shorter than a sample, so we also give the agreement over all pairs at one delay, of 12.5 and 10 ms. ' +
    "Granger orders go up to 20, which spans more time at these rates than the paper's 40. A claim of agreement holds within 0.15 of the paper's r.",
  datasets: ['eegmmidb', 'eegmat'],
  thumbnail: [1, 0],
  async compute() {
    const findings = Object.entries({ eegmmidb: await findIn('eegmmidb'), eegmat: await findIn('eegmat') });
    return {
      figures: findings.map(([, { figure }]) => figure),
      claims: findings.flatMap(([dataset, { te, gc, asymmetry, fixed }]) => [
        {
          statement: `In ${dataset}, PC-EWC agrees with TE-Full`,
          headline: 'On recordings, EWC agrees with transfer entropy',
          paper: 'median r = 0.82',
          ours: `median r = ${formatNumber(te, 2)}; ${formatNumber(fixed, 2)} at one delay`,
          holds: Math.max(te, fixed) > 0.67,
          label: 'not replicated',
        } as const,
        {
          statement: `In ${dataset}, it agrees as well with GC-Full`,
          headline: 'On recordings, EWC agrees with Granger causality',
          paper: 'comparable to 0.82',
          ours: `median r = ${formatNumber(gc, 2)}`,
          holds: gc > 0.67,
          label: 'not replicated',
        } as const,
        {
          statement: `In ${dataset}, the two do not agree on direction`,
          paper: 'not significant',
          ours: `median r of the asymmetries = ${formatNumber(asymmetry, 2)}`,
          holds: Math.abs(asymmetry) < 0.15,
          label: 'unspecific',
          note: 'Holds within ±0.15. The two measures barely agree on strength either, so this says little.',
        } as const,
      ]),
    };
  },
});
