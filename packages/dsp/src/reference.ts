import { findChannels, parseOptions, requireRecording, RestwaveError, type Recording, type Span } from '@restwave/core';
import { z } from 'zod';
import { requireFiniteChannel } from './signal';

const referenceOptions = z.strictObject({ channels: z.array(z.string()).min(1) });

/** The indices of the EEG channels. */
export function eegChannels({ channels }: Recording): number[] {
  return channels.flatMap(({ type }, i) => (type === 'eeg' ? [i] : []));
}

function differenceWithin(signal: Float64Array, reference: Float64Array, spans: readonly Span[]): Float64Array {
  const result = new Float64Array(signal.length);
  for (const { start, stop } of spans) for (let i = start; i < stop; i++) result[i] = signal[i] - reference[i];
  return result;
}

function subtractMeanOf(recording: Recording, sources: readonly number[]): Recording {
  const { samples, segments, channels } = recording;
  const total = new Float64Array(samples);
  for (const channel of sources) {
    requireFiniteChannel(recording, channel);
    const signal = recording.data[channel];
    for (const { start, stop } of segments) for (let i = start; i < stop; i++) total[i] += signal[i];
  }
  for (let i = 0; i < samples; i++) total[i] /= sources.length;
  const data = recording.data.map((signal, channel) => {
    if (channels[channel].type !== 'eeg') return signal;
    return differenceWithin(signal, total, segments);
  });
  return { ...recording, data };
}

/** Subtracts from every EEG channel the mean of those not marked bad. Other channels stay as they are. */
export function averageReference(recording: Recording): Recording {
  requireRecording(recording);
  const good = eegChannels(recording).filter((channel) => !recording.channels[channel].bad);
  if (good.length < 2) {
    throw new RestwaveError(
      'not-applicable',
      `An average reference needs at least two good EEG channels, but there are ${good.length}.`,
    );
  }
  return subtractMeanOf(recording, good);
}

/** Subtracts from every EEG channel the mean of the named channels. A lone reference channel becomes flat. */
export function rereference(recording: Recording, options: { readonly channels: readonly string[] }): Recording {
  requireRecording(recording);
  const { channels } = parseOptions(referenceOptions, options);
  if (eegChannels(recording).length === 0) {
    throw new RestwaveError('not-applicable', 'Only EEG has a reference, and this recording has no EEG channels.');
  }
  return subtractMeanOf(recording, [...new Set(findChannels(recording.channels, channels))]);
}
