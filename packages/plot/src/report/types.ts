import type { Finding, Section } from '@restwave/core';

/** One part of a report, such as one method's results. All its text is plain. */
export interface Chapter {
  /** Its anchor in the page. */
  readonly id: string;
  readonly title: string;
  /** A sentence below the title. */
  readonly lead?: string;
  readonly warnings?: readonly string[];
  /** An address that is neither relative nor https shows as text without a link. */
  readonly links?: readonly { readonly text: string; readonly href: string }[];
  readonly sections: readonly Section[];
  /** Folded lists at the end, such as options and steps. */
  readonly notes?: readonly { readonly title: string; readonly items: readonly string[] }[];
  /** Shows only the `main` figures, with the text of their sections, and folds away the rest. */
  readonly folded?: boolean;
  /** Its rows in the summary. Each leads to the section that names it in `findings`, or else to the chapter. */
  readonly findings?: readonly (Finding & { readonly remark?: string })[];
  /** Stands in the summary in place of findings, to say why there are none. */
  readonly status?: string;
}

/** What stands around the table of findings on the first screen. */
export interface Summary {
  /** A few numbers on the data and their quality. */
  readonly facts?: readonly { readonly label: string; readonly value: string }[];
  readonly warnings?: readonly string[];
  /** Below the table. */
  readonly paragraphs?: readonly string[];
}

/** What {@link renderReport} turns into a page. All its text is plain. */
export interface Report {
  readonly title: string;
  readonly subtitle?: string;
  /** With this, the page opens with the findings of all chapters. */
  readonly summary?: Summary;
  readonly chapters: readonly Chapter[];
  readonly footer?: string;
}
