import { createRandom, type NullTest, type Question, type Recording } from '@restwave/core';
import { filterRecording } from '@restwave/dsp';
import { fitRegionFilters, type SourceModel } from '@restwave/sources';
import { withoutDraws } from '@restwave/surrogates';
import { defaultPairs } from '../default-pairs';
import { pairNames } from '../headlines';
import { createLeakageSampler } from '../matched-draws';
import { matchLeakage, RANGES, type MatchedRange, type Range } from '../matched-leakage';
import { findPairs, type Pair } from '../signals';
import { chooseModel, withAtlasDefaults } from './model';
import { PASSBAND, type Context, type MethodOptions } from './options';

/** The id of the question for each range of frequencies. */
export const QUESTION_IDS = { broadband: 'zero-lag', band: 'zero-lag-band' } as const;

/** In r. What the matched sources leave unexplained on null scenes; the method's page says how it was chosen. */
const LEAST_EFFECT = { sphere: 0.06, atlas: 0.14 };

function questionOf(range: Range, { band: [low, high] }: MethodOptions): Question {
  const within = range === 'band' ? ` at ${low} to ${high} Hz` : '';
  return {
    id: QUESTION_IDS[range],
    statement: `Regions are in zero-lag synchrony${within}, beyond leakage`,
    measure: `Zero-lag correlation${within}`,
    nullKind: 'matched-power',
  };
}

function untested(options: MethodOptions, reason: string): NullTest {
  return withoutDraws(
    RANGES.map((range) => questionOf(range, options)),
    reason,
  );
}

/** Drifts have too few cycles to show that they are independent, and hum is in step everywhere. */
function withinPassband(recording: Recording, { preprocessing }: Context): Recording {
  if (preprocessing.some(({ kind }) => kind === 'filter')) return recording;
  const { low, high } = PASSBAND;
  return filterRecording(recording, high < recording.sampleRate / 2 ? { low, high } : { low });
}

/** The pairs' correlations and their leakage at matched power, as both the result and the findings have them. */
export function matchRecording(
  recording: Recording,
  { inverse, regions }: SourceModel,
  pairs: readonly Pair[],
  { band }: MethodOptions,
  context: Context,
): Record<Range, MatchedRange> {
  const filtered = withinPassband(recording, context);
  return matchLeakage(filtered, fitRegionFilters(filtered, inverse, regions), pairs, band);
}

/** Zero-lag synchrony against independent sources whose power is matched to the recording's. */
export function testSynchrony(recording: Recording, options: MethodOptions, context: Context): NullTest {
  if (options.surrogates === 0) return untested(options, 'The number of surrogates is 0, so no null data were drawn.');
  // The analysis has already warned of a fallback to the sensors.
  const model = chooseModel(recording, options, { ...context, warn() {} });
  if (!model) {
    return untested(
      options,
      recording.channels.every(({ type }) => type === 'source')
        ? 'These signals were estimated elsewhere, so their leakage is unknown.'
        : 'At the sensors, synchrony cannot be told from volume conduction.',
    );
  }
  const nodes = model.regions.map(({ name }) => name);
  const pairs = findPairs(model.regions, withAtlasDefaults(recording, options, context).pairs ?? defaultPairs(nodes));
  const matched = matchRecording(recording, model, pairs, options, context);
  const samplers = RANGES.map((range) => createLeakageSampler(matched[range], pairs));
  const cells = pairNames({ nodes, pairs });
  return {
    questions: RANGES.map((range) => ({
      ...questionOf(range, options),
      cells,
      leastEffect: context.atlas ? LEAST_EFFECT.atlas : LEAST_EFFECT.sphere,
      // On a folded cortex the sign of a region is a convention, and so is that of a correlation.
      ...(context.atlas && { tail: 'both' as const }),
    })),
    observed: Object.fromEntries(RANGES.map((range) => [QUESTION_IDS[range], matched[range].correlation])),
    cheap: true,
    // A draw takes well under a millisecond, which is quicker than sending it to a thread.
    async *draws(count, { signal }) {
      for (let draw = 0; draw < count; draw++) {
        signal?.throwIfAborted();
        const random = createRandom(context.seed, 'matched leakage', draw);
        yield Object.fromEntries(RANGES.map((range, i) => [QUESTION_IDS[range], samplers[i](random)]));
      }
    },
  };
}
