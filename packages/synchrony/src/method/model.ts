import { RestwaveError, type Channel, type RecordingInfo } from '@restwave/core';
import { createSourceModel, sourceOptions, type SourceModel } from '@restwave/sources';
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
