import { createRandom, logGamma, parseOptions, requireMemory, RestwaveError, type Random } from '@restwave/core';
import { z } from 'zod';
import { seedSchema } from './options';
import type { Raster } from './raster';

/** A branching process with Poisson offspring. */
export interface BranchingProcessOptions {
  /** The mean number of events that each one causes in the next bin. Default 1, which is critical. */
  readonly ratio?: number;
  /** The length, in bins. Default 100,000. */
  readonly bins?: number;
  /** Events per bin from outside. At the default of 0, one event starts a new avalanche after each empty bin. */
  readonly drive?: number;
  /** The chance that an event is observed. Default 1. */
  readonly sampled?: number;
  /** Without drive, an avalanche is cut off after this many bins, so that none takes up the whole run. Default 1,000. */
  readonly maxBins?: number;
  /** In seconds. Default 0.004. */
  readonly binWidth?: number;
  /** Default 0. */
  readonly seed?: number;
}

const processOptions = z.strictObject({
  ratio: z.number().min(0).default(1),
  bins: z.int().min(1).default(100_000),
  drive: z.number().min(0).default(0),
  sampled: z.number().positive().max(1).default(1),
  maxBins: z.int().min(1).default(1000),
  binWidth: z.number().positive().default(0.004),
  seed: seedSchema,
});

const MOST_EVENTS = 1e7;

/** Inverts the distribution outward from its mode, in about √mean steps. */
function poisson(mean: number, random: Random): number {
  if (mean === 0) return 0;
  const mode = Math.floor(mean);
  let above = Math.exp(mode ? mode * Math.log(mean) - mean - logGamma(mode + 1) : -mean);
  let below = above;
  let left = random.uniform() - above;
  for (let step = 1; left > 0 && above > 1e-20; step++) {
    if ((left -= above *= mean / (mode + step)) <= 0) return mode + step;
    if (step <= mode && (left -= below *= (mode - step + 1) / mean) <= 0) return mode - step;
  }
  return mode;
}

/** Activity with a known branching ratio. At 1, the exponents of size, duration and growth tend to 1.5, 2 and 2. */
export function simulateBranching(options: BranchingProcessOptions = {}): Raster {
  const { ratio, bins, drive, sampled, maxBins, binWidth, seed } = parseOptions(processOptions, options);
  requireMemory(8 * bins, 'This branching process', 'Choose fewer bins.');
  const activity = new Float64Array(bins);
  const random = createRandom(seed, 'branching');
  let events = drive && ratio < 1 ? Math.round(drive / (1 - ratio)) : 0;
  let age = 0;
  for (let bin = 1; bin < bins; bin++) {
    if (!drive && events === 0) {
      [events, age] = [1, 1];
      activity[bin] = random.uniform() < sampled ? 1 : 0;
      continue;
    }
    const expected = !drive && age++ >= maxBins ? 0 : ratio * events + drive;
    if (expected > MOST_EVENTS)
      throw new RestwaveError(
        'invalid-option',
        `At a ratio of ${ratio} the activity grows without bound. Lower "ratio" or "maxBins".`,
      );
    // The seen and unseen parts of a Poisson number are independent Poisson numbers.
    activity[bin] = poisson(sampled * expected, random);
    events = activity[bin] + poisson((1 - sampled) * expected, random);
  }
  return { binWidth, segments: [{ start: 0, stop: bins, onset: 0 }], activity, active: [] };
}
