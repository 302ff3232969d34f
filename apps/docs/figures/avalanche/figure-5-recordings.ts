import {
  avalanche,
  correlateIncrements,
  findAvalanches,
  findTransition,
  joinAvalanches,
  measureAutocorrelation,
  measureDeltaP,
  measureOmori,
  poolDeltaP,
  rasterOfRecording,
  summariseQuietTimes,
  type Autocorrelation,
  type DeltaP,
  type IncrementCorrelation,
  type Omori,
  type QuietTimes,
  type Raster,
  type RateFits,
} from '@restwave/avalanche';
import {
  formatNumber,
  linearSpace,
  loadRecording,
  mean,
  parseOptions,
  quantile,
  standardError,
  type Axis,
  type Figure,
  type Panel,
  type Series,
} from '@restwave/core';
import { prepareRecording } from '@restwave/pipeline';
import { defineReproduction, loadCohort, type Claim, type Label } from '#harness';
import { inMs, known, meanIncrement, near } from './shared/cohorts';

const STAGES = { W: 'nrem', N2: 'nrem-n2', N3: 'nrem-n3' } as const;
const GRID = { t0: [...linearSpace(0.03, 4, 398)] };

interface Stage {
  readonly name: string;
  readonly quiet: QuietTimes;
  readonly curves: readonly Autocorrelation[];
  readonly correlations: readonly IncrementCorrelation[];
  readonly deltaP: DeltaP;
  /** The attenuation in its SDs, for each t0. */
  readonly scores: Float64Array;
  readonly omori: Omori;
}

async function measureStage(name: keyof typeof STAGES): Promise<Stage> {
  const steps = avalanche.preprocessing('eeg', parseOptions(avalanche.options, { form: 'sleep' }));
  const rasters: Raster[] = [];
  for (const { recording } of await loadCohort(STAGES[name])) {
    const { source } = await prepareRecording(recording, { steps });
    rasters.push(rasterOfRecording(await loadRecording(source), { form: 'sleep' }));
  }
  const subjects = rasters.map(findAvalanches);
  const pooled = joinAvalanches(subjects);
  const deltaP = poolDeltaP(subjects.map((own) => measureDeltaP(own, GRID)));
  return {
    name,
    quiet: summariseQuietTimes(pooled, { long: [0.12, 10] }),
    curves: rasters.map((raster) => measureAutocorrelation(raster, { long: [1, 10] })),
    correlations: await Promise.all(subjects.map((own) => correlateIncrements(own, { shuffles: 0 }))),
    deltaP,
    scores: deltaP.attenuation.map((value, row) => value / deltaP.attenuationSd[row]),
    omori: measureOmori(pooled, { mainSize: quantile(pooled.size, 0.95), range: [0.04, 30] }),
  };
}

function meanCurve({ curves }: Stage): { x: Float64Array; y: Float64Array } {
  return { x: curves[0].lags, y: curves[0].lags.map((_, k) => mean(curves.map(({ value }) => value[k]))) };
}

function figureOf(stages: readonly Stage[]): Figure {
  const time = (label: string): Axis => ({ label, unit: 's', scale: 'log' });
  const panel = (title: string, x: Axis, y: Axis, curveOf: (stage: Stage) => { x: Series; y: Series }): Panel => ({
    kind: 'chart',
    title,
    x,
    y,
    layers: stages.map((stage) => ({ mark: 'line', label: stage.name, ...curveOf(stage) })),
  });
  const sinceMain = time('Time since the main avalanche');
  const correlations = stages.map(({ name, correlations: own }) => {
    const sides = (['negative', 'positive'] as const).map((side) => own.map((one) => known(one[side])));
    return { mark: 'bars', label: name, x: [0, 1], y: sides.map(mean), error: sides.map(standardError) } as const;
  });
  return {
    title: 'Avalanches in waking and in sleep',
    caption: 'Error bars are one standard error over subjects.',
    panels: [
      panel('A. Quiet times', time('Quiet time Δt'), { label: 'Density', unit: '1/s', scale: 'log' }, ({ quiet }) => ({
        x: quiet.x,
        y: quiet.density,
      })),
      panel('B. Autocorrelation', time('Lag'), { label: 'C(t)' }, meanCurve),
      {
        kind: 'chart',
        title: 'C. Increments and quiet times',
        x: { label: 'Pairs', categories: ['Δs < 0', 'Δs > 0'] },
        y: { label: "Spearman's ρ" },
        layers: correlations,
      },
      panel(
        'D. Attenuation',
        time('Quiet time t₀'),
        { label: 'Mean δP at s₀ < 0', unit: 'σ' },
        ({ deltaP, scores }) => ({ x: deltaP.t0, y: scores }),
      ),
      panel(
        'E. After a main avalanche',
        sinceMain,
        { label: 'Avalanches', unit: '1/s', scale: 'log' },
        ({ omori }) => ({ x: omori.times, y: omori.raw.rate }),
      ),
      panel('F. Mean increment', sinceMain, { label: 'Mean Δs (summed |z|)' }, ({ omori }) => ({
        x: omori.times,
        y: omori.increments.mean,
      })),
    ],
  };
}

type Judge = (stage: Stage) => [ours: string, holds: boolean];

