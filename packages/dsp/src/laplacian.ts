import {
  parseOptions,
  requireRecording,
  RestwaveError,
  type Channel,
  type Position,
  type Recording,
} from '@restwave/core';
import { multiply } from '@restwave/kernels';
import { z } from 'zod';
import { mixChannels } from './mix';
import { eegChannels } from './reference';
import { directionsFrom, fitSphere, type Sphere } from './sphere';
import { fitSpline, splineKernel } from './spherical-spline';

/** The spline behind a surface Laplacian. The defaults are MNE's. */
export interface LaplacianOptions {
  /** The order m of the spline. Default 4. */
  readonly stiffness?: number;
  /** The regularisation λ. Default 1e-5. */
  readonly smoothing?: number;
  /** The number of Legendre terms. Default 50. */
  readonly terms?: number;
  /** The head. By default it is fitted to the electrodes. */
  readonly sphere?: Sphere;
}

const laplacianOptions = z.strictObject({
  stiffness: z.number().min(2).default(4),
  smoothing: z.number().min(0).default(1e-5),
  terms: z.int().min(1).max(1000).default(50),
  sphere: z.object({ centre: z.tuple([z.number(), z.number(), z.number()]), radius: z.number().positive() }).optional(),
});

function positionsOf(channels: readonly Channel[]): Position[] {
  const unplaced = channels.filter(({ position }) => !position).map(({ name }) => name);
  if (unplaced.length > 0) {
    throw new RestwaveError(
      'missing-positions',
      `The surface Laplacian needs a position for every EEG channel, but there is none for ${unplaced.join(', ')}. Give positions, or leave those channels out.`,
    );
  }
  return channels.flatMap(({ position }) => (position ? [position] : []));
}

/**
 * The spherical-spline current source density of the EEG channels, in V/m², as MNE's `compute_current_source_density`.
 * It does not depend on the reference. Channels marked bad add nothing to the spline, and get its value at their place.
 */
export function surfaceLaplacian(recording: Recording, options: LaplacianOptions = {}): Recording {
  requireRecording(recording);
  const { stiffness, smoothing, terms, sphere } = parseOptions(laplacianOptions, options);
  const eeg = eegChannels(recording);
  const good = eeg.filter((channel) => !recording.channels[channel].bad);
  if (good.length < 4) {
    throw new RestwaveError(
      'not-applicable',
      `The surface Laplacian needs at least four good EEG channels, but there are ${good.length}.`,
    );
  }
  const positions = positionsOf(eeg.map((channel) => recording.channels[channel]));
  const head = sphere ?? fitSphere(positions);
  const targets = directionsFrom(head, positions);
  const sources = targets.filter((_, i) => good.includes(eeg[i]));
  const { weights } = fitSpline(splineKernel(sources, sources, stiffness, terms), smoothing);
  const { shape, data } = multiply(splineKernel(targets, sources, stiffness - 1, terms), weights);
  const mixed = mixChannels(recording, good, { shape, data: data.map((weight) => weight / head.radius ** 2) });
  return {
    ...recording,
    channels: recording.channels.map((channel) =>
      channel.type === 'eeg' && channel.unit !== 'unknown' ? { ...channel, unit: `${channel.unit}/m²` } : channel,
    ),
    data: recording.data.map((signal, channel) => mixed[eeg.indexOf(channel)] ?? signal),
  };
}
