import {
  createMatrix,
  createRandom,
  createRecording,
  distance,
  elementOf,
  findChannels,
  mean,
  parseOptions,
  requireBelowNyquist,
  requireMemory,
  RestwaveError,
  rowsOf,
  zScore,
  type Channel,
  type Matrix,
  type Position,
  type Random,
  type Recording,
} from '@restwave/core';
import type { Sphere } from '@restwave/dsp';
import { gram, inverseRealFft, mixSignals } from '@restwave/kernels';
import { z } from 'zod';
import { factorise } from './envelope-solver';
import { placeElectrodes } from './head-model';
import { positionSchema, shellOptions } from './options';
import { CORTEX, defaultPlaces } from './regions';
import { shellLeadfield } from './shells';
import { directionOf, inner, moved, spiralDirections } from './vectors';

const TEN_TEN =
  'Fp1 Fpz Fp2 AF7 AF3 AFz AF4 AF8 F7 F5 F3 F1 Fz F2 F4 F6 F8 FT7 FC5 FC3 FC1 FCz FC2 FC4 FC6 FT8 T9 T7 C5 C3 C1 Cz C2 C4 C6 T8 T10 ' +
  'TP7 CP5 CP3 CP1 CPz CP2 CP4 CP6 TP8 P7 P5 P3 P1 Pz P2 P4 P6 P8 PO7 PO3 POz PO4 PO8 O1 Oz O2 Iz';
const BACKGROUND_DIPOLES = 400;

const networkSchema = z.strictObject({
  places: z
    .array(z.union([z.string(), positionSchema]))
    .min(1)
    .readonly()
    .describe('Default regions by name, or positions'),
  share: z.number().min(0).max(1).default(0.5).describe("The share of each dipole's variance that all have in common"),
  lag: z.number().default(0).describe('Seconds by which each dipole follows the one before, rounded to samples'),
  moment: z.number().positive().default(25e-9).describe('The SD of each radial dipole, in A·m'),
  frequency: z.number().positive().default(10).describe('Of the bursts, in hertz'),
  bursts: z.number().min(0).max(1).default(0.6).describe('The share of the variance in bursts; the rest is 1/f noise'),
  depth: z.number().min(0).default(0.5).describe("The SD of the logarithm of the bursts' envelope"),
  modulation: z
    .number()
    .positive()
    .optional()
    .describe('In hertz. The bursts are then a broad band, whose amplitude follows a rhythm of this frequency'),
});

const simulationOptions = z.strictObject({
  electrodes: z
    .array(z.union([z.string(), z.object({ name: z.string(), position: positionSchema.optional() })]))
    .readonly()
    .default(TEN_TEN.split(' '))
    .describe('10-05 names, or names with positions; by default 64 of the 10-10 system'),
  duration: z.number().min(1).default(60).describe('In seconds'),
  sampleRate: z.number().min(10).default(125).describe('In hertz'),
  seed: z.int().default(0).describe('Seed of every random draw'),
  networks: z
    .array(networkSchema)
    .readonly()
    .default([])
    .describe('Planted sources; networks are independent of each other'),
  background: z.number().min(0).default(10e-6).describe('The SD at the scalp of 400 independent dipoles, in volts'),
  noise: z.number().min(0).default(0.5e-6).describe("The SD of each electrode's own white noise, in volts"),
  ...shellOptions.shape,
});

/** The `electrodes`, `duration`, `sampleRate` and `seed`; the planted `networks`; the `background` and sensor `noise`. */
export type SimulationOptions = z.input<typeof simulationOptions>;

type Network = z.output<typeof networkSchema>;
type Noise = (power: (frequency: number) => number) => Float64Array;

/** Draws Gaussian noise of unit variance and a given power spectrum. */
function noiseFrom(random: Random, samples: number, sampleRate: number): Noise {
  return (power) => {
    const [re, im] = [0, 1].map(() => random.normals((samples >> 1) + 1));
    for (let k = 0; k < re.length; k++) {
      const size = k && Math.sqrt(power((k * sampleRate) / samples));
      re[k] *= size;
      im[k] *= size;
    }
    return zScore(inverseRealFft({ re, im }, samples));
  };
}

const pink = (frequency: number): number => 1 / (2 + frequency + (frequency / 10) ** 3);
const peakAt = (centre: number, width: number) => (frequency: number) =>
  Math.exp(-((frequency - centre) ** 2) / (2 * width * width));

function blend(first: Float64Array, share: number, second: Float64Array): Float64Array {
  const a = Math.sqrt(share);
  const b = Math.sqrt(1 - share);
  return first.map((value, t) => a * value + b * second[t]);
}

/** Narrow-band noise under a log-normal envelope, over 1/f noise. */
function burstingSignal(noise: Noise, { frequency, bursts, depth }: Network): Float64Array {
  const carrier = noise(peakAt(frequency, 0.08 * frequency));
  const envelope = noise(peakAt(0, 0.6));
  return blend(zScore(carrier.map((value, t) => value * Math.exp(depth * envelope[t]))), bursts, noise(pink));
}

