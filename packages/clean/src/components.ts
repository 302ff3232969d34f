import {
  countSamples,
  createRecording,
  findChannels,
  formatNumber,
  RestwaveError,
  rowOf,
  samplesWithin,
  selectPart,
  type Channel,
  type Recording,
  type RecordingSource,
} from '@restwave/core';
import { covarianceOf, principalAxes } from './algebra';
import { readExcerpt } from './excerpt';
import { fitIca, supportedComponents, type Ica } from './ica';
import { labelComponents, type LabelledComponent } from './labels';
import { applyRemovals, spreadOver, type Removal } from './removal';
import { goodChannels, type SensorType } from './sensors';

/** With fewer independent channels, each component still holds much brain activity. */
export const FEWEST_FOR_ICA = 10;
const SHORTEST_SECONDS = 20;
const SAMPLE_SECONDS = 1200;
const MOST_COMPONENTS = 40;
/** Neighbouring samples say much the same, so the fit takes about this many a second, and no more than this in all. */
const FITTED = { rate: 100, samples: 60_000 };
const MOST_ITERATIONS = 200;

/** The components of a recording's sensors, or why there are none. */
export interface Decomposition {
  readonly rank: number;
  readonly ica: Ica | null;
  readonly labelled: readonly LabelledComponent[];
  readonly obstacle?: string;
}

function thinned({ data, segments, channels, sampleRate }: Recording): Recording {
  const samples = countSamples(segments);
  const stride = Math.max(1, Math.floor(sampleRate / FITTED.rate), Math.ceil(samples / FITTED.samples));
  const signals = data.map((signal) => {
    const inside = samplesWithin(signal, segments);
    return new Float64Array(Math.floor(samples / stride)).map((_, i) => inside[i * stride]);
  });
  return createRecording(signals, { sampleRate: sampleRate / stride, channels });
}

/** Fits and labels components on a high-passed sample of the segments. Without `fit`, it finds only the rank. */
export async function decompose(
  source: RecordingSource,
  type: SensorType,
  fit: boolean,
  signal?: AbortSignal,
): Promise<Decomposition> {
  const [sensors, ...leads] = ([type, 'eog', 'ecg'] as const).map((kind) => goodChannels(source.channels, kind));
  const { recording } = await readExcerpt(
    selectPart(source, { channels: [...sensors, ...leads.flat()] }),
    SAMPLE_SECONDS,
    signal,
  );
  const sample = thinned(selectPart(recording, { channels: [...sensors.keys()] }));
  const rank = sample.samples ? principalAxes(covarianceOf(sample.data)).axes.length : 0;
  const seconds = sample.samples / sample.sampleRate;
  const none = { rank, ica: null, labelled: [] };
  if (!fit) return none;
  if (rank < FEWEST_FOR_ICA)
    return { ...none, obstacle: `ICA needs ${FEWEST_FOR_ICA} independent channels, but there are ${rank}.` };
  if (seconds < SHORTEST_SECONDS)
    return {
      ...none,
      obstacle: `ICA needs ${SHORTEST_SECONDS} s of good signal, but there are ${formatNumber(seconds, 2)} s.`,
    };
  const components = Math.min(rank, supportedComponents(sample.samples), MOST_COMPONENTS);
  const ica = fitIca(sample, { components, maxIterations: MOST_ITERATIONS });
  return { rank, ica, labelled: labelComponents(recording, ica) };
}

export function componentRemovals(channels: readonly Channel[], ica: Ica, components: readonly number[]): Removal[] {
  const indices = findChannels(channels, ica.channels);
  return [...new Set(components)].map((k) => {
    if (ica.shares[k] === undefined)
      throw new RestwaveError(
        'invalid-option',
        `There is no component ${k}: they run from 0 to ${ica.shares.length - 1}.`,
      );
    return {
      map: spreadOver(channels.length, indices, rowOf(ica.maps, k)),
      filter: spreadOver(channels.length, indices, rowOf(ica.filters, k)),
    };
  });
}

/** Subtracts the components with these indices. The recording need not be the filtered one on which they were fitted. */
export function removeComponents(recording: Recording, ica: Ica, components: readonly number[]): Recording {
  return applyRemovals(recording, componentRemovals(recording.channels, ica, components));
}
