import { createRandom, type NullTest, type Question, type RecordingSource, type Statistics } from '@restwave/core';
import { withoutDraws } from '@restwave/surrogates';
import { conductionDelays } from '../delays';
import { cellsByChannel, cellsByLink, cellsByPair, cellsBySenderAndReceiver, linksOf } from '../reversal/cells';
import type { Cells } from '../reversal/cells';
import { measureDifferences, type ReversedMeasure } from '../reversal/differences';
import { createScorer } from '../reversal/scores';
import { conductionOf, type Context, type MethodOptions } from './options';

/** The method's questions, by the measure that each tests. */
export const QUESTIONS = {
  coupling: {
    id: 'coupling',
    statement: 'Around events, channels are coupled at a delay',
    measure: 'Event-marked correlation against reversed time (z)',
  },
  ewc: {
    id: 'ewc-direction',
    statement: 'Event-marked communication has a direction',
    measure: 'Net EWC against reversed time (z)',
  },
  te: {
    id: 'te-direction',
    statement: 'Transfer entropy has a direction',
    measure: 'Net TE against reversed time (z)',
  },
  gc: {
    id: 'gc-direction',
    statement: 'Granger causality has a direction',
    measure: 'Net GC against reversed time (z)',
  },
} as const satisfies Record<ReversedMeasure, Omit<Question, 'nullKind'>>;

const MEASURES = Object.keys(QUESTIONS) as ReversedMeasure[];

/** Up to this many channels a question has a cell for each pair, and beyond it for each channel: about 5,000 in all. */
const MOST_CHANNELS_FOR_PAIRS = { coupling: 36, ewc: 36, te: 36, gc: 72 };

function whyUntested(measure: ReversedMeasure, options: MethodOptions, { inputs }: Context): string | undefined {
  if ((measure === 'coupling' || measure === 'ewc') && (inputs.events || options.detector !== 'threshold'))
    return 'Time reversal needs events that are the same forward and backward. Onsets of bursts and given events are not.';
  return undefined;
}

/** Coupling and direction against the recording with a random half of its blocks reversed in time. */
export async function testEwc(recording: RecordingSource, options: MethodOptions, context: Context): Promise<NullTest> {
  const questionOf = (measure: ReversedMeasure, cells?: Cells): Question => {
    const untested = whyUntested(measure, options, context);
    return {
      ...QUESTIONS[measure],
      nullKind: 'time-reversal',
      ...(untested ? { untested } : { cells: cells?.names }),
      ...(measure === 'coupling' && recording.channels.length <= MOST_CHANNELS_FOR_PAIRS.coupling && { tail: 'both' }),
    };
  };
  if (options.surrogates === 0)
    return withoutDraws(
      MEASURES.map((measure) => questionOf(measure)),
      'The number of surrogates is 0, so no null data were drawn.',
    );

  // The analysis has already warned of the delays.
  const conduction = conductionOf(recording, options, { ...context, warn() {} });
  const { samples: delays } = conductionDelays(recording, conduction);
  const epoch = Math.round(options.epoch * recording.sampleRate);
  const window = Math.max(4, Math.round(options.window * recording.sampleRate));
  const differences = await measureDifferences(
    recording,
    { delays, epoch, window, threshold: options.threshold },
    context,
  );

  const names = recording.channels.map(({ name }) => name);
  const links = linksOf(differences.pairs, delays);
  const cells = MEASURES.map((measure) => {
    const few = names.length <= MOST_CHANNELS_FOR_PAIRS[measure];
    if (measure === 'coupling') return (few ? cellsByPair : cellsByChannel)(differences.pairs, names);
    return (few ? cellsByLink : cellsBySenderAndReceiver)(links, names);
  });
  const scoresWith = createScorer(differences);
  function statisticsWith(nextSign: () => number): Statistics {
    const scores = scoresWith(differences.byBlock.gc.map(nextSign));
    return Object.fromEntries(
      MEASURES.map((measure, i) => [QUESTIONS[measure].id, cells[i].valuesOf(scores[measure])]),
    );
  }
  return {
    questions: MEASURES.map((measure, i) => questionOf(measure, cells[i])),
    observed: statisticsWith(() => 1),
    cheap: true,
    // A draw only adds up the blocks, which is quicker than sending them to a thread.
    async *draws(count, { signal }) {
      for (let draw = 0; draw < count; draw++) {
        signal?.throwIfAborted();
        const random = createRandom(context.seed, 'ewc reversal', draw);
        yield statisticsWith(() => 2 * random.integer(2) - 1);
      }
    },
  };
}
