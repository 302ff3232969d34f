import { groupByPerson } from '@restwave/core';
import { averagedOver, REPEATS, type Observations } from './observations';
import type { ComparedRecording } from './recordings';

/** The measurements whose agreement is a measure's reliability. */
export interface Repeats {
  /** What they are, for a sentence: `the levels of half`. */
  readonly across: string;
  /** They are repeats of one condition. Otherwise a true change that differs between people counts as disagreement. */
  readonly sameCondition: boolean;
  /** Subject × repeat × the recordings that are averaged there. */
  readonly table: readonly (readonly (readonly ComparedRecording[])[])[];
}

/** The levels if they are halves, runs or sessions; or else a subject's recordings at one level; or else paired levels. */
export function findRepeats({ rows, levels }: Observations, by: string): Repeats | undefined {
  const people = groupByPerson(rows);
  const paired = levels.length > 0 && people.length < rows.length;
  const sameCondition = REPEATS.includes(by.toLowerCase());
  // Each subject counts once, at the first level that it repeats.
  const repeated = people.flatMap((own) => own.find(({ recordings }) => recordings.length > 1) ?? []);
  if (!(paired && sameCondition) && repeated.length > 2 && averagedOver(rows).length === 0) {
    const count = Math.min(...repeated.map(({ recordings }) => recordings.length));
    const table = repeated.map(({ recordings }) => recordings.slice(0, count).map((recording) => [recording]));
    return { across: `${count} recordings of each subject`, sameCondition: true, table };
  }
  if (!paired) return undefined;
  const table = people.map((own) => levels.map((level) => own.find(({ value }) => value === level)?.recordings ?? []));
  return { across: `the levels of ${by}`, sameCondition, table };
}
