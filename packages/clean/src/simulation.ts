import {
  addScaled,
  createRandom,
  distance,
  findChannels,
  HEAD_RADIUS,
  parseOptions,
  rescale,
  RestwaveError,
  standardDeviation,
  timeOfSample,
  withStandardPositions,
  type Annotation,
  type Position,
  type Random,
  type Recording,
} from '@restwave/core';
import { bandPass } from '@restwave/dsp';
import { z } from 'zod';

const perMinute = (usual: number): z.ZodDefault<z.ZodNumber> => z.number().min(0).default(usual);

const artefactOptions = z.strictObject({
  blinks: perMinute(15),
  glances: perMinute(6),
  muscle: perMinute(2),
  pops: perMinute(1),
  movements: perMinute(0.7),
  dead: z.array(z.string()).default([]),
  seed: z.int().default(0),
});

/** How many `blinks`, `glances`, bursts of `muscle`, `pops` and `movements` a minute; `dead` electrodes; the `seed`. */
export type ArtefactOptions = z.input<typeof artefactOptions>;

const MICROVOLT = 1e-6;
/** On a head of unit radius. */
const EYES: readonly Position[] = [
  [-0.33, 0.82, -0.35],
  [0.33, 0.82, -0.35],
];
const MUSCLES: readonly Position[] = [
  [-0.95, 0.25, -0.15],
  [0.95, 0.25, -0.15],
  [0, 1, 0],
  [0, -0.9, -0.4],
];

/** One artefact: signals, each with its weight at every electrode. */
type Artefact = readonly { readonly map: readonly number[]; readonly signal: Float64Array }[];

interface Scene {
  /** On a head of unit radius. */
  readonly sites: readonly Position[];
  readonly sampleRate: number;
  readonly random: Random;
}

const between = ({ random }: Scene, low: number, high: number): number => low + (high - low) * random.uniform();

/** A signal from its value at each fraction of its duration. */
function shape(
  { sampleRate }: Scene,
  seconds: number,
  value: (fraction: number, index: number) => number,
): Float64Array {
  const length = Math.round(seconds * sampleRate);
  return new Float64Array(length).map((_, i) => value(i / length, i));
}

/** Flat at 1, with raised-cosine ends that each take this fraction. */
function plateau(fraction: number, end: number): number {
  return Math.sin((Math.PI / 2) * Math.min(1, fraction / end, (1 - fraction) / end)) ** 2;
}

function noiseBurst(scene: Scene, seconds: number, low: number, high: number, microvolts: number): Float64Array {
  const { random, sampleRate } = scene;
  const noise = bandPass(random.normals(Math.round(seconds * sampleRate)), {
    sampleRate,
    low,
    high: Math.min(high, 0.45 * sampleRate),
    order: 2,
  });
  const scale = (microvolts * MICROVOLT) / standardDeviation(noise);
  return shape(scene, seconds, (fraction, i) => scale * noise[i] * plateau(fraction, 0.2));
}

/** The potential of a dipole in each eye, with a largest value of 1. */
function eyeMap({ sites }: Scene, moment: Position): number[] {
  const along = (site: Position, eye: Position): number =>
    moment.reduce((total, value, axis) => total + value * (site[axis] - eye[axis]), 0);
  const map = sites.map((site) =>
    EYES.reduce((total, eye) => total + along(site, eye) / distance(site, eye) ** 2.5, 0),
  );
  const peak = Math.max(...map.map(Math.abs));
  return map.map((value) => value / peak);
}

