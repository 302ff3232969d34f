import {
  findChannels,
  parseOptions,
  requireSource,
  RestwaveError,
  takeControls,
  type Channel,
  type Controls,
  type RecordingSource,
} from '@restwave/core';
import { z } from 'zod';
import { designFor, type Pair, type Timescales } from './associations';
import { intervalOptions, signalOptions, waveletOptions } from './options';
import { associatePairs } from './pair-batches';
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
  const [scales] = await associatePairs(recording, [pairs], design, controls);
  return { frequencies: design.wavelets.frequencies, pairs: namePairs(recording.channels, pairs), ...scales };
}

export function namePairs(channels: readonly Channel[], pairs: readonly Pair[]): SitePair[] {
  return pairs.map(([probe, test]) => ({ probe: channels[probe].name, test: channels[test].name }));
}
