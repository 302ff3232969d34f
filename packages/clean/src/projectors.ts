import { createMatrix, addScaled, rescale, type Channel, type Recording, type SensorMaps } from '@restwave/core';
import { dot } from '@restwave/kernels';
import { principalAxes } from './algebra';
import { applyRemovals, type Removal } from './removal';

/** As in MNE, a direction is left alone if its singular value is below this share of the largest. */
const LEAST_SINGULAR_VALUE = 1e-2;

/** Field patterns to project out, as a FIF file holds them. Each vector has a weight for each named channel. */
export type Projector = SensorMaps;

/** A projector's vectors at unit length, on those of its channels that are present and not bad. */
export function vectorsOf(projector: Projector, channels: readonly Channel[]): Float64Array[] {
  const places = channels.map(({ name, bad }) => (bad ? -1 : projector.channels.indexOf(name)));
  return projector.vectors.flatMap((weights) => {
    const vector = Float64Array.from(places, (place) => (place < 0 ? 0 : weights[place]));
    const length = Math.sqrt(dot(vector, vector));
    return length > 0 ? [rescale(vector, 1 / length)] : [];
  });
}

/** An orthonormal basis of all that the projectors span. */
export function projectorRemovals(channels: readonly Channel[], projectors: readonly Projector[]): Removal[] {
  const vectors = projectors.flatMap((projector) => vectorsOf(projector, channels));
  if (vectors.length === 0) return [];
  const products = createMatrix(vectors.length, vectors.length, (i, j) => dot(vectors[i], vectors[j]));
  const { variances, axes } = principalAxes(products, LEAST_SINGULAR_VALUE ** 2);
  return axes.map((axis, k) => {
    const map = new Float64Array(channels.length);
    vectors.forEach((vector, i) => addScaled(map, vector, axis[i] / Math.sqrt(variances[k])));
    return { map, filter: map };
  });
}

/** Signal-space projection, as MNE's `apply_proj`. Channels that are marked bad take no part, and stay as they are. */
export function applyProjectors(recording: Recording, projectors: readonly Projector[]): Recording {
  return applyRemovals(recording, projectorRemovals(recording.channels, projectors));
}
