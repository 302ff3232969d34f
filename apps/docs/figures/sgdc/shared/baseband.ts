import { linearSpace, meanAndSd, sum, zScore, type Figure, type Layer, type Panel } from '@restwave/core';
import { basebandPairs, sumTones, type Tones } from '@restwave/sgdc';
import { peakOf, THRESHOLD_LINES } from './claims';

/** Six tones from 0.5 Hz, 1.2/√2 Hz apart, so that none is a harmonic of another. */
export const FREQUENCIES = Float64Array.from([0, 1, 2, 3, 4, 5], (k) => 0.5 + (k * 1.2) / Math.SQRT2);
const TIMES = linearSpace(-2.5, 2.5, 5 * 1024 + 1);
const TIME = { label: 'Time', unit: 's' };
const FREQUENCY = { label: 'Frequency', unit: 'Hz', domain: [0, 5] } as const;

/** The largest |z| of the sum of the tones. */
export function peakScore(tones: Tones): number {
  return peakOf(zScore(sumTones(tones, TIMES)));
}

/** Panels A to E of the paper's baseband figures, and the numbers behind them. */
export function basebandExample(
  title: string,
  tones: Tones,
): { figure: Figure; delays: number[]; peak: number; mismatch: number } {
  const signal = sumTones(tones, TIMES);
  const pairs = basebandPairs(tones, TIMES);
  const { mean, sd } = meanAndSd(signal);
  const thin = (values: Float64Array): Float64Array => values.filter((_, i) => i % 8 === 0);
  const line = (values: Float64Array, style: Partial<Layer>): Layer => ({
    ...style,
    mark: 'line',
    x: thin(TIMES),
    y: thin(values).map((value) => value / sd),
  });
  const styles = pairs.map((_, i) => ({ label: `Pair ${i + 1}`, color: i }));
  const byPair = (
    label: string,
    unit: string | undefined,
    values: ArrayLike<number>,
    domain?: [number, number],
  ): Panel => ({
    kind: 'chart',
    span: 2,
    x: FREQUENCY,
    y: { label, unit, domain },
    layers: styles.map((style, i) => ({
      mark: 'points',
      x: FREQUENCIES.slice(2 * i, 2 * i + 2),
      y: [values[2 * i], values[2 * i + 1]],
      ...style,
    })),
  });
  const traces = (panelTitle: string, layers: Layer[]): Panel => ({
    kind: 'chart',
    title: panelTitle,
    span: 3,
    x: TIME,
    y: { label: 'Amplitude', unit: 'SD of the sum', domain: [-3.6, 3.6] },
    layers: [
      ...layers,
      line(
        signal.map((value) => value - mean),
        { label: 'Sum', color: 'ink' },
      ),
      THRESHOLD_LINES,
    ],
  });
  const single = (k: number): Float64Array =>
    sumTones({ frequencies: [FREQUENCIES[k]], amplitudes: [tones.amplitudes[k]], phases: [tones.phases[k]] }, TIMES);
  const delays = pairs.map(({ groupDelay }) => groupDelay);
  const panels = [
    byPair('Amplitude', undefined, tones.amplitudes, [0, 1.1]),
    byPair('Phase', 'rad', tones.phases, [-8.5, 8.5]),
    byPair(
      'Group delay',
      's',
      delays.flatMap((delay) => [delay, delay]),
      [-1.2, 1.2],
    ),
    traces(
      'As six tones',
      Array.from(FREQUENCIES, (_, k) => line(single(k), styles[k >> 1])),
    ),
    traces(
      'As three modulated carriers, with their envelopes',
      pairs.flatMap((pair, i) => [line(pair.signal, styles[i]), line(pair.envelope, { color: i, dashed: true })]),
    ),
  ];
  const mismatch = peakOf(signal.map((value, t) => value - sum(pairs.map((pair) => pair.signal[t]))));
  return { figure: { title, columns: 6, panels }, delays, peak: peakScore(tones), mismatch };
}
