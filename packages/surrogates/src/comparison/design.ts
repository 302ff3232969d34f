import { groupByPerson, listNames, RestwaveError } from '@restwave/core';

type Column = readonly (string | number)[];

/** What is known of each observation. Every list has one entry for each. */
export interface ComparisonDesign {
  /** What is tested. Text gives levels, and numbers give a slope. */
  readonly variable: Column;
  /** The order of the levels. The first is the reference. By default they come as they first appear. */
  readonly levels?: readonly string[];
  /** Where subjects repeat, the design is paired: each must then have every level once, or two values of a number. */
  readonly subjects?: readonly string[];
  /** Allowed for by regression. Text gives a factor. */
  readonly covariates?: Readonly<Record<string, Column>>;
}

/** A design as numbers. */
export interface CodedDesign {
  /** Empty for a numeric variable. */
  readonly levels: readonly string[];
  readonly paired: boolean;
  /** The observations that may change places: those of each subject, or else all. */
  readonly blocks: readonly (readonly number[])[];
  /** One column for each level after the first, or the numeric variable. */
  readonly tested: readonly Float64Array[];
  readonly covariates: readonly Float64Array[];
}

function levelsIn(column: Column): string[] {
  return column.every((value) => typeof value === 'number') ? [] : [...new Set(column.map(String))];
}

function encode(column: Column, levels: readonly string[]): Float64Array[] {
  if (levels.length === 0) return [Float64Array.from(column, Number)];
  return levels.slice(1).map((level) => Float64Array.from(column, (value) => Number(String(value) === level)));
}

function requireColumn(name: string, column: Column, count: number): void {
  if (column?.length !== count)
    throw new RestwaveError('invalid-input', `${name} needs ${count} values, but has ${column?.length ?? 'none'}.`);
  const missing = column.findIndex((value) => typeof value !== 'string' && !Number.isFinite(value));
  if (missing >= 0)
    throw new RestwaveError(
      'not-finite',
      `${name} has ${column[missing]} at index ${missing}. Leave that observation out.`,
    );
}

function requirePartners(values: Column, subject: string | undefined, levels: readonly string[]): void {
  const distinct = new Set(values.map(String)).size;
  if (levels.length ? distinct === levels.length && values.length === distinct : distinct > 1) return;
  const needed = levels.length ? `each of ${listNames(levels)} once` : 'two different values';
  throw new RestwaveError(
    'invalid-input',
    `In a paired design every subject needs ${needed}, but ${subject} has ${listNames(values)}.`,
  );
}

export function codeDesign(design: ComparisonDesign): CodedDesign {
  if (!Array.isArray(design?.variable))
    throw new RestwaveError('invalid-input', "Expected a design such as { variable: ['a', 'a', 'b', 'b'] }.");
  const { variable, subjects, covariates = {}, levels = levelsIn(variable) } = design as ComparisonDesign;
  const columns = { variable, ...(subjects && { subjects }), ...covariates };
  for (const [name, column] of Object.entries(columns)) requireColumn(`"${name}"`, column, variable.length);
  const stray = levels.length ? variable.find((value) => !levels.includes(String(value))) : undefined;
  if (stray !== undefined)
    throw new RestwaveError('invalid-input', `"${stray}" is not among the levels ${listNames(levels)}.`);
  const people = groupByPerson(variable.map((value, row) => ({ value, row, person: subjects?.[row] })));
  const paired = people.length < variable.length;
  for (const own of paired ? people : []) {
    const values = own.map(({ value }) => value);
    requirePartners(values, own[0].person, levels);
  }
  return {
    levels,
    paired,
    blocks: paired ? people.map((own) => own.map(({ row }) => row)) : [[...variable.keys()]],
    tested: encode(variable, levels),
    covariates: Object.values(covariates).flatMap((column) => encode(column, levelsIn(column))),
  };
}

/** The design of the observations that have a value. A paired subject that lacks one is left out whole. */
export function keepObserved(design: CodedDesign, isObserved: (row: number) => boolean): CodedDesign {
  const blocks = design.paired
    ? design.blocks.filter((block) => block.every(isObserved))
    : [design.blocks[0].filter(isObserved)];
  return { ...design, blocks };
}

/** The index of an observation's level. */
export function levelOf({ tested }: CodedDesign, row: number): number {
  return 1 + tested.findIndex((column) => column[row] === 1);
}
