import {
  createRandom,
  createRecording,
  parseOptions,
  rangeSchema,
  requireBelowNyquist,
  requireMemory,
  RestwaveError,
  type Random,
  type Recording,
} from '@restwave/core';
import { inverseRealFft } from '@restwave/kernels';
import { z } from 'zod';
import type { Tones } from './tones';

const modelOptions = z.strictObject({
  sampleRate: z.number().positive().default(1024).describe('In hertz'),
  period: z.number().positive().default(60).describe('Seconds after which the tones repeat: one over their spacing'),
  band: rangeSchema().default([8, 13]).describe('The nulls of the Hann window that shapes the oscillation, in hertz'),
  backgroundBand: rangeSchema().default([0.5, 48]).describe('The range of the 1/f tones, in hertz'),
  background: z.number().min(0).default(1).describe('The amplitude of the 1/f tone at 1 Hz'),
  seed: z.int().default(0),
});

const localOptions = modelOptions.extend({
  alphaAmplitude: z.number().min(0).default(1).describe('The amplitude of the strongest oscillatory tone'),
  phaseFactor: z.number().min(0).max(1).default(0.75).describe('ε: the oscillatory phases lie within ±επ'),
  phases: z.enum(['random', 'linear']).default('random').describe('How those phases depend on frequency'),
  duration: z.number().positive().default(10).describe('Seconds in a trial, at most one period'),
});

const brainOptions = modelOptions.extend({
  alphaAmplitudes: z
    .array(z.number().min(0))
    .min(1)
    .describe("Each region's amplitude of the strongest oscillatory tone"),
  phaseFactors: z
    .tuple([z.number().min(0).max(1), z.number().min(0).max(1)])
    .default([0.75, 1])
    .describe('ε at the highest and lowest alpha power'),
});

/** The options of {@link createLocalModel}. */
export type LocalModelOptions = z.input<typeof localOptions>;

/** The options of {@link simulateWholeBrain}. */
export type WholeBrainOptions = z.input<typeof brainOptions>;

/** One trial of the local model. Time zero, where constrained phases line up, is the middle sample. */
export interface ModelTrial {
  /** The sum of the next two. */
  readonly signal: Float64Array;
  readonly oscillation: Float64Array;
  readonly background: Float64Array;
  /** The oscillation's tones. */
  readonly tones: Tones;
}

interface Component extends Omit<Tones, 'phases'> {
  /** One period, with time zero at sample `length >> 1`. Phases are in radians. */
  synthesise(phases: Float64Array, gain: number): Float64Array;
}

function createComponent(
  { sampleRate, period }: z.output<typeof modelOptions>,
  band: readonly [number, number],
  amplitudeAt: (frequency: number) => number,
): Component {
  requireBelowNyquist(band[1], sampleRate, "The band's upper edge");
  const length = Math.round(period * sampleRate);
  const first = Math.max(1, Math.ceil((band[0] * length) / sampleRate));
  const last = Math.floor((band[1] * length) / sampleRate);
  if (last - first < 2) {
    throw new RestwaveError(
      'invalid-option',
      `A period of ${period} s has fewer than three tones in ${band[0]} to ${band[1]} Hz. Lengthen it.`,
    );
  }
  const frequencies = new Float64Array(last - first + 1).map((_, k) => ((first + k) * sampleRate) / length);
  const amplitudes = frequencies.map(amplitudeAt);
  const [re, im] = [0, 1].map(() => new Float64Array((length >> 1) + 1));
  return {
    frequencies,
    amplitudes,
    synthesise(phases, gain) {
      if (gain === 0) return new Float64Array(length);
      for (let k = 0, bin = first; k < amplitudes.length; k++, bin++) {
        const angle = phases[k] - (2 * Math.PI * ((bin * (length >> 1)) % length)) / length;
        const size = (gain * amplitudes[k] * length) / 2;
        re[bin] = size * Math.cos(angle);
        im[bin] = size * Math.sin(angle);
      }
      return inverseRealFft({ re, im }, length);
    },
  };
}

function createComponents(options: z.output<typeof modelOptions>): [oscillation: Component, background: Component] {
  const [low, high] = options.band;
  return [
    createComponent(options, options.band, (frequency) => Math.sin((Math.PI * (frequency - low)) / (high - low)) ** 2),
    createComponent(options, options.backgroundBand, (frequency) => 1 / Math.sqrt(frequency)),
  ];
}

function randomPhases({ frequencies }: Component, factor: number, random: Random): Float64Array {
  return random.uniforms(frequencies.length).map((value) => (2 * value - 1) * factor * Math.PI);
}

function added(a: Float64Array, b: Float64Array): Float64Array {
  const total = new Float64Array(a.length);
  for (let t = 0; t < a.length; t++) total[t] = a[t] + b[t];
  return total;
}

/** One region: a bump of tones whose phases lie within ±επ, on 1/f tones with free phases (section 3.5, Figure 5). */
export function createLocalModel(options: LocalModelOptions = {}): { draw(trial: number): ModelTrial } {
  const parsed = parseOptions(localOptions, options);
  const { sampleRate, period, duration, alphaAmplitude: alpha, phaseFactor, seed } = parsed;
  if (duration > period)
    throw new RestwaveError('invalid-option', `A trial of ${duration} s is longer than the period of ${period} s.`);
  const [bump, slope] = createComponents(parsed);
  const count = bump.frequencies.length;
  const samples = Math.round(duration * sampleRate);
  const start = (Math.round(period * sampleRate) >> 1) - (samples >> 1);
  return {
    draw(trial) {
      const phases =
        parsed.phases === 'random'
          ? randomPhases(bump, phaseFactor, createRandom(seed, 'oscillation', trial))
          : new Float64Array(count).map((_, k) => ((2 * k) / (count - 1) - 1) * phaseFactor * Math.PI);
      const oscillation = bump.synthesise(phases, alpha).slice(start, start + samples);
      const background = slope
        .synthesise(randomPhases(slope, 1, createRandom(seed, 'background', trial)), parsed.background)
        .slice(start, start + samples);
      const tones = {
        frequencies: Float64Array.from(bump.frequencies),
        amplitudes: Float64Array.from(bump.amplitudes, (value) => alpha * value),
        phases,
      };
      return { signal: added(oscillation, background), oscillation, background, tones };
    },
  };
}

/** One period of many regions, each a local model whose ε falls linearly with its alpha power (section 3.5, Figure 6). */
export function simulateWholeBrain(options: WholeBrainOptions): Recording {
  const parsed = parseOptions(brainOptions, options);
  const { sampleRate, period, alphaAmplitudes: alpha, background, phaseFactors, seed } = parsed;
  requireMemory(8 * alpha.length * period * sampleRate, 'The simulation', 'Use fewer regions or a shorter period.');
  const [bump, slope] = createComponents(parsed);
  const least = Math.min(...alpha) ** 2;
  const most = Math.max(...alpha) ** 2;
  const data = alpha.map((amplitude, region) => {
    const share = most > least ? (amplitude ** 2 - least) / (most - least) : 1;
    const factor = phaseFactors[1] + share * (phaseFactors[0] - phaseFactors[1]);
    return added(
      bump.synthesise(randomPhases(bump, factor, createRandom(seed, 'oscillation', region)), amplitude),
      slope.synthesise(randomPhases(slope, 1, createRandom(seed, 'background', region)), background),
    );
  });
  return createRecording(data, { sampleRate, channels: alpha.map((_, i) => ({ name: `R${i + 1}`, type: 'source' })) });
}
