import {
  defineTask,
  logSpace,
  mean,
  meanAndSd,
  orNull,
  type NullTest,
  type Question,
  type Recording,
  type RecordingSource,
  type RunContext,
  type Statistics,
} from '@restwave/core';
import {
  createSurrogates,
  drawsOfTask,
  periodicExcerpt,
  withoutDraws,
  type RecordingSurrogates,
} from '@restwave/surrogates';
import { findAvalanches, type Avalanches } from '../avalanches';
import { measureBranching } from '../branching';
import { measureDeltaP } from '../delta-p';
import { Marker } from '../events';
import { measureEnvelopeFluctuation } from '../fluctuation';
import { incrementCorrelations } from '../increments';
import { omoriSlopes } from '../omori';
import { bendOf, regimeExponents, variationOf } from '../quiet-times';
import { addMarks, binningOf, emptyRaster, type Raster } from '../raster';
import { scalingExponents } from '../scaling';
import { selectStages } from '../stages';
import { attenuationScores } from '../transition';
import { defaultMainSize, stagesFor, type INPUTS } from './analysis';
import { timescalesOf, type MethodOptions } from './options';

/** Fewer avalanches give no statistic. */
const FEWEST_AVALANCHES = 10;
/** The limits on the quiet time at which attenuation and amplification are looked for. */
const QUIET_LIMITS = 7;
/** Numbers that get no verdict need only a range, so later draws leave them out. */
const DRAWS_WITH_RELATED = 19;
/** DFA costs a filter and a Hilbert transform, so it is compared on this many channels, spread over the montage. */
const DFA_CHANNELS = 3;

interface Setup {
  readonly recording: Recording;
  readonly options: MethodOptions;
  readonly seed: number;
}

function quietLimits(options: MethodOptions): number[] {
  const { t0 } = timescalesOf(options).grid;
  return [...new Set(logSpace(t0[0], t0[t0.length - 1], QUIET_LIMITS).map((time) => Number(time.toPrecision(2))))];
}

export function questionsOf(options: MethodOptions): Question[] {
  const cells = quietLimits(options).map((time) => `quiet times under ${time} s`);
  const questions: Omit<Question, 'nullKind'>[] = [
    {
      id: 'clustering',
      statement: 'Avalanches cluster in time',
      measure: 'SD/mean of the quiet times',
      related: [
        { id: 'short-exponent', measure: 'Exponent of short quiet times' },
        { id: 'long-exponent', measure: 'Exponent of long quiet times' },
      ],
    },
    {
      id: 'bend',
      statement: 'Quiet times follow two power laws better than in noise',
      measure: 'Log-likelihood above an exponential, for each quiet time',
      related: [{ id: 'bend-time', measure: 'Time of the bend', unit: 's' }],
    },
    {
      id: 'attenuation',
      statement: 'Large falls in size are commoner than in noise (attenuation)',
      measure: 'Excess of large falls in size',
      unit: 'σ',
      cells,
      related: [{ id: 'rho-falls', measure: 'Spearman’s ρ of falls with the quiet time' }],
    },
    {
      id: 'amplification',
      statement: 'Large falls in size are rarer than in noise (amplification)',
      measure: 'Excess of large falls in size',
      unit: 'σ',
      tail: 'lower',
      cells,
      related: [{ id: 'rho-rises', measure: 'Spearman’s ρ of rises with the quiet time' }],
    },
    {
      id: 'aftershocks',
      statement: 'Large avalanches have aftershocks',
      measure: 'Omori exponent, per time observed',
      related: [{ id: 'raw-omori', measure: "Omori exponent, in the paper's form" }],
    },
    {
      id: 'size',
      statement: 'Avalanches are larger than in noise',
      measure: 'Mean size',
      related: [
        { id: 'size-exponent', measure: 'Exponent of size; 1.5 if critical' },
        { id: 'duration-exponent', measure: 'Exponent of duration; 2 if critical' },
        { id: 'growth-exponent', measure: 'Exponent of size against duration; 2 if critical' },
        { id: 'branching', measure: 'Branching ratio; 1 if critical' },
        { id: 'multistep', measure: 'Multistep branching ratio; 1 if critical' },
        { id: 'dfa', measure: `DFA exponent of the band's envelope, on ${DFA_CHANNELS} channels` },
      ],
    },
  ];
  return questions.map((question) => ({ ...question, nullKind: 'shared-phase' }));
}

