import {
  createRandom,
  createTensor,
  findChannels,
  meanAndSd,
  requireUsableChannel,
  rescale,
  RestwaveError,
  selectPart,
  streamTask,
  type Controls,
  type Recording,
  type Task,
  type Tensor,
} from '@restwave/core';
import { createSurrogates } from '@restwave/surrogates';
import { temporalDerivative } from './preprocessing';

/** One channel as a recording of its own, small enough to send to a thread. */
export function isolate(recording: Recording, channel: number): Recording {
  const site = selectPart(recording, { channels: [channel] });
  requireUsableChannel(site, 0, site.data[0]);
  return { ...site, annotations: [] };
}

/** The named channels in the order asked, or all of them. */
export function chooseSites(recording: Recording, names?: readonly string[]): Recording[] {
  const indices = names ? findChannels(recording.channels, names) : [...recording.channels.keys()];
  if (indices.length === 0) throw new RestwaveError('invalid-input', 'The recording has no channels.');
  return indices.map((channel) => isolate(recording, channel));
}

export function nameOf(site: Recording): string {
  return site.channels[0].name;
}

/** A site's segments as they are analysed. They are scaled to an SD near 1, by a power of two, to suit single precision. */
export function stretchesOf(site: Recording, derivative: boolean): Float64Array[] {
  const { data, segments } = derivative ? temporalDerivative(site) : site;
  const scale = 2 ** -Math.round(Math.log2(meanAndSd(data[0], segments).sd || 1));
  return segments.map(({ start, stop }) => rescale(data[0].slice(start, stop), scale));
}

/** Draws a site's DCT sign-scrambled controls (section 3.3). They depend on its name, not on the other sites chosen. */
export function controlsOf(site: Recording, seed: number): (index: number) => Recording {
  let surrogates: ReturnType<typeof createSurrogates> | undefined;
  const own = createRandom(seed, 'spectral', nameOf(site)).integer(2 ** 31);
  return (index) => (surrogates ??= createSurrogates(site, { kind: 'dct', seed: own })).draw(index);
}

/** Runs a task on each site, and stacks each named part of its output, of the given shape, along a first axis of sites. */
export async function overSites<Shared, Part extends string>(
  task: Task<Shared, Recording, Record<Part, Float64Array>>,
  shared: Shared,
  sites: readonly Recording[],
  shapes: Record<Part, readonly number[]>,
  controls: Controls,
): Promise<Record<Part, Tensor>> {
  const parts = Object.keys(shapes) as Part[];
  const stacked = Object.fromEntries(
    parts.map((part) => [part, createTensor([sites.length, ...shapes[part]])]),
  ) as Record<Part, Tensor>;
  let site = 0;
  for await (const output of streamTask(task, shared, sites, controls)) {
    for (const part of parts) stacked[part].data.set(output[part], site * output[part].length);
    site++;
  }
  return stacked;
}
