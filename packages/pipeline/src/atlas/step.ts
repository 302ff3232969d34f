import { loadRecording, type Cortex, type CortexMap } from '@restwave/core';
import { outlineCortex } from '@restwave/plot';
import { atlasRecord } from '.';
import { emptyLog } from '../log';
import { isSmall, preprocess } from '../prepare';
import type { SharedStep } from '../shared';
import { loadOpening, measureSpectra } from '../spectra';
import { recordStep } from '../step-record';
import { estimateRegions, type EstimatedRegions } from './estimate';
import { guessAtlas, nameRegions, titleOf } from './named-regions';
import type { AtlasResult } from './result';
import { atlasSettings } from './settings';

/** What the methods and the report need of an atlas, beside its regions' signals. */
export interface SharedAtlas {
  readonly cortex: CortexMap;
  /** Absent for signals that were estimated elsewhere. */
  readonly estimate?: Pick<EstimatedRegions, 'sensors' | 'model'>;
}

/** The recordings of a cohort share their cortex. */
const outlines = new WeakMap<Cortex, CortexMap>();

/** Turns the sensors into the regions of the anatomy's atlas, or places channels that already are its regions. */
export const atlasStep: SharedStep = async (recording, settings) => {
  const { anatomy, signal } = settings;
  if (!anatomy) return recording;
  const log = emptyLog();
  const estimate = guessAtlas(recording.source.channels)
    ? undefined
    : await estimateRegions(recording, anatomy, settings, log);
  const found =
    estimate?.regions ?? (await preprocess(nameRegions(recording.source, anatomy.cortex, log), [], log, signal));
  const source = isSmall(found) ? await loadRecording(found) : found;
  const cortex = outlines.get(anatomy.cortex) ?? outlineCortex(anatomy.cortex);
  outlines.set(anatomy.cortex, cortex);

  const description =
    estimate?.description ??
    `The ${source.channels.length} channels were taken as regions of ${titleOf(cortex.atlas)}.`;
  const step = { kind: 'atlas', atlas: cortex.atlas, description } as const;
  const results: AtlasResult = { estimate: estimate?.record ?? null, ...measureSpectra(await loadOpening(source)) };
  const outcome = recordStep(atlasRecord, settings, source, {
    preprocessing: [...log.applied, step],
    options: atlasSettings.strip().parse(settings),
    warnings: log.warnings,
    cortex,
    results,
  });
  return {
    ...recording,
    source,
    applied: [...recording.applied, ...log.applied.filter(({ kind }) => kind === 'select'), step],
    outcomes: [...recording.outcomes, outcome],
    atlas: { cortex, estimate: estimate && { sensors: estimate.sensors, model: estimate.model } },
  };
};
