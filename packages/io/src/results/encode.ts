import { RestwaveError, type StoredResult, type Table, type Tensor } from '@restwave/core';
import { joinBytes, product } from '../bytes/numbers';
import { npyArrayChunks } from '../formats/npy/array';
import { encodeTable } from '../text/encode-table';
import { MOST_DEPTH } from '../text/json';

export const RESULT_FILE = 'result.json';

/** Each file in pieces, which may be views of the result's own arrays. */
type Files = Map<string, Uint8Array[]>;
type Path = readonly string[];

function refuse(path: Path, problem: string): never {
  throw new RestwaveError(
    'invalid-input',
    `The result cannot be stored: ${path.slice(0, 12).join('.')} ${problem}. ` +
      'Results hold objects, lists, strings, booleans, finite numbers, null, Float64Arrays and tensors.',
  );
}

/** A name that is safe on every system, and that differs from the others in more than letter case. */
function addFile(files: Files, wanted: string, extension: string, bytes: Uint8Array[]): string {
  const stem = wanted
    .replace(/[^\w.-]/g, '_')
    .replace(/^(?=$|[.-]|(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, '_')
    .slice(0, 120);
  const taken = new Set([...files.keys()].map((name) => name.toLowerCase()));
  let name = `${stem}.${extension}`;
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}-${n}.${extension}`;
  files.set(name, bytes);
  return name;
}

/** Anything else with `shape` and `data` is stored as an ordinary object, and so comes back as it was. */
function asTensor(value: object, path: Path): Tensor | undefined {
  if (value instanceof Float64Array) return { shape: [value.length], data: value };
  const { shape, data } = value as Partial<Tensor>;
  if (Object.keys(value).length !== 2 || !(data instanceof Float64Array) || !Array.isArray(shape) || shape.length < 2)
    return undefined;
  if (!shape.every((length) => Number.isInteger(length) && length >= 0) || product(shape) !== data.length)
    refuse(path, `has the shape ${shape.join(' x ')} but ${data.length} values`);
  return { shape, data };
}

function encodeObject(value: object, path: Path, files: Files): string {
  if (path.length > MOST_DEPTH) refuse(path, 'contains itself, or is nested too deeply');
  const tensor = asTensor(value, path);
  if (tensor) {
    const stem = (path[0] === 'results' && path.length > 1 ? path.slice(1) : path).join('.');
    return `{ "npy": "${addFile(files, stem, 'npy', npyArrayChunks(tensor))}" }`;
  }
  const indent = `\n${'  '.repeat(path.length)}`;
  if (Array.isArray(value)) {
    const items = Array.from(value, (item, i) => encodeValue(item, [...path, String(i)], files));
    const flat = value.every((item) => typeof item !== 'object' || item === null);
    return flat ? `[${items.join(', ')}]` : `[${indent}  ${items.join(`,${indent}  `)}${indent}]`;
  }
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null)
    refuse(path, `is of type ${value.constructor.name}`);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  if (entries.length === 1 && entries[0][0] === 'npy' && typeof entries[0][1] === 'string')
    refuse(path, 'would read back as an array file');
  const lines = entries.map(
    ([key, item]) => `${indent}  ${JSON.stringify(key)}: ${encodeValue(item, [...path, key], files)}`,
  );
  return lines.length > 0 ? `{${lines.join(',')}${indent}}` : '{}';
}

function encodeValue(value: unknown, path: Path, files: Files): string {
  if (value === Infinity || value === -Infinity) refuse(path, `is ${value}`);
  if (Object.is(value, -0)) return '-0.0';
  if (value === null || ['number', 'string', 'boolean'].includes(typeof value)) return JSON.stringify(value);
  return typeof value === 'object' ? encodeObject(value, path, files) : refuse(path, `is of type ${typeof value}`);
}

export function resultFiles(stored: StoredResult, tables: readonly Table[]): Files {
  const files: Files = new Map();
  const encoder = new TextEncoder();
  const tableFiles = tables.map((table) => addFile(files, table.name, 'csv', [encoder.encode(encodeTable(table))]));
  const { results, ...header } = stored;
  const json = encodeValue({ ...header, tableFiles: tables.length > 0 ? tableFiles : undefined, results }, [], files);
  return files.set(RESULT_FILE, [encoder.encode(`${json}\n`)]);
}

/**
 * The files of a stored result, by name: `result.json`, an NPY file for each array and a CSV file for each table.
 *
 * Properties that are `undefined` are dropped, and NaN outside a `Float64Array` becomes `null`. Any other value that
 * would not read back as it was is an error.
 */
export function encodeResult(stored: StoredResult, tables: readonly Table[] = []): Map<string, Uint8Array> {
  return new Map([...resultFiles(stored, tables)].map(([name, chunks]) => [name, joinBytes(chunks)]));
}
