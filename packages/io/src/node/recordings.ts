import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { RestwaveError, loadRecording, type RecordingSource } from '@restwave/core';
import { corrupt, extensionOf, type InputFile } from '../bytes/input-file';
import { FORMATS } from '../formats/all';
import { csvEncoding } from '../formats/csv/writer';
import { edfEncoding } from '../formats/edf/writer';
import { npyEncoding } from '../formats/npy/writer';
import { load, type LoadedRecording, type OpenedRecording } from '../recording/assemble';
import { encodeWith } from '../recording/encoding';
import { openFiles } from '../recording/open';
import type { OpenOptions } from '../recording/options';
import { mainFileAmong } from '../recording/recognise';
import { refuseKnownFormat } from '../recording/unsupported';
import { diskFile } from './disk-file';
import { writeFileWhole } from './write-file';

const WRITERS = new Map(Object.entries({ edf: edfEncoding, npy: npyEncoding, csv: csvEncoding }));

/** The file at a path, or the main file of a CTF or MFF folder. */
async function mainFileAt(path: string): Promise<InputFile> {
  const names = await readdir(path).catch(() => undefined);
  if (!names) return diskFile(path);
  const main = mainFileAmong(names);
  if (main) return diskFile(join(path, main));
  const name = basename(path);
  if (/\.(ds|mff)$/i.test(name))
    throw corrupt({ name }, 'is incomplete: it needs one .res4 file, or info.xml and signal1.bin.');
  refuseKnownFormat(name, undefined, names.some((each) => /^[ce],rf/.test(each)) ? 'bti' : undefined);
  return diskFile(path);
}

/** Opens the recording at a path, in whatever format its content shows. Samples are read on demand. */
export async function openRecording(
  path: string,
  { positions, ...options }: OpenOptions<string> = {},
): Promise<OpenedRecording> {
  const file = await mainFileAt(path);
  return openFiles([file], FORMATS, { ...options, positions: positions ? await diskFile(positions) : undefined });
}

/** Reads the recording at a path into memory. */
export function readRecording(path: string, options?: OpenOptions<string>): Promise<LoadedRecording> {
  return load(openRecording(path, options));
}

/** Writes EDF+, NPY or CSV, as the path's extension says, whole or not at all. Returns what the format could not keep. */
export async function writeRecording(path: string, recording: RecordingSource): Promise<string[]> {
  const writer = WRITERS.get(extensionOf(path));
  if (!writer)
    throw new RestwaveError('unsupported-format', `Cannot write ${path}: the name must end in .edf, .npy or .csv.`);
  const { chunks, warnings } = encodeWith(
    writer,
    'data' in recording ? recording : { ...recording, ...(await loadRecording(recording)) },
  );
  await writeFileWhole(path, chunks);
  return warnings;
}
