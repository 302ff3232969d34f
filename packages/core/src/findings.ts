import type { Table } from './figure';
import { formatNumber, listNames } from './format';
import type { Matrix } from './matrix';
import type { Controls } from './tasks';

/** Something that a method can say about a recording, if a statistic exceeds what noise gives. */
export interface Question {
  /** Unique within the method, in lower case: `clustering`. */
  readonly id: string;
  /** What is true if it is found, in plain words: `Avalanches cluster in time`. */
  readonly statement: string;
  /** What the statistic is: `SD/mean of the quiet times`. */
  readonly measure: string;
  readonly unit?: string;
  /** The kind of null data: `shared-phase`, `circular-shift`. */
  readonly nullKind: string;
  /**
   * Where the statistic has one value for each channel, frequency or pair: their names. Join the parts of a name with
   * ` → `, `:` or `, `, so that a group can match `T3 → Cz` with `T7 → Cz`.
   */
  readonly cells?: readonly string[];
  /** Which values speak for the statement. Default `upper`. */
  readonly tail?: 'upper' | 'lower' | 'both';
  /** The bias that the null is known to leave, in the statistic's unit. Only an effect beyond it counts. */
  readonly leastEffect?: number;
  /** Gives the statistic as its excess over the null's mean, where its own level means nothing. */
  readonly centred?: boolean;
  /** Further numbers to show beside the finding, each with its null's range and no verdict. A draw may lack them. */
  readonly related?: readonly Pick<Question, 'id' | 'measure' | 'unit'>[];
  /** Why this recording cannot answer the question. It then needs no statistic. */
  readonly untested?: string;
}

/** Each question's statistic, by id: one number, or one for each cell. NaN marks a value without enough data. */
export type Statistics = Readonly<Record<string, number | ArrayLike<number>>>;

/** A recording's statistics, and a way to get the same from null data. On noise, the two must be exchangeable. */
export interface NullTest {
  readonly questions: readonly Question[];
  readonly observed: Statistics;
  /** A draw costs next to nothing, so all are made. A search over thousands of cells is too noisy to stop early. */
  readonly cheap?: boolean;
  /** The statistics of draws 0 to `count` − 1, in order. The host stops reading once the answers are clear. */
  draws(count: number, controls: Controls): AsyncIterable<Statistics>;
}

/** What a group needs of one recording to answer a question. */
export interface Evidence extends Question {
  /** One column for each cell. Row 0 is the recording, and each other row is a null draw. Absent if untested. */
  readonly values?: Matrix;
  /** The same rows, with one column for each related number. */
  readonly relatedValues?: Matrix;
}

/** A channel, frequency or pair that stands out, with the range that noise gives there. */
export interface FoundCell {
  readonly name: string;
  readonly value: number;
  readonly low: number;
  readonly high: number;
  readonly p: number;
}

/** A number beside a finding, with the middle 95% of its null draws. */
export interface RelatedMeasure extends Pick<Question, 'id' | 'measure' | 'unit'> {
  readonly value: number | null;
  readonly low: number | null;
  readonly high: number | null;
}

/** The answer to one {@link Question}. */
export interface Finding extends Pick<Question, 'id' | 'statement' | 'measure' | 'unit' | 'leastEffect'> {
  /** For a group, the mean over its recordings. Where the question has cells, that of the most extreme one. */
  readonly value: number | null;
  /** The name of that cell. */
  readonly cell?: string;
  /** The middle 95% of the null draws. Where the question has cells, it is widened to allow for the search. */
  readonly null: {
    readonly kind: string;
    readonly draws: number;
    readonly low: number | null;
    readonly high: number | null;
  };
  /** Corrected over all questions and cells of the result. It is never below 1/(draws + 1). */
  readonly p: number | null;
  readonly verdict: 'found' | 'not found' | 'untested';
  /** Why it is untested. */
  readonly reason?: string;
  /** The cells that are found, the most extreme first; at most 100. */
  readonly where?: readonly FoundCell[];
  readonly related?: readonly RelatedMeasure[];
  /** For a group, the number of recordings that could answer. */
  readonly recordings?: number;
}

/** Whether the finding with this id is there, and found. */
export function isFound(findings: readonly Finding[], id: string): boolean {
  return findings.some((finding) => finding.id === id && finding.verdict === 'found');
}

/** A finding's p for a sentence: `p = 0.03`, or `p ≤ 0.01` where no null draw reached the value. */
export function formatP({ p, null: { draws } }: Finding): string {
  return `p ${p === 1 / (draws + 1) ? '≤' : '='} ${formatNumber(p, 2)}`;
}

/** The numbers behind a verdict, or why there are none: `SD/mean: 1.75. Null: 1.2 to 1.33 (p = 0.03).` */
export function describeEvidence(finding: Finding): string {
  const { measure, value, unit, cell, verdict, reason = '', where = [], leastEffect } = finding;
  if (verdict === 'untested') return reason;
  const suffix = unit ? ` ${unit}` : '';
  // The most extreme cell of noise is a matter of chance, so it gets no name.
  const place = cell === undefined ? '' : verdict === 'found' ? ` at ${cell}` : ' where it is most extreme';
  const range = `${formatNumber(finding.null.low)} to ${formatNumber(finding.null.high)}${suffix}`;
  const margin = leastEffect ? `, with a least effect of ${formatNumber(leastEffect)}` : '';
  const others = where.length > 1 ? ` Also at ${listNames(where.slice(1), 5)}.` : '';
  return `${measure}: ${formatNumber(value)}${suffix}${place}. Null: ${range}${margin} (${formatP(finding)}).${others}`;
}

/** A report's sentences on one question. Results that were stored without findings get one that says so. */
export function describeFinding(findings: readonly Finding[], id: string): string {
  const finding = findings.find((other) => other.id === id);
  if (!finding) return 'This result holds no test against noise. Run the analysis again to get one.';
  const verdict = { found: 'Found', 'not found': 'Not found', untested: 'Untested' }[finding.verdict];
  return `${verdict}: “${finding.statement}”. ${describeEvidence(finding)}`;
}

/** The numbers beside the findings with these ids, against their null: a table for a report, or none. */
export function relatedTables(findings: readonly Finding[], ...ids: readonly string[]): Table[] {
  const rows = findings.flatMap(({ id, related = [] }) => (ids.includes(id) ? related : []));
  const columns = {
    Measure: rows.map(({ measure, unit }) => (unit ? `${measure} (${unit})` : measure)),
    Data: rows.map(({ value }) => value),
    'Null, from': rows.map(({ low }) => low),
    'Null, to': rows.map(({ high }) => high),
  };
  return rows.length ? [{ name: 'Beside noise of the same spectra', columns }] : [];
}
