import {
  columnOf,
  defineTask,
  mean,
  type MethodContext,
  type NullTest,
  type Question,
  type Recording,
  type RecordingSource,
  type Statistics,
} from '@restwave/core';
import {
  createSurrogates,
  createSurrogateSpectra,
  drawsOfTask,
  periodicExcerpt,
  withoutDraws,
} from '@restwave/surrogates';
import { bisectionModularity } from '../bisection';
import { createEventPower } from '../event-power';
import { createDetector, scanOf } from '../events';
import { binPairs, delayPhasors, spectraOf, type Spectra } from '../phasors';
import type { MethodOptions } from './options';

/** In hertz. Neighbours overlap by about half, at seven cycles. */
const FREQUENCIES = [3, 4, 5, 6, 8, 10, 12, 15, 19, 24, 30, 38];
/** The index of the surrogate that gives the usual power. No test draws as many. */
const BACKGROUND_DRAW = 1e6;

interface Setup {
  readonly recording: Recording;
  readonly options: MethodOptions;
  readonly frequencies: readonly number[];
  readonly seed: number;
}

function questionsOf(
  { channels }: RecordingSource,
  { band }: MethodOptions,
  frequencies: readonly number[],
): Omit<Question, 'nullKind'>[] {
  return [
    { id: 'duration', statement: 'Salient events last longer than in noise', measure: 'Mean duration', unit: 's' },
    {
      id: 'size',
      statement: 'Salient events reach more channels than in noise',
      measure: 'Mean size',
      unit: 'channels',
      ...(channels.length === 1 && { untested: 'It needs more than one channel.' }),
    },
    {
      id: 'rhythm',
      statement: 'Salient events have more power at some frequencies than in noise',
      measure: 'Power during events, over the usual power',
      cells: frequencies.map((frequency) => `${frequency} Hz`),
      ...(frequencies.length === 0 && { untested: 'The sample rate is too low for wavelets.' }),
    },
    {
      id: 'consistency',
      statement: `Activity from ${band[0]} to ${band[1]} Hz gathers in bursts`,
      measure: 'Mean group delay consistency, |SGDC(r)|',
    },
    { id: 'kinds', statement: 'Events fall into distinct kinds', measure: 'Modularity of the best split in two' },
  ];
}

/** The mean of |SGDC(r)| over channels, with segments weighted by their pairs of bins. */
function createMeanConsistency({ recording, options }: Setup): (spectra: Spectra) => number {
  const { segments, sampleRate } = recording;
  const bins = segments.map(
    ({ start, stop }) => binPairs(stop - start, sampleRate, options.band, options.pairing).pairs,
  );
  const count = bins.reduce((total, pairs) => total + pairs.length, 0);
  const ofChannel = (spectra: Spectra, channel: number): number =>
    bins.reduce((total, pairs, segment) => {
      if (pairs.length === 0) return total;
      const { re, im } = delayPhasors(spectra(channel, segment), pairs);
      return total + (Math.hypot(mean(re), mean(im)) * pairs.length) / count;
    }, 0);
  return (spectra) => (count ? mean(recording.data.map((_, channel) => ofChannel(spectra, channel))) : NaN);
}

function createMeasure(setup: Setup): { observed(): Statistics; draw(index: number): Statistics } {
  const { recording, options, frequencies, seed } = setup;
  const surrogates = createSurrogates(recording, { kind: 'b', seed });
  const drawn = createSurrogateSpectra(recording, { kind: 'b', seed, highest: options.band[1] });
  const detect = createDetector(recording, options);
  const powerOf = createEventPower(surrogates.draw(BACKGROUND_DRAW), { frequencies, cycles: options.cycles });
  const consistencyOf = createMeanConsistency(setup);

  function measure(data: readonly Float64Array[], spectra: Spectra): Statistics {
    const events = detect(scanOf({ ...recording, data }));
    const power = powerOf(data, events);
    return {
      duration: mean(events.map(({ start, stop }) => stop - start)) / recording.sampleRate,
      size: mean(events.map(({ channels }) => channels.length)),
      rhythm: frequencies.map((_, k) => mean(columnOf(power, k))),
      consistency: consistencyOf(spectra),
      kinds: bisectionModularity({ events, values: power }),
    };
  }

  return {
    observed: () => measure(recording.data, spectraOf(recording)),
    draw: (index) => measure(surrogates.redraw(index).data, (channel, segment) => drawn(index, channel, segment)),
  };
}

const drawTask = defineTask({
  id: 'sgdc/null-draw',
  module: import.meta.url,
  prepare: (setup: Setup) => createMeasure(setup).draw,
});

/** The events and their consistency against shared-phase surrogates, which keep every spectrum and all mixing. */
export async function testSgdc(
  source: RecordingSource,
  options: MethodOptions,
  context: MethodContext,
): Promise<NullTest> {
  const frequencies = FREQUENCIES.filter((frequency) => frequency < 0.4 * source.sampleRate);
  const questions = questionsOf(source, options, frequencies).map((own) => ({ ...own, nullKind: 'shared-phase' }));
  if (options.surrogates === 0)
    return withoutDraws(questions, 'The number of surrogates is 0, so no null data were drawn.');
  const recording = await periodicExcerpt(source, { onWarning: context.warn });
  const setup = { recording, options, frequencies, seed: context.seed };
  return { questions, observed: createMeasure(setup).observed(), draws: drawsOfTask(drawTask, setup) };
}
