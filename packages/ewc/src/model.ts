import {
  createRandom,
  createRecording,
  elementOf,
  matrixFromRows,
  parseOptions,
  requireMemory,
  requireTensor,
  RestwaveError,
  rowsOf,
  type Matrix,
  type Recording,
} from '@restwave/core';
import { EigenvalueDecomposition } from 'ml-matrix';
import { z } from 'zod';
import { matrixSchema } from './delays';

/** What the linear stochastic model and its motif share. */
export interface LinearModelOptions {
  /** In seconds: one value, or a source × target matrix. Default 0.015. Each is floored to samples, and is at least one. */
  readonly delay?: number | Matrix;
  /** The amplitude σ of the noise. Default 0.1. */
  readonly noise?: number;
  /** Pulses a second, for all nodes or for each. Default 0.2; in the motif, none at node 2. */
  readonly pulseRate?: number | readonly number[];
  /** The value that a pulse sets its node to. Default 0.1. */
  readonly pulse?: number;
  /** In hertz. Default 2035. */
  readonly sampleRate?: number;
  /** In seconds, after 5 s of warm-up without pulses. Default 200. */
  readonly duration?: number;
  readonly seed?: number;
}

const modelOptions = z.strictObject({
  delay: z.union([z.number().min(0), matrixSchema]).default(0.015),
  noise: z.number().min(0).default(0.1),
  pulseRate: z.union([z.number().min(0), z.array(z.number().min(0))]).default(0.2),
  pulse: z.number().default(0.1),
  sampleRate: z.number().min(2).default(2035),
  duration: z.number().positive().default(200),
  seed: z.int().default(0),
});

const WARM_UP_SECONDS = 5;

interface Link {
  readonly source: number;
  readonly weight: number;
  readonly lag: number;
}

/** For each target, its links. Weights are divided by 1 plus the largest eigenvalue; the equation is unstable without. */
function linksOf(coupling: Matrix, delay: number | Matrix, sampleRate: number): Link[][] {
  const nodes = [...Array(coupling.shape[0]).keys()];
  const scale = 1 + Math.max(0, ...new EigenvalueDecomposition(rowsOf(coupling)).realEigenvalues);
  return nodes.map((target) =>
    nodes.flatMap((source) => {
      const weight = elementOf(coupling, source, target) / scale;
      const seconds = typeof delay === 'number' ? delay : elementOf(delay, source, target);
      if (weight === 0) return [];
      if (!(seconds >= 0 && Number.isFinite(seconds)))
        throw new RestwaveError(
          'invalid-input',
          `The link from node ${source + 1} to ${target + 1} has a delay of ${seconds}.`,
        );
      return [{ source, weight, lag: Math.max(1, Math.floor(seconds * sampleRate + 1e-9)) }];
    }),
  );
}

/**
 * The linear stochastic model of section 2.4 on any graph, given as source × target weights. Each Euler step adds
 * dt·σ·N(0, 1), as the authors' own code does. Channels are named from 1, and each pulse is an annotation with that name.
 */
export function simulateLinearModel(coupling: Matrix, options: LinearModelOptions = {}): Recording {
  requireTensor(coupling);
  const { delay, noise, pulseRate, pulse, sampleRate, duration, seed } = parseOptions(modelOptions, options);
  const [n] = coupling.shape;
  const sizes = [
    coupling.shape[1],
    ...(typeof delay === 'object' ? delay.shape : []),
    ...(Array.isArray(pulseRate) ? [pulseRate.length] : []),
  ];
  if (sizes.some((size) => size !== n) || !coupling.data.every(Number.isFinite)) {
    throw new RestwaveError(
      'invalid-input',
      `The coupling must be finite and square, and delays and pulse rates must fit its ${n} nodes.`,
    );
  }
  const dt = 1 / sampleRate;
  const warmUp = Math.round(WARM_UP_SECONDS * sampleRate);
  const steps = warmUp + Math.round(duration * sampleRate);
  requireMemory(16 * n * steps, 'This simulation', 'Choose fewer nodes or a shorter duration.');
  const links = linksOf(coupling, delay, sampleRate);
  const pulses = links.map((_, node) => {
    const random = createRandom(seed, 'ewc pulses', node);
    const times: number[] = [];
    const wait = (): number =>
      (-Math.log(1 - random.uniform()) * sampleRate) / (Array.isArray(pulseRate) ? pulseRate[node] : pulseRate);
    for (let t = warmUp + wait(); t < steps; t += wait()) if (Math.floor(t) !== times.at(-1)) times.push(Math.floor(t));
    return times;
  });
  // Each array starts as the node's noise, and becomes its activity. No link is shorter than a block, so nodes can take turns.
  const x = links.map((_, node) => createRandom(seed, 'ewc noise', node).normals(steps).fill(0, 0, 1));
  const block = links.flat().reduce((least, { lag }) => Math.min(least, lag), steps);
  const next = links.map(() => 0);
  for (let first = 1; first < steps; first += block) {
    const stop = Math.min(first + block, steps);
    for (let node = 0; node < n; node++) {
      const own = x[node];
      for (let t = first; t < stop; t++) own[t] *= noise;
      for (const { source, weight, lag } of links[node])
        for (let t = Math.max(first, lag), from = x[source]; t < stop; t++) own[t] += weight * from[t - lag];
      for (let t = first, due = pulses[node][next[node]] ?? -1; t < stop; t++) {
        own[t] = t === due ? pulse : own[t - 1] + dt * (own[t] - own[t - 1]);
        if (t === due) due = pulses[node][++next[node]] ?? -1;
      }
    }
  }
  const annotations = pulses.flatMap((times, node) =>
    times.map((t) => ({ onset: (t - warmUp) * dt, duration: 0, description: String(node + 1) })),
  );
  return createRecording(
    x.map((activity) => activity.slice(warmUp)),
    {
      sampleRate,
      channels: links.map((_, node) => ({ name: String(node + 1), type: 'source' })),
      annotations: annotations.sort((a, b) => a.onset - b.onset),
    },
  );
}

/** The paper's four nodes: a chain of 1, 2 and 3, and an isolated 4. All but node 2 pulse (Figure 2A). */
export function simulateMotif({ pulseRate = 0.2, ...options }: LinearModelOptions = {}): Recording {
  const chain = matrixFromRows([
    [0, 1, 0, 0],
    [1, 0, 1, 0],
    [0, 1, 0, 0],
    [0, 0, 0, 0],
  ]);
  return simulateLinearModel(chain, {
    ...options,
    pulseRate: typeof pulseRate === 'number' ? [pulseRate, 0, pulseRate, pulseRate] : pulseRate,
  });
}