function relatedStatistics(raster: Raster, avalanches: Avalanches, options: MethodOptions): Statistics {
  const regimes = regimeExponents(avalanches, { short: options.shortRegime, long: timescalesOf(options).long });
  const [falls, rises] = incrementCorrelations(avalanches);
  const scaling = scalingExponents(avalanches, options);
  const branching = orNull(() => measureBranching(raster, { steps: options.branchingSteps }));
  return {
    'short-exponent': regimes.short,
    'long-exponent': regimes.long,
    'rho-falls': falls,
    'rho-rises': rises,
    'size-exponent': scaling.size,
    'duration-exponent': scaling.duration,
    'growth-exponent': scaling.growth,
    branching: branching?.firstBins ?? NaN,
    multistep: branching?.multistep?.ratio ?? NaN,
  };
}

function statisticsOf(raster: Raster, { recording, options }: Setup, withRelated: boolean): Statistics {
  const avalanches = findAvalanches(raster);
  const t0 = quietLimits(options);
  if (avalanches.size.length < FEWEST_AVALANCHES) {
    const unknown = t0.map(() => NaN);
    return { clustering: NaN, bend: NaN, attenuation: unknown, amplification: unknown, aftershocks: NaN, size: NaN };
  }
  const { grid, long, omoriRange } = timescalesOf(options);
  const scores = attenuationScores(measureDeltaP(avalanches, { s0: grid.s0, t0 }));
  const bend = bendOf(avalanches, long[1]);
  const mainSize = options.mainSize ?? defaultMainSize(options, avalanches.size, recording.channels.length);
  const omori = orNull(() => omoriSlopes(avalanches, { mainSize, range: omoriRange }));
  return {
    clustering: variationOf(avalanches),
    bend: bend ? bend.gainOverExponential / bend.count : NaN,
    'bend-time': bend?.time ?? NaN,
    attenuation: scores,
    amplification: scores,
    aftershocks: omori?.observed ?? NaN,
    'raw-omori': omori?.raw ?? NaN,
    size: mean(avalanches.size),
    ...(withRelated && relatedStatistics(raster, avalanches, options)),
  };
}

type Visitor = Parameters<RecordingSurrogates['scan']>[1];

/** Measures samples that come a segment of a channel at a time, and have the recording's means and variances. */
function createMeasure(setup: Setup): (scan: (visit: Visitor) => void, withRelated: boolean) => Statistics {
  const { recording, options } = setup;
  const { data, segments, sampleRate } = recording;
  const binning = binningOf(options, sampleRate);
  const rules = data.map((signal) => ({ ...binning, ...meanAndSd(signal, segments) }));
  const places = Array.from({ length: DFA_CHANNELS }, (_, i) => Math.floor(((i + 0.5) * data.length) / DFA_CHANNELS));
  const kept = new Map(places.map((channel) => [channel, new Float64Array(recording.samples)]));
  const fluctuation = { sampleRate, spans: segments, band: options.band, windows: options.dfaWindows };
  const dfaOf = (signal: Float64Array): number =>
    orNull(() => measureEnvelopeFluctuation(signal, fluctuation))?.exponent ?? NaN;

  return (scan, withRelated) => {
    const raster = emptyRaster(recording, binning.binSamples);
    scan((samples, channel, segment) => {
      const { start } = segments[segment];
      const marker = new Marker(rules[channel]);
      marker.add(samples, start);
      addMarks(raster.activity, marker.finish(), binning.binSamples);
      kept.get(channel)?.set(samples, start);
    });
    return {
      ...statisticsOf(raster, setup, withRelated),
      dfa: withRelated ? mean([...kept.values()].map(dfaOf)) : NaN,
    };
  };
}

const drawTask = defineTask({
  id: 'avalanche/null-draw',
  module: import.meta.url,
  prepare(setup: Setup) {
    const surrogates = createSurrogates(setup.recording, { kind: 'b', seed: setup.seed });
    const measure = createMeasure(setup);
    return (index: number) => measure((visit) => surrogates.scan(index, visit), index < DRAWS_WITH_RELATED);
  },
});

/** The avalanches against those of shared-phase surrogates, which keep every spectrum and all mixing. */
export async function testAvalanches(
  whole: RecordingSource,
  options: MethodOptions,
  context: RunContext<typeof INPUTS>,
): Promise<NullTest> {
  const questions = questionsOf(options);
  if (options.surrogates === 0)
    return withoutDraws(questions, 'The number of surrogates is 0, so no null data were drawn.');
  const stages = stagesFor(whole, options, context);
  const source = stages ? selectStages(whole, stages, { hypnogram: context.inputs.hypnogram }) : whole;
  const recording = await periodicExcerpt(source, { onWarning: context.warn });
  const setup = { recording, options, seed: context.seed };
  const scan = (visit: Visitor): void =>
    recording.segments.forEach(({ start, stop }, segment) =>
      recording.data.forEach((signal, channel) => visit(signal.subarray(start, stop), channel, segment)),
    );
  return { questions, observed: createMeasure(setup)(scan, true), draws: drawsOfTask(drawTask, setup) };
}
