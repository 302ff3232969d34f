import type { z } from 'zod';
import type { EventList } from './events';
import type { Section, Table } from './figure';
import type { Finding, NullTest } from './findings';
import type { Matrix } from './matrix';
import type { Position } from './positions';
import type { Annotation, Channel, RecordingInfo } from './recording';
import type { ResultMap } from './result-map';
import type { RecordingSource } from './source';
import type { Controls } from './tasks';

/** One step that a host applies before a method, as far as the recording allows. Frequencies are in hertz. */
export type PreprocessingStep =
  /** Zero-phase Butterworth; fourth order by default. */
  | { readonly kind: 'filter'; readonly low?: number; readonly high?: number; readonly order?: number }
  /** At the mains frequency, which by default the host finds out. */
  | { readonly kind: 'notch'; readonly frequency?: number }
  | { readonly kind: 'resample'; readonly sampleRate: number }
  /** Rebuilds flat and bad electrodes from the others, in place of leaving them out. */
  | { readonly kind: 'interpolate' }
  | { readonly kind: 'average-reference' }
  | { readonly kind: 'laplacian' }
  | { readonly kind: 'orthogonalise' };

/** What the chosen channels measure. */
export type Modality = 'eeg' | 'meg' | 'other';

/** What a method gets for each type of further input. */
export interface InputValues {
  matrix: Matrix;
  /** In the order of the file. `label` is the parcel or group, where the file has such a column. */
  positions: readonly { readonly name: string; readonly position: Position; readonly label?: string }[];
  annotations: readonly Annotation[];
}

/** Further inputs by name. On the command line each is a flag that names a file. */
export type InputSpecs = Readonly<Record<string, { readonly type: keyof InputValues; readonly help: string }>>;

/** What a host lends to a method while it runs. */
export interface MethodContext extends Controls {
  readonly seed: number;
  /** Adds a warning that does not change how the result should be read, as when a minor part is left out. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- With an optional `kind`, `list.forEach(warn)` would not compile.
  warn(message: string, kind: 'routine'): void;
  /** Adds a warning to the result. */
  warn(message: string): void;
}

/** What a host lends to a method for one recording. */
export interface RunContext<Inputs extends InputSpecs = InputSpecs> extends MethodContext {
  /** The further inputs that the user gave. */
  readonly inputs: { readonly [Name in keyof Inputs]?: InputValues[Inputs[Name]['type']] };
  /** The steps that were in fact applied. */
  readonly preprocessing: readonly PreprocessingStep[];
  /** For a method that `estimatesSources`, if the user chose an atlas: its name, and a `SourceModel` of `@restwave/sources`. */
  readonly atlas?: { readonly name: string; readonly model: unknown };
}

/** Recordings that one method has analysed with the same options. */
export interface Cohort<Result> {
  /** The channels that every subject has. */
  readonly channels: readonly Channel[];
  readonly subjects: readonly {
    readonly name: string;
    /** Whom it is a recording of, where a design says so. See `groupByPerson`. */
    readonly person?: string;
    /** As analysed, after preprocessing. */
    readonly recording: RecordingInfo;
    /** For each of the cohort's channels, its index in this subject's results. */
    readonly channelIndices: readonly number[];
    /** Results load one at a time, so that a large cohort need not fit in memory. */
    load(): Promise<Result>;
  }[];
}

/** The paper behind a method. */
export interface Citation {
  readonly authors: string;
  readonly year: number;
  readonly title: string;
  readonly journal?: string;
  readonly doi?: string;
}

/**
 * All that the command line, the report and the browser page need to know about an analysis.
 *
 * Results are plain data: objects, lists, strings, booleans, finite numbers, `null`, `Float64Array`s and tensors.
 */
export interface Method<
  Schema extends z.ZodObject = z.ZodObject,
  Result = unknown,
  Group = unknown,
  Inputs extends InputSpecs = InputSpecs,
