// From the recordings of a study to the rows of its test: one for each subject and level.
import { groupByPerson, listNames, mean, RestwaveError } from '@restwave/core';
import { findVariable } from './design';
import { measureOf, type ComparedRecording } from './recordings';

type Value = string | number;
type Warn = (message: string) => void;

/** Variables whose levels are the same measurement, taken again. */
export const REPEATS = ['half', 'run', 'session'];

/** Which recordings to compare, and by what. */
export interface Choice {
  readonly by: string;
  readonly levels?: readonly string[];
  readonly where: readonly string[];
  readonly covariates: readonly string[];
  readonly dropIncomplete: boolean;
}

/** One subject at one value of the variable. Its recordings are averaged. */
export interface Observation {
  readonly person: string;
  readonly value: Value;
  readonly recordings: readonly ComparedRecording[];
}

export interface Observations {
  readonly rows: readonly Observation[];
  /** Empty for a numeric variable. */
  readonly levels: readonly string[];
  readonly covariates: Record<string, Value[]>;
}

function describe(recordings: readonly ComparedRecording[]): string {
  return listNames(recordings.map(({ recording, place }) => (place ? `${recording} (${place})` : recording)));
}

function variableNames(recordings: readonly ComparedRecording[]): string[] {
  return [...new Set(recordings.flatMap(({ variables }) => Object.keys(variables)))];
}

function valueOf(recording: ComparedRecording, name: string): Value | null {
  const key = findVariable(recording.variables, name);
  return key === undefined ? (measureOf(recording, name) ?? null) : recording.variables[key];
}

/** `01` names the level 1, and `Patient` the level `patient`. */
function matches(value: Value | null, text: string): boolean {
  return value !== null && (String(value).toLowerCase() === text.toLowerCase() || Number(value) === Number(text));
}

function distinct(recordings: readonly ComparedRecording[], name: string): Value[] {
  return [...new Set(recordings.flatMap((recording) => valueOf(recording, name) ?? []))];
}

function requireVariable(recordings: readonly ComparedRecording[], name: string, option: string): void {
  if (distinct(recordings, name).length) return;
  const known = listNames(variableNames(recordings), 30);
  const remedy = known
    ? [`The variables are ${known}.`]
    : ['There are no variables. Give a table with ', { option: 'design' }, '.'];
  throw new RestwaveError('invalid-option', [{ option }, `: no recording has a value of "${name}". `, ...remedy]);
}

/** A variable's own spelling of a value that the user named. */
function findValue(recordings: readonly ComparedRecording[], name: string, text: string, option: string): Value {
  const values = distinct(recordings, name);
  const value = values.find((own) => matches(own, text));
  if (value !== undefined) return value;
  throw new RestwaveError('invalid-option', [{ option }, `: ${name} is never "${text}". It is ${listNames(values)}.`]);
}

/** Terms on one variable are alternatives. */
function filterBy(recordings: readonly ComparedRecording[], terms: readonly string[]): ComparedRecording[] {
  const wanted = terms.map((term) => term.split(/=(.*)/s, 2).map((part) => part.trim()));
  for (const [name, text] of wanted) {
    requireVariable(recordings, name, 'where');
    findValue(recordings, name, text, 'where');
  }
  return recordings.filter((recording) =>
    wanted.every(([name]) => wanted.some(([other, text]) => other === name && matches(valueOf(recording, name), text))),
  );
}

/** A word among many numbers is a slip, or a code such as `90+`. It must not turn them all into levels. */
function isNumeric(recordings: readonly ComparedRecording[], name: string): boolean {
  const numbers = distinct(recordings, name).filter((value) => typeof value === 'number');
  if (numbers.length < 3 || REPEATS.includes(name.toLowerCase())) return false;
  const odd = recordings.find((recording) => typeof valueOf(recording, name) === 'string');
  if (!odd) return true;
  throw new RestwaveError(
    'invalid-input',
    `${name} holds numbers, but is "${valueOf(odd, name)}" for ${describe([odd])}. Write a number, or leave it empty.`,
  );
}

function chooseLevels(recordings: readonly ComparedRecording[], { by, levels }: Choice): string[] {
  if (!levels && isNumeric(recordings, by)) return [];
  const values = levels?.map((text) => findValue(recordings, by, text, 'levels')) ?? distinct(recordings, by);
  if (!levels && values.every((value) => typeof value === 'number')) values.sort((a, b) => a - b);
  const names = [...new Set(values.map(String))];
  if (names.length > 1) return names;
  throw new RestwaveError('invalid-input', `A comparison needs two levels of ${by}, but there is only ${names[0]}.`);
}

