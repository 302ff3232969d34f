import { mapSegments, parseOptions, requireRecording, withStandardPositions, type Recording } from '@restwave/core';
import { detectLineFrequency, filterRecording, notchRecording, surfaceLaplacian } from '@restwave/dsp';
import { z } from 'zod';

export const PASS_BAND = { low: 0.01, high: 80 };

const chainOptions = z.strictObject({ lineFrequency: z.number().positive().optional() });

/**
 * The paper's preprocessing (section 2): 0.01 to 80 Hz as far as the rate allows, a notch at the mains frequency, and the
 * surface Laplacian. The mains frequency is the recording's own, or is detected; 10-05 names get standard positions.
 */
export function preprocessEeg(recording: Recording, options: { readonly lineFrequency?: number } = {}): Recording {
  requireRecording(recording);
  const frequency =
    parseOptions(chainOptions, options).lineFrequency ?? recording.lineFrequency ?? detectLineFrequency(recording);
  const nyquist = recording.sampleRate / 2;
  const filtered = filterRecording(recording, PASS_BAND.high < nyquist ? PASS_BAND : { low: PASS_BAND.low });
  const clean = frequency && frequency < nyquist ? notchRecording(filtered, { frequency }) : filtered;
  const placed = clean.channels.some(({ position }) => position);
  return surfaceLaplacian(placed ? clean : { ...clean, channels: withStandardPositions(clean.channels) });
}

function slopesOf(signal: Float64Array, sampleRate: number): Float64Array {
  const slopes = new Float64Array(signal.length);
  for (let i = 1; i < signal.length; i++) slopes[i - 1] = (signal[i] - signal[i - 1]) * sampleRate;
  return slopes;
}

/** First differences times the rate (section 3.1). Each segment loses its last sample. */
export function temporalDerivative(recording: Recording): Recording {
  requireRecording(recording);
  const { sampleRate, samples, segments, channels } = recording;
  const { data } = mapSegments(recording, (signal) => slopesOf(signal, sampleRate));
  return {
    ...recording,
    samples: Math.max(0, samples - 1),
    data: data.map((signal) => signal.subarray(0, -1)),
    channels: channels.map((channel) =>
      channel.unit === 'unknown' ? channel : { ...channel, unit: `${channel.unit}/s` },
    ),
    segments: segments
      .map((segment) => ({ ...segment, stop: segment.stop - 1 }))
      .filter(({ start, stop }) => start < stop),
  };
}
