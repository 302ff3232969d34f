import {
  finiteOrNull,
  isLong,
  median,
  orNull,
  stageOf,
  type Matrix,
  type RecordingInfo,
  type RecordingSource,
} from '@restwave/core';
import { communicate } from '../communication';
import { agreement } from '../comparison';
import type { DirectedEstimate } from '../epochs';
import { grangerCausality } from '../granger';
import { measureInformation } from '../information';
import { WINDOW_MEASURES } from '../window-measures';
import { conductionOf, eventsOf, measuresFor, type Context, type MethodOptions } from './options';
import { MEASURES, type EwcResult, type MeasureName } from './result';

/** The whole paper on one preprocessed recording. */
export async function analyzeEwc(
  recording: RecordingSource,
  options: MethodOptions,
  context: Context,
): Promise<EwcResult> {
  const { epoch, alpha, window, threshold, band, surrogates, targetHistory, sourceHistory, order, maxOrder } = options;
  const { warn, seed } = context;
  const shared = { ...conductionOf(recording, options, context), epoch, alpha };
  const wanted = measuresFor(recording.channels.length, options);
  const windowed = WINDOW_MEASURES.filter((name) => wanted.includes(name));
  const marked = {
    ...shared,
    window,
    threshold,
    band,
    seed,
    surrogates: windowed.length && surrogates,
    events: eventsOf(options, context),
    ...stageOf(context, 0, 0.4),
  };
  const { estimates, warnings, ...marking } = await communicate(recording, marked, windowed);
  warnings.forEach(warn);
  if (marking.epochOnsets.length === 1) warn('There is one epoch, so there is no SD over epochs.', 'routine');

  const found: Partial<Record<MeasureName, DirectedEstimate>> = Object.fromEntries(
    windowed.map((name, m) => [name, estimates[m]]),
  );
  const plain = ({ value, sd, asymmetry, byEpoch }: DirectedEstimate): DirectedEstimate => ({
    value,
    sd,
    asymmetry,
    byEpoch,
  });
  if (wanted.includes('te') || wanted.includes('mi')) {
    const information = await measureInformation(recording, {
      ...shared,
      targetHistory,
      sourceHistory,
      ...stageOf(context, 0.4, 0.5),
    });
    for (const name of ['te', 'mi'] as const) if (wanted.includes(name)) found[name] = plain(information[name]);
  }
  const granger = wanted.includes('gc')
    ? await orNull(
        () => grangerCausality(recording, { ...shared, order, maxOrder, ...stageOf(context, 0.5, 1) }),
        (reason) => warn(`Granger causality was left out. ${reason}`),
      )
    : null;
  granger?.warnings.forEach(warn);
  if (granger) found.gc = plain(granger);

  const values = Object.fromEntries(MEASURES.map((name) => [name, found[name]?.value ?? null])) as Record<
    MeasureName,
    Matrix | null
  >;
  const { pc, te, gc } = values;
  return {
    ...values,
    ...marking,
    levels: Object.fromEntries(Object.entries(found).map(([name, { value, ...levels }]) => [name, levels])),
    agreement: { te: pc && te && agreement(pc, te), gc: pc && gc && agreement(pc, gc) },
    grangerOrder: granger ? finiteOrNull(median(granger.orders.data.filter((value) => !Number.isNaN(value)))) : null,
  };
}

export function memoryOf(recording: RecordingInfo, options: MethodOptions, threads: number): number {
  const { channels, samples, sampleRate } = recording;
  const n = channels.length;
  const epochs = samples / sampleRate / options.epoch;
  const measures = measuresFor(n, options).length;
  return (
    // Of a long recording, each thread has a few copies of one of the test's 32 blocks.
    (isLong(recording) ? 1.5 * threads : 32) * n * samples +
    8 * n * n * (8 * measures * epochs + 8 * threads * (options.surrogates + 1)) +
    threads * 48 * n * options.epoch * sampleRate
  );
}
