import { infoOf, type InputIdentity, type Method, type RecordingInfo, type StoredResult } from '@restwave/core';
import type { Outcome } from './outcome';

/** What a shared step did, in the form of a method's result, so that it is stored and reported like one. */
export function recordStep(
  method: Method,
  { input, seed }: { readonly input: InputIdentity; readonly seed: number },
  recording: RecordingInfo,
  { results, ...own }: Pick<StoredResult, 'preprocessing' | 'options' | 'warnings' | 'cortex' | 'results'>,
): Outcome {
  const stored: StoredResult = {
    format: 1,
    method: method.name,
    version: method.version,
    input,
    channels: recording.channels.map(({ name }) => name),
    seed,
    ...own,
    measures: method.measures(results, recording.channels),
    recording: infoOf(recording),
    results,
  };
  return { method, status: 'done', stored };
}
