import { RestwaveError, listNames } from '@restwave/core';
import { extensionOf, readBytes, readHead, type InputFile } from '../bytes/input-file';
import { egiBinaryFormat } from '../formats/egi/simple-binary';
import { decodeWestern, previewText } from '../text/decode';
import { isUnsupportedName } from './unsupported';

const NATIVE = /\.(edf|bdf|rec|vhdr|ahdr|set|fif|xdf)(\.gz)?$|\.(xdfz|ds|mff)$/i;
const ARRAYS = /\.(npy|npz|mat)$/i;
const TABLES = /\.(csv|tsv|txt)(\.gz)?$/i;
/** MNE's names for what is not a recording. */
const FIF_SIDE_FILES =
  /[-_](eve|ave|cov|fwd|inv|trans|proj|ica|src|bem|sol|annot|fiducials|head|morph)\.fif|_(crosstalk|acq-crosstalk_meg)\.fif/i;
/** The tables of BIDS, which follow `key-value` parts or stand alone, and a cohort's own tables. */
const SIDE_TABLES =
  /^([a-z]+-[^_]+_)*(channels|electrodes|events|scans|sessions|participants|subjects|findings|physio|stim|beh)\.[ct]sv|^annotations\.txt$/i;

/** The second or a later part of a split FIF recording whose first part is present. */
function isLaterPart(name: string, names: readonly string[]): boolean {
  const firsts = [
    name.replace(/-\d+(?=\.fif)/i, ''),
    name.replace(/(?<=_split-)\d+/, (digits) => '1'.padStart(digits.length, '0')),
  ];
  return /\.fif/i.test(name) && firsts.some((first) => first !== name && names.includes(first));
}

async function isHypnogram(file: InputFile): Promise<boolean> {
  return file.size > 272 && /^ *1 *[EB]DF Annotations/.test(decodeWestern(await readBytes(file, 252, 20)));
}

/** Mostly numbers, and either timed or long: not a list of subjects, events or electrodes. */
async function isSignalTable(file: InputFile): Promise<boolean> {
  if (extensionOf(file.name) === 'gz') return true;
  const lines = previewText(await readHead(file, 2 ** 16))
    .split(/[\r\n]+/)
    .filter((line) => line.trim());
  const rows = lines.map((line) => line.split(/[\s,;|"]+/).filter(Boolean));
  const words = new Set(
    rows
      .slice(0, 20)
      .flat()
      .map((word) => word.toLowerCase()),
  );
  const has = (...keys: string[]): boolean => keys.every((key) => words.has(key));
  const numeric = (cells: readonly string[]): number =>
    cells.filter((cell) => /^[-+−]?[\d.:]+(e[-+]?\d+)?$/i.test(cell)).length;
  const last = rows.slice(-8).flat();
  if (numeric(last) <= last.length / 2) return false;
  if (has('time') || has('timestamp') || has('timestamps')) return !has('duration');
  const listsOthers =
    has('onset') ||
    has('x', 'y', 'z') ||
    has('r', 'a', 's') ||
    has('theta', 'phi') ||
    has('subject') ||
    has('participant_id');
  return !listsOthers && Math.max(rows.length, rows[rows.length - 1].length) >= 50;
}

/** Among the files of a CTF or MFF folder, the one to open. */
export function mainFileAmong(names: readonly string[]): string | undefined {
  if (names.includes('signal1.bin') && names.includes('info.xml')) return 'info.xml';
  const headers = names.filter((name) => /^[^.].*\.res4$/i.test(name));
  return headers.length === 1 ? headers[0] : undefined;
}

/** CTF and MFF recordings are folders. This is such a folder as a file, by whose name BIDS knows the recording. */
export function recordingFolderOf(file: InputFile): InputFile | undefined {
  const name = /([^/\\]+\.(?:ds|mff))[/\\][^/\\]+$/i.exec(file.path)?.[1];
  const folder = file.folder.parent();
  return name && folder ? { ...file, name, folder } : undefined;
}

/** A recording's main file, a file that has nothing to do with analysis, or why it only looks like a recording. */
export type FileRole = 'recording' | 'other' | { readonly reason: string };

export async function roleOfFile(
  name: string,
  names: readonly string[],
  open: () => Promise<InputFile>,
): Promise<FileRole> {
  if (name.startsWith('.') || SIDE_TABLES.test(name) || isLaterPart(name, names)) return 'other';
  if (name === mainFileAmong(names)) return 'recording';
  if (/\.raw$/i.test(name)) {
    const isEgi = await open().then(
      async (file) => egiBinaryFormat.matches(await readHead(file, 64)),
      () => true,
    );
    return isEgi ? 'recording' : { reason: "it is not in EGI's simple binary format" };
  }
  if (FIF_SIDE_FILES.test(name)) return { reason: 'its name marks a FIF file without a recording' };
  // A file that cannot be opened still counts, so that its error reaches the user.
  if (TABLES.test(name)) {
    const isSignals = await open().then(isSignalTable, () => true);
    return isSignals ? 'recording' : { reason: 'it does not look like a table of signals' };
  }
  if (/\.[eb]df$/i.test(name) && (await open().then(isHypnogram, () => false)))
    return { reason: 'it holds annotations but no signals' };
  return NATIVE.test(name) || ARRAYS.test(name) || isUnsupportedName(name) ? 'recording' : 'other';
}

/** The one recording among several files. `matches` tells a file whose name gives nothing away. */
export async function chooseMainFile(
  files: readonly InputFile[],
  matches: (head: Uint8Array) => boolean,
): Promise<InputFile> {
  if (files.length === 1) return files[0];
  const names = files.map(({ name }) => name);
  // A CTF folder can hold others, such as that of the head's localisation.
  const depthOf = ({ path }: InputFile): number => path.split('/').length;
  const least = files.reduce((depth, file) => Math.min(depth, depthOf(file)), Infinity);
  const top = files.filter((file) => depthOf(file) === least);
  const inner = mainFileAmong(top.map(({ name }) => name));
  const found = top.filter(({ name }) => name === inner);
  if (found.length === 1) return found[0];
  for (const file of files)
    if ((await roleOfFile(file.name, names, async () => file)) === 'recording') found.push(file);
  if (found.length === 0) for (const file of files) if (matches(await readHead(file, 8192))) found.push(file);
  if (found.length === 1) return found[0];
  if (found.length === 0)
    throw new RestwaveError(
      'unsupported-format',
      `None of ${listNames(names)} is a recording. Add its main file, such as the .vhdr or .set.`,
    );
  throw new RestwaveError(
    'ambiguous-file',
    `These files hold ${found.length} recordings: ${listNames(found.map(({ name }) => name))}. Give one, with the files that belong to it.`,
  );
}
