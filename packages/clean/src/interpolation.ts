import { createRecording, orNull, rowsOf, type Channel } from '@restwave/core';
import { interpolateBadChannels } from '@restwave/dsp';
import { identity } from './algebra';
import { spreadOver, type Removal } from './removal';
import { goodChannels } from './sensors';

/** With fewer good electrodes, or more of them to rebuild, a spline says too little about the scalp. */
const FEWEST_ELECTRODES = 8;
const MOST_REBUILT = 0.25;

/** For each bad electrode that has a position, what replaces it by a spherical spline through the good ones. */
export function splineRemovals(channels: readonly Channel[]): Removal[] {
  const good = goodChannels(channels, 'eeg').filter((i) => channels[i].position);
  const bad = [...channels.keys()].filter((i) => channels[i].type === 'eeg' && channels[i].bad && channels[i].position);
  const used = [...good, ...bad];
  if (bad.length === 0 || good.length < FEWEST_ELECTRODES || bad.length > MOST_REBUILT * used.length) return [];
  // The spline is linear, so what it makes of the identity matrix is its weights.
  const impulses = createRecording(rowsOf(identity(used.length)), {
    sampleRate: 1,
    channels: used.map((i) => channels[i]),
  });
  const rebuilt = orNull(() => interpolateBadChannels(impulses), undefined, ['missing-positions']);
  if (!rebuilt) return [];
  return bad.map((channel, k) => ({
    map: spreadOver(channels.length, [channel], [1]),
    filter: spreadOver(
      channels.length,
      used,
      rebuilt.data[good.length + k].map((weight) => -weight),
    ),
    replaces: channel,
  }));
}