function observe(recordings: readonly ComparedRecording[], by: string, levels: readonly string[]): Observation[] {
  const rows = new Map<string, Observation>();
  for (const recording of recordings) {
    const own = valueOf(recording, by);
    const value = levels.length ? String(own) : Number(own);
    if (own === null || (levels.length && !levels.includes(String(own)))) continue;
    const key = JSON.stringify([recording.subject, value]);
    rows.set(key, { person: recording.subject, value, recordings: [...(rows.get(key)?.recordings ?? []), recording] });
  }
  return [...rows.values()];
}

/** In a paired design, the recordings of the subjects that lack a level, or a second value of a number. */
function unpartnered(rows: readonly Observation[], levels: readonly string[]): ComparedRecording[] {
  const incomplete = groupByPerson(rows).filter((own) => own.length < (levels.length || 2));
  return incomplete.flat().flatMap(({ recordings }) => recordings);
}

function missingPartner(
  lone: readonly ComparedRecording[],
  example: readonly Observation[],
  by: string,
): RestwaveError {
  const values = example.map(({ value, recordings }) => `${value} in ${describe(recordings.slice(0, 1))}`);
  return new RestwaveError('invalid-input', [
    `A partner at another level of ${by} is missing for ${describe(lone)}. The design is paired, since ` +
      `${example[0].person} is ${values.join(' and ')}. Correct the design, or leave such subjects out with `,
    { option: 'dropIncomplete' },
    '.',
  ]);
}

function requireTwoSubjects(rows: readonly Observation[], levels: readonly string[], by: string): void {
  for (const level of levels) {
    const own = rows.filter(({ value }) => value === level);
    if (own.length > 1) continue;
    const count = own.length ? `only one subject: ${describe(own[0].recordings)}` : 'no subject left';
    throw new RestwaveError('invalid-input', [
      `The level "${level}" of ${by} has ${count}. A test needs two. Correct the design, or name the others with `,
      { option: 'levels' },
      '.',
    ]);
  }
}

/** The variables, other than those of repeats, in which some subject's recordings at one level differ. */
export function averagedOver(rows: readonly Observation[]): string[] {
  return variableNames(rows.flatMap(({ recordings }) => recordings)).filter(
    (name) =>
      !REPEATS.includes(name.toLowerCase()) && rows.some(({ recordings }) => distinct(recordings, name).length > 1),
  );
}

function covariateOf(rows: readonly Observation[], name: string): Value[] {
  const all = rows.flatMap(({ recordings }) => recordings);
  const numeric = isNumeric(all, name) || distinct(all, name).every((value) => typeof value === 'number');
  return rows.map(({ recordings }) => {
    if (numeric) return mean(recordings.map((recording) => Number(valueOf(recording, name))));
    const [value, other] = distinct(recordings, name);
    if (other === undefined) return String(value);
    throw new RestwaveError(
      'invalid-input',
      `${describe(recordings)} are averaged, but differ in the covariate ${name}.`,
    );
  });
}

/** Checks the design, and leaves out what cannot be used. Every message names the recordings and their rows. */
export function chooseObservations(given: readonly ComparedRecording[], choice: Choice, warn: Warn): Observations {
  const { by, covariates } = choice;
  let recordings = filterBy(given, choice.where);
  requireVariable(recordings, by, 'by');
  for (const name of covariates) requireVariable(recordings, name, 'covariates');

  function leaveOut(reason: string, isUnusable: (recording: ComparedRecording) => boolean): void {
    const unusable = recordings.filter(isUnusable);
    if (unusable.length) warn(`Left out, for lack of ${reason}: ${describe(unusable)}.`);
    recordings = recordings.filter((recording) => !unusable.includes(recording));
  }

  leaveOut(`a value of ${by}`, (recording) => valueOf(recording, by) === null);
  const levels = chooseLevels(recordings, choice);
  const planned = observe(recordings, by, levels);
  const example = groupByPerson(planned).find((own) => own.length > 1);
  const lone = unpartnered(planned, levels);
  if (example && lone.length && !choice.dropIncomplete) {
    // A slip in a level's name leaves every subject without it, and is the better thing to name.
    requireTwoSubjects(planned, levels, by);
    throw missingPartner(lone, example, by);
  }
  recordings = planned.flatMap((row) => row.recordings);
  leaveOut('results', ({ results }) => results.length === 0);
  for (const name of covariates) leaveOut(`a value of ${name}`, (recording) => valueOf(recording, name) === null);
  const incomplete = example ? unpartnered(observe(recordings, by, levels), levels) : [];
  leaveOut('a partner', (recording) => incomplete.includes(recording));
  const rows = observe(recordings, by, levels);
  requireTwoSubjects(rows, levels, by);
  return { rows, levels, covariates: Object.fromEntries(covariates.map((name) => [name, covariateOf(rows, name)])) };
}
