import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRandom, createRecording, selectPart, type Random, type Recording, type Span } from '@restwave/core';
import type { AtlasName } from '@restwave/io/node';
import { inverseRealFft, realFft } from '@restwave/kernels';
import { findPython, runPython } from '../processes';

/** Stationary Gaussian dipoles in a head of their own: see `baseline/null.py`. */
export interface Scene {
  readonly description: string;
  readonly sources: 'diffuse' | 'posterior' | 'focal';
  readonly channels: 19 | 64;
  readonly seconds: number;
  readonly sampleRate: number;
  /** The share of variance that two pairs of dipoles have in common. Above zero, the scene is no null. */
  readonly couple?: number;
  /** The recording is cleaned before the methods run. */
  readonly clean?: boolean;
  /** The methods take the regions of this atlas, which needs `restwave fetch fsaverage`. */
  readonly atlas?: AtlasName;
  /** What is done to the simulated samples. */
  alter?(recording: Recording, random: Random): Recording;
}

/** Multiplies each channel's amplitude spectrum by a function of frequency. */
export function shapeSpectrum(signal: Float64Array, sampleRate: number, gain: (hertz: number) => number): Float64Array {
  const spectrum = realFft(signal);
  for (let k = 0; k < spectrum.re.length; k++) {
    const factor = gain((k * sampleRate) / signal.length);
    spectrum.re[k] *= factor;
    spectrum.im[k] *= factor;
  }
  return inverseRealFft(spectrum, signal.length);
}

/** Turns the background's 1/(1 + f) into 1/f², down to 0.1 Hz. */
function steepen(recording: Recording): Recording {
  const gain = (hertz: number): number => Math.sqrt((1 + hertz) / (0.01 + hertz * hertz));
  return { ...recording, data: recording.data.map((signal) => shapeSpectrum(signal, recording.sampleRate, gain)) };
}

/** Keeps stretches of 2 to 12 s, with gaps of half a second to 2 s. */
function fragment(recording: Recording, random: Random): Recording {
  const { sampleRate, samples } = recording;
  const between = (least: number, most: number): number =>
    Math.round(sampleRate * (least + (most - least) * random.uniform()));
  const spans: Span[] = [];
  for (let start = 0; start < samples; start = spans[spans.length - 1].stop + between(0.5, 2)) {
    spans.push({ start, stop: Math.min(samples, start + between(2, 12)) });
  }
  return { ...recording, segments: spans.map((span) => ({ ...span, onset: span.start / sampleRate })) };
}

const MINUTE = { channels: 19, seconds: 60, sampleRate: 160 } as const;

/** Recordings in which there is nothing to find. */
export const SCENES: Readonly<Record<string, Scene>> = {
  diffuse: { ...MINUTE, sources: 'diffuse', sampleRate: 250, description: 'Alpha everywhere, at 250 Hz' },
  posterior: { ...MINUTE, sources: 'posterior', channels: 64, description: 'Posterior alpha, 64 channels' },
  focal: { ...MINUTE, sources: 'focal', channels: 64, description: 'Three alpha dipoles, 64 channels' },
  steep: { ...MINUTE, sources: 'posterior', alter: steepen, description: 'A 1/f² background' },
  short: { ...MINUTE, sources: 'focal', seconds: 20, description: 'Only 20 s' },
  fragmented: { ...MINUTE, sources: 'posterior', alter: fragment, description: 'Segments of 2 to 12 s' },
  cleaned: { ...MINUTE, sources: 'focal', clean: true, description: 'Three alpha dipoles, cleaned' },
  desikan: { ...MINUTE, sources: 'focal', channels: 64, atlas: 'desikan', description: '68 regions from 64 channels' },
  schaefer: { ...MINUTE, sources: 'posterior', atlas: 'schaefer100', description: '100 regions from 19 channels' },
};

/** The simulation is periodic, as no real recording is, so this many seconds more are made and then cut off. */
const SPARE_SECONDS = 12;
let python: string | undefined;

/** Independent recordings of a scene. `path` holds the whole numbers that seed them. */
export function simulateNull(scene: Scene, path: readonly number[], count: number): Recording[] {
  python ??= findPython('numpy');
  if (!python) throw new Error('The null scenes need Python with NumPy; PYTHON may name one.');
  const { sources, channels, seconds, sampleRate, couple = 0 } = scene;
  const options = { seed: path, scene: sources, channels, seconds: seconds + SPARE_SECONDS, rate: sampleRate, couple };
  const folder = mkdtempSync(join(tmpdir(), 'restwave-null-'));
  try {
    const names = runPython<string[]>(python, 'simulate.py', [folder, String(count), JSON.stringify(options)], folder);
    return Array.from({ length: count }, (_, subject) => {
      const microvolts = new Float64Array(new Uint8Array(readFileSync(join(folder, String(subject)))).buffer);
      const length = microvolts.length / names.length;
      const data = names.map((_, i) => microvolts.subarray(i * length, (i + 1) * length).map((value) => 1e-6 * value));
      const whole = createRecording(data, { sampleRate, channels: names.map((name) => ({ name, unit: 'V' })) });
      const altered = scene.alter?.(whole, createRandom(0, 'scene', ...path, subject)) ?? whole;
      return selectPart(altered, { stop: seconds * sampleRate });
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