const CLAIMS: readonly (Pick<Claim, 'statement' | 'headline' | 'paper' | 'note'> & {
  labels: Label[];
  judge: Judge;
})[] = [
  {
    statement: 'Quiet times in sleep have an exponent near 1.8',
    paper: '1.83, in a single regime',
    note: 'From 120 ms to 10 s, within a quarter; both stages lie near that limit. The second number is for those below 80 ms, and shows that there are two regimes here.',
    labels: ['not replicated', 'replicated'],
    judge: ({ quiet }) => [
      [quiet.long, quiet.short].map((regime) => formatNumber(known(regime).exponent)).join('; '),
      near(known(quiet.long).exponent, 1.83),
    ],
  },
  {
    statement: 'C(t) falls with an exponent near 0.3 from 1 to 10 s',
    paper: '0.30',
    note: "The mean of the subjects' exponents, within a quarter. Minutes estimate such lags poorly.",
    labels: ['not replicated', 'not replicated'],
    judge({ curves }) {
      const exponent = mean(curves.flatMap(({ long }) => long ?? []));
      return [formatNumber(exponent, 2), near(exponent, 0.3)];
    },
  },
  {
    statement: 'Large changes of size, either way, come with short quiet times',
    paper: 'ρ of 0.16 and −0.10',
    note: 'Holds if both means have that sign, by two standard errors over subjects.',
    labels: ['unspecific', 'replicated'],
    judge({ correlations }) {
      const [falls, rises] = (['negative', 'positive'] as const).map((side) =>
        correlations.map((own) => known(own[side])),
      );
      return [
        `${formatNumber(mean(falls), 2)} and ${formatNumber(mean(rises), 2)}`,
        mean(falls) > 2 * standardError(falls) && mean(rises) < -2 * standardError(rises),
      ];
    },
  },
  {
    statement: 'Sleep has attenuation, and no amplification at any t0',
    headline: 'Sleep has attenuation, and no transition',
    paper: 'attenuation throughout, strongest below 400 ms',
    note: 'Holds if it is above 2σ at some t0 below 400 ms, and never below −2σ up to 4 s.',
    labels: ['not replicated', 'not replicated'],
    judge({ deltaP, scores }) {
      const early = Math.max(...scores.filter((_, row) => deltaP.t0[row] < 0.4));
      const least = Math.min(...scores);
      const { time } = findTransition(deltaP);
      const transition = time ? `a transition at ${inMs(time)}` : 'no transition';
      return [
        `up to ${formatNumber(early, 2)}σ, and down to ${formatNumber(least, 2)}σ; ${transition}`,
        early > 2 && least > -2,
      ];
    },
  },
  {
    statement: 'The rate after a main avalanche is a stretched exponential, and no power law',
    headline: 'Sleep has no Omori law',
    paper: 'β = 0.25',
    note: "In the paper's form, from 40 ms to 30 s. Holds if the likelihood ratio favours it at p < 0.05, with β within a quarter.",
    labels: ['not replicated', 'not replicated'],
    judge({ omori }) {
      const [raw, observed] = [omori.raw, omori.observed].map(({ fits }) => known(fits));
      const describe = ({ stretched, againstStretched: { ratio, p } }: RateFits): string =>
        `β = ${formatNumber(stretched.beta, 2)}, R = ${formatNumber(ratio)}, p = ${formatNumber(p, 2)}`;
      const { ratio, p } = raw.againstStretched;
      return [
        `${describe(raw)}; per time observed, ${describe(observed)}`,
        ratio < 0 && p < 0.05 && near(raw.stretched.beta, 0.25),
      ];
    },
  },
  {
    statement: 'Sizes fall in the first second after a main avalanche',
    paper: 'mean Δs < 0',
    note: 'Holds if the mean is two standard errors below zero.',
    labels: ['not replicated', 'not replicated'],
    judge({ omori }) {
      const [increment, sem] = meanIncrement(omori, 1);
      return [`${formatNumber(increment, 2)} ± ${formatNumber(sem, 2)}`, increment < -2 * sem];
    },
  },
];

export default defineReproduction({
  title: 'Real sleep, with waking beside it',
  paperFigures: ['5'],
  summary:
    'Ten adults, with 2 to 4.5 minutes of each stage, where the paper had ten whole nights. They were published on an average reference, and with little power below 1 Hz, where part of the slow waves lies. ' +
    'All three stages are analysed in the sleep form, so that a difference between them is not one of method; the paper analysed waking only in the wake form. ' +
    'Avalanches are pooled, and the main ones are the largest 5%. The table applies the same criteria to waking.',
  datasets: Object.values(STAGES),
  thumbnail: [0, 3],
  async compute() {
    const stages = [await measureStage('W'), await measureStage('N2'), await measureStage('N3')];
    const [wake, ...sleep] = stages;
    const awake = CLAIMS.map(({ judge }) => judge(wake));
    const columns = {
      'Claim about sleep': CLAIMS.map(({ statement }) => statement),
      Awake: awake.map(([ours]) => ours),
      'Holds awake too': awake.map(([, holds]) => holds),
    };
    return {
      figures: () => [figureOf(stages)],
      tables: [{ name: 'The same measures in waking', columns }],
      claims: CLAIMS.flatMap(({ labels, judge, ...claim }) =>
        sleep.map((stage, i) => {
          const [ours, holds] = judge(stage);
          return { ...claim, statement: `${claim.statement} (${stage.name})`, ours, holds, label: labels[i] };
        }),
      ),
    };
  },
});
