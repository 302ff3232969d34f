import { readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { RestwaveError, parseOptions, type Controls } from '@restwave/core';
import { z } from 'zod';
import { hashFiles } from '../hash';
import { writeFileWhole } from '../write-file';
import { CAP_SUMS } from './caps';
import { DATASETS, type Dataset, type DatasetName, type RemoteFile } from './catalogue';
import { download } from './download';

/** The options of {@link fetchDataset}. */
export interface FetchOptions extends Pick<Controls, 'onProgress' | 'signal'> {
  /** The files go into a folder of the dataset's name inside this one. By default `RESTWAVE_DATA`, or the user's cache. */
  readonly folder?: string;
  /** Numbers, or names such as `S001` and `Subject00`. By default all: 1 to 109 in eegmmidb, 0 to 35 in eegmat, and 0 to 10 without 9 in nrem. */
  readonly subjects?: readonly (number | string)[];
  /** The address of a mirror of the dataset's own folder. The sums are still checked. */
  readonly baseUrl?: string;
}

/** What {@link fetchDataset} did. */
export interface FetchedDataset {
  /** The dataset's own folder. */
  readonly folder: string;
  /** The path of every file that was asked for. */
  readonly files: string[];
  /** Those that were missing or did not match their sum. */
  readonly downloaded: string[];
  /** Whom to cite, and the licence. */
  readonly credit: string;
}

const fetchOptions = z.strictObject({
  folder: z.string().min(1).optional(),
  subjects: z
    .array(z.union([z.number(), z.string()]))
    .min(1)
    .optional(),
  baseUrl: z.url({ protocol: /^https?$/ }).optional(),
});

const SUMS_FILE = 'SHA256SUMS.txt';

/** Where public data is kept: `RESTWAVE_DATA`, or else `restwave` in the user's cache folder. */
export function dataFolder(): string {
  const { RESTWAVE_DATA } = process.env;
  return RESTWAVE_DATA ? resolve(RESTWAVE_DATA) : cacheFolder();
}

export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'restwave');
  return join(
    XDG_CACHE_HOME || join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache'),
    'restwave',
  );
}

/** Where the layout of a cap such as `biosemi128` lies, once the dataset `caps` has been fetched into {@link dataFolder}. */
export function capPath(name: string): string {
  const capOf = (file: string): string => file.replace(/(_1\.0)?\.\w+$/, '');
  const files = Object.keys(CAP_SUMS);
  const file = files.find((each) => capOf(each).toLowerCase() === name.replace(/_1\.0$/, '').toLowerCase());
  if (file) return join(dataFolder(), 'caps', file);
  throw new RestwaveError(
    'invalid-option',
    `There is no cap named "${name}". The caps are ${files.map(capOf).join(', ')}.`,
  );
}

function chooseSubjects(name: string, { subjects, filesOf }: Dataset, given?: FetchOptions['subjects']): number[] {
  if (given && !subjects)
    throw new RestwaveError('invalid-option', [`${name} has no subjects. Leave out `, { option: 'subjects' }, '.']);
  const [first, last] = subjects ?? [0, 0];
  const numbers = given?.map((subject) => {
    const number = Number(/^(?:S|Subject)?(\d+)$/i.exec(String(subject).trim())?.[1]);
    if (number >= first && number <= last && filesOf(number).length) return number;
    throw new RestwaveError('invalid-option', `${name} has subjects ${first} to ${last}, but not "${subject}".`);
  });
  return numbers ? [...new Set(numbers)] : Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

function withListedSums(files: readonly RemoteFile[], list: string): RemoteFile[] {
  const sums = new Map(
    [...list.matchAll(/^([\da-f]{64})[ \t*]+(?:\.\/)?(\S+)/gim)].map(([, sum, path]) => [path, sum.toLowerCase()]),
  );
  return files.map((file) => ({ ...file, sha256: file.sha256 ?? sums.get(file.path) }));
}

async function findMissing(files: readonly RemoteFile[], folder: string): Promise<RemoteFile[]> {
  const missing: RemoteFile[] = [];
  for (const file of files) {
    if (!file.sha256 || (await hashFiles([join(folder, basename(file.path))]).catch(() => '')) !== file.sha256)
      missing.push(file);
  }
  return missing;
}

/** The files still to get, each with its sum. The publisher's list is kept, so that a complete folder needs no network. */
async function planDownloads(
  files: readonly RemoteFile[],
  folder: string,
  address: string,
  signal?: AbortSignal,
): Promise<RemoteFile[]> {
  const kept = await readFile(join(folder, SUMS_FILE), 'utf8').catch(() => '');
  const missing = await findMissing(withListedSums(files, kept), folder);
  if (missing.length === 0 || files.every(({ sha256 }) => sha256)) return missing;
  const list = new TextDecoder().decode(await download({ url: `${address}/${SUMS_FILE}`, signal }));
  const listed = withListedSums(files, list);
  const unlisted = listed.find(({ sha256 }) => !sha256);
  if (unlisted)
    throw new RestwaveError(
      'download-failed',
      `${address}/${SUMS_FILE} has no sum for ${unlisted.path}, so it cannot be checked.`,
    );
  await writeFileWhole(join(folder, SUMS_FILE), list);
  return findMissing(listed, folder);
}

/**
 * Downloads the resting runs of a public dataset, the layouts of electrode caps, or the template head. It skips what it
 * has, tries each file up to four times, and gives a file its name only once its SHA-256 matches.
 */
export async function fetchDataset(name: DatasetName, options: FetchOptions = {}): Promise<FetchedDataset> {
  if (!Object.hasOwn(DATASETS, name))
    throw new RestwaveError(
      'invalid-option',
      `There is no dataset named "${name}". The datasets are ${Object.keys(DATASETS).join(', ')}.`,
    );
  const dataset = DATASETS[name];
  const { onProgress, signal, ...given } = options;
  const { folder: root = dataFolder(), subjects, baseUrl } = parseOptions(fetchOptions, given);
  const folder = resolve(root, name);
  const mirror = baseUrl?.replace(/\/+$/, '');
  const address = mirror ?? dataset.baseUrl;
  const files = chooseSubjects(name, dataset, subjects).flatMap(dataset.filesOf);
  const missing = await planDownloads(files, folder, address, signal);
  const pathOf = ({ path }: RemoteFile): string => join(folder, basename(path));
  let done = 0;
  for (const [i, file] of missing.entries()) {
    const report = (fraction: number): void => onProgress?.((done = Math.max(done, (i + fraction) / missing.length)));
    const url = `${mirror ?? file.baseUrl ?? address}/${file.path}`;
    await writeFileWhole(pathOf(file), await download({ url, sha256: file.sha256, signal, onProgress: report }));
    report(1);
  }
  if (missing.length === 0) onProgress?.(1);
  return { folder, files: files.map(pathOf), downloaded: missing.map(pathOf), credit: dataset.credit };
}
