import { readdir, realpath, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { RestwaveError } from '@restwave/core';
import { bidsDatatype } from '../bids/inheritance';
import { readHead } from '../bytes/input-file';
import { roleOfFile, type FileRole } from '../recording/recognise';
import { RESULT_FILE } from '../results/encode';
import { decodeWestern } from '../text/decode';
import { accessing } from './access';
import { diskFile } from './disk-file';

/** CTF, MFF and MEF3 recordings are folders, and count as files here. */
async function isFolder(path: string): Promise<boolean> {
  return !/\.(ds|mff|mefd)[/\\]*$/i.test(path) && ((await stat(path).catch(() => undefined))?.isDirectory() ?? false);
}

/** The options of {@link findRecordings}. */
export interface FindOptions {
  /** Called with each file or folder that could be taken for a recording, but is left out. */
  readonly onSkipped?: (path: string, reason: string) => void;
}

interface Search extends FindOptions {
  readonly seen: Set<string>;
  readonly insideBids: boolean;
}

async function holdsResult(folder: string): Promise<boolean> {
  const head = await diskFile(join(folder, RESULT_FILE))
    .then((file) => readHead(file, 200))
    .catch(() => new Uint8Array());
  return /^\{\s*"format": ?\d+,\s*"method":/.test(decodeWestern(head));
}

const BIDS_COMPANION = /\.(json|tsv|vmrk|eeg|dat|fdt|fif|mrk|pos|elp|hsp|kdf|chn|trg|mhd|txt|log)(\.gz)?$/i;

/** BIDS keeps some formats in a folder, with or without an extension, and so names a recording by its suffix. */
function roleInBids(name: string): FileRole | undefined {
  if (/^sub-emptyroom(_|$)|_task-noise_(.*_)?meg\b/.test(name)) return { reason: 'it is a recording of an empty room' };
  if (/^sub-.*_(meg|i?eeg)$/.test(name)) return 'recording';
  return undefined;
}

async function search(folder: string, { seen, insideBids, onSkipped }: Search): Promise<string[]> {
  const [real, names] = await accessing('read', folder, () => Promise.all([realpath(folder), readdir(folder)]));
  if (seen.has(real) || (names.includes(RESULT_FILE) && (await holdsResult(folder)))) return [];
  seen.add(real);
  const isRoot = names.includes('dataset_description.json');
  const found: string[][] = [];
  for (const name of names.sort()) {
    const path = join(folder, name);
    if (name.startsWith('.') || name === 'node_modules' || name === '__MACOSX') continue;
    if (isRoot && !name.startsWith('sub-')) continue;
    const folderOfFiles = await isFolder(path);
    if (insideBids && !folderOfFiles && !bidsDatatype(name)) continue;
    const usual = folderOfFiles ? undefined : await roleOfFile(name, names, () => diskFile(path));
    // In BIDS, a file in a format that we lack counts too, so that its subject gets an error and does not vanish.
    const isCompanion = usual === 'other' && (!insideBids || BIDS_COMPANION.test(name));
    const role = isCompanion ? 'other' : (roleInBids(name) ?? (usual === 'other' ? 'recording' : usual));
    if (role === undefined) {
      const inside = await search(path, { seen, insideBids: insideBids || isRoot, onSkipped });
      if (isRoot && inside.length === 0) onSkipped?.(path, 'this subject has no EEG or MEG recording');
      found.push(inside);
    } else if (role === 'recording') found.push([path]);
    else if (role !== 'other') onSkipped?.(path, role.reason);
  }
  return found.flat();
}

/**
 * Expands each folder or BIDS root to its recordings, sorted, with one entry for each: never its data, marker or other
 * side files, nor the later parts of a split file. Any other path stays as it is given.
 */
export async function findRecordings(paths: readonly string[], { onSkipped }: FindOptions = {}): Promise<string[]> {
  if (!Array.isArray(paths))
    throw new RestwaveError('invalid-input', 'Expected a list of paths. Pass a single path as [path].');
  const found: string[] = [];
  const taken = new Set(paths.map((path) => resolve(path)));
  for (const path of paths) {
    if (!(await isFolder(path))) {
      found.push(path);
      continue;
    }
    const inside = (await search(path, { seen: new Set(), insideBids: false, onSkipped })).sort();
    if (inside.length === 0) {
      throw new RestwaveError(
        'file-access',
        `There are no recordings in the folder ${path}. A file with an unusual extension must be named itself.`,
      );
    }
    for (const each of inside) if (!taken.has(resolve(each))) found.push(each);
    for (const each of inside) taken.add(resolve(each));
  }
  return found;
}
