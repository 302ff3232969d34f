import {
  countSamples,
  findChannels,
  mean,
  parseOptions,
  requireUsableChannel,
  rescale,
  RestwaveError,
  samplesWithin,
  type Channel,
  type Recording,
} from '@restwave/core';
import { dot, mixSignals } from '@restwave/kernels';
import { z } from 'zod';
import { covarianceOf, principalAxes } from './algebra';
import { applyRemovals, spreadOver, type Removal } from './removal';
import { goodChannels } from './sensors';

/** With fewer samples for each reference sensor, a regression takes out brain activity by chance. */
export const SAMPLES_PER_REFERENCE = 100;

const referenceOptions = z.strictObject({ references: z.array(z.string()).min(1).optional() });

/** The named channels, or else those that measure a magnetic field but are no sensors of the head. */
export function referenceChannels(channels: readonly Channel[], names?: readonly string[]): number[] {
  if (names) return findChannels(channels, names);
  return goodChannels(channels, 'misc').filter((i) => ['T', 'T/m'].includes(channels[i].unit));
}

export function megChannels(channels: readonly Channel[], references: readonly number[]): number[] {
  return [...goodChannels(channels, 'mag'), ...goodChannels(channels, 'grad')].filter((i) => !references.includes(i));
}

/** The least-squares fit of the MEG channels on the principal components of the references. */
export function referenceRemovals({ channels, data, segments }: Recording, references: readonly number[]): Removal[] {
  const centred = (channel: number): Float64Array => {
    const inside = samplesWithin(data[channel], segments);
    return rescale(inside.slice(), 1, mean(inside));
  };
  // Magnetometers and gradiometers differ in unit, so each reference is scaled to unit length.
  const signals = references.map(centred);
  const scales = signals.map((signal) => 1 / (Math.sqrt(dot(signal, signal)) || Infinity));
  signals.forEach((signal, k) => rescale(signal, scales[k]));
  const { axes } = principalAxes(covarianceOf(signals));
  const components = axes.map((axis) => mixSignals({ shape: [1, axis.length], data: axis }, signals)[0]);
  const sensors = megChannels(channels, references);
  return components.map((component, k) => {
    const power = dot(component, component);
    const slopes = sensors.map((i) => dot(samplesWithin(data[i], segments), component) / power);
    return {
      map: spreadOver(channels.length, sensors, slopes),
      filter: spreadOver(
        channels.length,
        references,
        axes[k].map((weight, i) => weight * scales[i]),
      ),
    };
  });
}

/**
 * Takes out of each MEG channel what the reference sensors predict. By default they are the `misc` channels in tesla or
 * tesla per metre.
 */
export function regressReferences(
  recording: Recording,
  options: { readonly references?: readonly string[] } = {},
): Recording {
  const { channels, data } = recording;
  const references = referenceChannels(channels, parseOptions(referenceOptions, options).references);
  const sensors = megChannels(channels, references);
  if (references.length === 0 || sensors.length === 0) {
    const message = `A regression needs MEG channels and reference sensors, but there are ${sensors.length} and ${references.length}.`;
    throw new RestwaveError('not-applicable', message);
  }
  const needed = SAMPLES_PER_REFERENCE * references.length;
  const samples = countSamples(recording.segments);
  if (samples < needed)
    throw new RestwaveError(
      'too-short',
      `${references.length} reference sensors need ${needed} samples, but there are ${samples}.`,
    );
  for (const i of references) requireUsableChannel(recording, i, data[i]);
  return applyRemovals(recording, referenceRemovals(recording, references));
}
