import { argMax, createMatrix, type Method, type MethodContext } from '@restwave/core';
import { withoutDraws } from '@restwave/surrogates';
import { findAvalanches, requireSequence, type Avalanches } from '../avalanches';
import type { Raster } from '../raster';
import { EXCERPT, measureRaster, measureSequence, requireAvalanches } from './analysis';
import { questionsOf } from './findings';
import { avalanche } from './index';
import type { MethodOptions } from './options';
import type { AvalancheResult } from './result';

const NONE = new Float64Array(0);

async function analyzeTable(
  table: Avalanches | Raster,
  seconds: number,
  options: MethodOptions,
  context: MethodContext,
): Promise<AvalancheResult> {
  const raster = 'activity' in table ? table : undefined;
  const avalanches = 'activity' in table ? findAvalanches(table) : table;
  requireSequence(avalanches);
  requireAvalanches(avalanches, seconds);
  const peak = avalanches.start[argMax(avalanches.size)];
  const span = [Math.max(avalanches.start[0], peak - EXCERPT.before), peak + EXCERPT.after] as const;
  return {
    table: raster ? 'spikes' : 'avalanches',
    form: options.form,
    threshold: NaN,
    stages: null,
    seconds,
    ...(await measureSequence(avalanches, null, null, options, context)),
    ...(raster
      ? measureRaster(raster, options, context.warn)
      : { autocorrelation: null, branching: null, shapes: null }),
    transitionMatrix: createMatrix(1, 1, () => NaN),
    eventRate: Float64Array.of(NaN),
    spectrum: null,
    alphaPeak: null,
    dfaExponents: null,
    fluctuation: null,
    excerpt: { span, time: NONE, channel: NONE },
  };
}

/**
 * The `avalanche` method for avalanches that were found elsewhere, or for a raster of spikes. It reads no samples: its
 * recording only says how long the observation was. Without signals there is no null, so its findings are untested.
 */
export function avalancheOfTable(table: Avalanches | Raster): Method {
  const untested = 'A table holds no signals from which to make null data.';
  const method: typeof avalanche = {
    ...avalanche,
    memory: undefined,
    events: undefined,
    run: ({ samples, sampleRate }, options, context) => analyzeTable(table, samples / sampleRate, options, context),
    test: async (_, options) => withoutDraws(questionsOf(options), untested),
  };
  return method as Method;
}
