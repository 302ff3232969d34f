import { RestwaveError, type StoredResult } from '@restwave/core';
import { readBytes, requireWithin, type InputFile } from '../bytes/input-file';
import { product, widthOf } from '../bytes/numbers';
import { readNpyArray, readNpyHeader, requireNumbers } from '../formats/npy/array';
import { decodeLoosely, quote } from '../text/decode';
import { MOST_DEPTH } from '../text/json';

/** All of a stored result but its `results` and `excerpts`, which are large. */
export type ResultHeader = Omit<StoredResult, 'results'>;

type Parsed = Record<string, unknown>;

function damaged({ path }: InputFile, problem: string): RestwaveError {
  return new RestwaveError('corrupt-file', [{ path }, ` ${problem}`]);
}

async function parse(file: InputFile): Promise<Parsed> {
  const text = decodeLoosely(await readBytes(file, 0, file.size));
  let parsed: Parsed | null;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw damaged(file, `is not valid JSON: ${(error as Error).message}.`);
  }
  if (typeof parsed?.format === 'number' && parsed.format > 1) {
    throw new RestwaveError('unsupported-format', [
      { path: file.path },
      ` has result format ${parsed.format}, but this release reads format 1. Update Restwave to open it.`,
    ]);
  }
  if (parsed?.format !== 1 || typeof parsed.method !== 'string')
    throw damaged(file, 'is not a Restwave result: it lacks a format or a method.');
  return parsed;
}

function arrayName(value: object): string | undefined {
  const { npy } = value as Parsed;
  return typeof npy === 'string' && Object.keys(value).length === 1 ? npy : undefined;
}

/** A copy in which `replace` has stood in for each reference to an array file. */
async function mapArrays(
  file: InputFile,
  value: unknown,
  replace: (name: string) => unknown,
  depth = 0,
): Promise<unknown> {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MOST_DEPTH) throw damaged(file, 'is nested too deeply.');
  const name = arrayName(value);
  if (name !== undefined) return replace(name);
  const entries = Object.entries(value);
  for (const entry of entries)
    if (typeof entry[1] === 'object') entry[1] = await mapArrays(file, entry[1], replace, depth + 1);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

async function arrayFile(file: InputFile, name: string): Promise<InputFile> {
  if (/[/\\]|^\.\.$/.test(name)) throw damaged(file, `names the array ${quote(name)}, which is outside its folder.`);
  if (!(await file.folder.list()).includes(name))
    throw damaged(file, `names the array ${quote(name)}, which is missing. Run the analysis again.`);
  return file.folder.file(name);
}

/** An array's file is named after its place in `results`. */
async function loadArrays(
  file: InputFile,
  { tableFiles: _tables, ...parsed }: Parsed,
  keys?: readonly string[],
): Promise<unknown> {
  return mapArrays(file, parsed, async (name) => {
    if (keys && !keys.some((key) => name.startsWith(`${key}.`))) return null;
    const tensor = await readNpyArray(await arrayFile(file, name));
    return tensor.shape.length === 1 ? tensor.data : tensor;
  });
}

/** `file` is a `result.json`. */
export async function decodeResult<Results>(file: InputFile, keys?: readonly string[]): Promise<StoredResult<Results>> {
  return (await loadArrays(file, await parse(file), keys)) as StoredResult<Results>;
}

export async function decodeResultHeader(file: InputFile): Promise<ResultHeader> {
  const { results: _results, excerpts: _excerpts, ...header } = await parse(file);
  return (await loadArrays(file, header)) as ResultHeader;
}

/** The names of the array and table files that belong to a `result.json`. */
export async function filesOfResult(file: InputFile): Promise<string[]> {
  const parsed = await parse(file);
  const names: string[] = Array.isArray(parsed.tableFiles) ? [...parsed.tableFiles] : [];
  await mapArrays(file, parsed, (name) => names.push(name));
  return names;
}

const REQUIRED_KEYS = ['input', 'channels', 'recording', 'preprocessing', 'options', 'warnings'];

export async function checkResultFiles(file: InputFile): Promise<{ header: ResultHeader; missingTables: string[] }> {
  const { results, excerpts, ...header } = await parse(file);
  const lacking = REQUIRED_KEYS.find((key) => typeof header[key] !== 'object' || header[key] === null);
  if (lacking || results === undefined) throw damaged(file, `lacks the key "${lacking ?? 'results'}".`);
  await mapArrays(file, { results, excerpts }, async (name) => {
    const array = await arrayFile(file, name);
    const layout = await readNpyHeader(array);
    requireWithin(array, layout.offset, product(layout.shape) * widthOf(requireNumbers(array, layout)), 'its values');
  });
  const present = await file.folder.list();
  const tables: string[] = Array.isArray(header.tableFiles) ? header.tableFiles : [];
  return {
    header: (await loadArrays(file, header)) as ResultHeader,
    missingTables: tables.filter((name) => !present.includes(name)),
  };
}
