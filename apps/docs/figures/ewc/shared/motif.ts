import { elementOf, mean, standardError, type ChartPanel } from '@restwave/core';
import {
  eventMarkedCommunication,
  grangerCausality,
  simulateMotif,
  standardisedContrast,
  transferEntropy,
  type DirectedEstimate,
  type LinearModelOptions,
} from '@restwave/ewc';

export const TRIALS = 20;
export const NAMES = { te: 'TE-Full', cmi: 'cMI-EWC', pc: 'PC-EWC', gc: 'GC-Full' };

export type Measure = keyof typeof NAMES;
/** Nodes as the paper numbers them, from 1. */
export type Link = readonly [source: number, target: number];
/** For each trial, each measure that was asked for. */
export type Trials = readonly Partial<Record<Measure, DirectedEstimate>>[];

/** Twenty runs of the motif at the paper's rate and length. Every condition has the same seeds. */
export async function runTrials(options: LinearModelOptions, measures: readonly Measure[]): Promise<Trials> {
  const trials = [];
  for (let seed = 0; seed < TRIALS; seed++) {
    const recording = simulateMotif({ ...options, seed });
    const delay = options.delay ?? 0.015;
    const estimate = (measure: Measure): Promise<DirectedEstimate> =>
      measure === 'te'
        ? transferEntropy(recording, { delay })
        : measure === 'gc'
          ? grangerCausality(recording, { order: 1 })
          : eventMarkedCommunication(recording, { delay, measure });
    trials.push(
      Object.fromEntries(await Promise.all(measures.map(async (measure) => [measure, await estimate(measure)]))),
    );
  }
  return trials;
}

/** Each trial's magnitude on a link. */
export function strengths(trials: Trials, measure: Measure, [source, target]: Link): number[] {
  return trials.flatMap((trial) =>
    trial[measure] ? [Math.abs(elementOf(trial[measure].value, source - 1, target - 1))] : [],
  );
}

export function strength(trials: Trials, measure: Measure, link: Link): number {
  return mean(strengths(trials, measure, link));
}

/** Each trial's standardised contrast of two links. Two links that are zero throughout do not differ. */
export function contrasts(trials: Trials, measure: Measure, a: Link, b: Link): number[] {
  return trials.flatMap((trial) =>
    trial[measure] ? [standardisedContrast(trial[measure], [a[0] - 1, a[1] - 1], [b[0] - 1, b[1] - 1]) ?? 0] : [],
  );
}

/** Lines of the mean over trials, with its standard error, against the conditions. */
export function sweepChart(
  title: string,
  x: ChartPanel['x'] & { values: readonly number[] },
  y: ChartPanel['y'],
  lines: Record<string, readonly (readonly number[])[]>,
): ChartPanel {
  const { values, ...axis } = x;
  return {
    kind: 'chart',
    title,
    x: axis,
    y,
    layers: Object.entries(lines).map(([label, runs]) => ({
      mark: 'line',
      label,
      x: values,
      y: runs.map(mean),
      error: runs.map(standardError),
    })),
  };
}

export function linkLines(
  conditions: readonly Trials[],
  measure: Measure,
  links: readonly Link[],
): Record<string, number[][]> {
  return Object.fromEntries(
    links.map((link) => [link.join(' → '), conditions.map((trials) => strengths(trials, measure, link))]),
  );
}
