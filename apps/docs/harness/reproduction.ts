import type { Figure, Table } from '@restwave/core';
import type { AtlasName } from '@restwave/io/node';
import type { Dataset } from './datasets';

/** What each label says about a claim. */
export const LABELS = {
  reproduced: "The paper's own simulation or mathematics, at its parameters",
  replicated: 'Holds on independent public recordings, and not on their null',
  unspecific: 'Holds on those recordings, and on their null too',
  simulated: 'The method recovers a planted truth, and finds nothing in a control without it',
  'not replicated': 'Measured, and differs; the evidence is public recordings unless it says simulation',
} as const;

export type Label = keyof typeof LABELS;

/** How a statement comes out. */
export interface Outcome {
  /** Formatted from the computed numbers. */
  readonly ours: string;
  /** Computed from the same numbers. */
  readonly holds: boolean;
}

/** A statement of our own, such as one about the data set. It must hold, and is not on the scoreboard. */
export interface Check extends Outcome {
  readonly statement: string;
}

/** One statement of a paper, checked on numbers. All its text is plain. */
export interface Claim extends Outcome {
  /** It matches the claim with its outcome on the null, so it must hold no computed value. */
  readonly statement: string;
  /** The main result of the paper that it tests, for the top of the scoreboard. Several claims can share one. */
  readonly headline?: string;
  /** The paper's value, or its words where it gives no number. */
  readonly paper: string;
  /** Declared, never computed: the test fails when `holds` disagrees with it, on the recordings or on their null. */
  readonly label: Label;
  /** For a claim that is not replicated: what it failed on. Default `recordings`. */
  readonly evidence?: 'recordings' | 'simulation';
  /** What a reader needs to weigh it: the criterion, a small cohort, a likely cause of a difference. */
  readonly note?: string;
}

/** What a reproduction computes. */
export interface Findings {
  /** A function is not called in the run on the null. */
  readonly figures: readonly Figure[] | (() => readonly Figure[] | Promise<readonly Figure[]>);
  readonly tables?: readonly Table[];
  readonly claims: readonly Claim[];
  readonly checks?: readonly Check[];
}

/** One page of the site, and one test. */
export interface Reproduction {
  /** What it shows, without the figure's number. */
  readonly title: string;
  /** As the paper numbers them: `['4']`, `['A.2', 'A.3']`, `['Table 1']`. Empty for a check that has no figure there. */
  readonly paperFigures: readonly string[];
  /** Markdown, with `$maths$`: what is computed, and how it departs from the paper. */
  readonly summary: string;
  /** The public recordings that it reads. Without them it is skipped. */
  readonly datasets?: readonly Dataset[];
  /** With this, each cohort holds the regions of that atlas, and maps are drawn on the cortex. */
  readonly atlas?: AtlasName;
  /** The panel for the gallery. Default `[0, 0]`. */
  readonly thumbnail?: readonly [figure: number, panel: number];
  /** With `datasets`, it runs a second time, in which each cohort is replaced by its null. */
  compute(): Findings | Promise<Findings>;
}

/** Types the default export of a module in `figures/<method>/`. */
export function defineReproduction(reproduction: Reproduction): Reproduction {
  return reproduction;
}

/** `Figure 4`, `Figures A.2, A.3`, `Figure 6, Table 1`, or nothing. */
export function nameFigures(paperFigures: readonly string[]): string {
  const numbers = paperFigures.filter((name) => /^([A-Z]\.?)?\d/.test(name));
  const isRun = numbers.length > 2 && numbers.every((name, i) => Number(name) === Number(numbers[0]) + i);
  const listed = isRun ? `${numbers[0]} to ${numbers.at(-1)}` : numbers.join(', ');
  const figures = numbers.length ? [`Figure${numbers.length > 1 ? 's' : ''} ${listed}`] : [];
  return [...figures, ...paperFigures.filter((name) => !numbers.includes(name))].join(', ');
}
