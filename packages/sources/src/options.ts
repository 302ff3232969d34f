import { z } from 'zod';

const positive = z.number().positive();
export const positionSchema = z.tuple([z.number(), z.number(), z.number()]).readonly();

export const shellOptions = z.strictObject({
  shells: z
    .tuple([positive, positive])
    .refine(([brain, skull]) => brain < skull && skull < 1, 'expected brain < skull < 1')
    .default([0.87, 0.92])
    .describe("Outer radii of the brain and the skull, as shares of the scalp's"),
  conductivities: z
    .tuple([positive, positive, positive])
    .default([0.33, 0.0132, 0.33])
    .describe('Conductivities of brain, skull and scalp, in siemens per metre'),
  headShape: z
    .enum(['local', 'sphere'])
    .default('local')
    .describe(
      "Whether each electrode's shells are scaled to its own distance from the centre, or all share one sphere",
    ),
});

export const gridOptions = z.strictObject({
  gridPoints: z.int().min(20).max(100_000).default(1500).describe('Number of source points that fill the brain shell'),
});

export const inverseOptions = z.strictObject({
  inverse: z.enum(['laura', 'minimum-norm', 'sloreta']).default('laura').describe('The inverse solution'),
  regularisation: z
    .number()
    .min(1e-12)
    .optional()
    .describe(
      "Assumed power of the noise, as a share of the sources' at the sensors; by default 0.001 for LAURA, else 0.1",
    ),
  orientation: z
    .enum(['resolution', 'radial'])
    .default('resolution')
    .describe("Each dipole's direction: the one that the inverse resolves best, or away from the centre"),
});

const INVERSES = ['minimum-norm', 'dspm', 'sloreta', 'laura', 'lcmv'] as const;

/** Beyond `inverseOptions`, those that need a covariance or a cortex. */
export const allInverseOptions = inverseOptions.extend({
  inverse: z.enum(INVERSES).default('laura'),
  orientation: z.enum(['resolution', 'radial', 'normal', 'free']).default('resolution'),
});

/** The options of `createCorticalModel`, with their help, for a command to offer as flags. */
export const corticalOptions = z.strictObject({
  inverse: z.enum(INVERSES).default('minimum-norm').describe('The inverse solution'),
  regularisation: inverseOptions.shape.regularisation.describe(
    "Assumed power of the noise, as a share of the sources' at the sensors; by default 1/9, but 0.001 for LAURA and 0.05 for LCMV",
  ),
  orientation: z
    .enum(['normal', 'free'])
    .default('normal')
    .describe('Whether dipoles are normal to the cortex, or free to turn'),
  conductivities: shellOptions.shape.conductivities
    .unwrap()
    .default([0.3, 0.006, 0.3])
    .describe('For EEG: conductivities of brain, skull and scalp, in siemens per metre'),
  hemispherePoints: z
    .int()
    .min(100)
    .max(10_242)
    .default(2562)
    .describe(
      "Source points on each hemisphere, with its medial wall; 642, 2562 and 10242 are the template's own grids",
    ),
  megHead: z
    .enum(['overlapping-spheres', 'sphere'])
    .default('overlapping-spheres')
    .describe('For MEG: a sphere fitted to the skull under each sensor, or one for all'),
  sensorType: z
    .enum(['eeg', 'meg', 'mag', 'grad'])
    .optional()
    .describe('The sensors to use; by default EEG or all MEG, whichever has more channels'),
});

export const regionRadiusSchema = positive
  .max(0.1)
  .default(0.015)
  .describe('Radius of a region that is given by its centre, in metres');

export const parcelsSchema = z.int().min(2).max(200);
