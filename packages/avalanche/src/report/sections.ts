import {
  describeFinding,
  formatNumber,
  isFound,
  relatedTables,
  type Channel,
  type Finding,
  type Section,
} from '@restwave/core';
import { timescalesOf, type MethodOptions } from '../method/options';
import type { AvalancheGroup, AvalancheResult, AvalancheSummary } from '../method/result';
import type { Omori } from '../omori';
import { scalingFigure, spreadFigure } from './criticality-figures';
import { describeP, formatTime, paragraph } from './layers';
import { describeTable } from './procedure';
import { deltaPFigure, omoriFigure, regressionFigure } from './sequence-figures';
import { fitTable } from './tables';
import { eventFigure, incrementFigure, quietFigure, tableFigures } from './timing-figures';

type Described = AvalancheResult | AvalancheGroup;

/** Above this p, the sign of a likelihood ratio says little. */
const LEVEL = 0.05;
/** Below this p, a bootstrap rejects the power law (Clauset et al. 2009). */
const REJECTED = 0.1;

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
      describeTable(result) ?? definition,
      `${where} ${formatNumber(count)} in ${formatNumber(seconds)} s${stages}, or ${formatNumber(count / seconds, 2)} a second.`,
      alphaPeak &&
        `The band's spectral peak is at ${formatNumber(alphaPeak, 4)} Hz, a cycle of ${formatTime(1 / alphaPeak)}.`,
    ),
    figures: result.table ? tableFigures(result) : [eventFigure(result, channels)],
  };
}

function verdicts(findings: readonly Finding[], ...ids: readonly string[]): Set<string> {
  return new Set(ids.map((id) => describeFinding(findings, id)));
}

function quietSection(result: AvalancheSummary, options: MethodOptions, findings: readonly Finding[]): Section {
  const { crossover } = result.quiet;
  const bent = isFound(findings, 'bend') && crossover && !crossover.atBound && (crossover.gainOverExponential ?? 0) > 0;
  return {
    title: 'Quiet times',
    findings: ['clustering', 'bend'],
    paragraphs: [
      'A quiet time is the pause between two avalanches. For independent avalanches their SD equals their mean. A rhythm alone raises that ratio and bends their density, so both are compared with noise of the same spectra.',
      ...verdicts(findings, 'clustering', 'bend'),
      ...paragraph(
        bent &&
          `The likeliest bend is at ${formatTime(crossover.time)}. The paper finds one at about 100 ms, a cycle of alpha.`,
      ),
    ],
    tables: relatedTables(findings, 'clustering', 'bend'),
    figures: [quietFigure(result, timescalesOf(options).long)],
  };
}

function describeRegression({ subjects, regression }: AvalancheGroup): string[] {
  const count = subjects.filter(({ transitionTime }) => transitionTime !== null).length;
  return paragraph(
    regression &&
      `Over the ${count} of ${subjects.length} subjects whose own transition differs from shuffled sizes, the line of 1/t₀ on the alpha peak has a slope of ${formatNumber(regression.slope, 2)} (r² = ${formatNumber(regression.r ** 2, 2)}, ${describeP(regression.p)}). The paper has 0.96 and 0.80.`,
  );
}

function attenuationSection(result: Described, findings: readonly Finding[]): Section {
  // Noise with an alpha peak passes the paper's test against shuffled sizes, so both regimes must exceed noise too.
  const time = isFound(findings, 'attenuation') && isFound(findings, 'amplification') && result.transition.time;
  const group = 'subjects' in result;
  return {
    title: 'Attenuation and amplification',
    findings: ['attenuation', 'amplification'],
    paragraphs: [
      'Attenuation means that, among avalanches close in time, large falls in size are commoner than for shuffled sizes. Amplification means that they are rarer. Noise with an alpha peak shows some of each.',
      ...verdicts(findings, 'attenuation', 'amplification'),
      ...paragraph(
        time
          ? `One gives way to the other at ${formatTime(time)}, or ${formatNumber(1 / time)} Hz.`
          : 'No transition is named, since that needs attenuation first and amplification later, both beyond noise.',
      ),
      ...(group && time ? describeRegression(result) : []),
    ],
    tables: relatedTables(findings, 'attenuation', 'amplification'),
    figures: [deltaPFigure(result, !!time), incrementFigure(result), ...(group ? [regressionFigure(result)] : [])],
  };
}

function describeDecay({ fits }: Omori['observed']): string[] {
  if (!fits) return [];
  const { p, ratio } = fits.againstStretched;
  const better = ratio > 0 ? 'The power law fits better' : 'The stretched exponential fits better';
  return paragraph(
    `Fitted to that rate, a power law in t + c has an exponent of ${formatNumber(fits.powerLaw.p, 2)} at c = ${formatTime(fits.powerLaw.c)}, and a stretched exponential has β = ${formatNumber(fits.stretched.beta, 2)}.`,
    `${p > LEVEL ? 'Neither fits clearly better' : better} (${describeP(p)}).`,
  );
}

function omoriSection({ omori, surrogate }: AvalancheSummary, findings: readonly Finding[]): Section[] {
  if (!omori) return [];
  const { mains, mainSize, range } = omori;
  const paragraphs = [
    ...paragraph(
      `${formatNumber(mains)} ${mains === 1 ? 'avalanche is' : 'avalanches are'} larger than ${formatNumber(mainSize)}.`,
      `The Omori exponent says how fast the rate of smaller ones falls from ${formatTime(range[0])} to ${range[1]} s after one.`,
      "In the paper's form part of that fall is only that sequences end at the next large avalanche, so the test takes the rate per time observed.",
    ),
    describeFinding(findings, 'aftershocks'),
    ...(isFound(findings, 'aftershocks') ? describeDecay(omori.observed) : []),
  ];
  const figures = [omoriFigure(omori, surrogate?.omori ?? null)];
  return [
    {
      title: 'After large avalanches',
      findings: ['aftershocks'],
      paragraphs,
      tables: relatedTables(findings, 'aftershocks'),
      figures,
    },
  ];
}

function criticalitySection(result: Described, channels: readonly Channel[], findings: readonly Finding[]): Section {
  const { size, duration } = result.scaling;
  const tails = Object.entries({ sizes: size, durations: duration });
  const rejected = tails.flatMap(([name, { goodness }]) => (goodness && goodness.p < REJECTED ? [name] : []));
  const explained = 'branching' in result && result.branching?.multistep?.explained;
  return {
    title: 'Sizes and criticality',
    findings: ['size'],
    paragraphs: [
      describeFinding(findings, 'size'),
      ...paragraph(
        'Noise that the head has mixed can have exponents and a branching ratio near the critical values. So none of them shows criticality by itself: read each beside what noise gives.',
        rejected.length && `A bootstrap rejects a pure power law for the ${rejected.join(' and the ')}.`,
        explained &&
          explained < 0.9 &&
          `One exponential explains only ${formatNumber(100 * explained, 2)}% of the multistep regression's slopes, so that ratio is rough.`,
      ),
    ],
    tables: [...relatedTables(findings, 'size'), ...(size.fit || duration.fit ? [fitTable(result.scaling)] : [])],
    figures: [scalingFigure(result), ...(result.table ? [] : [spreadFigure(result, channels)])],
  };
}

export function describeAvalanches(
  result: Described,
  channels: readonly Channel[],
  options: MethodOptions,
  findings: readonly Finding[] = [],
): Section[] {
  return [
    openingSection(result, channels),
    quietSection(result, options, findings),
    attenuationSection(result, findings),
    ...omoriSection(result, findings),
    criticalitySection(result, channels, findings),
  ];
}
