import { countSamples, selectPart, type RecordingSource } from '@restwave/core';
import type { Cleaning } from './cleaning';
import { EXCERPT_SECONDS } from './detection';
import { readExcerpt } from './excerpt';
import { projectorRemovals, vectorsOf, type Projector } from './projectors';
import { megChannels, referenceChannels, referenceRemovals, SAMPLES_PER_REFERENCE } from './references';
import { applyRemovals, chainRemovals, spreadOver, type Removal } from './removal';

/** What takes the fields of distant sources out of a recording. */
export interface Interference extends Pick<Cleaning, 'projectors' | 'references'> {
  readonly removals: readonly Removal[];
}

/** The projectors, and then a regression on any reference sensors, fitted above 1 Hz so that drift does not rule it. */
export async function findInterference(
  source: RecordingSource,
  projectors: readonly Projector[],
  named: readonly string[] | undefined,
  warn: (message: string) => void,
): Promise<Interference> {
  const { channels } = source;
  const projected = {
    removals: projectorRemovals(channels, projectors),
    projectors: projectors.filter((projector) => vectorsOf(projector, channels).length > 0).map(({ name }) => name),
    references: [],
  };
  const references = referenceChannels(channels, named);
  const sensors = megChannels(channels, references);
  if (references.length === 0 || sensors.length === 0) return projected;
  const used = [...references, ...sensors];
  const part = selectPart(applyRemovals(source, projected.removals), { channels: used });
  const { recording, stuck } = await readExcerpt(part, EXCERPT_SECONDS);
  const live = [...references.keys()].filter((k) => stuck.flat[k] === 0);
  const samples = countSamples(recording.segments);
  if (live.length === 0 || samples < SAMPLES_PER_REFERENCE * live.length) {
    const cause = live.length
      ? `${live.length} of them need ${SAMPLES_PER_REFERENCE * live.length} samples, but there are ${samples}`
      : 'all are flat or missing at times';
    warn(`The reference sensors were not regressed out: ${cause}.`);
    return projected;
  }
  const regression = referenceRemovals(recording, live).map(({ map, filter }) => ({
    map: spreadOver(channels.length, used, map),
    filter: spreadOver(channels.length, used, filter),
  }));
  return {
    ...projected,
    removals: chainRemovals(projected.removals, regression),
    references: live.map((k) => channels[references[k]].name),
  };
}
