import { parseOptions, requireDuration, requireRecording, type ComplexArray, type Recording } from '@restwave/core';
import { createSpectrumRotator, realFft } from '@restwave/kernels';
import { z } from 'zod';
import { requireDrawIndex, streamOf, surrogateOptions } from './surrogates';

const spectraOptions = z.strictObject({
  kind: z.enum(['a', 'b']),
  seed: surrogateOptions.shape.seed,
  highest: z.number().positive(),
});

/**
 * Prepares the DFT of each segment of each channel of a phase surrogate, from DC to at least `highest` hertz. It takes
 * no transform, so it is far quicker than drawing the samples. A channel's arrays are reused for its next draw. The
 * samples must be finite.
 */
export function createSurrogateSpectra(
  recording: Recording,
  options: z.input<typeof spectraOptions>,
): (index: number, channel: number, segment: number) => ComplexArray {
  requireRecording(recording);
  const { kind, seed, highest } = parseOptions(spectraOptions, options);
  const { data, segments, sampleRate, channels } = recording;
  requireDuration(recording, 3 / sampleRate, 'surrogates');
  const rotators = data.map((signal, channel) =>
    segments.map(({ start, stop }) => {
      const bins = Math.ceil((highest * (stop - start)) / sampleRate) + 1;
      const samples = signal.subarray(start, stop);
      if (channels[channel].type !== 'trigger') return createSpectrumRotator(samples, bins);
      const unchanged = realFft(samples);
      return () => unchanged;
    }),
  );
  return (index, channel, segment) => {
    requireDrawIndex(index);
    return rotators[channel][segment](streamOf({ kind, seed, multichannel: false }, { index, segment, channel }));
  };
}
