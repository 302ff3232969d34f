import { orNull, rangeSchema, type MethodContext } from '@restwave/core';
import { z } from 'zod';
import { FEWEST_EVENTS } from '../clustering';
import { eventOptions } from '../events';
import { pairingOption } from '../phasors';

export const methodOptions = eventOptions.extend({
  band: rangeSchema().default([8, 13]).describe('Band of the group delay consistency, in hertz'),
  pairing: pairingOption.describe('Phase differences between disjoint pairs of DFT bins, or between all neighbours'),
  frequencies: z
    .array(z.number().positive())
    .min(1)
    .optional()
    .describe('Wavelet frequencies of the spectral matrices, in hertz; by default 1 to 50, below Nyquist'),
  cycles: z.number().positive().default(7).describe('Cycles of each wavelet'),
  eventWindow: z
    .number()
    .positive()
    .default(1)
    .describe('Seconds around each event for its own group delay consistency'),
  surrogates: z.int().min(0).default(50).describe('Surrogates of each kind; 0 skips them'),
  esmSurrogates: z
    .int()
    .min(0)
    .default(10)
    .describe('Most B surrogates for the spectral matrix, each a whole wavelet transform'),
  clusterRuns: z.int().min(0).default(100).describe('Louvain runs; 0 skips clustering'),
  clusterSample: z
    .int()
    .min(FEWEST_EVENTS)
    .optional()
    .describe('Most events in the Louvain graph; by default 300 for a recording and 1000 for a cohort'),
  resolution: z.number().positive().default(1).describe('Resolution of the modularity that Louvain maximises'),
  sweepRuns: z.int().min(0).default(5).describe('Louvain runs at each resolution from 0.5 to 2; 0 skips the sweep'),
  permutations: z.int().min(1).default(10_000).describe('Permutations for the tests between clusters'),
});

/** The options of `sgdc`, with their defaults filled in. */
export type MethodOptions = z.output<typeof methodOptions>;

/** A part of the analysis that the data may be unable to support: then `null`, with a warning that gives the reason. */
export async function optionalPart<Value>(
  context: MethodContext,
  name: string,
  compute: () => Value | Promise<Value>,
): Promise<Value | null> {
  const codes = ['too-short', 'flat-channel', 'too-large'] as const;
  return orNull(
    async () => compute(),
    (reason) => context.warn(`${name} left out. ${reason}`, 'routine'),
    codes,
  );
}
