import { formatNumber, meanAndSd, type Channel, type Section } from '@restwave/core';
import { timescalesOf, type MethodOptions } from '../method/options';
import type { AvalancheGroup, AvalancheResult, AvalancheSummary } from '../method/result';
import { SIGNIFICANT } from '../transition';
import { scalingFigure, spreadFigure } from './criticality-figures';
import { describeP, formatTime, paragraph } from './layers';
import { deltaPFigure, omoriFigure, regressionFigure } from './sequence-figures';
import { fitTable } from './tables';
import { eventFigure, incrementFigure, quietFigure } from './timing-figures';

type Described = AvalancheResult | AvalancheGroup;

/** Above this p, the sign of a likelihood ratio says little; below it, a bootstrap rejects the power law. */
const UNDECIDED = 0.1;

function openingSection(result: Described, channels: readonly Channel[]): Section {
  const { count, seconds, binWidth, form, alphaPeak } = result;
  const threshold = 'threshold' in result ? `${result.threshold} SD` : 'the threshold';
  const definition =
    form === 'wake'
      ? `An event is the peak of an excursion beyond ${threshold}, and an avalanche is a run of ${formatTime(binWidth)} bins that each hold one. Its size is its number of events.`
      : `An avalanche is an unbroken time in which some channel is beyond ${threshold}. Its size is the sum of |z| over those samples.`;
  const stages = 'stages' in result && result.stages ? ` of ${result.stages.join(' and ')}` : '';
  const where = 'subjects' in result ? 'The pooled recordings hold' : 'There are';
  return {
    title: 'Avalanches',
    paragraphs: paragraph(
      definition,
      `${where} ${formatNumber(count)} in ${formatNumber(seconds)} s${stages}, or ${formatNumber(count / seconds, 2)} a second.`,
      alphaPeak &&
        `The band's spectral peak is at ${formatNumber(alphaPeak, 4)} Hz, a cycle of ${formatTime(1 / alphaPeak)}.`,
    ),
    figures: [eventFigure(result, channels)],
  };
}

function quietSection(result: AvalancheSummary, options: MethodOptions): Section {
  const { quiet, surrogate, autocorrelation } = result;
  const regimes = [quiet.short, quiet.long].flatMap((fit) =>
    fit ? [`${formatNumber(fit.exponent)} from ${formatTime(fit.range[0])} to ${formatTime(fit.range[1])}`] : [],
  );
  // A bend has two more parameters than one power law, and its place is searched for.
  const bent = quiet.crossover && quiet.crossover.gain > Math.log(quiet.count) && !quiet.crossover.atBound;
  const chance = surrogate?.quiet.variation
    ? ` and ${formatNumber(surrogate.quiet.variation)} for phase surrogates`
    : '';
  return {
    title: 'Quiet times',
    paragraphs: paragraph(
      `The SD of the pauses between avalanches is ${formatNumber(quiet.variation)} times their mean, against 1 for independent avalanches${chance}. More means that they cluster.`,
      regimes.length && `Their density falls with an exponent of ${regimes.join(', and of ')}.`,
      quiet.crossover &&
        (bent
          ? `The likeliest bend is at ${formatTime(quiet.crossover.time)}; the paper finds one at about 100 ms, a cycle of alpha.`
          : 'No bend stands out.'),
      autocorrelation?.crossover?.atBound === false &&
        `After its first fall, the autocorrelation bends at ${formatTime(autocorrelation.crossover.time)}.`,
    ),
    figures: [quietFigure(result, timescalesOf(options).long)],
  };
}

function describeTransition({ transition: { time, candidate, attenuation, amplification } }: AvalancheSummary): string {
  if (candidate === null) return 'No quiet time is short enough for δP.';
  const side = (name: string, score: number | null, when: string): string =>
    score !== null && score > SIGNIFICANT
      ? `${name} ${when} it reaches ${formatNumber(score, 2)}σ`
      : `there is no significant ${name} ${when} it`;
  const evidence = `${side('attenuation', attenuation, 'before')}, and ${side('amplification', amplification, 'after')}`;
  return time
    ? `One gives way to the other at ${formatTime(time)}, or ${formatNumber(1 / time)} Hz: ${evidence}.`
    : `There is no significant transition between them. δP is least at ${formatTime(candidate)}: ${evidence}.`;
}

function describeRegression({ subjects, regression, candidateRegression }: AvalancheGroup): string[] {
  const significant = subjects.filter(({ transitionTime }) => transitionTime !== null).length;
  const [fit, over] = regression ? [regression, 'those'] : [candidateRegression, 'all candidates, which may be noise'];
  return paragraph(
    `Of ${subjects.length} subjects, ${significant} ${significant === 1 ? 'has' : 'have'} a significant transition of their own.`,
    fit &&
      `Over ${over}, the line of 1/t₀ on the alpha peak has a slope of ${formatNumber(fit.slope, 2)} (r² = ${formatNumber(fit.r ** 2, 2)}, ${describeP(fit.p)}). The paper has 0.96 and 0.80.`,
  );
}

