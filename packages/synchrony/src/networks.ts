import {
  argMax,
  countSamples,
  createMatrix,
  distance,
  findChannels,
  findRuns,
  mapSegments,
  matrixFromRows,
  meanAndSd,
  parseOptions,
  pearson,
  requireRecording,
  RestwaveError,
  rowOf,
  rowsOf,
  samplesWithin,
  selectPart,
  zScore,
  type Matrix,
  type Position,
  type Recording,
  type Span,
} from '@restwave/core';
import { hilbert } from '@restwave/dsp';
import { crossProducts, dot } from '@restwave/kernels';
import { applyFilters, findNeighbours, type InverseOperator, type Place, type SpatialFilters } from '@restwave/sources';
import { z } from 'zod';
import { watershed } from './watershed';

export const networkOptions = z.strictObject({
  seedRegions: z.array(z.string()).optional().describe('Regions whose networks are mapped; by default all'),
  envelopeThreshold: z
    .number()
    .default(1)
    .describe("A network is mapped while its seed's envelope is this many SDs above its mean"),
  prominence: z
    .number()
    .min(0)
    .max(1)
    .default(0.1)
    .describe("How far a node must rise above its surroundings, as a share of the map's highest value"),
});

const mapOptions = networkOptions.extend({ byRegion: z.boolean().default(false) });

/**
 * The `seedRegions`, the `envelopeThreshold` in SDs, and the `prominence` that a node needs. With `byRegion`, a map has
 * the size of each region's correlation with the seed: on a folded cortex, signs and gains change with each fold.
 */
export type NetworkOptions = z.input<typeof mapOptions>;

/** A positive local maximum of a seed's map. */
export interface NetworkNode {
  readonly position: Position;
  /** As a share of the map's highest value. */
  readonly height: number;
  /** Its rise above the pass to a higher node, as the same share. */
  readonly prominence: number;
  /** From the seed, in metres. */
  readonly distance: number;
  /** Whether the seed lies in another basin, and over 30 mm away. */
  readonly distant: boolean;
  /** The region whose centre is nearest, and how far that is, in metres. */
  readonly nearest: { readonly name: string; readonly distance: number };
}

/** What covaries with each seed while the seed is strong. */
export interface SeedNetworks {
  readonly seeds: readonly string[];
  /** Seed × source point: covariance with the seed, over the seed's variance. By region, |r|. */
  readonly maps: Matrix;
  /** The same, but zero outside the upper half of each node's basin. */
  readonly cores: Matrix;
  /** For each seed, highest first. */
  readonly nodes: readonly (readonly NetworkNode[])[];
}

/** An inverse may put a seed's own peak this far from it, in metres. */
const NEAR = 0.03;
/** As many as border a cell of a honeycomb. */
const ADJOINING_REGIONS = 6;

/** A channel in SDs, its Hilbert envelope, and the level above which that counts as strong. */
export function envelopeOf(
  recording: Recording,
  channel: number,
  threshold: number,
): { signal: Float64Array; envelope: Float64Array; level: number } {
  const signal = zScore(recording.data[channel], recording.segments);
  const [envelope] = mapSegments({ ...selectPart(recording, { channels: [channel] }), data: [signal] }, (samples) =>
    hilbert(samples).im.map((im, t) => Math.sqrt(im * im + samples[t] * samples[t])),
  ).data;
  const { mean, sd } = meanAndSd(envelope, recording.segments);
  return { signal, envelope, level: mean + threshold * sd };
}

function nearestTo(position: Position, places: readonly Position[]): number {
  return argMax(places.map((other) => -distance(position, other)));
}

/** Regions differ in size, so each adjoins its nearest few, and those to which it is one of the nearest. */
function adjoiningRegions(centres: readonly Position[]): number[][] {
  const nearest = centres.map((centre) =>
    [...centres.keys()]
      .sort((a, b) => distance(centres[a], centre) - distance(centres[b], centre))
      .slice(1, 1 + ADJOINING_REGIONS),
  );
  return nearest.map((own, i) => [...centres.keys()].filter((j) => own.includes(j) || nearest[j].includes(i)));
}

