import { mean, median, quantile, standardError } from '@restwave/core';
import { findPython, runOurs, runOursTwice, runPython, type Measurement } from './processes';
import { WORKLOADS } from './workloads';

/** One workload's medians. Each ratio is the median of ratios between neighbouring runs. */
export interface SpeedRow {
  readonly workload: string;
  readonly baselineSeconds: number;
  readonly seconds: number;
  readonly ratio: number;
  /** The same against `baseline/tuned.py`, for the workloads that it has. */
  readonly tuned?: { readonly seconds: number; readonly ratio: number };
  /** The time on one thread over that on two, in a first call, for which every thread compiles the code. */
  readonly twoThreadsCold: number;
  /** The same in later calls. */
  readonly twoThreads: number;
  /** What the machine allows for that: the throughput of two separate processes over that of one. */
  readonly twoProcesses: number;
  readonly baselinePeakBytes: number;
  readonly peakBytes: number;
  /** Relative to the largest value; for a random workload, the difference of the means in standard errors. */
  readonly error: number;
  readonly agrees: boolean;
  /** For `morlet`: MNE's time and that of our portable kernels, over that of our SIMD kernels. */
  readonly others?: { readonly mne?: number; readonly portable: number };
}

const TUNED = ['morlet', 'associations', 'surrogate-events', 'esm', 'plv'];

function compare(
  name: string,
  ours: readonly number[],
  expected: readonly number[],
): Pick<SpeedRow, 'error' | 'agrees'> {
  const { tolerance, share = 1 } = WORKLOADS[name];
  if (tolerance === 'random') {
    const error = Math.abs(mean(ours) - mean(expected)) / Math.hypot(standardError(ours), standardError(expected));
    return { error, agrees: error < 3 };
  }
  const largest = (values: readonly number[]): number =>
    values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const error =
    ours.length === expected.length
      ? quantile(
          ours.map((value, i) => Math.abs(value - expected[i])),
          share,
        ) / largest(expected)
      : Infinity;
  return { error, agrees: error <= tolerance };
}

function otherMorlets(inputs: string, seconds: number): SpeedRow['others'] {
  const python = findPython('mne');
  const mne = python
    ? runPython<Measurement>(python, 'measure.py', ['mne', `${inputs}/morlet.npy`], inputs).seconds / seconds
    : undefined;
  return { mne, portable: runOurs('workload', 'morlet', inputs, '1', 'portable').seconds / seconds };
}

const warm = ({ warmSeconds }: Measurement): number => warmSeconds ?? NaN;

/** Runs the baselines, then ours on one thread and on two, and repeats. */
export async function measureSpeed(name: string, python: string, inputs: string, repeats: number): Promise<SpeedRow> {
  const rounds: (Record<'baseline' | 'one' | 'two', Measurement> & { tuned: number; sideBySide: number })[] = [];
  while (rounds.length < repeats)
    rounds.push({
      baseline: runPython<Measurement>(python, 'measure.py', [name], inputs),
      tuned: TUNED.includes(name) ? runPython<Measurement>(python, 'measure.py', [name, 'tuned'], inputs).seconds : NaN,
      one: runOurs('workload', name, inputs, '1', 'simd'),
      two: runOurs('workload', name, inputs, '2', 'simd'),
      sideBySide: await runOursTwice('workload', name, inputs, '1', 'simd'),
    });
  const middle = (pick: (round: (typeof rounds)[number]) => number): number => median(rounds.map(pick));
  const { one, two } = rounds[0];
  const seconds = middle((round) => round.one.seconds);
  const { error, agrees } = compare(name, one.values ?? [], runPython(python, 'expected.py', [name, inputs], inputs));
  return {
    workload: name,
    baselineSeconds: middle((round) => round.baseline.seconds),
    seconds,
    ratio: middle((round) => round.baseline.seconds / round.one.seconds),
    ...(TUNED.includes(name) && {
      tuned: { seconds: middle((round) => round.tuned), ratio: middle((round) => round.tuned / round.one.seconds) },
    }),
    twoThreadsCold: middle((round) => round.one.seconds / round.two.seconds),
    twoThreads: middle((round) => warm(round.one) / warm(round.two)),
    twoProcesses: middle((round) => (2 * warm(round.one)) / round.sideBySide),
    baselinePeakBytes: middle((round) => round.baseline.peakBytes),
    peakBytes: middle((round) => round.one.peakBytes),
    error,
    agrees: agrees && String(one.values) === String(two.values),
    ...(name === 'morlet' && { others: otherMorlets(inputs, seconds) }),
  };
}

/** Without `delta-p`, whose gain comes from a closed form and would swamp the rest. */
export function geometricMean(rows: readonly SpeedRow[]): number {
  return Math.exp(mean(rows.filter(({ workload }) => workload !== 'delta-p').map(({ ratio }) => Math.log(ratio))));
}

/** Against the tuned baseline, over the workloads that it has. */
export function tunedGeometricMean(rows: readonly SpeedRow[]): number {
  return Math.exp(mean(rows.flatMap(({ tuned }) => (tuned ? [Math.log(tuned.ratio)] : []))));
}
