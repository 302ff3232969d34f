import { chiSquaredTail, requireSignal } from '@restwave/core';
import { fitFamily, likelihoodRatio, NO_DIFFERENCE, type Family, type LikelihoodRatio, type Member } from './family';
import type { PowerLawFit } from './power-law';
import { logNormaliser } from './power-law-model';
import { coarsen, logTally, nodesFor, spreadOf } from './quadrature';
import { supportOf, tallyWithin } from './sample';

/** A rival's parameters, and how the power law compares with it. */
export type Rival<Parameters> = LikelihoodRatio &
  Parameters & {
    /** A parameter is at an end of its range. At the end where the rival is a power law, R is 0 and p is 1. */
    readonly atBound: boolean;
  };

/** Four other laws, each fitted to the same values and normalised on the same range as the power law. */
export interface Rivals {
  /** exp(−rate × x). */
  readonly exponential: Rival<{ readonly rate: number }>;
  /** exp(−(ln x − mu)²/(2 sigma²))/x. */
  readonly lognormal: Rival<{ readonly mu: number; readonly sigma: number }>;
  /** x^(beta − 1) exp(−rate × x^beta). */
  readonly stretchedExponential: Rival<{ readonly beta: number; readonly rate: number }>;
  /** x^−exponent exp(−rate × x). It contains the power law, so R is never positive and p comes from χ². */
  readonly truncated: Rival<{ readonly exponent: number; readonly rate: number }>;
}

/** In u = ln(x/xmin). A shape is the logarithm of a parameter, and each family tends to a power law at its lowest shape. */
function familiesFor(logSd: number, linear: { mean: number; sd: number }, top: number): Record<keyof Rivals, Family> {
  return {
    exponential: { feature: Math.expm1 },
    lognormal: {
      feature: (u) => u,
      base: (u, shape) => -Math.exp(shape) * u * u,
      shapes: [Math.log(1e-6 / logSd ** 2), Math.log(8 / logSd ** 2)],
    },
    stretchedExponential: {
      feature: (u, shape) => Math.expm1(Math.exp(shape) * u) / Math.exp(shape),
      base: (u, shape) => (Math.exp(shape) - 1) * u,
      shapes: [Math.log(1e-3), Math.log(Math.min(20, 100 / top))],
      decays: true,
    },
    truncated: {
      feature: (u) => u,
      base: (u, shape) => -Math.exp(shape) * Math.expm1(u),
      shapes: [Math.log(1e-6) - top, Math.log((100 * (linear.mean + linear.sd)) / linear.sd ** 2)],
    },
  };
}

/** Likelihood ratios of a fitted power law against four rivals. For whole numbers, each density is summed over them. */
export function comparePowerLaw(values: ArrayLike<number>, fit: PowerLawFit): Rivals {
  requireSignal(values);
  const support = supportOf(fit);
  const { xmin } = support;
  const logs = logTally(tallyWithin(values, support), xmin);
  const coarse = coarsen(logs);
  const normaliser = logNormaliser(fit.exponent, support);
  const nodes = nodesFor(support, coarse);
  const linear = spreadOf({ values: coarse.values.map(Math.exp), counts: coarse.counts });
  const families = familiesFor(spreadOf(coarse).sd, linear, logs.values[logs.values.length - 1]);

  function rival<Parameters>(name: keyof Rivals, describe: (member: Member) => Parameters): Rival<Parameters> {
    const { shapes, decays } = families[name];
    const member = fitFamily(coarse, nodes, families[name]);
    const same = member.shape === shapes?.[0] || (decays === true && member.rate === 0);
    const compared = same
      ? NO_DIFFERENCE
      : likelihoodRatio(logs, (u) => -fit.exponent * u - normaliser - member.logDensity(u));
    return { ...compared, ...describe(member), atBound: same || member.shape === shapes?.[1] };
  }

  const truncated = rival('truncated', ({ shape, rate }) => ({ exponent: rate, rate: Math.exp(shape) / xmin }));
  return {
    exponential: rival('exponential', ({ rate }) => ({ rate: rate / xmin })),
    lognormal: rival('lognormal', ({ shape, rate }) => {
      const variance = 0.5 / Math.exp(shape);
      return { mu: Math.log(xmin) + (1 - rate) * variance, sigma: Math.sqrt(variance) };
    }),
    stretchedExponential: rival('stretchedExponential', ({ shape, rate }) => {
      const beta = Math.exp(shape);
      return { beta, rate: rate / (beta * xmin ** beta) };
    }),
    truncated:
      truncated.ratio < 0
        ? { ...truncated, p: chiSquaredTail(-2 * truncated.ratio, 1) }
        : { ...truncated, ...NO_DIFFERENCE },
  };
}
