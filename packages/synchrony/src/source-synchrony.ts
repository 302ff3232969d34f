import {
  findChannels,
  longestSegment,
  matrixFromRows,
  orNull,
  parseOptions,
  rangeSchema,
  requireRecording,
  rowOf,
  stack,
  stageOf,
  takeControls,
  timeOfSample,
  type Controls,
  type Matrix,
  type Recording,
  type Span,
} from '@restwave/core';
import { filterRecording, type FilterOptions } from '@restwave/dsp';
import { applyFilters, fitRegionFilters, leakageSurrogate, type SourceModel } from '@restwave/sources';
import { z } from 'zod';
import { defaultPairs, defaultSeeds } from './default-pairs';
import { instantaneousSynchrony } from './epochs';
import { headlinesOf } from './headlines';
import { measureOptions, measureSynchrony, subtractBias } from './measures';
import { MeasureMoments } from './moments';
import { envelopeOf, findSeedNetworks, networkOptions, type SeedNetworks } from './networks';
import { pairsSchema } from './options';
import type { Excerpt, SynchronyResult } from './method/result';
import { findPairs, requireTwoChannels } from './signals';

export const analysisOptions = z.strictObject({
  ...measureOptions.shape,
  pairs: pairsSchema
    .optional()
    .describe('Pairs of regions or sensors to study closely, each as "a:b"; by default the paper\'s'),
  band: rangeSchema().default([8, 12]).describe('Band of the headline PLV, in hertz'),
  surrogates: z
    .int()
    .min(0)
    .default(4)
    .describe('Leakage surrogates whose mean is the bias; 0 skips them, and the findings'),
  ...networkOptions.shape,
  seedRegions: networkOptions.shape.seedRegions.describe('Regions whose networks are mapped; by default PCC and SMA'),
});

const ownOptions = analysisOptions.extend({ seed: z.int().default(0), atlas: z.string().optional() });

/** The options of the measures and the networks, the number of `surrogates` with their `seed`, the headline `band`, and the name of the `atlas` if the regions are those of one. */
export type SourceSynchronyOptions = z.input<typeof ownOptions> &
  Controls & {
    /** The filter that the recording went through, which each surrogate then goes through too. By default none. */
    readonly filter?: FilterOptions;
    /** Called when a part is left out. */
    readonly onWarning?: (message: string) => void;
  };

const EXCERPT_SECONDS = 4;

/** The middle of the longest segment. */
function excerptSpan({ segments, sampleRate }: Recording): Span {
  const { start, stop } = longestSegment(segments);
  const spare = Math.max(0, Math.floor((stop - start - EXCERPT_SECONDS * sampleRate) / 2));
  return { start: start + spare, stop: stop - spare };
}

function excerptOf(regions: Recording, seed: number, pair: string, threshold: number): Excerpt {
  const { start, stop } = excerptSpan(regions);
  const { signal, envelope, level } = envelopeOf(regions, seed, threshold);
  const synchrony = rowOf(instantaneousSynchrony(regions, { pairs: [pair] }), 0).slice(start, stop);
  return { signal: signal.slice(start, stop), envelope: envelope.slice(start, stop), level, synchrony };
}

/**
 * The whole paper on one preprocessed recording: region signals, their synchrony, the bias that leakage gives it, and
 * the seeds' networks. Surrogates pass through the region filters of the recording, so both leak alike.
 */
export async function measureSourceSynchrony(
  recording: Recording,
  { inverse, regions }: SourceModel,
  options: SourceSynchronyOptions = {},
): Promise<SynchronyResult> {
  requireRecording(recording);
  const [controls, { filter, onWarning, ...own }] = takeControls(options);
  const {
    band,
    surrogates,
    seed,
    atlas,
    seedRegions: named,
    envelopeThreshold,
    prominence,
    ...rest
  } = parseOptions(ownOptions, own);
  const filters = fitRegionFilters(recording, inverse, regions);
  const signals = applyFilters(recording, filters);
  const nodes = regions.map(({ name }) => name);
  requireTwoChannels(signals);
  const measuring = { ...rest, pairs: rest.pairs ?? defaultPairs(nodes) };
  const pairs = findPairs(regions, measuring.pairs);
  const seeds = named ?? defaultSeeds(nodes, pairs[0][0]);
  const [shown = pairs[0][0]] = findChannels(regions, seeds);
  const pair = Math.max(0, measuring.pairs.indexOf('IPL-L:IPL-R'));
  const stage = (pass: number, from: number, to: number): Controls =>
    stageOf(controls, (pass + from) / (surrogates + 1), (pass + to) / (surrogates + 1));

  function portray(scalp: Recording, sources: Recording): { networks: SeedNetworks | null; excerpt: Excerpt } {
    const excerpt = excerptOf(sources, shown, measuring.pairs[pair], envelopeThreshold);
    const find = (): SeedNetworks =>
      findSeedNetworks(scalp, inverse, filters, {
        seedRegions: seeds,
        envelopeThreshold,
        prominence,
        byRegion: !!atlas,
      });
    return {
      excerpt,
      networks: seeds.length ? orNull(find, (reason) => onWarning?.(`The networks were left out. ${reason}`)) : null,
    };
  }

  const real = { ...(await measureSynchrony(signals, { ...measuring, ...stage(0, 0, 1) })), band };
  const portraits = [portray(recording, signals)];
  const moments = new MeasureMoments();
  const headlines: Matrix[] = [];
  for (let draw = 0; draw < surrogates; draw++) {
    const projected = await leakageSurrogate(recording, inverse, {
      seed,
      draw,
      precision: 'single',
      ...stage(draw + 1, 0, 0.8),
    });
    const scalp = filter ? filterRecording(projected, filter) : projected;
    const sources = applyFilters(scalp, filters);
    const measures = await measureSynchrony(sources, { ...measuring, ...stage(draw + 1, 0.8, 1) });
    moments.add(measures);
    headlines.push(headlinesOf(measures, real));
    if (draw === 0) portraits.push(portray(scalp, sources));
  }
  const bias = surrogates ? moments.result('mean') : null;
  const { start, stop } = excerptSpan(recording);
  return {
    space: 'source',
    ...real,
    bias,
    corrected: bias && subtractBias(real, bias),
    surrogates: bias && stack(headlines),
    sources: {
      ...(atlas && { atlas }),
      points: matrixFromRows((atlas ? regions : inverse.head.points).map(({ position }) => position)),
      floor: inverse.head.floor,
      regions: filters.places,
      networks: portraits[0].networks,
      surrogateNetworks: portraits.at(1)?.networks ?? null,
    },
    excerpt: {
      seed: nodes[shown],
      pair,
      times: new Float64Array(stop - start).map((_, t) => timeOfSample(recording, start + t)),
      real: portraits[0].excerpt,
      surrogate: portraits.at(1)?.excerpt ?? null,
    },
  };
}
