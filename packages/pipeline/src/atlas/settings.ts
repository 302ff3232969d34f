import { requireResultOf, RestwaveError, type Anatomy } from '@restwave/core';
import { corticalOptions, type CorticalModelOptions } from '@restwave/sources';
import { z } from 'zod';

const { shape } = corticalOptions;

/** An option of the cortical model that is absent unless it is given. */
function optional<Inner extends z.ZodType>(schema: z.ZodDefault<Inner>): z.ZodOptional<Inner> {
  return schema.unwrap().optional().describe(`${schema.description}; by default ${schema.def.defaultValue}`);
}

/** The settings of the step from sensors to regions that a user can choose, with their help. */
export const atlasSettings = z.strictObject({
  atlas: z
    .enum(['desikan', 'schaefer100', 'schaefer200'])
    .optional()
    .describe('Analyse the regions of this atlas of the cortex, in place of the sensors'),
  atlasInverse: optional(shape.inverse),
  atlasRegularisation: shape.regularisation,
  atlasOrientation: optional(shape.orientation),
  atlasPoints: optional(shape.hemispherePoints),
  atlasConductivities: optional(shape.conductivities),
  atlasMegHead: optional(shape.megHead),
  atlasSensors: shape.sensorType,
});

export type AtlasSettings = z.output<typeof atlasSettings>;

/** What a host reads or keeps for the regions. */
export interface AtlasInputs extends Pick<CorticalModelOptions, 'forward' | 'emptyRoom' | 'cache'> {
  /** From `readAnatomy` of `@restwave/io/node`. With it, the methods take the regions of its atlas. */
  readonly anatomy?: Anatomy;
}

export const atlasInputs = z.strictObject({
  anatomy: z.unknown().optional(),
  forward: z.unknown().optional(),
  emptyRoom: z.unknown().optional(),
  cache: z.unknown().optional(),
});

/** Refuses a setting that would have no effect. */
export function checkAtlasSettings(settings: AtlasSettings & AtlasInputs): void {
  const { anatomy, atlas } = settings;
  const names = [...Object.keys(atlasSettings.shape), 'forward', 'emptyRoom'] as (keyof typeof settings)[];
  const stray = anatomy ? undefined : names.find((name) => settings[name] !== undefined);
  if (stray)
    throw new RestwaveError('invalid-option', [
      { option: stray },
      ' needs ',
      { option: 'anatomy' },
      ', which readAnatomy gives.',
    ]);
  if (!anatomy) return;
  requireResultOf(anatomy, 'cortex', 'an anatomy', 'readAnatomy');
  if (atlas && atlas !== anatomy.cortex.atlas)
    throw new RestwaveError(
      'invalid-option',
      `The atlas is ${atlas}, but the anatomy was read for ${anatomy.cortex.atlas}.`,
    );
}

export function modelOptionsOf(settings: AtlasSettings): z.output<typeof corticalOptions> {
  return corticalOptions.parse({
    inverse: settings.atlasInverse,
    regularisation: settings.atlasRegularisation,
    orientation: settings.atlasOrientation,
    hemispherePoints: settings.atlasPoints,
    conductivities: settings.atlasConductivities,
    megHead: settings.atlasMegHead,
    sensorType: settings.atlasSensors,
  });
}
