// The files behind --atlas: the anatomy, a forward model and an empty room.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { RestwaveError } from '@restwave/core';
import type { OpenedRecording } from '@restwave/io';
import { hashFiles, openRecording, readAnatomy, readForward, createFileCache } from '@restwave/io/node';
import { atlasSettings, type AtlasInputs } from '@restwave/pipeline';
import { z } from 'zod';
import { fingerprintOf } from './store';
import { FLAGS, kebab, UsageError } from './usage';

const path = z.string().min(1).optional();
const fileFlags = z.strictObject({
  atlasSubject: path.describe('The folder of a FreeSurfer subject, in place of the template head'),
  atlasTransform: path.describe(
    "A -trans.fif file from MNE's coregistration; by default the sensors are fitted to the head",
  ),
  atlasForward: path.describe('A -fwd.fif file from MNE, in place of the head model'),
  atlasEmptyRoom: path.describe('For MEG, a recording without a person; by default the one that BIDS names'),
});

/** The flags that turn sensors into the regions of an atlas. */
export const atlasFlags = atlasSettings.extend(fileFlags.shape);
export type AtlasFlags = z.output<typeof atlasFlags>;
export const ATLAS_FILES = fileFlags.keyof().options;

/** The flags, with each path changed by a function. */
export function mapAtlasPaths(flags: AtlasFlags, change: (path: string) => string): AtlasFlags {
  const given = ATLAS_FILES.flatMap((name) => (flags[name] ? [[name, change(flags[name])]] : []));
  return { ...flags, ...Object.fromEntries(given) };
}

export function checkAtlasFlags(flags: AtlasFlags): void {
  const stray = Object.entries(flags).find(([, value]) => value !== undefined);
  if (stray && !flags.atlas) throw new UsageError(`--${kebab(stray[0])} needs --atlas.`);
}

/** The settings for the pipeline, and a sum of all that was read for them. */
export interface LoadedAtlas {
  readonly settings: z.output<typeof atlasSettings> & AtlasInputs;
  readonly fingerprint?: string;
}

async function readHead(flags: AtlasFlags): Promise<LoadedAtlas> {
  if (!flags.atlas) return { settings: {} };
  const anatomy = await readAnatomy(flags.atlas, { subject: flags.atlasSubject, transform: flags.atlasTransform });
  const forward = flags.atlasForward ? await readForward(flags.atlasForward) : undefined;
  const settings = atlasSettings.strip().parse(flags);
  const fingerprint = fingerprintOf([settings, anatomy, flags.atlasForward && (await hashFiles([flags.atlasForward]))]);
  return { settings: { ...settings, anatomy, forward, cache: createFileCache() }, fingerprint };
}

const heads = new Map<string, Promise<LoadedAtlas>>();

/** All that the recordings of a job share. It is read once. */
export function loadHead(flags: AtlasFlags): Promise<LoadedAtlas> {
  const key = JSON.stringify(flags);
  const head = heads.get(key) ?? readHead(flags);
  heads.set(key, head);
  return head;
}

/** The empty room that a BIDS recording names, from the dataset's root, which is some folder above the recording. */
function findEmptyRoom({ files: [file], emptyRoom }: OpenedRecording): string | undefined {
  if (!emptyRoom) return undefined;
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, emptyRoom))) return join(folder, emptyRoom);
  const problem = `The side file of ${basename(file)} names the empty room ${emptyRoom}, which is not in the dataset. Add it, or give `;
  throw new RestwaveError('file-access', [problem, { option: 'atlasEmptyRoom' }, '.']);
}

/** What one recording needs to become regions. */
export async function loadAtlas(flags: AtlasFlags, source: OpenedRecording): Promise<LoadedAtlas> {
  const head = await loadHead(flags);
  const path =
    flags.atlasEmptyRoom ?? (flags.atlas && flags.atlasSensors !== 'eeg' ? findEmptyRoom(source) : undefined);
  if (!path) return head;
  const emptyRoom = await openRecording(path, { wording: FLAGS });
  return {
    settings: { ...head.settings, emptyRoom },
    fingerprint: fingerprintOf([head.fingerprint, await hashFiles(emptyRoom.files)]),
  };
}