> {
  /** Lower case: its command, and its folder of results. */
  readonly name: string;
  readonly title: string;
  /** One sentence on what it finds. */
  readonly summary: string;
  /** Of its package. */
  readonly version: string;
  readonly citation: Citation;
  /**
   * A `z.strictObject` in which each option has a description, and a default or is optional. Each is a number, string,
   * enum or boolean, or a list or tuple of those, and becomes a kebab-case flag.
   */
  readonly options: Schema;
  readonly inputs?: Inputs;
  /** With an atlas, a method gets the regions' signals. One that sets this gets the sensors and the context's `atlas`. */
  readonly estimatesSources?: boolean;
  /** The paper's preprocessing. */
  preprocessing(modality: Modality, options: z.output<Schema>): readonly PreprocessingStep[];
  /** The bytes that `run` needs at its peak, samples included, so that a host can refuse a job before it starts. */
  memory?(recording: RecordingInfo, options: z.output<Schema>, threads: number): number;
  /** Analyses one preprocessed recording. */
  run(source: RecordingSource, options: z.output<Schema>, context: RunContext<Inputs>): Promise<Result>;
  /**
   * The method's questions about the same recording, with their statistics and a null. The host draws and judges, and
   * pools the recordings of a group. A method without a test has no findings.
   */
  test?(source: RecordingSource, options: z.output<Schema>, context: RunContext<Inputs>): Promise<NullTest>;
  /** What the numbers mean, with their figures. A sentence that asserts something is written from the findings. */
  describe(
    result: Result,
    channels: readonly Channel[],
    options: z.output<Schema>,
    findings?: readonly Finding[],
  ): readonly Section[];
  /** Its events. The host stores the signals around some of them, for the report's event browser. */
  events?(result: NoInfer<Result>): EventList;
  /**
   * What was computed, in the past tense, for a manuscript's methods paragraph. The host adds the preprocessing, the
   * citation and the null. `inputs` names the further inputs that were given.
   */
  procedure?(result: NoInfer<Result | Group>, options: z.output<Schema>, inputs: readonly string[]): string;
  /** The result without what only a program would read. Reports, tables, groups and comparisons must work on it. */
  compact?(result: NoInfer<Result>): NoInfer<Result>;
  /** Tables to store as CSV. */
  tables?(result: Result, channels: readonly Channel[]): readonly Table[];
  /** Headline numbers: this recording's row in a cohort's table. */
  measures(result: Result, channels: readonly Channel[]): Readonly<Record<string, number | null>>;
  /** The unit of each of those that has one. */
  readonly units?: Readonly<Record<string, string>>;
  /** Its main maps, by channel, frequency or pair, which a comparison tests beside the measures. */
  maps?(result: NoInfer<Result>, channels: readonly Channel[]): readonly ResultMap[];
  /** The keys under which `maps` reads arrays, such as `between.diagonal`, so that a host need load no others. */
  readonly mapKeys?: readonly string[];
  /** The group analysis. Without one, a cohort gets only its table of measures. */
  readonly group?: {
    /** `combine` counts the recordings of one `person` as one subject. Otherwise it gets only each person's first. */
    readonly byPerson?: boolean;
    combine(cohort: Cohort<Result>, options: z.output<Schema>, context: MethodContext): Promise<Group>;
    describe(
      result: NoInfer<Group>,
      channels: readonly Channel[],
      options: z.output<Schema>,
      findings?: readonly Finding[],
      subjects?: readonly string[],
    ): readonly Section[];
    tables?(result: NoInfer<Group>, channels: readonly Channel[]): readonly Table[];
  };
}

/** Infers a method's types from its parts. */
export function defineMethod<Schema extends z.ZodObject, Result, Group, const Inputs extends InputSpecs>(
  method: Method<Schema, Result, Group, Inputs>,
): Method<Schema, Result, Group, Inputs> {
  return method;
}
