// What the reports of a recording and of a cohort share.
import { renderReport, type Report } from '@restwave/plot';
import { version } from '../../package.json';
import { GLOSSARY } from './glossary';

/** What a host can add to a report, or leave out. */
export interface ReportOptions {
  /** With `false`, the report holds no samples of the recording. Default `true`. */
  readonly excerpts?: boolean;
  /** The host's command that repeats the analysis. */
  readonly command?: string;
  /** The host's command that writes the report without excerpts. */
  readonly sharingCommand?: string;
}

export const READING =
  'The null is data like yours, but without the effect; the bar holds 95% of its draws. A verdict rests on the corrected p, so on noise a method finds something in one run of twenty, or fewer. “Not found” does not show that an effect is absent, and “found” does not show that the brain is its cause.';

export function renderPage(report: Report): string {
  const footer = `Made by Restwave ${version}. Every number behind these plots is in the result.json of its method.`;
  return renderReport({ ...report, glossary: GLOSSARY, footer });
}
