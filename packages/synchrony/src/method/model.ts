import { parseOptions, RestwaveError, type Channel, type RecordingInfo } from '@restwave/core';
import { createSourceModel, sourceOptions, type SourceModel } from '@restwave/sources';
import { atlasDefaults } from '../atlas-places';
import { optionsFor, type Context, type MethodOptions } from './options';

/** The last model that was made. The recordings of a cohort, and the analysis and test of each, mostly share it. */
let last: { readonly key: string; readonly model: SourceModel } | undefined;

function modelFor(channels: readonly Channel[], options: MethodOptions, { inputs }: Context): SourceModel {
  const own = optionsFor(sourceOptions, options);
  // A leadfield is too large for a key.
  if (inputs.leadfield) return createSourceModel(channels, { ...own, ...inputs });
  const key = JSON.stringify([channels, own, inputs]);
  if (last?.key !== key) last = { key, model: createSourceModel(channels, { ...own, ...inputs }) };
  return last.model;
}

/** The options with the pairs and seeds that an atlas gives, where the user named none. */
export function withAtlasDefaults(
  { channels }: RecordingInfo,
  options: MethodOptions,
  context: Context,
): MethodOptions {
  const model = options.space === 'sensor' ? undefined : (context.atlas?.model as SourceModel | undefined);
  const atlas = model ? context.atlas?.name : channels[0].region?.atlas;
  if (!atlas) return options;
  const { pairs, seedRegions } = atlasDefaults(
    atlas,
    (model?.regions ?? channels).map(({ name }) => name),
  );
  return { ...options, pairs: options.pairs ?? pairs, seedRegions: options.seedRegions ?? seedRegions };
}

/** An atlas brings its own head, inverse and regions, so the method's options for those would be ignored. */
function refuseOwnModel(options: MethodOptions, { inputs }: Context): void {
  const usual: Record<string, unknown> = parseOptions(sourceOptions, {});
  const changed = Object.entries(optionsFor(sourceOptions, options)).filter(
    ([name, value]) => String(value) !== String(usual[name]),
  );
  const [option] = [...changed.map(([name]) => name), ...Object.keys(inputs)];
  if (option)
    throw new RestwaveError('invalid-option', [
      { option },
      ' is for sources without an atlas. Leave out one of it and ',
      { option: 'atlas' },
      '.',
    ]);
}

/** The source model, or nothing where the sensors are asked for or must do. */
export function chooseModel(
  { channels }: RecordingInfo,
  options: MethodOptions,
  context: Context,
): SourceModel | undefined {
  const given = Object.keys(context.inputs);
  if (options.space === 'sensor') {
    if (given.length) context.warn(`At the sensors there is no use for the ${given.join(' and ')} given.`);
    return undefined;
  }
  if (context.atlas) {
    refuseOwnModel(options, context);
    return context.atlas.model as SourceModel;
  }
  const asked = options.space === 'source' || given.length > 0;
  if (!asked && channels.every(({ type }) => type === 'source')) return undefined;
  try {
    return modelFor(channels, options, context);
  } catch (error) {
    if (asked || !(error instanceof RestwaveError && ['missing-positions', 'not-applicable'].includes(error.code)))
      throw error;
    context.warn(`Synchrony was measured at the sensors, where it is mostly volume conduction. ${error.message}`);
    return undefined;
  }
}
