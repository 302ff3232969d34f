import { mean, median, orNull, type Channel, type Position } from '@restwave/core';
import { fitSphere } from '@restwave/dsp';

/** The right eye, as seen from the centre of the head. */
const EYE: Position = [0.35, 0.87, -0.35];
/** In degrees from the nearer eye. Fp1 is at 21, F7 at 37, F3 at 52, Fz at 69 and C3 at 90. */
const ANGLE = { near: 45, far: 60, front: 10 };
/** The focus from which a map is the eyes'. Slow waves and K-complexes are frontal too, but far broader. */
export const EYE_FOCUS = 6;

/** Sensors by their distance from the eyes, as indices. */
export interface EyeLayout {
  /** The very nearest, such as Fp1 and Fp2. */
  readonly front: readonly number[];
  readonly near: readonly number[];
  /** Those of `near` that are on the left. */
  readonly left: readonly number[];
  readonly far: readonly number[];
  /** EEG has a reference, so only the differences in its maps have a meaning. */
  readonly referenced: boolean;
  /** It comes from the blinks in the signals, and not from positions. */
  readonly inferred?: boolean;
}

/** A cap is fitted with a sphere. The few positions of a headset cannot be, and are taken about the origin. */
function centreOf(positions: readonly Position[]): Position {
  return positions.length < 16
    ? [0, 0, 0]
    : (orNull(() => fitSphere(positions).centre, undefined, ['missing-positions']) ?? [0, 0, 0]);
}

/** Nothing, unless there are sensors with positions both near the eyes and far from them. */
export function eyeLayoutOf(channels: readonly Channel[]): EyeLayout | undefined {
  const centre = centreOf(channels.flatMap(({ position }) => (position ? [position] : [])));
  const angles = channels.map(({ position }) => {
    if (!position) return NaN;
    const [x, y, z] = position.map((value, axis) => value - centre[axis]);
    const cosine = (Math.abs(x) * EYE[0] + y * EYE[1] + z * EYE[2]) / (Math.hypot(x, y, z) * Math.hypot(...EYE));
    return (Math.acos(Math.min(1, cosine)) * 180) / Math.PI;
  });
  const within = (low: number, high: number): number[] =>
    [...angles.keys()].filter((i) => angles[i] >= low && angles[i] < high);
  const near = within(0, ANGLE.near);
  const far = within(ANGLE.far, Infinity);
  if (near.length === 0 || far.length === 0) return undefined;
  const nearest = Math.min(...near.map((i) => angles[i]));
  return {
    front: within(0, Math.min(ANGLE.near, nearest + ANGLE.front)),
    near,
    left: near.filter((i) => (channels[i].position?.[0] ?? 0) < centre[0]),
    far,
    referenced: channels[0].type === 'eeg',
  };
}

/** How much a map is confined to the eyes: its largest value near them, over its root mean square far from them. */
export function eyeFocus(map: ArrayLike<number>, { near, far, referenced }: EyeLayout): number {
  const level = referenced ? median(far.map((i) => map[i])) : 0;
  const peak = Math.max(...near.map((i) => Math.abs(map[i] - level)));
  return peak / Math.sqrt(mean(far.map((i) => (map[i] - level) ** 2)));
}

/** Whether a map has opposite signs beside the two eyes, and a like size, as when they look to one side. */
export function isLateral(map: ArrayLike<number>, { near, far, left, referenced }: EyeLayout): boolean {
  const level = referenced ? median(far.map((i) => map[i])) : 0;
  const extreme = (side: readonly number[]): number =>
    side.reduce((most, i) => (Math.abs(map[i] - level) > Math.abs(most) ? map[i] - level : most), 0);
  const ratio = extreme(left) / extreme(near.filter((i) => !left.includes(i)));
  return ratio < -1 / 3 && ratio > -3;
}