/** Finds the nodes of maps that are already computed, such as a group's mean maps. */
export function segmentMaps(
  { seeds, maps }: Pick<SeedNetworks, 'seeds' | 'maps'>,
  {
    points,
    regions,
    floor,
    byRegion,
  }: { points: readonly Position[]; regions: readonly Place[]; floor: number | null; byRegion?: boolean },
  prominence: number,
): SeedNetworks {
  const neighbours = byRegion ? adjoiningRegions(points) : findNeighbours(points).neighbours;
  const cores = createMatrix(...maps.shape);
  const centres = regions.map(({ position }) => position);
  const nodes = findChannels(regions, seeds).map((seed, row) => {
    const map = rowOf(maps, row);
    const home = nearestTo(centres[seed], points);
    const highest = map[argMax(map)];
    const basins = watershed(map, neighbours, prominence * highest).filter(
      ({ peak }) => points[peak][2] >= (floor ?? -Infinity),
    );
    return basins.map((basin): NetworkNode => {
      for (const point of basin.points) if (map[point] >= map[basin.peak] / 2) rowOf(cores, row)[point] = map[point];
      const position = points[basin.peak];
      const region = regions[nearestTo(position, centres)];
      const away = distance(position, centres[seed]);
      return {
        position,
        height: map[basin.peak] / highest,
        prominence: basin.prominence / highest,
        distance: away,
        distant: away > NEAR && !basin.points.includes(home),
        nearest: { name: region.name, distance: distance(position, region.position) },
      };
    });
  });
  return { seeds, maps, cores, nodes };
}

function strongTimes(regions: Recording, seed: number, threshold: number): Span[] {
  const { envelope, level } = envelopeOf(regions, seed, threshold);
  const strong = findRuns(
    envelope.map((value) => +(value > level)),
    regions.segments,
  );
  if (countSamples(strong) >= 2) return strong;
  const problem = `The envelope of ${regions.channels[seed].name} is hardly ever ${threshold} SD above its mean.`;
  throw new RestwaveError('too-short', `${problem} Lower the envelope threshold.`);
}

function correlationsWith({ data }: Recording, seed: number, times: readonly Span[]): Float64Array {
  const own = samplesWithin(data[seed], times);
  return Float64Array.from(data, (signal) => Math.abs(pearson(own, samplesWithin(signal, times))));
}

/** Seed × source point. The estimates are linear in the sensors, so only the sensors' covariances are taken. */
function covarianceMaps(
  recording: Recording,
  { head, filters }: InverseOperator,
  seeds: readonly Float64Array[],
  times: readonly (readonly Span[])[],
): Matrix {
  const sensors = findChannels(
    recording.channels,
    head.channels.map(({ name }) => name),
  );
  const centred = mapSegments(selectPart(recording, { channels: sensors }), (samples) => {
    const { mean } = meanAndSd(samples);
    return samples.map((value) => value - mean);
  });
  const patterns = seeds.map((seed, i) => {
    const { mean, sd } = meanAndSd(seed, times[i]);
    const weights = samplesWithin(seed, times[i]).map((value) => (value - mean) / (sd * sd));
    return Float64Array.from(
      centred.data,
      (signal) => dot(samplesWithin(signal, times[i]), weights) / (weights.length - 1),
    );
  });
  return crossProducts(patterns, rowsOf(filters));
}

/** Maps each source point's covariance with a seed region while the seed's envelope is high, and finds the maxima. */
export function findSeedNetworks(
  recording: Recording,
  inverse: InverseOperator,
  filters: SpatialFilters,
  options: NetworkOptions = {},
): SeedNetworks {
  requireRecording(recording);
  const { seedRegions: named, envelopeThreshold, prominence, byRegion } = parseOptions(mapOptions, options);
  const regions = applyFilters(recording, filters);
  const chosen = named ? findChannels(regions.channels, named) : [...regions.channels.keys()];
  const times = chosen.map((seed) => strongTimes(regions, seed, envelopeThreshold));
  const maps = byRegion
    ? matrixFromRows(chosen.map((seed, i) => correlationsWith(regions, seed, times[i])))
    : covarianceMaps(
        recording,
        inverse,
        chosen.map((seed) => regions.data[seed]),
        times,
      );
  const seeds = chosen.map((seed) => regions.channels[seed].name);
  const points = (byRegion ? filters.places : inverse.head.points).map(({ position }) => position);
  return segmentMaps(
    { seeds, maps },
    { points, regions: filters.places, floor: inverse.head.floor, byRegion },
    prominence,
  );
}