function attenuationSection(result: Described): Section {
  const { incrementCorrelation: correlation } = result;
  const sides = (['negative', 'positive'] as const).flatMap((side) => {
    const [rho, shuffled] = [correlation[side], correlation.shuffled[side]];
    return rho === null
      ? []
      : [
          `${formatNumber(rho, 2)} for ${side === 'negative' ? 'falls' : 'rises'}${shuffled ? ` (${describeP(shuffled.p)})` : ''}`,
        ];
  });
  const group = 'subjects' in result;
  return {
    title: 'Attenuation and amplification',
    paragraphs: [
      ...paragraph(
        'Attenuation means that, among avalanches close in time, large falls in size are commoner than for shuffled sizes. Amplification means that they are rarer.',
        describeTransition(result),
        sides.length &&
          `The ${group ? 'mean ' : ''}rank correlation of the change in size with the pause before it is ${sides.join(' and ')}.`,
      ),
      ...(group ? describeRegression(result) : []),
    ],
    figures: [deltaPFigure(result), incrementFigure(result), ...(group ? [regressionFigure(result)] : [])],
  };
}

function omoriSection({ omori, surrogate }: AvalancheSummary): Section[] {
  if (!omori) return [];
  const { mains, mainSize, range, raw, observed } = omori;
  const { fits } = observed;
  const better = ({ p, ratio }: { p: number; ratio: number }): string =>
    p > UNDECIDED ? 'Neither is clearly better' : `The ${ratio > 0 ? 'power law' : 'stretched exponential'} is better`;
  const paragraphs = paragraph(
    `${formatNumber(mains)} ${mains === 1 ? 'avalanche is' : 'avalanches are'} larger than ${formatNumber(mainSize)}.`,
    raw.slope !== null &&
      `From ${formatTime(range[0])} to ${range[1]} s after one, the rate of smaller ones falls with an exponent of ${formatNumber(raw.slope, 2)}. ` +
        `Part of any such fall is only that sequences end at the next large avalanche; per time observed, the exponent is ${formatNumber(observed.slope, 2)}.`,
    fits &&
      `Fitted to that rate, a power law in t + c has an exponent of ${formatNumber(fits.powerLaw.p, 2)} at c = ${formatTime(fits.powerLaw.c)}, and a stretched exponential has β = ${formatNumber(fits.stretched.beta, 2)}. ` +
        `${better(fits.againstStretched)} (${describeP(fits.againstStretched.p)}).`,
  );
  return [{ title: 'After large avalanches', paragraphs, figures: [omoriFigure(omori, surrogate?.omori ?? null)] }];
}

function describeBranching(result: Described): string[] {
  const spread = (values: readonly (number | null)[]): string | null => {
    const known = values.filter((value) => value !== null);
    const { mean, sd } = meanAndSd(known);
    return known.length ? `${formatNumber(mean)}${known.length > 1 ? ` ± ${formatNumber(sd, 2)}` : ''}` : null;
  };
  const [plain, multistep, collapse] =
    'subjects' in result
      ? (['branchingRatio', 'multistepRatio', 'collapseExponent'] as const).map((key) =>
          spread(result.subjects.map((subject) => subject[key])),
        )
      : [result.branching?.firstBins, result.branching?.multistep?.ratio, result.shapes?.exponent].map((value) =>
          spread([value ?? null]),
        );
  const explained = 'branching' in result && result.branching?.multistep?.explained;
  return paragraph(
    collapse && `Shapes collapse best at γ = ${collapse}.`,
    plain &&
      `The branching ratio, 1 at criticality, is ${plain} from the first two bins of avalanches${multistep ? `, and ${multistep} by multistep regression` : ''}.`,
    explained &&
      explained < 0.9 &&
      `One exponential explains only ${formatNumber(100 * explained, 2)}% of the regression's slopes, so that ratio is rough.`,
    result.dfaExponents &&
      `The DFA exponent of the band's envelope is ${spread([...result.dfaExponents])} over channels; 0.5 means no memory.`,
  );
}

function criticalitySection(result: Described, channels: readonly Channel[]): Section {
  const { size, duration, growthExponent, predictedExponent } = result.scaling;
  const tails = Object.entries({ sizes: size, durations: duration });
  const exponents = tails.flatMap(([name, { fit }]) => (fit ? [`${formatNumber(fit.exponent)} for ${name}`] : []));
  const rejected = tails.flatMap(([name, { goodness }]) => (goodness && goodness.p < UNDECIDED ? [name] : []));
  return {
    title: 'Criticality',
    paragraphs: [
      ...paragraph(
        exponents.length &&
          `The power-law exponent is ${exponents.join(' and ')}; a critical branching process has 1.5 for sizes and 2 for durations.`,
        rejected.length && `A bootstrap rejects a pure power law for the ${rejected.join(' and the ')}.`,
        growthExponent &&
          `Mean size grows as duration to the power γ = ${formatNumber(growthExponent)}${predictedExponent ? `, where the crackling relation predicts ${formatNumber(predictedExponent)}` : ''}.`,
      ),
      ...describeBranching(result),
    ],
    tables: exponents.length ? [fitTable(result.scaling)] : [],
    figures: [scalingFigure(result), spreadFigure(result, channels)],
  };
}

export function describeAvalanches(result: Described, channels: readonly Channel[], options: MethodOptions): Section[] {
  return [
    openingSection(result, channels),
    quietSection(result, options),
    attenuationSection(result),
    ...omoriSection(result),
    criticalitySection(result, channels),
  ];
}
