import { findChannels, standardDeviation, zScore, type Random, type Recording } from '@restwave/core';
import { shapeSpectrum, type Scene } from './scenes';

/** Something to find, which is added to the posterior scene. */
export interface Effect {
  /** What its size means. */
  readonly description: string;
  readonly sizes: readonly number[];
  /** The methods that should find it, each with the questions that count. */
  readonly targets: Readonly<Record<string, readonly string[]>>;
  scene(size: number): Partial<Scene>;
}

/** Gaussian noise of unit variance around a frequency. */
function narrowNoise({ samples, sampleRate }: Recording, random: Random, centre: number, width: number): Float64Array {
  const gain = (hertz: number): number => Math.exp(-(((hertz - centre) / width) ** 2) / 4);
  return zScore(shapeSpectrum(random.normals(samples), sampleRate, gain));
}

function withBursts(recording: Recording, random: Random, depth: number): Recording {
  const envelope = narrowNoise(recording, random, 0, 0.6).map((value) => Math.exp(depth * value));
  return { ...recording, data: recording.data.map((signal) => signal.map((value, t) => value * envelope[t])) };
}

function withModulation(recording: Recording, random: Random, depth: number): Recording {
  const rhythm = narrowNoise(recording, random, 10, 0.5);
  const sites = findChannels(recording.channels, ['O1', 'O2', 'Pz']);
  const modulate = (signal: Float64Array): Float64Array => {
    const fast = shapeSpectrum(signal, recording.sampleRate, (hertz) => Number(hertz > 15));
    return signal.map((value, t) => value + depth * rhythm[t] * fast[t]);
  };
  return { ...recording, data: recording.data.map((signal, i) => (sites.includes(i) ? modulate(signal) : signal)) };
}

function withDelayedCopy(recording: Recording, weight: number): Recording {
  const [from, to] = findChannels(recording.channels, ['F3', 'P4']);
  const { data, sampleRate } = recording;
  const delay = Math.round(0.0125 * sampleRate);
  const scale = (weight * standardDeviation(data[to])) / standardDeviation(data[from]);
  return {
    ...recording,
    data: data.with(
      to,
      data[to].map((value, t) => value + scale * (data[from].at(t - delay) ?? 0)),
    ),
  };
}

export const EFFECTS: Readonly<Record<string, Effect>> = {
  bursts: {
    description: 'All channels swell and fade together, about once a second; SD of the log amplitude',
    sizes: [0.05, 0.1, 0.2],
    targets: { sgdc: ['duration', 'size', 'rhythm', 'consistency'], avalanche: ['clustering', 'size', 'aftershocks'] },
    scene: (size) => ({ alter: (recording, random) => withBursts(recording, random, size) }),
  },
  modulation: {
    description: 'Activity above 15 Hz at three sites follows a 10 Hz rhythm; depth',
    sizes: [0.1, 0.2, 0.4],
    targets: { spectral: ['ridge-10'] },
    scene: (size) => ({ alter: (recording, random) => withModulation(recording, random, size) }),
  },
  delay: {
    description: 'P4 holds a copy of F3, 12.5 ms later; relative amplitude',
    sizes: [0.05, 0.1, 0.3],
    targets: { ewc: [] },
    scene: (size) => ({ alter: (recording) => withDelayedCopy(recording, size) }),
  },
  coupling: {
    description: 'Left and right dipoles agree at zero lag; shared variance',
    sizes: [0.2, 0.5, 0.8],
    targets: { synchrony: [] },
    scene: (size) => ({ couple: size, channels: 64 }),
  },
};
