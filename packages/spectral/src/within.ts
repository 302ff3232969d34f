import {
  addScaled,
  defineTask,
  forWholeChannels,
  isLong,
  parseOptions,
  renameSurrogates,
  requireSource,
  sliceOf,
  stack,
  stageOf,
  streamLoaded,
  takeControls,
  type Controls,
  type Matrix,
  type Recording,
  type RecordingSource,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import { associate, controlSamplings, designFor, workingBytes, type Pair, type Timescales } from './associations';
import { associateByBlocks, type BlockJob } from './by-blocks';
import { controlsSchema, intervalOptions, seedSchema, signalOptions, waveletOptions } from './options';
import { associatePairs, requireRoomFor } from './pair-batches';
import { chooseSites, controlsOf, loadSite, namesOf, stretchesOf } from './site';
import { fastBank, waveletsFor } from './wavelets';

const withinOptions = z.strictObject({
  ...signalOptions.shape,
  ...waveletOptions.shape,
  ...intervalOptions.shape,
  controls: controlsSchema,
  seed: seedSchema,
});

/** The `sites`, the wavelets, the `interval` and `percentile`, and the number of `controls` with their `seed`. */
export type WithinOptions = z.input<typeof withinOptions> & Controls & SurrogateCount;

/** Site × probe frequency × test frequency. */
export interface WithinSites extends Timescales {
  readonly frequencies: Float64Array;
  readonly sites: string[];
  /** The number of whole intervals. */
  readonly intervals: number;
}

const SCALES = ['fast', 'slow'] as const;

const controlsTask = defineTask({
  id: 'spectral/controls',
  module: import.meta.url,
  prepare({ design, controls, seed }: Omit<BlockJob, 'pairs'>) {
    // A control is random anyway, so neither its near ties nor the moments of its samples matter.
    const samplings = controlSamplings(design, controls);
    const bank = fastBank(design.wavelets, design.sampleRate, { step: samplings[0].step });
    return (site: Recording): Timescales => {
      const draw = controlsOf(site, seed);
      return samplings
        .map((sampling, index) =>
          associate([stretchesOf(draw(index), design.derivative)], [[0, 0]], bank, design, sampling),
        )
        .reduce((total, control) => {
          for (const scale of SCALES) addScaled(total[scale].data, control[scale].data);
          return total;
        });
    };
  },
  movable: ({ fast, slow }) => [fast.data, slow.data],
});

async function subtractControls(
  within: Timescales,
  source: RecordingSource,
  sites: readonly number[],
  job: Omit<BlockJob, 'pairs'>,
  execution: Controls,
): Promise<void> {
  const load = (channel: number): Promise<Recording> => loadSite(source, channel);
  let site = 0;
  for await (const sums of streamLoaded(controlsTask, job, sites, load, forWholeChannels(source, execution))) {
    for (const scale of SCALES) addScaled(sliceOf(within[scale], site).data, sums[scale].data, -1 / job.controls);
    site++;
  }
}

async function withinByBlocks(
  source: RecordingSource,
  sites: readonly number[],
  job: Omit<BlockJob, 'pairs'>,
  execution: Controls,
): Promise<Timescales> {
  requireRoomFor(job.design, sites.length, workingBytes(job.design, 1, 1), execution);
  const pairs = Array.from({ length: 1 + job.controls }, (_, version): Pair => [version, version]);
  const found = { fast: [] as Matrix[], slow: [] as Matrix[] };
  for (const [i, site] of sites.entries()) {
    const stage = stageOf(execution, i / sites.length, (i + 1) / sites.length);
    const versions = await associateByBlocks(source, [site], { ...job, pairs }, stage);
    for (const scale of SCALES) {
      const [real, ...controls] = pairs.map((_, version) => sliceOf(versions[scale], version));
      for (const control of controls) addScaled(real.data, control.data, -1 / controls.length);
      found[scale].push(real);
    }
  }
  return { fast: stack(found.fast), slow: stack(found.slow) };
}

/** {@link associateWithinSites}, and the associations of some pairs between sites, which need the same power. */
export async function associateSites(
  recording: RecordingSource,
  pairs: readonly Pair[],
  options: WithinOptions,
): Promise<{ within: WithinSites; between: Timescales }> {
  requireSource(recording);
  const [execution, own] = takeControls(options);
  const parsed = parseOptions(withinOptions, renameSurrogates(own, 'controls'));
  const design = designFor(recording, waveletsFor(parsed, recording.sampleRate), parsed);
  const sites = chooseSites(recording, parsed.sites);
  const job = { design, controls: parsed.controls, seed: parsed.seed };
  const long = isLong(recording);
  const selves = long ? [] : sites.map((site): Pair => [site, site]);
  const share = (pairs.length + selves.length) / (pairs.length + sites.length * (1 + job.controls));
  const [between, whole] = await associatePairs(recording, [pairs, selves], design, stageOf(execution, 0, share));
  const rest = stageOf(execution, share, 1);
  if (!long && job.controls > 0) await subtractControls(whole, recording, sites, job, rest);
  const scales = long ? await withinByBlocks(recording, sites, job, rest) : whole;
  const { wavelets, intervals } = design;
  return {
    within: { frequencies: wavelets.frequencies, sites: namesOf(recording, sites), intervals, ...scales },
    between,
  };
}

/**
 * How power at each test frequency differs between the top and the bottom of each probe frequency's power, at one site
 * (section 3.4.1). Neighbouring wavelets overlap, so the mean of scrambled controls is subtracted.
 */
export async function associateWithinSites(
  recording: RecordingSource,
  options: WithinOptions = {},
): Promise<WithinSites> {
  return (await associateSites(recording, [], options)).within;
}
