import { RestwaveError, type ErrorCode, type Method, type Section, type StoredResult } from '@restwave/core';

/** Why a method has no result. `skipped` means that it cannot apply to this recording; `failed`, anything else. */
export interface MissingResult {
  readonly status: 'skipped' | 'failed';
  readonly reason: string;
}

/** The first release's name for {@link MissingResult}. */
export type Setback = MissingResult;

/** What came of one method. */
export type Outcome = { readonly method: Method } & (
  | {
      readonly status: 'done';
      readonly stored: StoredResult;
      /** Its part of the report, where that was drawn ahead. */
      readonly sections?: readonly Section[];
    }
  | MissingResult
);

const CANNOT_APPLY: readonly ErrorCode[] = [
  'too-short',
  'not-applicable',
  'missing-positions',
  'above-nyquist',
  'rank-deficient',
];

/** Runs one method's work, so that its error costs no other method its result. Cancellation is passed on. */
export async function attemptMethod(
  method: Method,
  work: () => Promise<StoredResult>,
  signal?: AbortSignal,
): Promise<Outcome> {
  try {
    return { method, status: 'done', stored: await work() };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof RestwaveError)
      return { method, status: CANNOT_APPLY.includes(error.code) ? 'skipped' : 'failed', reason: error.message };
    return {
      method,
      status: 'failed',
      reason: `A fault in the ${method.name} method itself: ${error instanceof Error ? error.stack : error}`,
    };
  }
}