/** A band as wide as its centre frequency, whose amplitude follows a rhythm, over 1/f noise. */
function modulatedSignal(noise: Noise, { frequency, bursts }: Network, modulation: number): Float64Array {
  const carrier = noise(peakAt(frequency, frequency / 2));
  const rhythm = noise(peakAt(modulation, 0.05 * modulation));
  const modulated = carrier.map((value, t) => value * (1 + Math.tanh(2 * rhythm[t])));
  return blend(zScore(modulated), bursts, noise(pink));
}

function dipoleSignal(noise: Noise, network: Network): Float64Array {
  return network.modulation ? modulatedSignal(noise, network, network.modulation) : burstingSignal(noise, network);
}

function networkSignals(network: Network, noise: Noise, sampleRate: number): Float64Array[] {
  const common = dipoleSignal(noise, network);
  return network.places.map((_, i) => {
    const delay = Math.round(i * network.lag * sampleRate);
    const delayed = common.map((_, t) => common.at((t - delay) % common.length) ?? 0);
    return blend(delayed, network.share, dipoleSignal(noise, network)).map((value) => value * network.moment);
  });
}

/** Electrodes × dipoles, from the fields along x, y and z. */
function orient(leadfield: Matrix, directions: readonly ArrayLike<number>[]): Matrix {
  const rows = rowsOf(leadfield);
  return createMatrix(rows.length, directions.length, (i, p) => inner(rows[i].subarray(3 * p), directions[p]));
}

/** Gaussian sources of one spectrum give Gaussian sensors, so a root of their covariance stands in for all of them. */
function backgroundMixer(fields: Matrix, size: number): Matrix {
  const products = gram(rowsOf(fields));
  const variance = mean(rowsOf(products).map((row, i) => row[i]));
  const factor = rowsOf(products).map((row, i) => ({
    first: 0,
    values: row.slice(0, i + 1).fill(row[i] * (1 + 1e-9), i),
  }));
  factorise(factor);
  return createMatrix(...products.shape, (i, j) => (j > i ? 0 : (factor[i].values[j] * size) / Math.sqrt(variance)));
}

function locate(place: string | Position, sphere: Sphere, brain: number): Position {
  const known = defaultPlaces(sphere);
  const position = typeof place === 'string' ? known[findChannels(known, [place])[0]].position : place;
  if (distance(position, sphere.centre) <= brain * sphere.radius) return position;
  throw new RestwaveError(
    'invalid-option',
    `The place ${position.join(', ')} is outside the brain. Give it in metres.`,
  );
}

/**
 * Resting EEG from dipoles in the three-shell head, in volts against infinity: a background of 1/f noise with a weak
 * alpha peak, and planted networks that burst. No dipole is placed on a source grid.
 */
export function simulateRestingEeg(options: SimulationOptions = {}): Recording {
  const parsed = parseOptions(simulationOptions, options);
  const { sampleRate, seed, networks, conductivities } = parsed;
  const samples = Math.round(parsed.duration * sampleRate);
  for (const { frequency } of networks) requireBelowNyquist(frequency, sampleRate, "A network's frequency");
  requireMemory(16 * samples * parsed.electrodes.length, 'The simulation', 'Choose a shorter duration.');
  const { channels, sphere, electrodes } = placeElectrodes(
    parsed.electrodes.map((site): Channel => ({
      ...(typeof site === 'string' ? { name: site } : site),
      type: 'eeg',
      unit: 'V',
    })),
    parsed,
  );
  const noiseOf = (...path: (string | number)[]): Noise => noiseFrom(createRandom(seed, ...path), samples, sampleRate);
  const fieldsOf = (places: readonly Position[], directions: readonly ArrayLike<number>[]): Matrix =>
    orient(shellLeadfield(electrodes, places, sphere.centre, conductivities), directions);

  const random = createRandom(seed, 'background dipoles');
  const depth = (): number => CORTEX.depth + (0.95 * parsed.shells[0] - CORTEX.depth) * random.uniform();
  const scattered = spiralDirections(BACKGROUND_DIPOLES, -0.5).map((axis) =>
    moved(sphere.centre, axis, depth() * sphere.radius),
  );
  const tilts = scattered.map(() => random.normals(3));
  const diffuse = backgroundMixer(fieldsOf(scattered, tilts), parsed.background);
  const places = networks.flatMap((network) => network.places.map((place) => locate(place, sphere, parsed.shells[0])));
  const radial = places.map((place) => directionOf(place, sphere.centre));
  const planted = fieldsOf(places, radial);
  const n = channels.length;
  const alpha = peakAt(10, 1);
  const mixer = createMatrix(n, n + places.length, (i, j) =>
    j < n ? elementOf(diffuse, i, j) : elementOf(planted, i, j - n),
  );
  const data = mixSignals(mixer, [
    ...channels.map((_, i) => noiseOf('background', i)((frequency) => pink(frequency) + 0.2 * alpha(frequency))),
    ...networks.flatMap((network, i) => networkSignals(network, noiseOf('network', i), sampleRate)),
  ]);
  data.forEach((signal, i) => {
    const own = createRandom(seed, 'sensor noise', i);
    for (let t = 0; t < samples; t++) signal[t] += parsed.noise * own.normal();
  });
  return createRecording(data, { sampleRate, channels });
}
