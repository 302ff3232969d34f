import { wordMessage, type Message } from './message';

/** Why an operation was refused. Programs should test this rather than the message. */
export type ErrorCode =
  /** An option is unknown, of the wrong type or out of range. */
  | 'invalid-option'
  /** Data has the wrong shape or impossible values. */
  | 'invalid-input'
  | 'unknown-channel'
  | 'flat-channel'
  /** A sample is NaN or infinite. */
  | 'not-finite'
  | 'above-nyquist'
  | 'too-short'
  | 'missing-positions'
  | 'rank-deficient'
  /** The method cannot work on this kind of recording: one channel, for a measure of pairs. */
  | 'not-applicable'
  /** The job needs more memory than it may use. */
  | 'too-large'
  /** A file is missing, or cannot be read or written. */
  | 'file-access'
  /** A file is empty, truncated or contradicts itself. */
  | 'corrupt-file'
  | 'unsupported-format'
  /** A file holds annotations alone, as a hypnogram does. */
  | 'no-signals'
  /** A file can be read in several ways, and an option must settle which. */
  | 'ambiguous-file'
  | 'download-failed'
  /** Public data that the job needs has not been fetched. */
  | 'missing-dataset'
  /** A worker or a cluster job ended without a result. */
  | 'task-failed';

const BRAND = Symbol.for('restwave.error');

/** An error with a known cause. Its message says what was expected, what came and what to do. */
export class RestwaveError extends Error {
  override readonly name = 'RestwaveError';
  readonly code: ErrorCode;
  /** The message with its options and paths as fields, for a host that words them with `wordMessage`. */
  declare readonly parts: Exclude<Message, string>;

  constructor(code: ErrorCode, message: Message, options?: ErrorOptions) {
    super(wordMessage(message), options);
    this.code = code;
    Object.defineProperty(this, 'parts', { value: typeof message === 'string' ? [message] : message });
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Holds across copies of this package, such as its ESM and CommonJS builds in one program. */
  static override [Symbol.hasInstance](value: unknown): value is RestwaveError {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
