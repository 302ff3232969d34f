import {
  createTensor,
  findChannels,
  parseOptions,
  requireMemory,
  requireSource,
  RestwaveError,
  takeControls,
  type Channel,
  type Controls,
  type RecordingSource,
} from '@restwave/core';
import { z } from 'zod';
import { designFor, workingBytes, type Pair, type Timescales } from './associations';
import { intervalOptions, signalOptions, waveletOptions } from './options';
import { forEachPair } from './pair-batches';
import { waveletsFor } from './wavelets';

export const pairOptions = z.strictObject({
  pairs: z
    .array(z.string().regex(/.:./, 'expected PROBE:TEST, such as POz:Cz'))
    .optional()
    .describe('Pairs of sites, each as probe:test'),
  to: z.array(z.string()).optional().describe('Targets: every other site is a probe for each'),
});

const betweenOptions = z.strictObject({
  ...pairOptions.shape,
  ...signalOptions.shape,
  ...waveletOptions.shape,
  ...intervalOptions.shape,
});

/** `pairs` as `'probe:test'`, or targets in `to` for all the `sites`; the wavelets; the `interval` and `percentile`. */
export type BetweenOptions = z.input<typeof betweenOptions> & Controls;

/** Two sites by name: the probe's extremes choose the moments at which the test's power is compared. */
export interface SitePair {
  readonly probe: string;
  readonly test: string;
}

/** Pair × probe frequency × test frequency. */
export interface BetweenSites extends Timescales {
  readonly frequencies: Float64Array;
  readonly pairs: SitePair[];
}

/** Probes and tests in one batch. A target's power is computed once for this many probes. */
export const BATCH_SIDE = 8;

/** A name may hold a colon itself, so the split is where the first part names a channel. */
function parsePair(channels: readonly Channel[], text: string): Pair {
  const colons = [...text.matchAll(/:/g)].map(({ index }) => index);
  const at =
    colons.find((colon) => channels.some(({ name }) => name.toLowerCase() === text.slice(0, colon).toLowerCase())) ??
    colons[0];
  const [probe, test] = findChannels(channels, [text.slice(0, at), text.slice(at + 1)]);
  return [probe, test];
}

/** The named pairs in the order asked, then every site into each target. */
export function listPairs(
  channels: readonly Channel[],
  { pairs = [], to = [], sites }: Pick<z.output<typeof betweenOptions>, 'pairs' | 'to' | 'sites'>,
): Pair[] {
  const probes = sites ? findChannels(channels, sites) : [...channels.keys()];
  const incoming = findChannels(channels, to).flatMap((test) =>
    probes.filter((probe) => probe !== test).map((probe): Pair => [probe, test]),
  );
  return [...pairs.map((text) => parsePair(channels, text)), ...incoming];
}

/** The association of one site's power with another's (section 3.4.2). No wavelets overlap here, so there is no control. */
export async function associateBetweenSites(
  recording: RecordingSource,
  options: BetweenOptions,
): Promise<BetweenSites> {
  requireSource(recording);
  const [controls, own] = takeControls(options);
  const parsed = parseOptions(betweenOptions, own);
  if (!parsed.pairs && !parsed.to)
    throw new RestwaveError('invalid-option', 'Give the option "pairs", such as ["POz:Cz"], or "to", such as ["Oz"].');
  const design = designFor(recording, waveletsFor(parsed, recording.sampleRate), parsed);
  const pairs = listPairs(recording.channels, parsed);
  const working =
    (controls.executor?.threads ?? 1) *
    workingBytes(design, Math.min(2 * BATCH_SIDE, 2 * pairs.length), Math.min(BATCH_SIDE ** 2, pairs.length));
  requireMemory(
    16 * pairs.length * parsed.wavelets ** 2 + working,
    'Associating these pairs',
    'Choose fewer pairs or wavelets.',
  );
  const [fast, slow] = [0, 1].map(() => createTensor([pairs.length, parsed.wavelets, parsed.wavelets]));
  await forEachPair(recording, pairs, { design, side: BATCH_SIDE }, controls, (place, scale, matrix) =>
    ({ fast, slow })[scale].data.set(matrix, place * matrix.length),
  );
  const named = pairs.map(([probe, test]) => ({
    probe: recording.channels[probe].name,
    test: recording.channels[test].name,
  }));
  return { frequencies: design.wavelets.frequencies, pairs: named, fast, slow };
}
