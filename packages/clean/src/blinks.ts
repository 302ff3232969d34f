import { addScaled, argMax, mean, median, rescale, sum, type Recording, type Span } from '@restwave/core';
import { bandPass } from '@restwave/dsp';
import { EYE_FOCUS, eyeFocus, eyeLayoutOf, type EyeLayout } from './eyes';
import { robustSpread } from './levels';

/** In robust standard deviations, which Gaussian noise passes a few times a day. */
const THRESHOLD = 5;
const HIGH_EDGE = 8;
/** On each side of its peak. */
const BLINK_SECONDS = 0.3;
/** A blink reaches its neighbours with at least this share of its height. An electrode's pop does not. */
const SPREAD = 0.25;
/** To locate the eyes from the signals alone. */
const INFERRED = { channels: 8, blinks: 5, perMinute: 1, sameSign: 0.85, far: 0.6 };

interface Peak {
  readonly sample: number;
  /** In robust standard deviations. */
  readonly height: number;
}

function peaksOf(signal: Float64Array, sampleRate: number): Peak[] {
  const trace = bandPass(signal, { sampleRate, high: HIGH_EDGE });
  const { centre, sd } = robustSpread(trace);
  const peaks: Peak[] = [];
  for (let sample = 0; sample < trace.length; sample++) {
    const height = (trace[sample] - centre) / sd;
    if (!(Math.abs(height) > THRESHOLD)) continue;
    const last = peaks.at(-1);
    if (!last || sample - last.sample > 2 * BLINK_SECONDS * sampleRate) peaks.push({ sample, height });
    else if (Math.abs(height) > Math.abs(last.height)) peaks[peaks.length - 1] = { sample, height };
  }
  return peaks;
}

function around({ samples, sampleRate }: Recording, sample: number, seconds: number): Span {
  const half = Math.round(seconds * sampleRate);
  return { start: Math.max(0, sample - half), stop: Math.min(samples, sample + half + 1) };
}

function mapAt(recording: Recording, sample: number): number[] {
  const { start, stop } = around(recording, sample, BLINK_SECONDS / 6);
  return recording.data.map((signal) => mean(signal.subarray(start, stop)));
}

function meanOf({ data, samples }: Recording, channels: readonly number[]): Float64Array {
  const total = new Float64Array(samples);
  for (const i of channels) addScaled(total, data[i]);
  return rescale(total, 1 / channels.length);
}

/** The blinks in a working copy: large, slow deflections that are confined to the eyes, and reach both of them. */
export function findBlinks(copy: Recording, layout: EyeLayout): Span[] {
  const isBlink = ({ sample, height }: Peak): boolean => {
    const map = mapAt(copy, sample);
    const level = median(layout.far.map((i) => map[i]));
    const front = layout.front.map((i) => Math.sign(height) * (map[i] - level));
    return eyeFocus(map, layout) >= EYE_FOCUS && Math.min(...front) >= SPREAD * Math.max(...front);
  };
  const difference = addScaled(meanOf(copy, layout.front), meanOf(copy, layout.far), -1);
  return peaksOf(difference, copy.sampleRate)
    .filter(isBlink)
    .map(({ sample }) => around(copy, sample, BLINK_SECONDS));
}

/** Without positions, the eyes are where the same slow deflection recurs with one sign, on a few electrodes. */
function inferEyeLayout(copy: Recording): EyeLayout | undefined {
  const { data, samples, sampleRate } = copy;
  if (data.length < INFERRED.channels || samples === 0) return undefined;
  const all = [...data.keys()];
  const average = meanOf(copy, all);
  const peaks = data.map((signal) => peaksOf(addScaled(signal.slice(), average, -1), sampleRate));
  // A few huge artefacts must not outweigh many blinks.
  const scores = peaks.map((own) => sum(own.map(({ height }) => Math.sign(height) * Math.log(Math.abs(height)))));
  const best = argMax(scores.map(Math.abs));
  const blinks = peaks[best].filter(({ height }) => height * scores[best] > 0);
  const fewest = Math.max(INFERRED.blinks, (INFERRED.perMinute * samples) / (60 * sampleRate));
  if (blinks.length < Math.max(fewest, INFERRED.sameSign * peaks[best].length)) return undefined;
  const maps = blinks.map(({ sample }) => mapAt(copy, sample));
  const map = all.map((i) => median(maps.map((values) => values[i])));
  const level = median(map);
  const sizes = map.map((value) => Math.abs(value - level));
  const order = [...all].sort((a, b) => sizes[a] - sizes[b]);
  const near = all.filter((i) => sizes[i] >= SPREAD * Math.max(...sizes));
  const far = order.slice(0, Math.round(INFERRED.far * all.length));
  const layout = { front: [best], near, left: [], far, referenced: true, inferred: true };
  const isFocal = near.length >= 2 && near.length + far.length <= all.length && eyeFocus(map, layout) >= 2 * EYE_FOCUS;
  return isFocal ? layout : undefined;
}

/** Where the eyes are among the channels of a working copy: by their positions, or else by the blinks in EEG. */
export function locateEyes(copy: Recording): EyeLayout | undefined {
  const unplaced = copy.channels.every(({ type, position }) => type === 'eeg' && !position);
  return unplaced ? inferEyeLayout(copy) : eyeLayoutOf(copy.channels);
}
