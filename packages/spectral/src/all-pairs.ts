import {
  createTensor,
  findChannels,
  parseOptions,
  requireBelowNyquist,
  requireMemory,
  requireSource,
  takeControls,
  type Controls,
  type RecordingSource,
  type Tensor,
} from '@restwave/core';
import { z } from 'zod';
import { designFor, type Pair } from './associations';
import { bandEdgesSchema, intervalOptions, signalOptions, waveletOptions } from './options';
import { forEachPair } from './pair-batches';
import { waveletsAt } from './wavelets';

const allPairsOptions = z.strictObject({
  ...signalOptions.shape,
  ...waveletOptions.omit({ wavelets: true }).shape,
  ...intervalOptions.shape,
  bandEdges: bandEdgesSchema,
});

/** The `sites` and `bandEdges`, the `interval` and `percentile`, and the `band` and `cycles` that set each wavelet's length. */
export type AllPairsOptions = z.input<typeof allPairsOptions> & Controls;

/** Band summaries of every ordered pair. A site's entry with itself is NaN. */
export interface AllPairs {
  readonly sites: string[];
  readonly bandEdges: number[];
  /** Probe site × test site × probe band × test band. */
  readonly fast: Tensor;
  readonly slow: Tensor;
  /** Probe site × test site × band: the fast association of each frequency with itself. */
  readonly diagonal: Tensor;
}

/** Wavelets are at least a third of a default band wide, so three cover it. */
const PER_BAND = 3;
const BATCH_SIDE = 16;

/** Associations between all sites, summarised by band. Power is made for a few sites and seconds at a time. */
export async function associateAllPairs(recording: RecordingSource, options: AllPairsOptions = {}): Promise<AllPairs> {
  requireSource(recording);
  const [controls, own] = takeControls(options);
  const parsed = parseOptions(allPairsOptions, own);
  const { bandEdges: edges } = parsed;
  const bands = edges.length - 1;
  const rows = PER_BAND * (edges.length - 1);
  const centres = new Float64Array(rows).map((_, k) => {
    const band = Math.floor(k / PER_BAND);
    return edges[band] * (edges[band + 1] / edges[band]) ** (((k % PER_BAND) + 0.5) / PER_BAND);
  });
  requireBelowNyquist(edges[bands], recording.sampleRate, 'The last band edge');
  const design = designFor(recording, waveletsAt(centres, parsed), parsed);
  const sites = parsed.sites ? findChannels(recording.channels, parsed.sites) : [...recording.channels.keys()];
  const n = sites.length;
  requireMemory(n * n * (16 * bands * bands + 200), 'Associating all pairs', 'Choose fewer sites.');
  const [fast, slow, diagonal] = [[bands, bands], [bands, bands], [bands]].map((shape) =>
    createTensor([n, n, ...shape]),
  );
  const cells = Array.from({ length: n * n }, (_, cell) => cell).filter((cell) => cell % (n + 1) !== 0);
  for (const { data } of [fast, slow, diagonal]) {
    const size = data.length / (n * n);
    for (let cell = 0; cell < n * n; cell += n + 1) data.fill(NaN, cell * size, (cell + 1) * size);
  }
  const pairs = cells.map((cell): Pair => [sites[Math.floor(cell / n)], sites[cell % n]]);
  await forEachPair(recording, pairs, { design, side: BATCH_SIDE }, controls, (place, scale, matrix) => {
    const { data } = { fast, slow }[scale];
    for (let i = 0; i < rows; i++) {
      const line = cells[place] * bands + Math.floor(i / PER_BAND);
      if (scale === 'fast') diagonal.data[line] += matrix[i * rows + i] / PER_BAND;
      for (let j = 0; j < rows; j++)
        data[line * bands + Math.floor(j / PER_BAND)] += matrix[i * rows + j] / PER_BAND ** 2;
    }
  });
  return { sites: sites.map((channel) => recording.channels[channel].name), bandEdges: edges, fast, slow, diagonal };
}
