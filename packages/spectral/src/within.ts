import {
  addScaled,
  defineTask,
  isLong,
  parseOptions,
  renameSurrogates,
  requireMemory,
  requireSource,
  sliceOf,
  stack,
  stageOf,
  takeControls,
  type Controls,
  type Matrix,
  type Recording,
  type RecordingSource,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import {
  associate,
  bankFor,
  controlSamplings,
  designFor,
  workingBytes,
  type Pair,
  type Sampling,
  type Timescales,
} from './associations';
import { associateByBlocks, type BlockJob } from './by-blocks';
import { controlsSchema, intervalOptions, seedSchema, signalOptions, waveletOptions } from './options';
import { chooseSites, controlsOf, namesOf, overSites, stretchesOf } from './site';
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

const withinTask = defineTask({
  id: 'spectral/within',
  module: import.meta.url,
  prepare({ design, controls, seed }: Omit<BlockJob, 'pairs'>) {
    // A control is random anyway, so neither its near ties nor the moments of its samples matter.
    const samplings = controlSamplings(design, controls);
    const exact = bankFor(design);
    const quick = fastBank(design.wavelets, design.sampleRate, { step: samplings[0]?.step });
    const measure = (site: Recording, bank: typeof exact, sampling?: Sampling): Timescales =>
      associate([stretchesOf(site, design.derivative)], [[0, 0]], bank, design, sampling);
    return (site: Recording) => {
      const real = measure(site, exact);
      const draw = controlsOf(site, seed);
      for (let index = 0; index < controls; index++) {
        const control = measure(draw(index), quick, samplings[index]);
        for (const scale of ['fast', 'slow'] as const) addScaled(real[scale].data, control[scale].data, -1 / controls);
      }
      return { fast: real.fast.data, slow: real.slow.data };
    };
  },
  movable: ({ fast, slow }) => [fast, slow],
});

async function withinByBlocks(
  source: RecordingSource,
  sites: readonly number[],
  job: Omit<BlockJob, 'pairs'>,
  execution: Controls,
): Promise<Timescales> {
  const pairs = Array.from({ length: 1 + job.controls }, (_, version): Pair => [version, version]);
  const found = { fast: [] as Matrix[], slow: [] as Matrix[] };
  for (const [i, site] of sites.entries()) {
    const stage = stageOf(execution, i / sites.length, (i + 1) / sites.length);
    const versions = await associateByBlocks(source, [site], { ...job, pairs }, stage);
    for (const scale of ['fast', 'slow'] as const) {
      const [real, ...controls] = pairs.map((_, version) => sliceOf(versions[scale], version));
      for (const control of controls) addScaled(real.data, control.data, -1 / controls.length);
      found[scale].push(real);
    }
  }
  return { fast: stack(found.fast), slow: stack(found.slow) };
}

/**
 * How power at each test frequency differs between the top and the bottom of each probe frequency's power, at one site
 * (section 3.4.1). Neighbouring wavelets overlap, so the mean of scrambled controls is subtracted.
 */
export async function associateWithinSites(
  recording: RecordingSource,
  options: WithinOptions = {},
): Promise<WithinSites> {
  requireSource(recording);
  const [execution, own] = takeControls(options);
  const parsed = parseOptions(withinOptions, renameSurrogates(own, 'controls'));
  const design = designFor(recording, waveletsFor(parsed, recording.sampleRate), parsed);
  const sites = chooseSites(recording, parsed.sites);
  const shape = [parsed.wavelets, parsed.wavelets];
  const working = (execution.executor?.threads ?? 1) * workingBytes(design, 1, 1);
  requireMemory(
    16 * sites.length * parsed.wavelets ** 2 + working,
    'Associating these sites',
    'Choose fewer sites or wavelets.',
  );
  const shared = { design, controls: parsed.controls, seed: parsed.seed };
  const scales = isLong(recording)
    ? await withinByBlocks(recording, sites, shared, execution)
    : await overSites(withinTask, shared, { source: recording, sites }, { fast: shape, slow: shape }, execution);
  return {
    frequencies: design.wavelets.frequencies,
    sites: namesOf(recording, sites),
    intervals: design.intervals,
    ...scales,
  };
}
