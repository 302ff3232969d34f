import {
  orNull,
  argMax,
  countSamples,
  matrixFromRows,
  mean,
  quantile,
  RestwaveError,
  stageOf,
  type MethodContext,
  type RecordingSource,
  type RunContext,
} from '@restwave/core';
import { findAlphaPeak } from '../alpha';
import { measureAutocorrelation } from '../autocorrelation';
import { findAvalanches, type Avalanches } from '../avalanches';
import { measureBranching } from '../branching';
import { measureDeltaP, shuffleDeltaP } from '../delta-p';
import { correlateIncrements } from '../increments';
import { timescalesOf, type MethodOptions } from './options';
import { binningOf, type Raster } from '../raster';
import type { AvalancheResult, AvalancheStatistics } from './result';
import { scanChannels, type ChannelSummary } from '../scan';
import { joinAvalanches } from '../selection';
import { collapseShapes } from '../shapes';
import { hasNremStages, selectStages } from '../stages';
import { measureStatistics } from './statistics';
import { countUpTo } from '../tally';
import { findTransition } from '../transition';
import { measureTransitionMatrix } from '../transition-matrix';

export const INPUTS = {
  hypnogram: {
    type: 'annotations',
    help: 'Sleep stages, timed from the start of the recording; by default its own annotations',
  },
} as const;

/** With fewer avalanches, δP is too noisy to place a transition. */
const FEW_AVALANCHES = 1000;
export const EXCERPT = { before: 2, after: 8, mostEvents: 2000 };

export function stagesFor(
  source: RecordingSource,
  { stages, form }: MethodOptions,
  { inputs, warn }: RunContext<typeof INPUTS>,
): string[] | null {
  if (stages) return stages;
  if (form === 'wake') return inputs.hypnogram ? ['W'] : null;
  if (inputs.hypnogram || hasNremStages(source.annotations)) return ['NREM'];
  warn(
    'No NREM stages are annotated, so the sleep form was applied to the whole recording. Give a hypnogram to choose stages.',
  );
  return null;
}

function excerptOf(
  { active, segments, binWidth }: Raster,
  { start, size, segmentEnds }: Avalanches,
): AvalancheResult['excerpt'] {
  const peak = start[argMax(size)];
  const index = countUpTo(segmentEnds, peak);
  const { onset, start: origin } = segments[index];
  const span = [Math.max(onset, peak - EXCERPT.before), Math.min(segmentEnds[index], peak + EXCERPT.after)] as const;
  const [first, last] = span.map((time) => origin + (time - onset) / binWidth - 0.5);
  const events = active.flatMap((bins, channel) =>
    Array.from(bins.subarray(countUpTo(bins, first), countUpTo(bins, last)), (bin) => [
      onset + (bin - origin) * binWidth,
      channel,
    ]),
  );
  const shown = events.filter((_, i) => i % Math.ceil(events.length / EXCERPT.mostEvents) === 0);
  return {
    span,
    time: Float64Array.from(shown, ([time]) => time),
    channel: Float64Array.from(shown, ([, channel]) => channel),
  };
}

function acrossChannels(
  channels: readonly ChannelSummary[],
  band: [number, number],
  warn: MethodContext['warn'],
): Pick<AvalancheResult, 'spectrum' | 'alphaPeak' | 'eventRate' | 'dfaExponents' | 'fluctuation'> {
  const spectra = channels.flatMap(({ spectrum }) => spectrum ?? []);
  const fits = channels.flatMap(({ fluctuation }) => fluctuation ?? []);
  const frequencies = spectra[0]?.frequencies.filter((frequency) => frequency <= Math.max(45, band[1] + 1));
  const spectrum = frequencies
    ? { frequencies, power: frequencies.map((_, k) => mean(spectra.map(({ power }) => power[k]))) }
    : null;
  const alphaPeak = spectrum && findAlphaPeak(spectrum, band);
  if (spectrum && alphaPeak === null)
    warn(`There is no alpha peak: nothing stands out in the spectrum from ${band[0]} to ${band[1]} Hz.`);
  const relative = fits.map(({ fluctuation }) =>
    fluctuation.map((value) => value / Math.exp(mean(fluctuation.map(Math.log)))),
  );
  return {
    spectrum,
    alphaPeak,
    eventRate: Float64Array.from(channels, ({ rate }) => rate),
    dfaExponents: fits.length ? Float64Array.from(fits, ({ exponent }) => exponent) : null,
    fluctuation: fits.length ? { windows: fits[0].windows, value: matrixFromRows(relative) } : null,
  };
}

