import type { Controls, Matrix } from '@restwave/core';
import { z } from 'zod';
import { cutoffSchema } from './asr';
import type { ChannelDecision, ComponentDecision, SpanDecision } from './decisions';
import { sensorOptions } from './detection';
import type { Ica } from './ica';
import { overruleSchema, type Overrule } from './overrules';
import type { Projector } from './projectors';
import type { SensorType } from './sensors';

export const cleanOptions = sensorOptions.extend({
  ica: z.boolean().default(true),
  interpolate: z.boolean().default(true),
  asr: z.boolean().default(false),
  cutoff: cutoffSchema,
  minKept: z
    .number()
    .min(0)
    .max(1)
    .default(1 / 3),
  references: z.array(z.string()).optional(),
  projectors: z
    .array(z.object({ name: z.string(), channels: z.array(z.string()), vectors: z.array(z.array(z.number())) }))
    .optional(),
  overrules: z.array(overruleSchema).default([]),
});

export type ResolvedOptions = z.output<typeof cleanOptions>;

/** How {@link cleanRecording} cleans. */
export interface CleanOptions extends Controls {
  /** The sensors whose spans and components are cleaned. By default the most numerous kind. */
  readonly type?: SensorType;
  /** With `false`, blinks are cut out in place of being subtracted. Default `true`. */
  readonly ica?: boolean;
  /** Rebuilds bad electrodes by spherical splines, if they are few and have positions. Default `true`. */
  readonly interpolate?: boolean;
  /** Repairs muscle, pops and movement by ASR, in place of cutting them out. It works in memory. Default `false`. */
  readonly asr?: boolean;
  /** Of ASR, in standard deviations. Default 20. */
  readonly cutoff?: number;
  /** A recording is refused if a smaller share of its time or of its channels is left. Default one third. */
  readonly minKept?: number;
  /** MEG's reference sensors. By default the `misc` channels in tesla or tesla per metre. */
  readonly references?: readonly string[];
  /** By default those that the source brings from its file. */
  readonly projectors?: readonly Projector[];
  readonly overrules?: readonly Overrule[];
}

/** All that was decided and done, as plain data. */
export interface Cleaning {
  readonly type: SensorType;
  readonly channels: readonly ChannelDecision[];
  /** The bad channels that were rebuilt from the others. The rest are marked bad. */
  readonly rebuilt: readonly string[];
  readonly spans: readonly SpanDecision[];
  /** In the order of the rows of `ica`. */
  readonly components: readonly ComponentDecision[];
  readonly ica: Ica | null;
  /** The names of the projectors that were applied. */
  readonly projectors: readonly string[];
  /** The names of the reference sensors that were regressed out. */
  readonly references: readonly string[];
  /** The seconds that ASR changed; `null` without ASR. */
  readonly repairedSeconds: number | null;
  /**
   * Channel × channel, over all channels of the recording: cleaned = projection · stored. It holds the projectors, the
   * regression, the removed components and the splines, but not ASR, which changes with time. Multiply a leadfield by it.
   */
  readonly projection: Matrix;
  /** The number of independent signals that are left in the good channels of `type`. */
  readonly rank: number;
  /** Inside the segments, before and after the cuts. */
  readonly seconds: number;
  readonly keptSeconds: number;
  readonly warnings: readonly string[];
}
