import {
  addScaled,
  defineTask,
  parseOptions,
  renameSurrogates,
  requireMemory,
  requireRecording,
  takeControls,
  type Controls,
  type Recording,
  type SurrogateCount,
} from '@restwave/core';
import { z } from 'zod';
import { associate, designFor, workingBytes, type Design, type Timescales } from './associations';
import { controlsSchema, intervalOptions, seedSchema, signalOptions, waveletOptions } from './options';
import { chooseSites, controlsOf, nameOf, overSites, stretchesOf } from './site';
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
  prepare({ design, controls, seed }: { design: Design; controls: number; seed: number }) {
    const bank = fastBank(design.wavelets, design.sampleRate);
    const measure = (site: Recording): Timescales =>
      associate([stretchesOf(site, design.derivative)], [[0, 0]], bank, design);
    return (site: Recording) => {
      const real = measure(site);
      const draw = controlsOf(site, seed);
      for (let index = 0; index < controls; index++) {
        const control = measure(draw(index));
        for (const scale of ['fast', 'slow'] as const) addScaled(real[scale].data, control[scale].data, -1 / controls);
      }
      return { fast: real.fast.data, slow: real.slow.data };
    };
  },
});

/**
 * How power at each test frequency differs between the top and the bottom of each probe frequency's power, at one site
 * (section 3.4.1). Neighbouring wavelets overlap, so the mean of scrambled controls is subtracted.
 */
export async function associateWithinSites(recording: Recording, options: WithinOptions = {}): Promise<WithinSites> {
  requireRecording(recording);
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
  const scales = await overSites(withinTask, shared, sites, { fast: shape, slow: shape }, execution);
  return { frequencies: design.wavelets.frequencies, sites: sites.map(nameOf), intervals: design.intervals, ...scales };
}
