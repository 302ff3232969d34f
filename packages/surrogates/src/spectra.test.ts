import { createRandom, createRecording } from '@restwave/core';
import { realFft } from '@restwave/kernels';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSurrogateSpectra } from './spectra';
import { createSurrogates } from './surrogates';

test('are the transforms of the surrogates that are drawn, up to the frequency asked', () => {
  const length = fc.integer({ min: 8, max: 300 });
  fc.assert(
    fc.property(
      fc.constantFrom('a', 'b'),
      length,
      fc.integer({ min: 1, max: 60 }),
      fc.nat(),
      (kind, n, highest, index) => {
        const data = [0, 1, 2].map((channel) => createRandom(n, channel).normals(n));
        const whole = createRecording(data, { sampleRate: 100 });
        const cut = n >> 1;
        const recording = {
          ...whole,
          channels: whole.channels.with(1, { ...whole.channels[1], type: 'trigger' }),
          segments: [
            { start: 0, stop: cut, onset: 0 },
            { start: cut, stop: n, onset: 9 },
          ],
        };
        const drawn = createSurrogates(recording, { kind, seed: 3 }).draw(index);
        const spectra = createSurrogateSpectra(recording, { kind, seed: 3, highest });
        recording.segments.forEach(({ start, stop }, segment) =>
          drawn.data.forEach((signal, channel) => {
            const right = realFft(signal.subarray(start, stop));
            const got = spectra(index, channel, segment);
            for (let k = 0; k < right.re.length && (100 * k) / (stop - start) <= highest; k++)
              expect(Math.hypot(got.re[k] - right.re[k], got.im[k] - right.im[k])).toBeLessThan(1e-10);
          }),
        );
      },
    ),
    { numRuns: 40 },
  );
});
