import {
  electrodeKeys,
  groupByPerson,
  listNames,
  parseOptions,
  passWarnings,
  RestwaveError,
  type Channel,
  type Controls,
  type InputSpecs,
  type Method,
  type StoredResult,
  type WarningOptions,
} from '@restwave/core';
import { poolFindings } from '@restwave/surrogates';
import type { z } from 'zod';
import { collectWarnings } from './warnings';

/** One recording's result in a cohort: whole, or as its header and a way to load the rest. */
export type Subject<Result = unknown> = {
  readonly name: string;
  /** The recordings of one person count as one subject. */
  readonly person?: string;
} & (
  | { readonly stored: StoredResult<Result> }
  | { readonly stored: Omit<StoredResult<Result>, 'results'>; load(): Promise<Result> }
);

/** `T3` and `EEG T7-REF` are one electrode. Names that would become ambiguous within a recording stay as they are. */
export function keysOf(names: readonly string[]): string[] {
  const keys = electrodeKeys(names);
  return keys.map((key, i) => (keys.indexOf(key) === keys.lastIndexOf(key) ? key : `=${names[i]}`));
}

/** The channels that every subject has, in the first one's order, and where each subject keeps them. */
function reconcile(subjects: readonly Subject[], warnings: string[]): { channels: Channel[]; indices: number[][] } {
  const keys = subjects.map(({ stored }) => keysOf(stored.channels));
  const common = keys[0].filter((key) => keys.every((own) => own.includes(key)));
  const lost = new Map(
    subjects.flatMap(({ stored }, s) =>
      keys[s].flatMap((key, i) => (common.includes(key) ? [] : [[key, stored.channels[i]]])),
    ),
  );
  const byAbsentees = new Map<string, { name: string }[]>();
  for (const [key, name] of lost) {
    const absentees = listNames(subjects.filter((_, s) => !keys[s].includes(key)));
    byAbsentees.set(absentees, [...(byAbsentees.get(absentees) ?? []), { name }]);
  }
  if (common.length === 0)
    throw new RestwaveError('not-applicable', 'The recordings have no channel in common, so they cannot form a group.');
  for (const [absentees, names] of byAbsentees)
    warnings.push(`The group leaves out ${listNames(names)}: missing from ${absentees}.`);
  const indices = keys.map((own) => common.map((key) => own.indexOf(key)));
  return { channels: indices[0].map((index) => subjects[0].stored.recording.channels[index]), indices };
}

function compareSettings(subjects: readonly Subject[], warnings: string[]): void {
  const [first] = subjects;
  const differing = (describe: (subject: Subject) => unknown): Subject[] =>
    subjects.filter((subject) => JSON.stringify(describe(subject)) !== JSON.stringify(describe(first)));
  const otherOptions = differing(({ stored }) => [
    stored.method,
    Object.entries(stored.options)
      .filter(([, value]) => value !== undefined)
      .sort(),
  ]);
  if (otherOptions.length) {
    throw new RestwaveError(
      'invalid-input',
      `A group needs one method with one set of options, but ${listNames(otherOptions)} differ from ${first.name}.`,
    );
  }
  const byContent = new Map<string, Subject[]>();
  for (const subject of subjects) {
    const { sha256: sum } = subject.stored.input;
    if (sum) byContent.set(sum, [...(byContent.get(sum) ?? []), subject]);
  }
  for (const copies of byContent.values())
    if (groupByPerson(copies).length > 1)
      warnings.push(`${listNames(copies)} are identical files, yet each counts as a subject.`);
  const otherRates = differing(({ stored }) => stored.recording.sampleRate);
  if (otherRates.length) warnings.push(`${listNames(otherRates)}: the sample rate differs from that of ${first.name}.`);
  const otherSteps = differing(({ stored }) =>
    stored.preprocessing.flatMap(({ kind }) => (['select', 'notch', 'interpolate'].includes(kind) ? [] : kind)),
  );
  if (otherSteps.length)
    warnings.push(`${listNames(otherSteps)}: the preprocessing differs from that of ${first.name}.`);
}

async function sha256(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** A method that knows nothing of people would count each run as one, so it gets only each person's first. */
function usableBy<Result>(
  { name, group }: Pick<Method, 'name'> & { group?: { byPerson?: boolean } },
  given: readonly Subject<Result>[],
  warnings: string[],
): readonly Subject<Result>[] {
  const people = groupByPerson(given);
  if (people.length < 2) {
    const count = given.length > 1 ? 'all are of one person' : `there are ${given.length}`;
    throw new RestwaveError('not-applicable', `A group needs two recordings with results, but ${count}.`);
  }
  if (group?.byPerson || people.length === given.length) return given;
  warnings.push(`The ${name} method cannot average a person's recordings, so the group has only the first of each.`);
  return people.map(([first]) => first);
}

/** A method's group analysis, on the channels that all subjects share. Differences between them become warnings. */
export async function combineResults<Schema extends z.ZodObject, Result, Group, Inputs extends InputSpecs>(
  method: Method<Schema, Result, Group, Inputs>,
  given: readonly Subject<Result>[],
  { onWarning, ...controls }: Controls & WarningOptions = {},
): Promise<StoredResult<Group>> {
  if (!method.group) throw new RestwaveError('not-applicable', `The ${method.name} method has no group analysis.`);
  const warnings: string[] = [];
  const subjects = usableBy(method, given, warnings);
  const people = subjects.map(({ name, person = name }) => person);
  const repeats = new Set(people).size < people.length;
  compareSettings(subjects, warnings);
  const { channels, indices } = reconcile(subjects, warnings);
  const { seed, recording, cortex } = subjects[0].stored;
  const options = parseOptions(method.options, subjects[0].stored.options);
  const members = subjects.map((subject, s) => ({
    name: subject.name,
    ...(repeats && { person: people[s] }),
    recording: subject.stored.recording,
    channelIndices: indices[s],
    load: async () => ('load' in subject ? subject.load() : subject.stored.results),
  }));
  const { warn, stored: storedWarnings } = collectWarnings(warnings);
  const results = await method.group.combine({ channels, subjects: members }, options, {
    ...controls,
    seed,
    warn,
  });
  const unpooled = subjects.filter(({ stored }) => method.test && !stored.evidence);
  if (unpooled.length)
    warnings.push(
      `The group's findings leave out ${listNames(unpooled)}: stored without null data. Analyse them again.`,
    );
  const evidence = subjects.map(({ stored }) => stored.evidence ?? []);
  const stored: StoredResult<Group> = {
    format: 1,
    method: method.name,
    version: method.version,
    input: { name: 'group', sha256: await sha256(subjects.map(({ stored }) => stored.input.sha256).join('\n')) },
    channels: channels.map(({ name }) => name),
    preprocessing: [],
    options,
    seed,
    subjects: subjects.map(({ name }) => name),
    ...(repeats && { people: [...new Set(people)] }),
    ...storedWarnings(),
    inputs: subjects[0].stored.inputs,
    ...(cortex && { cortex }),
    findings: poolFindings(evidence, { seed, people: repeats ? people : undefined }),
    recording: { sampleRate: recording.sampleRate, samples: 0, channels, segments: [], annotations: [] },
    results,
  };
  return passWarnings(stored, onWarning);
}