const MAKERS: Record<'blinks' | 'glances' | 'muscle' | 'pops' | 'movements', (scene: Scene) => Artefact> = {
  blinks(scene) {
    const height = between(scene, 100, 200) * MICROVOLT;
    // The lid closes faster than it opens.
    const signal = shape(
      scene,
      between(scene, 0.3, 0.45),
      (fraction) => height * Math.sin(Math.PI * fraction ** 0.7) ** 2,
    );
    return [{ map: eyeMap(scene, [0, 0.75, 0.65]), signal }];
  },
  glances(scene) {
    const height = between(scene, 30, 80) * MICROVOLT * Math.sign(scene.random.normal());
    const seconds = between(scene, 0.5, 2);
    return [
      {
        map: eyeMap(scene, [1, 0, 0]),
        signal: shape(scene, seconds, (fraction) => height * plateau(fraction, 0.05 / seconds)),
      },
    ];
  },
  muscle(scene) {
    const centre = MUSCLES[scene.random.integer(MUSCLES.length)];
    const seconds = between(scene, 0.5, 2);
    const size = between(scene, 20, 50);
    // Each electrode lies over motor units of its own.
    return scene.sites.map((site, i) => ({
      map: scene.sites.map((_, j) => (i === j ? Math.exp(-((distance(site, centre) / 0.7) ** 2)) : 0)),
      signal: noiseBurst(scene, seconds, 20, 100, size),
    }));
  },
  pops(scene) {
    const electrode = scene.random.integer(scene.sites.length);
    const height = between(scene, 100, 300) * MICROVOLT * Math.sign(scene.random.normal());
    const signal = shape(scene, between(scene, 0.5, 1.5), (fraction) => height * Math.exp(-6 * fraction));
    return [{ map: scene.sites.map((_, i) => Number(i === electrode)), signal }];
  },
  movements(scene) {
    const seconds = between(scene, 1, 3);
    const size = between(scene, 30, 80);
    // Part of a jolt is common to all electrodes, and part depends on each one's contact.
    return [0, 1, 2].map(() => ({
      map: scene.sites.map(() => 0.5 + 0.6 * scene.random.normal()),
      signal: noiseBurst(scene, seconds, 0.5, 5, size),
    }));
  },
};

/** Adds artefacts of usual sizes to EEG in volts that has positions or 10-05 names, and lists them with their times. */
export function addArtefacts(
  recording: Recording,
  options: ArtefactOptions = {},
): { recording: Recording; artefacts: Annotation[] } {
  const { seed, dead, ...rates } = parseOptions(artefactOptions, options);
  const { sampleRate, samples } = recording;
  const placed = withStandardPositions(recording.channels).flatMap(({ type, position }, channel) =>
    type === 'eeg' && position ? [{ channel, position }] : [],
  );
  if (placed.length === 0)
    throw new RestwaveError(
      'missing-positions',
      'Artefacts are added to EEG channels with positions, but there are none.',
    );
  const sites = placed.map(({ position: [x, y, z] }): Position => [x / HEAD_RADIUS, y / HEAD_RADIUS, z / HEAD_RADIUS]);
  const data = recording.data.map((signal) => signal.slice());
  const artefacts: Annotation[] = [];
  for (const kind of Object.keys(MAKERS) as (keyof typeof MAKERS)[]) {
    const scene = { sites, sampleRate, random: createRandom(seed, kind) };
    const count = Math.round((rates[kind] * samples) / (60 * sampleRate));
    for (let n = 0; n < count; n++) {
      const parts = MAKERS[kind](scene);
      const length = Math.min(samples, parts[0].signal.length);
      const start = scene.random.integer(samples - length + 1);
      for (const { map, signal } of parts)
        placed.forEach(({ channel }, i) =>
          addScaled(data[channel].subarray(start, start + length), signal.subarray(0, length), map[i]),
        );
      artefacts.push({ onset: timeOfSample(recording, start), duration: length / sampleRate, description: kind });
    }
  }
  for (const channel of findChannels(recording.channels, dead))
    data[channel] = rescale(
      createRandom(seed, 'dead', channel).normals(samples),
      2 * MICROVOLT,
    ) as Float64Array<ArrayBuffer>;
  return { recording: { ...recording, data }, artefacts: artefacts.sort((a, b) => a.onset - b.onset) };
}
