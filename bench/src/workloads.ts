import { measureDeltaP } from '@restwave/avalanche';
import {
  createRecording,
  defineTask,
  inSharedMemory,
  rowsOf,
  runTask,
  type Executor,
  type Recording,
} from '@restwave/core';
import { createMorletBank } from '@restwave/dsp';
import { eventMarkedCommunication, transferEntropy } from '@restwave/ewc';
import { readMatrix } from '@restwave/io/node';
import { detectSalientEvents, detectSurrogateEvents, eventSpectralMatrices } from '@restwave/sgdc';
import { associateWithinSites, describeWavelets } from '@restwave/spectral';
import { measurePhaseLocking } from '@restwave/synchrony';

/** Our side of a workload of baseline/baseline.py. */
export interface Workload {
  /** The largest error allowed against expected.py, relative to its largest value; or `random` to compare means. */
  readonly tolerance: number | 'random';
  /** The share of the values that must be within the tolerance. Default all. */
  readonly share?: number;
  /** Loads the inputs whose paths begin with `stem`. Only `run` is timed. */
  prepare(stem: string, executor: Executor): Promise<{ run(): Promise<unknown>; values(): Promise<number[]> }>;
}

/** Does nothing, but a thread must load this module to do it. */
export const startThread = defineTask({ id: 'bench/start', module: import.meta.url, prepare: () => () => null });

/** Like the pipeline, this loads into shared memory if there are threads to share with. */
async function recordingAt(stem: string, sampleRate: number, { threads }: Executor): Promise<Recording> {
  const recording = createRecording(rowsOf(await readMatrix(`${stem}.npy`)), { sampleRate });
  return threads > 1 ? inSharedMemory(recording) : recording;
}

/** Times a computation, and takes the values to compare from its result. */
function timed<Result>(
  compute: () => Promise<Result>,
  pick: (result: Result) => Iterable<number> | Promise<Iterable<number>>,
): Awaited<ReturnType<Workload['prepare']>> {
  let result: Result;
  return { run: async () => (result = await compute()), values: async () => [...(await pick(result))] };
}

/** Each quarter's rows. The first call allocates them, and later calls write over them. */
const powerMap: Float32Array[][] = [];

// Like the baseline, this builds the wavelets and fills a whole map of power for each channel in turn. An item is a
// quarter of the wavelets, and gives a sample of the first channel's rows.
const morletTask = defineTask({
  id: 'bench/morlet',
  module: import.meta.url,
  prepare({ data, samples, sampleRate }: Recording) {
    const wavelets = describeWavelets();
    return (quarter: number) => {
      const [frequencies, cycles] = [wavelets.frequencies, wavelets.cycles].map((all) =>
        all.subarray((quarter * all.length) / 4, ((quarter + 1) * all.length) / 4),
      );
      const bank = createMorletBank({ sampleRate, frequencies, cycles, precision: 'single', interpolate: true });
      const rows = (powerMap[quarter] ??= Array.from(frequencies, () => new Float32Array(samples)));
      for (const signal of data.toReversed()) {
        const filtered = bank.apply(signal);
        rows.forEach((row, k) => filtered.power(k, row));
      }
      return rows.flatMap((row) => Array.from({ length: Math.ceil(samples / 4096) }, (_, i) => row[4096 * i]));
    };
  },
});

function propagation(estimate: typeof transferEntropy | typeof eventMarkedCommunication): Workload {
  return {
    tolerance: 1e-6,
    async prepare(stem, executor) {
      const recording = await recordingAt(stem, 2035, executor);
      const { shape, data } = await readMatrix(`${stem}-delays.npy`);
      const delay = { shape, data: data.map((samples) => samples / 2035) };
      return timed(
        async () => (await estimate(recording, { delay, executor })).value,
        (value) => value.data,
      );
    },
  };
}

export const WORKLOADS: Record<string, Workload> = {
  morlet: {
    tolerance: 1e-6,
    async prepare(stem, executor) {
      const recording = await recordingAt(stem, 512, executor);
      return timed(
        () => runTask(morletTask, recording, [0, 1, 2, 3], { executor }),
        (quarters) => quarters.flat(),
      );
    },
  },
  associations: {
    tolerance: 1e-4,
    // A near tie can swap one sample of an extreme, which moves that probe's row and no other.
    share: 0.98,
    async prepare(stem, executor) {
      const recording = await recordingAt(stem, 512, executor);
      return timed(
        () => associateWithinSites(recording, { executor }),
        async () => {
          const { fast, slow } = await associateWithinSites(recording, { sites: ['ch1'], controls: 0 });
          return [...fast.data, ...slow.data];
        },
      );
    },
  },
  'surrogate-events': {
    tolerance: 'random',
    async prepare(stem, executor) {
      const recording = await recordingAt(stem, 1024, executor);
      return timed(
        () => detectSurrogateEvents(recording, { kind: 'a', surrogates: 20, executor }),
        (draws) => draws.map(({ length }) => length),
      );
    },
  },
  esm: {
    tolerance: 1e-3,
    async prepare(stem, executor) {
      const recording = await recordingAt(stem, 1024, executor);
      return timed(
        () => eventSpectralMatrices(recording, detectSalientEvents(recording), { executor }),
        ({ mean }) => mean.data,
      );
    },
  },
  'delta-p': {
    tolerance: 1e-6,
    async prepare(stem) {
      const size = (await readMatrix(`${stem}-sizes.npy`)).data;
      const quietTimes = (await readMatrix(`${stem}-quiet-times.npy`)).data;
      return timed(
        async () => measureDeltaP({ size, quietTimes }),
        ({ nullSd }) => nullSd.data,
      );
    },
  },
  'pc-ewc': propagation(eventMarkedCommunication),
  'te-full': propagation(transferEntropy),
  plv: {
    tolerance: 1e-4,
    async prepare(stem, executor) {
      const recording = await recordingAt(stem, 125, executor);
      return timed(
        () => measurePhaseLocking(recording, { executor }),
        ({ plv }) => plv.data,
      );
    },
  },
};
