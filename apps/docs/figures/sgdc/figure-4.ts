import { formatNumber } from '@restwave/core';
import { defineReproduction } from '#harness';
import { basebandExample, FREQUENCIES } from './shared/baseband';
import { list } from './shared/claims';

/** Unit tones whose phases fall from 2.5π to −2.5π as a power of their index. */
function example(title: string, power: number): ReturnType<typeof basebandExample> {
  const phases = FREQUENCIES.map((_, k) => 2.5 * Math.PI * (1 - 2 * (k / 5) ** power));
  return basebandExample(title, { frequencies: FREQUENCIES, amplitudes: FREQUENCIES.map(() => 1), phases });
}

export default defineReproduction({
  title: 'Equal group delays make a salient event',
  paperFigures: ['4', 'A.2'],
  summary: String.raw`Six unit tones, $1.2/\sqrt2$ Hz apart from 0.5 Hz, at 1024 Hz. Each adjacent pair is one modulated carrier whose envelope peaks at its group delay $\tau = -\Delta\phi/\Delta\omega$. Phases span $\pm 2.5\pi$, linearly (Figures 4 and A.2A–E) or quadratically (A.2F–J). The paper does not state the length of the signal; this is 5 s. The envelope is $2A\cos(\cdot)$, where Eq. A.17 prints $A/2$.`,
  thumbnail: [0, 4],
  compute() {
    const linear = example('Linear phase', 1);
    const quadratic = example('Quadratic phase', 2);
    const expected = 1 / (2 * (FREQUENCIES[1] - FREQUENCIES[0]));
    const mismatch = Math.max(linear.mismatch, quadratic.mismatch);
    return {
      figures: [linear.figure, quadratic.figure],
      claims: [
        {
          statement: 'The modulated pairs add up to the signal',
          paper: 'exactly (Eq. A.13)',
          ours: `largest difference ${formatNumber(mismatch, 1)}`,
          holds: mismatch < 1e-12,
          label: 'reproduced',
        },
        {
          statement: 'Linear phase gives every pair one group delay',
          paper: `π/Δω = ${formatNumber(expected)} s`,
          ours: `${list(linear.delays)} s`,
          holds: linear.delays.every((delay) => Math.abs(delay - expected) < 1e-12),
          label: 'reproduced',
        },
        {
          statement: 'With aligned envelopes the sum crosses the threshold',
          headline: 'Consistent group delays make a salient event',
          paper: '|z| > 3',
          ours: `peak |z| = ${formatNumber(linear.peak)}`,
          holds: linear.peak > 3,
          label: 'reproduced',
        },
        {
          statement: 'Quadratic phase spreads the delays, and the same tones stay below the threshold',
          paper: '|z| < 3',
          ours: `delays ${list(quadratic.delays)} s; peak |z| = ${formatNumber(quadratic.peak)}`,
          holds: quadratic.peak < 3 && quadratic.delays[2] - quadratic.delays[0] > expected,
          label: 'reproduced',
        },
      ],
    };
  },
});
