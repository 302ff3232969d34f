import type { InputSpecs } from '@restwave/core';
import type { OptionSpec } from '@restwave/pipeline';

/** Options as typed into the form. An empty field is left out. */
export type Typed = Record<string, string>;

/** Further inputs, by the name of their field. */
export type Attached = Record<string, File>;

/** What was entered into one group of fields. */
export interface Entered {
  readonly typed: Typed;
  readonly attached: Attached;
}

/** One group of fields. */
export interface Form {
  readonly name: string;
  readonly title: string;
  readonly options: Record<string, OptionSpec>;
  readonly inputs?: InputSpecs;
}

/** What the page asks its worker to analyse. */
export interface AnalysisRequest {
  /** None means the demo. */
  readonly files: readonly File[];
  /** A method's name, or `all`. */
  readonly method: string;
  /** By the name of their form. */
  readonly entered: Record<string, Entered>;
}

/** What the worker tells the page. It offers its forms when it starts. */
export type WorkerMessage =
  | { readonly kind: 'forms'; readonly methods: readonly Form[]; readonly shared: readonly Form[] }
  | { readonly kind: 'progress'; readonly fraction: number }
  | { readonly kind: 'done'; readonly name: string; readonly report: string; readonly results: Blob }
  | { readonly kind: 'failed'; readonly message: string };
