import {
  createRandom,
  createTensor,
  findChannels,
  forWholeChannels,
  loadPart,
  meanAndSd,
  requireUsableChannel,
  rescale,
  RestwaveError,
  selectPart,
  streamLoaded,
  type Controls,
  type Recording,
  type RecordingInfo,
  type RecordingSource,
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

/** The same from any source. */
export async function loadSite(source: RecordingSource, channel: number): Promise<Recording> {
  return isolate(await loadPart(source, { channels: [channel] }), 0);
}

/** The indices of the named channels in the order asked, or of all. */
export function chooseSites({ channels }: RecordingInfo, names?: readonly string[]): number[] {
  const indices = names ? findChannels(channels, names) : [...channels.keys()];
  if (indices.length === 0) throw new RestwaveError('invalid-input', 'The recording has no channels.');
  return indices;
}

export function namesOf({ channels }: RecordingInfo, sites: readonly number[]): string[] {
  return sites.map((site) => channels[site].name);
}

/** The power of two that brings an SD near 1, to suit single precision. */
export function scaleOf({ data, segments }: Recording): number {
  return 2 ** -Math.round(Math.log2(meanAndSd(data[0], segments).sd || 1));
}

/** A site's segments as they are analysed, by default at their own scale. */
export function stretchesOf(site: Recording, derivative: boolean, scale?: number): Float64Array[] {
  const analysed = derivative ? temporalDerivative(site) : site;
  const factor = scale ?? scaleOf(analysed);
  return analysed.segments.map(({ start, stop }) =>
    rescale(analysed.data[0][derivative ? 'subarray' : 'slice'](start, stop), factor),
  );
}

/** Draws a site's DCT sign-scrambled controls (section 3.3). They depend on its name, not on the other sites chosen. */
export function controlsOf(site: Recording, seed: number): (index: number) => Recording {
  let surrogates: ReturnType<typeof createSurrogates> | undefined;
  const own = createRandom(seed, 'spectral', site.channels[0].name).integer(2 ** 31);
  return (index) => (surrogates ??= createSurrogates(site, { kind: 'dct', seed: own })).draw(index);
}

/** Runs a task on each site, and stacks each named part of its output, of the given shape, along a first axis of sites. */
export async function overSites<Shared, Part extends string>(
  task: Task<Shared, Recording, Record<Part, Float64Array>>,
  shared: Shared,
  { source, sites }: { readonly source: RecordingSource; readonly sites: readonly number[] },
  shapes: Record<Part, readonly number[]>,
  controls: Controls,
): Promise<Record<Part, Tensor>> {
  const parts = Object.keys(shapes) as Part[];
  const stacked = Object.fromEntries(
    parts.map((part) => [part, createTensor([sites.length, ...shapes[part]])]),
  ) as Record<Part, Tensor>;
  let site = 0;
  const load = (channel: number): Promise<Recording> => loadSite(source, channel);
  for await (const output of streamLoaded(task, shared, sites, load, forWholeChannels(source, controls))) {
    for (const part of parts) stacked[part].data.set(output[part], site * output[part].length);
    site++;
  }
  return stacked;
}
