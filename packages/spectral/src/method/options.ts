import { findChannels, type RecordingInfo } from '@restwave/core';
import { z } from 'zod';
import { pairOptions } from '../between';
import {
  bandEdgesSchema,
  controlsSchema,
  countingSchema,
  intervalOptions,
  signalOptions,
  waveletOptions,
} from '../options';
import { intervalsSchema } from '../states';

export const PARTS = ['all-pairs', 'states', 'distribution', 'coupling'] as const;

export const methodOptions = z.strictObject({
  sites: signalOptions.shape.sites,
  pairs: pairOptions.shape.pairs,
  to: pairOptions.shape.to.describe(
    'Targets: every other site is a probe for each. Without this or pairs: Oz, or the rearmost site',
  ),
  ...intervalOptions.shape,
  controls: controlsSchema,
  ...waveletOptions.shape,
  derivative: signalOptions.shape.derivative,
  bandEdges: bandEdgesSchema,
  parts: z
    .array(z.enum(PARTS))
    .default([...PARTS])
    .describe('What to compute beside the associations'),
  stateIntervals: intervalsSchema,
  stateWavelets: z.int().min(2).max(1000).default(20).describe('Number of wavelets at which states are timed'),
  stateCounting: countingSchema,
});

export type MethodOptions = z.output<typeof methodOptions>;

/** The sites that every other is a probe for. */
export function targetsOf({ channels }: RecordingInfo, { pairs, to, sites }: MethodOptions): string[] {
  if (pairs || to) return to ?? [];
  const candidates = sites ? findChannels(channels, sites).map((index) => channels[index]) : channels;
  const rearmost = candidates.reduce((best, other) =>
    (other.position?.[1] ?? 0) <= (best.position?.[1] ?? 0) ? other : best,
  );
  return [(candidates.find(({ name }) => name.toLowerCase() === 'oz') ?? rearmost).name];
}
