import { formatNumber, mean, type Panel } from '@restwave/core';
import { hilbert } from '@restwave/dsp';
import { phaseLockingValue, sumTones, toneConsistency, type Tones } from '@restwave/sgdc';
import { defineReproduction, type Claim } from '#harness';
import { channelsPanel, TEN_FREQUENCIES, tenTones } from './shared/ten-tones';

/** Eighteen seconds hold whole cycles of every tone. */
const TIMES = new Float64Array(360).map((_, i) => i / 20);

function phaseSeries({ phases }: Tones, k: number): Float64Array {
  const { re, im } = hilbert(
    sumTones({ frequencies: [TEN_FREQUENCIES[k]], amplitudes: [1], phases: [phases[k]] }, TIMES),
  );
  return re.map((x, t) => Math.atan2(im[t], x));
}

/** Three channels whose tones in the chosen range are in step, delayed and advanced. */
function configuration(
  title: string,
  shifted: (frequency: number) => boolean,
): { panels: Panel[]; sgdc: Float64Array; plv: Float64Array } {
  const channels = [0, -3, 3].map((slope) =>
    tenTones((place, frequency) => (shifted(frequency) ? slope * Math.PI * place : 0)),
  );
  const sgdc = toneConsistency(channels, { pairing: 'overlapping' }).byFrequency;
  const plv = TEN_FREQUENCIES.map((_, k) =>
    mean(channels.map((tones, i) => phaseLockingValue(phaseSeries(tones, k), phaseSeries(channels[(i + 1) % 3], k)))),
  );
  const measures: Panel = {
    kind: 'chart',
    x: { label: 'Frequency', unit: 'Hz' },
    y: { label: 'Magnitude', domain: [0, 1.05] },
    layers: [
      { mark: 'line', x: TEN_FREQUENCIES, y: plv, label: 'PLV', color: 'muted' },
      { mark: 'points', x: TEN_FREQUENCIES, y: sgdc, label: 'SGDC(ω)', color: 'ink' },
    ],
  };
  return { panels: [channelsPanel(title, channels), measures], sgdc, plv };
}

function levelClaim(statement: string, values: ArrayLike<number>, level: 0 | 1): Claim {
  const error = Math.max(...Array.from(values, (value) => Math.abs(value - level)));
  return {
    statement,
    paper: String(level),
    ours: `${level}, to within ${formatNumber(error, 1)}`,
    holds: error < 1e-9,
    label: 'reproduced',
  };
}

export default defineReproduction({
  title: 'SGDC(ω) sees burst timing, and the PLV does not',
  paperFigures: ['A.5', 'A.6'],
  summary: String.raw`Three channels of ten tones from 0.5 to 3 Hz. Channels 2 and 3 get phases that run linearly over $\mp3\pi$. In the four cases, that shifts none of the tones, all of them, those above 1.5 Hz, or those below. The PLV is the mean over the three pairs of channels, from each tone's Hilbert phase. The first value of SGDC($\omega$) is 1 by convention, and the fifth straddles the two bands; the claims leave them out. The last lines of Eqs. A.28 and A.29 misprint the upper band, which is 1.5 to 3 Hz.`,
  compute() {
    const none = configuration('No shift', () => false);
    const all = configuration('All tones shifted', () => true);
    const high = configuration('Tones above 1.5 Hz shifted', (frequency) => frequency > 1.5);
    const low = configuration('Tones below 1.5 Hz shifted', (frequency) => frequency < 1.5);
    return {
      figures: [
        { title: 'Whole bursts, together and apart (A.5)', columns: 3, panels: [...none.panels, ...all.panels] },
        { title: 'One band together, the other apart (A.6)', columns: 3, panels: [...high.panels, ...low.panels] },
      ],
      claims: [
        levelClaim('|SGDC(ω)| when the bursts coincide', none.sgdc, 1),
        levelClaim('|SGDC(ω)| when they do not', all.sgdc.slice(1), 0),
        levelClaim('|SGDC(ω)| in the band that is not shifted', [...high.sgdc.slice(1, 4), ...low.sgdc.slice(5)], 1),
        levelClaim('|SGDC(ω)| in the band that is', [...low.sgdc.slice(1, 4), ...high.sgdc.slice(5)], 0),
        levelClaim(
          'The PLV in all four cases',
          [none, all, high, low].flatMap(({ plv }) => [...plv]),
          1,
        ),
      ],
    };
  },
});
