import {
  countSamples,
  mean,
  type DesignEntry,
  type InputSpecs,
  type Method,
  type ResultMap,
  type StoredResult,
} from '@restwave/core';
import type { z } from 'zod';

/** The little that a comparison needs of one result. */
export interface ComparedResult extends Pick<StoredResult, 'cortex'> {
  readonly method: string;
  readonly title: string;
  readonly measures: Readonly<Record<string, number | null>>;
  readonly units: Readonly<Record<string, string>>;
  readonly maps: readonly ResultMap[];
  /** Of the signals as the method had them. `duration` is in seconds. */
  readonly analysed: Readonly<Record<'duration' | 'segments' | 'sampleRate' | 'channels', number>>;
}

/** A recording of a study, with its results. One without any is left out, with a warning. */
export interface ComparedRecording extends DesignEntry {
  readonly results: readonly ComparedResult[];
}

/** Reduces a result to its measures and maps, so that hundreds fit in memory. */
export function reduceResult<Schema extends z.ZodObject, Result, Group, Inputs extends InputSpecs>(
  method: Method<Schema, Result, Group, Inputs>,
  { measures = {}, results, recording, cortex }: StoredResult<Result>,
): ComparedResult {
  const { segments, sampleRate, channels } = recording;
  return {
    method: method.name,
    title: method.title,
    measures,
    units: method.units ?? {},
    maps: method.maps?.(results, channels) ?? [],
    cortex,
    analysed: {
      duration: countSamples(segments) / sampleRate,
      segments: segments.length,
      sampleRate,
      channels: channels.length,
    },
  };
}

/** A measure by its column in a cohort's table, such as `sgdc_eventRate`. It is `undefined` without such a column. */
export function measureOf({ results }: ComparedRecording, column: string): number | null | undefined {
  const result = results.find(({ method }) => column.startsWith(`${method}_`));
  return result?.measures[column.slice(result.method.length + 1)];
}

/** The mean of the values that are there; NaN if none is. */
export function meanOfKnown(values: readonly (number | null | undefined)[]): number {
  return mean(values.filter((value): value is number => Number.isFinite(value)));
}
