import { rangeSchema, RestwaveError } from '@restwave/core';
import { z } from 'zod';
import { steps } from '../options';
import { rasterOptions } from '../raster';

const count = z.int().min(0);
const positive = z.number().positive();
const MOST_QUIET_STEPS = 20_000;

export const methodOptions = z.strictObject({
  ...rasterOptions.shape,
  stages: z
    .array(z.string())
    .min(1)
    .optional()
    .describe(
      'Stages or other annotations to analyse, such as N2,N3. By default NREM for a scored recording in the sleep form, W with a hypnogram in the wake form, and otherwise everything',
    ),
  surrogates: count.default(1).describe('Phase surrogates, which are pooled; 0 skips them'),
  shortRegime: positive.default(0.08).describe('End of the short regime of quiet times, in seconds'),
  longRegime: rangeSchema()
    .optional()
    .describe('Long regime of quiet times and of C(t), in seconds. By default 0.12,1, or 1,10 in the sleep form'),
  sizeThresholds: z
    .array(z.number().min(0))
    .optional()
    .describe('Sizes on which quiet times are conditioned. By default the 50th, 75th and 90th percentiles'),
  correlationShuffles: count
    .default(200)
    .describe('Shuffles of the sizes against which the correlations of increments are tested'),
  maxIncrement: z
    .int()
    .min(1)
    .default(30)
    .describe('δP is measured for s0 from minus this to this, in at most 61 steps'),
  quietRange: rangeSchema()
    .optional()
    .describe('First and last t0 of δP, in seconds. By default 0.03,1, or 0.03,4 in the sleep form'),
  quietStep: z.number().min(1e-4).default(0.01).describe('Step of t0, in seconds'),
  shuffles: count
    .refine((n) => n !== 1, 'expected 0, or at least 2')
    .default(0)
    .describe('Shuffles of the sizes for the null of δP; 0 takes the exact null'),
  mainSize: z
    .number()
    .min(0)
    .optional()
    .describe(
      'Size above which an avalanche starts an Omori sequence. By default 0.15 times the channels and at least 1, or the 95th percentile in the sleep form and for a table',
    ),
  omoriRange: rangeSchema()
    .optional()
    .describe('Times at which the Omori rate is fitted, in seconds. By default 0.04,2.5, or 0.04,30 in the sleep form'),
  sizeRange: rangeSchema()
    .optional()
    .describe('Sizes to which a power law is fitted. By default from a searched start to the largest'),
  durationRangeBins: rangeSchema().optional().describe('The same for durations, in bins'),
  bootstraps: count.default(100).describe('Samples drawn for the goodness of each of those fits; 0 skips it'),
  branchingSteps: z
    .int()
    .min(3)
    .max(100_000)
    .optional()
    .describe('Lags of the multistep regression, in bins. By default those of one second'),
  band: rangeSchema().default([8, 13]).describe('Band in hertz of the spectral peak, and of the envelope for DFA'),
  dfaWindows: rangeSchema()
    .optional()
    .describe('Shortest and longest window of DFA, in seconds. By default 2 to 30, or to a sixth of the recording'),
});

export type MethodOptions = z.output<typeof methodOptions>;

/** The settings whose defaults depend on the form. Sleep is slower, so its times reach further. */
export function timescalesOf(options: MethodOptions): {
  grid: { s0: number[]; t0: number[] };
  long: [number, number];
  omoriRange: [number, number];
} {
  const sleep = options.form === 'sleep';
  const most = options.maxIncrement;
  const {
    quietRange = [0.03, sleep ? 4 : 1],
    longRegime = sleep ? [1, 10] : [0.12, 1],
    omoriRange = [0.04, sleep ? 30 : 2.5],
  } = options;
  if ((quietRange[1] - quietRange[0]) / options.quietStep > MOST_QUIET_STEPS) {
    throw new RestwaveError('too-large', [
      `δP is measured in at most ${MOST_QUIET_STEPS} steps of t0. Narrow `,
      { option: 'quietRange' },
      ', or raise ',
      { option: 'quietStep' },
      '.',
    ]);
  }
  const half = Math.min(30, most);
  const s0 = steps(-half, half, 1).map((step) => (step * most) / half);
  return { grid: { s0, t0: steps(quietRange[0], quietRange[1], options.quietStep) }, long: longRegime, omoriRange };
}
