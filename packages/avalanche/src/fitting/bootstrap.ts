import {
  createRandom,
  defineTask,
  finiteOrNull,
  monteCarloP,
  parseOptions,
  renameSurrogates,
  requireSignal,
  RestwaveError,
  runTask,
  standardDeviation,
  takeControls,
  type Controls,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import { batchesOf, seedSchema } from '../options';
import { fitTail, powerLawOptions, type PowerLawOptions } from './power-law';
import { quantileFunction } from './power-law-model';
import { supportOf, valuesWithin } from './sample';
import type { TailFit } from './xmin-search';

/** The options of the fit, and how many samples to draw. */
export interface GoodnessOptions extends PowerLawOptions, Controls, SurrogateCount {
  /** Default 1,000, which gives p to about ±0.015. */
  readonly bootstraps?: number;
  /** Default 0. */
  readonly seed?: number;
}

/** Whether a power law could have produced the values. */
export interface GoodnessOfFit {
  /** The share of drawn samples that fit their own law no better. Below 0.1 it is usual to reject the power law. */
  readonly p: number;
  /** The number of drawn samples that had enough values in range to be fitted. */
  readonly bootstraps: number;
  /** The SD of their exponents, which includes the uncertainty of a searched `xmin`. */
  readonly exponentSd: number | null;
}

const goodnessOptions = powerLawOptions.extend({ bootstraps: z.int().min(1).default(1000), seed: seedSchema });

interface Shared {
  readonly fit: TailFit;
  /** The values below `xmin`, if that was searched for. */
  readonly body: Float64Array;
  readonly fitting: z.output<typeof powerLawOptions>;
  readonly seed: number;
}

const bootstrapTask = defineTask({
  id: 'avalanche/power-law-bootstrap',
  module: import.meta.url,
  prepare({ fit, body, fitting, seed }: Shared) {
    const valueAt = quantileFunction(fit.exponent, fit.support);
    const sample = new Float64Array(body.length + fit.count);
    function refit(index: number): TailFit[] {
      const random = createRandom(seed, 'power-law-bootstrap', index);
      for (let i = 0; i < sample.length; i++) {
        const place = random.integer(sample.length);
        sample[i] = place < body.length ? body[place] : valueAt(random.uniform());
      }
      try {
        return [fitTail(sample, fitting)];
      } catch (error) {
        if (error instanceof RestwaveError && error.code === 'too-short') return [];
        throw error;
      }
    }
    return ([first, stop]: [number, number]) => Array.from({ length: stop - first }, (_, i) => refit(first + i)).flat();
  },
});

/** Clauset's bootstrap: samples are drawn from the fitted law and the values below it, and fitted in the same way. */
export async function testPowerLaw(values: ArrayLike<number>, options: GoodnessOptions = {}): Promise<GoodnessOfFit> {
  requireSignal(values);
  const [controls, own] = takeControls(options);
  const { bootstraps, seed, ...fitting } = parseOptions(goodnessOptions, renameSurrogates(own, 'bootstraps'));
  const fit = fitTail(values, fitting);
  const body = valuesWithin(values, supportOf(fitting)).filter((value) => value < fit.support.xmin);
  const draws = (
    await runTask(bootstrapTask, { fit, body, fitting, seed }, batchesOf(bootstraps, 10), controls)
  ).flat();
  return {
    p: monteCarloP(draws.filter(({ distance }) => distance >= fit.distance).length, draws.length),
    bootstraps: draws.length,
    exponentSd: finiteOrNull(standardDeviation(draws.map(({ exponent }) => exponent))),
  };
}
