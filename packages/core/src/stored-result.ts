import type { EventExcerpts } from './events';
import type { CortexMap } from './figure';
import type { Evidence, Finding } from './findings';
import type { PreprocessingStep } from './method';
import type { RecordingInfo } from './recording';

/** A step that was applied, and a sentence that says so. `select` stands for any choice of channels or times. */
export type AppliedStep = (
  | PreprocessingStep
  | { readonly kind: 'select' }
  | { readonly kind: 'clean'; readonly rebuilt: readonly string[] }
  | { readonly kind: 'atlas'; readonly atlas: string }
) & { readonly description: string };

/** A file, by its name and the SHA-256 of its content. */
export interface InputIdentity {
  readonly name: string;
  readonly sha256: string;
}

/** The content of a `result.json`, with its arrays loaded. */
export interface StoredResult<Results = unknown> {
  readonly format: 1;
  readonly method: string;
  /** Of the method's package. */
  readonly version: string;
  /** For a group, the name is `group` and the sum covers the sums of its subjects. */
  readonly input: InputIdentity;
  /** The names along every channel axis of the results. */
  readonly channels: readonly string[];
  /** As analysed, after preprocessing. For a group, only its channels have a meaning. */
  readonly recording: RecordingInfo;
  readonly preprocessing: readonly AppliedStep[];
  /** With every default filled in. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly seed: number;
  /** The host's choices that are no options of the method, such as the channels, times and skipped steps. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** How the host read the file. Other files are named without their folders. */
  readonly reading?: Readonly<Record<string, unknown>>;
  /** Each further input that was given, with the name of its file where the host knows one. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** The recordings of a group. Unless it has `people`, they are in the order of every subject axis. */
  readonly subjects?: readonly string[];
  /** Where some of them are of one person: the people, in the order of every subject axis. */
  readonly people?: readonly string[];
  /** Equal for equal input, settings and version, so that a rerun can skip finished work. */
  readonly fingerprint?: string;
  readonly warnings: readonly string[];
  /** Those of the warnings that do not change how the result should be read. */
  readonly routineWarnings?: readonly string[];
  /** One recording's headline numbers. */
  readonly measures?: Readonly<Record<string, number | null>>;
  /** The answer to each of the method's questions. A result that was stored without a test has none. */
  readonly findings?: readonly Finding[];
  /** One recording's statistics and first null draws, from which a group's findings are pooled. */
  readonly evidence?: readonly Evidence[];
  /** For a result on an atlas: its regions' outlines, so that a report needs no anatomy. */
  readonly cortex?: CortexMap;
  /** The signals around some of the method's `events`. Like `results`, a header leaves them out. */
  readonly excerpts?: EventExcerpts;
  readonly results: Results;
}
