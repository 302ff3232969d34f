import type { Annotation, CortexMap, EventExcerpts, EventList, Finding, Section, Site, Table } from '@restwave/core';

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
  /** A table of any length that the reader can sort. The first cell of each row leads to that row's address. */
  readonly index?: { readonly table: Table; readonly hrefs?: readonly (string | undefined)[] };
  readonly events?: EventBrowser;
  /** Folded text to copy as it is, such as a command. With a `file` name, it can also be saved. */
  readonly listings?: readonly { readonly title: string; readonly text: string; readonly file?: string }[];
}

/** A timeline of events, on which those with excerpts can be chosen. Times are in seconds. */
export interface EventBrowser {
  readonly extent: readonly [number, number];
  readonly leftOut: readonly Pick<Annotation, 'onset' | 'duration'>[];
  /** One for each kind of event. `sites` are the channels that its excerpts count. */
  readonly lanes: readonly {
    readonly list: EventList;
    readonly excerpts?: EventExcerpts;
    readonly sites: readonly Site[];
    /** Where the sites are its regions. */
    readonly cortex?: CortexMap;
  }[];
}

/** An entry of a glossary. */
export interface Term {
  readonly term: string;
  /** Other ways to write it. Letter case and a plural s need no entry. */
  readonly forms?: readonly string[];
  readonly definition: string;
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
  /** The first use of a term in each chapter leads to its definition, at the end. */
  readonly glossary?: readonly Term[];
  readonly footer?: string;
}
