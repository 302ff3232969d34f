// One map of every recording, on the cells that they share.
import {
  createMatrix,
  distance,
  elementOf,
  formatNumber,
  listNames,
  rowOf,
  RunningMoments,
  type Matrix,
  type ResultMap,
  type Site,
} from '@restwave/core';
import { keysOf } from '../cohort';
import type { Observation } from './observations';

/** Where a map's cells are. */
export interface MapLayout extends Pick<ResultMap, 'name' | 'label' | 'unit' | 'by'> {
  readonly method: string;
  /** Their names: `Cz`, `10 Hz`, `Fz:Pz`, or `Fz → Pz` for a directed pair. */
  readonly cells: readonly string[];
  /** For a map by channel or by pair. */
  readonly sites: readonly Site[];
  /** For a map by frequency, in hertz. */
  readonly frequencies: readonly number[];
  readonly directed: boolean;
}

export interface AlignedMap extends MapLayout {
  /** Observation × cell. */
  readonly values: Matrix;
  readonly neighbours?: number[][];
}

const NEIGHBOURS = 4;

/** Each site's four nearest, and any that are about as near. Without positions there are none. */
function neighboursOf(sites: readonly Site[]): number[][] | undefined {
  const positions = sites.flatMap(({ position }) => (position ? [position] : []));
  if (positions.length < sites.length) return undefined;
  return positions.map((own, site) => {
    const distances = positions.map((other) => distance(own, other));
    const reach = 1.1 * (distances.toSorted((a, b) => a - b)[NEIGHBOURS] ?? Infinity);
    return [...distances.keys()].filter((other) => other !== site && distances[other] <= reach);
  });
}

/** The sites of each cell of a map by pair. */
export function pairsAmong(count: number, directed: boolean): [number, number][] {
  const sites = Array.from({ length: count }, (_, site) => site);
  return sites.flatMap((a) => sites.filter((b) => (directed ? b !== a : b > a)).map((b): [number, number] => [a, b]));
}

function namesOf(map: ResultMap): string[] {
  if (map.by === 'frequency') return Array.from(map.frequencies, (frequency) => `${formatNumber(frequency, 4)} Hz`);
  return map.sites.map(({ name }) => name);
}

/** `byRow` holds the map of each recording of each observation. */
function align(method: string, byRow: readonly (readonly ResultMap[])[], lost: Set<string>): AlignedMap {
  const all = byRow.flat();
  const [first] = all;
  const places = new Map(
    all.map((map) => {
      const keys = map.by === 'frequency' ? namesOf(map) : keysOf(namesOf(map));
      return [map, new Map(keys.map((key, place) => [key, place]))];
    }),
  );
  const [firstPlaces, ...others] = places.values();
  const common = [...firstPlaces.keys()].filter((key) => others.every((own) => own.has(key)));
  const placesIn = (map: ResultMap): number[] => common.map((key) => places.get(map)?.get(key) ?? -1);
  for (const map of all) {
    const kept = new Set(placesIn(map));
    if (map.by !== 'frequency') map.sites.forEach(({ name }, place) => kept.has(place) || lost.add(name));
  }
  const allNames = namesOf(first);
  const names = placesIn(first).map((place) => allNames[place]);
  const sites = first.by === 'frequency' ? [] : placesIn(first).map((place) => first.sites[place]);
  const directed = first.by === 'pair' && !!first.directed;
  const pairs = first.by === 'pair' ? pairsAmong(common.length, directed) : [];
  const cells = first.by === 'pair' ? pairs.map(([a, b]) => names[a] + (directed ? ' → ' : ':') + names[b]) : names;
  const values = createMatrix(byRow.length, cells.length);
  for (const [row, maps] of byRow.entries()) {
    const moments = new RunningMoments(cells.length);
    for (const map of maps) {
      const at = placesIn(map);
      const own =
        map.by === 'pair'
          ? pairs.map(([a, b]) => elementOf(map.values, at[a], at[b]))
          : at.map((place) => map.values[place]);
      moments.add(Float64Array.from(own));
    }
    rowOf(values, row).set(moments.mean());
  }
  const neighbours = {
    channel: neighboursOf,
    frequency: () => cells.map((_, k) => (k ? [k - 1] : [])),
    pair: () => undefined,
  };
  return {
    name: `${method}_${first.name}`,
    method,
    label: first.label,
    unit: first.unit,
    by: first.by,
    cells,
    sites: sites.map(({ name, position }) => ({ name, position })),
    frequencies: first.by === 'frequency' ? placesIn(first).map((place) => first.frequencies[place]) : [],
    directed,
    values,
    neighbours: neighbours[first.by](sites),
  };
}

/** Every map that some recording has, as the mean of each observation's recordings. */
export function alignMaps(rows: readonly Observation[], warn: (message: string) => void): AlignedMap[] {
  const found = new Map<string, { method: string; byRow: ResultMap[][] }>();
  for (const [row, { recordings }] of rows.entries()) {
    for (const { method, maps } of recordings.flatMap(({ results }) => results)) {
      for (const map of maps) {
        const key = `${method}_${map.name}`;
        const entry = found.get(key) ?? { method, byRow: rows.map(() => []) };
        entry.byRow[row].push(map);
        found.set(key, entry);
      }
    }
  }
  const lost = new Set<string>();
  const aligned = [...found.values()].map(({ method, byRow }) => align(method, byRow, lost));
  if (lost.size) warn(`The maps leave out ${listNames([...lost])}, which some recordings lack.`);
  return aligned;
}
