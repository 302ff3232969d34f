import {
  createMatrix,
  elementOf,
  requireRecording,
  RestwaveError,
  type Position,
  type Recording,
} from '@restwave/core';
import { multiply } from '@restwave/kernels';
import { mixChannels } from './mix';
import { eegChannels } from './reference';
import { directionsFrom, fitSphere } from './sphere';
import { fitSpline, splineKernel } from './spherical-spline';

const STIFFNESS = 4;
const TERMS = 50;
const SMOOTHING = 1e-5;

/** Rebuilds the EEG channels marked bad from the good ones that have a position, by spherical splines as MNE does. */
export function interpolateBadChannels(recording: Recording): Recording {
  requireRecording(recording);
  const { channels } = recording;
  const bad = eegChannels(recording).filter((channel) => channels[channel].bad);
  const good = eegChannels(recording).filter((channel) => !channels[channel].bad && channels[channel].position);
  if (bad.length === 0) return recording;
  if (good.length < 4) {
    throw new RestwaveError(
      'missing-positions',
      `Interpolation needs four good EEG channels with positions, but there are ${good.length}.`,
    );
  }
  const positions = [...good, ...bad].map((channel): Position => {
    const { name, position } = channels[channel];
    if (position) return position;
    throw new RestwaveError(
      'missing-positions',
      `Channel ${name} has no position, so it cannot be interpolated. Give one, or leave it out.`,
    );
  });
  const directions = directionsFrom(fitSphere(positions), positions);
  const sources = directions.slice(0, good.length);
  const targets = directions.slice(good.length);
  const { weights, constant } = fitSpline(splineKernel(sources, sources, STIFFNESS, TERMS), SMOOTHING);
  const spline = multiply(splineKernel(targets, sources, STIFFNESS, TERMS), weights);
  const rebuilt = mixChannels(
    recording,
    good,
    createMatrix(bad.length, good.length, (i, j) => elementOf(spline, i, j) + constant[j]),
  );
  return {
    ...recording,
    channels: channels.map((channel, i) => (bad.includes(i) ? { ...channel, bad: false } : channel)),
    data: recording.data.map((signal, i) => rebuilt[bad.indexOf(i)] ?? signal),
  };
}
