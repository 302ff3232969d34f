import { createRandom, parseOptions, requireMemory, RestwaveError, type Random } from '@restwave/core';
import { z } from 'zod';
import { TIE, type Avalanches } from './avalanches';
import { seedSchema } from './options';

/** Main avalanches at random times, each followed by smaller ones at a falling rate. Times are in seconds. */
export interface AftershockOptions {
  /** Default 3,600. */
  readonly duration?: number;
  /** The mean time between main avalanches. Default 10. */
  readonly interval?: number;
  /** The rate per second right after a main avalanche. Default 100. */
  readonly rate?: number;
  /** The p of a rate ∝ (t + timescale)^−p. Default 0.5. At 0 the whole is a Poisson process. */
  readonly exponent?: number;
  /** With this, the rate is ∝ exp(−(t/timescale)^beta) instead. */
  readonly beta?: number;
  /** Default 0.1. */
  readonly timescale?: number;
  /** The t0 at which δP turns from attenuation to amplification. By default sizes are independent. */
  readonly transition?: number;
  /** How closely a size then depends on the one before, from 0 to 1. Default 0.8. */
  readonly strength?: number;
  /** Sizes are uniform whole numbers: up to this for aftershocks, and from there to twice it for main ones. Default 30. */
  readonly mainSize?: number;
  /** Default 0.001. Each avalanche lasts one bin. */
  readonly binWidth?: number;
  /** Default 0. */
  readonly seed?: number;
}

const positive = z.number().positive();
const aftershockOptions = z.strictObject({
  duration: positive.default(3600),
  interval: positive.default(10),
  rate: positive.default(100),
  exponent: z.number().min(0).default(0.5),
  beta: positive.optional(),
  timescale: positive.default(0.1),
  transition: positive.optional(),
  strength: z.number().min(0).max(1).default(0.8),
  mainSize: z.int().min(2).default(30),
  binWidth: positive.default(0.001),
  seed: seedSchema,
});
type Settings = z.output<typeof aftershockOptions>;

/** The bin of each avalanche, and whether it is a main one. The first is. */
function drawOnsets(settings: Settings, random: Random): { bins: number[]; main: boolean[] } {
  const { duration, interval, rate, exponent, beta, timescale, binWidth } = settings;
  const wait = (chance: number): number => Math.floor(Math.log1p(-random.uniform()) / Math.log1p(-chance));
  function chanceAt(lag: number): number {
    const time = (lag * binWidth) / timescale;
    const wanted = rate * binWidth * (beta ? Math.exp(-(time ** beta)) : (1 + time) ** -exponent);
    // The bin after an avalanche stays empty, and the others make up for it.
    return wanted / (1 - wanted);
  }
  const bins: number[] = [];
  const main: boolean[] = [];
  const last: number = Math.floor(duration / binWidth) - 1;
  for (let origin = 1, next: number; origin < last; origin = next) {
    next = Math.min(last, origin + 2 + wait(Math.min(0.5, binWidth / interval)));
    bins.push(origin);
    main.push(true);
    // The chance only falls, so waits drawn at its present value can be thinned to the true ones.
    for (let bin = origin + 2; ; bin++) {
      const ceiling = chanceAt(bin - origin);
      bin += wait(ceiling);
      if (!(bin < next - 1)) break;
      if (random.uniform() * ceiling >= chanceAt(bin - origin)) continue;
      bins.push(bin++);
      main.push(false);
    }
  }
  return { bins, main };
}

/**
 * For each quiet time, how much likelier than not the next size stays in its half of the distribution. It is −strength
 * for the shorter half of those below the transition and +strength for all others, so the mean up to there is zero.
 */
function persistence(quietTimes: Float64Array, { transition, strength, binWidth }: Settings): (time: number) => number {
  if (!transition) return () => 0;
  const below = quietTimes.filter((time) => time < transition - TIE * binWidth).sort();
  if (below.length === 0)
    throw new RestwaveError('invalid-option', `No quiet time is below the transition at ${transition} s.`);
  const middle = below[below.length >> 1];
  const first = below.indexOf(middle);
  const stop = below.lastIndexOf(middle) + 1;
  const atMiddle = (below.length - stop - first) / (first - stop);
  return (time) => strength * (time === middle ? atMiddle : Math.sign(time - middle));
}

/** Avalanches with a known Omori exponent and transition time. Main avalanches should be rare, or they blur the latter. */
export function simulateAftershocks(options: AftershockOptions = {}): Avalanches {
  const settings = parseOptions(aftershockOptions, options);
  const { duration, rate, mainSize, binWidth, seed } = settings;
  if (rate * binWidth >= 0.5)
    throw new RestwaveError(
      'invalid-option',
      `Bins of ${binWidth} s cannot keep ${rate} avalanches a second apart. Narrow them.`,
    );
  requireMemory(50 * duration * rate, 'This aftershock process', 'Choose a shorter duration or a lower rate.');
  const random = createRandom(seed, 'aftershocks');
  const { bins, main } = drawOnsets(settings, random);
  const quietTimes = Float64Array.from(bins.slice(1), (bin, i) => (bin - bins[i] - 1) * binWidth);
  const stays = persistence(quietTimes, settings);
  let half = 0;
  const size = Float64Array.from(main, (isMain, i) => {
    if (2 * random.uniform() >= 1 + (i ? stays(quietTimes[i - 1]) : 0)) half = 1 - half;
    return 1 + Math.floor(mainSize * (isMain ? 1 + random.uniform() : (half + random.uniform()) / 2));
  });
  const start = Float64Array.from(bins, (bin) => bin * binWidth);
  return { start, duration: size.map(() => binWidth), size, quietTimes, binWidth, segmentEnds: [duration] };
}
