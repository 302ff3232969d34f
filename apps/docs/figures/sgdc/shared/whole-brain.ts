import { mean, type Recording } from '@restwave/core';
import {
  createLocalModel,
  detectSalientEvents,
  eventSpectralMatrices,
  simulateWholeBrain,
  type EventSpectra,
  type SalientEvent,
} from '@restwave/sgdc';

/**
 * Seconds at each end whose events are left out: the reach of the longest wavelet. Zero padding puts power at every
 * frequency there, and without a background, whitening would make it swamp the mean.
 */
const MARGIN = 3.4;

export const MODELS = { alpha: 'Alpha alone', background: '1/f alone', both: 'Alpha and 1/f' } as const;
export type Model = keyof typeof MODELS;
export const MODEL_NAMES = Object.keys(MODELS) as Model[];

export interface ModelSettings {
  /** Each region's amplitude of alpha. */
  readonly alpha: readonly number[];
  readonly sampleRate: number;
  readonly seed?: number;
  /** Multiplies the level of 1/f activity. Default 1. */
  readonly gain?: number;
}

export interface ModelEvents {
  readonly recording: Recording;
  readonly events: SalientEvent[];
}

export interface ModelRun extends ModelEvents {
  readonly title: string;
  readonly spectra: EventSpectra;
}

/** The paper gives no level for its 1/f activity. At this one, it has the same power as alpha over all regions. */
export function equalPowerLevel(alpha: readonly number[]): number {
  const { oscillation, background } = createLocalModel({ duration: 60, sampleRate: 128 }).draw(0);
  const power = (values: readonly number[] | Float64Array): number => mean(values.map((value) => value * value));
  return Math.sqrt((power(alpha) * power(oscillation)) / power(background));
}

/** One of the paper's three whole-brain models, and its events. */
export function simulateModel(model: Model, { alpha, sampleRate, seed = 0, gain = 1 }: ModelSettings): ModelEvents {
  const recording = simulateWholeBrain({
    alphaAmplitudes: alpha.map((amplitude) => (model === 'background' ? 0 : amplitude)),
    background: model === 'alpha' ? 0 : gain * equalPowerLevel(alpha),
    sampleRate,
    seed,
  });
  const margin = MARGIN * sampleRate;
  const events = detectSalientEvents(recording).filter(
    ({ start, stop }) => start >= margin && stop <= recording.samples - margin,
  );
  return { recording, events };
}

/** The same, with the events' spectral matrices. */
export async function runModel(model: Model, settings: ModelSettings): Promise<ModelRun> {
  const { recording, events } = simulateModel(model, settings);
  return { title: MODELS[model], recording, events, spectra: await eventSpectralMatrices(recording, events) };
}