export function measureRaster(
  raster: Raster,
  options: MethodOptions,
  warn: MethodContext['warn'],
): Pick<AvalancheResult, 'autocorrelation' | 'branching' | 'shapes' | 'transitionMatrix'> {
  const leaveOut = (part: string) => (reason: string) => warn(`${part} was left out. ${reason}`, 'routine');
  const { long } = timescalesOf(options);
  const autocorrelation = orNull(() => measureAutocorrelation(raster, { long }), leaveOut('C(t)'));
  const branching = orNull(
    () => measureBranching(raster, { steps: options.branchingSteps }),
    leaveOut('The branching ratio'),
  );
  if (autocorrelation && (autocorrelation.short === null || autocorrelation.long === null))
    warn('C(t) has no exponent in a regime where it is positive at fewer than two lags.', 'routine');
  if (branching && !branching.multistep)
    warn('There is no multistep branching ratio: the activity shows no decaying correlation.', 'routine');
  const shapes = orNull(() => collapseShapes(raster), leaveOut('The shape collapse'));
  return { autocorrelation, branching, shapes, transitionMatrix: measureTransitionMatrix(raster) };
}

export function requireAvalanches({ quietTimes, size }: Avalanches, seconds: number, threshold?: number): void {
  if (quietTimes.filter((time) => time >= 0).length >= 2) return;
  const remedy = threshold ? ` beyond ${threshold} SD. Use a longer recording, or another threshold` : '';
  throw new RestwaveError(
    'too-short',
    `The analysis needs at least two pairs of successive avalanches, but ${Number(seconds.toPrecision(3))} s hold ${size.length} avalanches${remedy}.`,
  );
}

export function defaultMainSize({ form }: MethodOptions, size: Float64Array, channels: number | null): number {
  return form === 'sleep' || channels === null ? quantile(size, 0.95) : Math.max(1, (15 * channels) / 100);
}

type Sequence = AvalancheStatistics &
  Pick<
    AvalancheResult,
    | 'avalanches'
    | 'quietTimes'
    | 'segmentEnds'
    | 'incrementCorrelation'
    | 'deltaP'
    | 'transition'
    | 'surrogateAvalanches'
  >;

/** All that needs only the avalanches of one recording. A table has no count of `channels`. */
export async function measureSequence(
  avalanches: Avalanches,
  surrogateAvalanches: Avalanches | null,
  channels: number | null,
  options: MethodOptions,
  context: MethodContext,
): Promise<Sequence> {
  const { seed, warn } = context;
  const { start, duration, size, quietTimes, segmentEnds } = avalanches;
  const { grid } = timescalesOf(options);
  const { shuffles } = options;
  const deltaP = shuffles
    ? await shuffleDeltaP(avalanches, { ...grid, shuffles, seed, ...stageOf(context, 0.75, 0.8) })
    : measureDeltaP(avalanches, grid);
  const transition = findTransition(deltaP);
  if (!transition.significant && size.length < FEW_AVALANCHES)
    warn(
      `No significant transition was found, but ${size.length} avalanches are few for that. Use a longer recording, or pool several.`,
    );
  const incrementCorrelation = await correlateIncrements(avalanches, {
    shuffles: options.correlationShuffles,
    seed,
    ...stageOf(context, 0.8, 0.9),
  });
  if (incrementCorrelation.negative === null || incrementCorrelation.positive === null)
    warn('Increments of size have no correlation with quiet times where those of one sign are all equal.', 'routine');
  const mainSize = options.mainSize ?? defaultMainSize(options, size, channels);
  return {
    avalanches: { start, duration, size },
    quietTimes,
    segmentEnds,
    incrementCorrelation,
    deltaP,
    transition,
    ...(await measureStatistics(
      avalanches,
      surrogateAvalanches,
      { ...options, mainSize },
      { ...context, ...stageOf(context, 0.9, 1) },
    )),
    surrogateAvalanches,
  };
}

/** The whole paper on one preprocessed recording, which is read once, a channel at a time. */
export async function analyzeAvalanches(
  whole: RecordingSource,
  options: MethodOptions,
  context: RunContext<typeof INPUTS>,
): Promise<AvalancheResult> {
  const { warn, inputs } = context;
  const stages = stagesFor(whole, options, context);
  const source = stages ? selectStages(whole, stages, { hypnogram: inputs.hypnogram }) : whole;
  const binning = binningOf(options, source.sampleRate);
  const seconds = countSamples(source.segments) / source.sampleRate;
  const scan = await scanChannels(source, { ...options, ...binning }, { ...context, ...stageOf(context, 0, 0.75) });
  const avalanches = findAvalanches(scan.raster);
  requireAvalanches(avalanches, seconds, binning.threshold);
  const surrogateAvalanches = options.surrogates ? joinAvalanches(scan.surrogates.splice(0).map(findAvalanches)) : null;
  return {
    form: binning.form,
    threshold: binning.threshold,
    stages,
    seconds,
    ...(await measureSequence(avalanches, surrogateAvalanches, source.channels.length, options, context)),
    ...measureRaster(scan.raster, options, warn),
    ...acrossChannels(scan.channels, options.band, warn),
    excerpt: excerptOf(scan.raster, avalanches),
  };
}
