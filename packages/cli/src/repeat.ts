// The command that repeats an analysis, rebuilt from its stored results.
import type { Method } from '@restwave/core';
import { methods as builtIn, optionSpecs, runSettings } from '@restwave/pipeline';
import type { z } from 'zod';
import { atlasFlags } from './atlas';
import { readingFlags } from './reading';
import type { Header } from './store';
import { studyFlags } from './study';
import { kebab } from './usage';

/** One word of a POSIX shell. */
function quote(word: string): string {
  return /^[\w.,:=+/@%-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The values that are not their option's default. */
function changed(schema: z.ZodObject, values: Readonly<Record<string, unknown>> = {}): [string, unknown][] {
  const specs = optionSpecs(schema);
  return Object.entries(values).filter(
    ([name, value]) => specs[name] && value !== undefined && String(value) !== String(specs[name].default),
  );
}

/** The flags that give a schema's options these values. */
export function flagsOf(schema: z.ZodObject, values?: Readonly<Record<string, unknown>>): string[] {
  return changed(schema, values).map(([name, value]) =>
    typeof value === 'boolean' ? `--${value ? '' : 'no-'}${kebab(name)}` : `--${kebab(name)} ${quote(String(value))}`,
  );
}

function sharedFlags({ reading, settings }: Header): string {
  return [
    ...flagsOf(readingFlags.extend(studyFlags.shape), reading),
    ...flagsOf(runSettings.extend(atlasFlags.shape), settings),
  ].join(' ');
}

function ownFlags(method: Method, { options, inputs = {} }: Header): string[] {
  return [...changed(method.options, options), ...Object.entries(inputs)].map(
    ([name, value]) => `--set ${quote(`${method.name}.${kebab(name)}=${value}`)}`,
  );
}

/**
 * A line for each set of methods that were run with the same flags. `recordings` holds each recording's results. There is
 * no command for those of the first release, which did not store how the file was read.
 */
export function repeatCommand(
  recordings: readonly (readonly Header[])[],
  methods: readonly Method[],
): string | undefined {
  const runs = new Map<string, { names: string[]; flags: string[] }>();
  for (const method of methods) {
    const headers = recordings.flatMap((results) => results.filter((header) => header.method === method.name));
    if (headers.length === 0) continue;
    if (!headers[0].reading) return undefined;
    const files = headers.map(({ input }) => quote(input.name.replace(/^-/, './-')));
    const words = [...new Set(files), sharedFlags(headers[0])].filter(Boolean).join(' ');
    const { names = [], flags = [] } = runs.get(words) ?? {};
    runs.set(words, { names: [...names, method.name], flags: [...flags, ...ownFlags(method, headers[0])] });
  }
  const isBuiltIn = (name: string): boolean => builtIn.some((method) => method.name === name);
  const lines = [...runs].map(([words, { names, flags }]) => {
    const plugin = names.every(isBuiltIn) ? [] : ['--plugin YOUR_PLUGIN'];
    const choice = plugin.length || names.length < builtIn.length ? [`--methods ${names.join(',')}`] : [];
    return ['restwave', ...plugin, 'analyze', words, ...choice, ...flags].join(' ');
  });
  const isCleaned = recordings.flat().some(({ settings }) => settings?.clean);
  const notes = [
    '# Files are named without their folders.',
    ...(isCleaned ? ["# Cleaning also reads any overrules.txt in a recording's output folder."] : []),
  ];
  return lines.length ? [...notes, ...lines].join('\n') : undefined;
}
