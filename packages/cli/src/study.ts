// From the files of a run to its recordings: their subjects, their factors, and the parts into which they are cut.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { listNames, RestwaveError, type DesignEntry, type Method } from '@restwave/core';
import type { InputOptions, OpenedRecording } from '@restwave/io';
import { readAnnotations, readDesign } from '@restwave/io/node';
import { applyDesign, cutRecording, designOfName, type RecordingPart } from '@restwave/pipeline';
import { z } from 'zod';
import type { Input } from './inputs';
import { openInput, sideFileOptions, type Reading } from './reading';
import type { Terminal } from './terminal';
import { FLAGS, UsageError } from './usage';

export const studyFlags = z.strictObject({
  design: z
    .string()
    .min(1)
    .optional()
    .describe('A table of each recording, its subject, and any factors and covariates; BIDS needs none'),
  conditions: z
    .array(z.string().min(1))
    .min(1)
    .optional()
    .describe('Annotations or sleep stages, such as W,N2,N3; each is analysed as a recording of its own'),
  halves: z.boolean().default(false).describe('Analyse the two halves of each recording, for their reliability'),
});

export type Study = Partial<z.output<typeof studyFlags>>;

/** On its own command, a plugin keeps an option that has the name of one of these flags. */
export function studyFlagsBeside(method?: Method): z.ZodObject {
  const own = { ...method?.options.shape, ...method?.inputs };
  return z.strictObject(Object.fromEntries(Object.entries(studyFlags.shape).filter(([name]) => !(name in own))));
}

/** A part of a file. `annotations` is the path of a file that holds its conditions. */
export type InputPart = Omit<RecordingPart, 'annotations'> & { readonly annotations?: string };

/** How a design is written, and where its warnings go. */
export function designOptions({ textEncoding, decimalMark }: InputOptions, terminal: Terminal): InputOptions {
  return { textEncoding, decimalMark, wording: FLAGS, onWarning: (message) => terminal.warn(message) };
}

/** A design is a table, or a BIDS root with one of participants. */
export function designPath(path: string): string {
  return existsSync(join(path, 'participants.tsv')) ? join(path, 'participants.tsv') : path;
}

/** A recording lies in `sub-X/ses-Y/eeg`, or one folder higher. */
function bidsRootOf({ path }: Input): string | undefined {
  return ['../../..', '../../../..']
    .map((up) => resolve(path, up))
    .find((folder) => existsSync(join(folder, 'dataset_description.json')));
}

/** The entries, of which some are replaced by those of the same recordings. */
function updated(entries: readonly DesignEntry[], changed: readonly DesignEntry[]): DesignEntry[] {
  return [...changed, ...entries.filter(({ recording }) => !changed.some((entry) => entry.recording === recording))];
}

/** What BIDS says. A faulty `participants.tsv` costs only its variables, since the analyses do not need it. */
async function describeFiles(files: readonly Input[], options: InputOptions): Promise<DesignEntry[]> {
  const roots = files.map(bidsRootOf);
  const datasets = [...new Set(roots)];
  const described: DesignEntry[] = [];
  for (const [d, root] of datasets.entries()) {
    let own = files.filter((_, i) => roots[i] === root).map(({ name }) => designOfName(name));
    try {
      if (root && designPath(root) !== root) own = updated(own, applyDesign(own, await readDesign(designPath(root))));
    } catch (error) {
      if (!(error instanceof RestwaveError)) throw error;
      options.onWarning?.(`${error.message} The variables of participants.tsv were not used.`);
    }
    // Each dataset has a sub-01 of its own.
    const prefix = root && datasets.length > 1 ? `${d + 1}-${basename(root)}/` : '';
    described.push(...own.map((entry) => ({ ...entry, subject: prefix + entry.subject })));
  }
  return described;
}

function partsOf(entry: DesignEntry, { conditions, halves }: Study): { entry: DesignEntry; part?: InputPart }[] {
  if (!conditions && !halves) return [{ entry }];
  return (conditions ?? [undefined]).flatMap((condition) =>
    (halves ? (['first', 'second'] as const) : [undefined]).map((half) => {
      const words = [entry.recording, condition?.replace(/[^\p{L}\d]+/gu, '-'), half && `${half}-half`];
      const part = { ...(condition && { condition }), ...(half && { half }) };
      const recording = words.filter(Boolean).join('_');
      return {
        part,
        entry: { ...entry, recording, partOf: entry.recording, variables: { ...entry.variables, ...part } },
      };
    }),
  );
}

/** Gives each file its place in the study, and cuts it into its parts. */
export async function planStudy(files: readonly Input[], study: Study, options: InputOptions): Promise<Input[]> {
  const wholes = await describeFiles(files, options);
  const parts = files.flatMap(({ name, path }) =>
    wholes
      .filter(({ recording }) => recording === name)
      .flatMap((whole) => partsOf(whole, study).map((own) => ({ ...own, path }))),
  );
  let entries = parts.map(({ entry }) => entry);
  const names = entries.map(({ recording }) => recording.toLowerCase());
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice) throw new UsageError(`--conditions gives two recordings the name ${twice}. Name each condition once.`);
  if (study.design) {
    const listed = applyDesign(entries, await readDesign(designPath(study.design), options), options);
    entries = updated(entries, listed);
    const others = entries.slice(listed.length).map(({ recording }) => recording);
    if (others.length) options.onWarning?.(`Not in the design, and so without its variables: ${listNames(others)}.`);
  }
  // The design's order is kept, since its first level is the reference of a comparison.
  return entries.flatMap(({ variables: { annotations, ...variables }, ...entry }) =>
    parts
      .filter((own) => own.entry.recording === entry.recording)
      .map(({ path, part }) => ({
        path,
        name: entry.recording,
        design: { ...entry, variables },
        part: part && {
          ...part,
          annotations: annotations ? resolve(dirname(study.design ?? ''), String(annotations)) : undefined,
        },
      })),
  );
}

/** Opens a recording's file, and narrows it to its part. */
export async function openPart({ path, part }: Input, reading: Reading): Promise<OpenedRecording> {
  const whole = await openInput(path, reading);
  if (!part) return whole;
  const options = sideFileOptions(reading, whole, (message) => whole.warnings.push(message));
  const annotations = part.annotations ? await readAnnotations(part.annotations, options) : undefined;
  return { ...whole, ...cutRecording(whole, { ...part, annotations }) };
}
