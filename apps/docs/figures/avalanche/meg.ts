import { avalanche, type AvalancheResult } from '@restwave/avalanche';
import { formatNumber, parseOptions } from '@restwave/core';
import { runAvalancheTable } from '@restwave/pipeline';
import { defineReproduction, loadAvalanches } from '#harness';
import { inMs, isAlphaCycle, known, near } from './shared/cohorts';

/** The main size is 0.15 times the 273 sensors. */
const OPTIONS = { mainSize: 41, bootstraps: 0 };

export default defineReproduction({
  title: "One resting MEG from the authors' own group",
  paperFigures: ['2', '3', '4'],
  summary:
    'One person, where the paper pooled 70. The authors published its avalanches but not its signals, so this is `restwave avalanche --table avalanches --bin-width 2/600 --main-size 41`. ' +
    "An exponent agrees if it is within a quarter of the paper's. The null here is weaker than on the other pages: it has no alpha rhythm, which alone gives noise a bend and some attenuation.",
  datasets: ['meg-avalanches'],
  thumbnail: [0, 0],
  async compute() {
    const { results, recording } = await runAvalancheTable(await loadAvalanches('meg-avalanches'), {
      options: OPTIONS,
    });
    const result = results as AvalancheResult;
    const { quiet, incrementCorrelation, deltaP, transition, omori } = result;
    const [short, long] = [quiet.short, quiet.long].map((regime) => known(regime).exponent);
    const bend = known(quiet.crossover);
    const { negative, positive, shuffled } = incrementCorrelation;
    const worst = Math.max(known(shuffled.negative).p, known(shuffled.positive).p);
    const scores = deltaP.attenuation.map((value, row) => value / deltaP.attenuationSd[row]);
    const early = Math.max(...scores.filter((_, row) => deltaP.t0[row] < 0.1));
    const late = Math.min(...scores.filter((_, row) => deltaP.t0[row] > 0.1));
    const slope = known(omori?.raw.slope);
    return {
      figures: () =>
        avalanche
          .describe(result, recording.channels, parseOptions(avalanche.options, OPTIONS))
          .slice(1, 4)
          .flatMap(({ figures = [] }) => figures),
      claims: [
        {
          statement: 'Quiet times below 80 ms have an exponent near 0.8',
          paper: '0.79',
          ours: formatNumber(short),
          holds: near(short, 0.79),
          label: 'replicated',
        },
        {
          statement: 'Those from 120 ms to 1 s have an exponent near 2',
          paper: '1.97',
          ours: formatNumber(long),
          holds: near(long, 1.97),
          label: 'not replicated',
        },
        {
          statement: 'The density of quiet times steepens at an alpha cycle',
          paper: 'about 100 ms',
          ours: `${inMs(bend.time)}, from ${formatNumber(bend.before, 2)} to ${formatNumber(bend.after)}`,
          holds: isAlphaCycle(bend.time) && bend.after > bend.before,
          note: 'Holds from 70 to 130 ms.',
          label: 'replicated',
        },
        {
          statement: 'Large changes of size, either way, come with short quiet times',
          paper: 'ρ of 0.12 and −0.11',
          ours: `${formatNumber(negative, 2)} and ${formatNumber(positive, 2)}; the larger p is ${formatNumber(worst, 2)}`,
          holds: known(negative) > 0 && known(positive) < 0 && worst < 0.05,
          label: 'not replicated',
        },
        {
          statement: 'Below 100 ms there is attenuation',
          paper: 'beyond 2σ',
          ours: `up to ${formatNumber(early, 2)}σ`,
          holds: early > 2,
          label: 'replicated',
        },
        {
          statement: 'Above 100 ms it turns into amplification',
          headline: 'Attenuation turns into amplification at an alpha cycle',
          paper: 'beyond −2σ',
          ours: `down to ${formatNumber(late, 2)}σ; ${transition.time ? `a transition at ${inMs(transition.time)}` : 'no transition'}`,
          holds: transition.significant && isAlphaCycle(known(transition.time)),
          label: 'not replicated',
        },
        {
          statement: 'The rate after a main avalanche falls as a power of time',
          paper: 'an exponent of 0.53 to 0.94',
          ours: `${formatNumber(slope, 2)}; per time observed, ${formatNumber(omori?.observed.slope, 2)}`,
          holds: slope >= 0.53 && slope <= 0.94,
          label: 'replicated',
        },
      ],
    };
  },
});
