import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Values } from './flags';
import { camel, UsageError } from './usage';

/** JSON is Unicode, and Windows tools mark which kind with a byte-order mark. Unmarked UTF-16 shows by its zero bytes. */
function decode(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is not Unicode text; save it as UTF-8');
  }
}

const MOST_DEPTH = 100;

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth >= MOST_DEPTH || Object.values(value).some((item) => isTooDeep(item, depth + 1));
}

/** An object's entries, with kebab-case keys in camel case. */
export function sectionOf(value: unknown, what: string): Values {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new UsageError(
      `${what} must be an object of options, such as { "seed": 1 }, but is ${JSON.stringify(value)}.`,
    );
  }
  const entries = Object.entries(value).map(([key, item]) => [camel(key), item] as const);
  const repeated = entries.find(([key], i) => entries.findIndex(([other]) => other === key) < i);
  if (repeated) throw new UsageError(`${what} sets "${repeated[0]}" twice.`);
  return Object.fromEntries(entries);
}

/** The settings of a config file, and a way to find the files that it names, which count from its own folder. */
export interface Config {
  readonly values: Values;
  locate(path: unknown): string;
}

export async function readConfig(path: string | undefined): Promise<Config> {
  const locate = (file: unknown): string => {
    if (typeof file !== 'string')
      throw new UsageError(`The config file ${path} has ${JSON.stringify(file)} where a path should be.`);
    return resolve(dirname(path ?? '.'), file);
  };
  if (path === undefined) return { values: {}, locate };
  let parsed: unknown;
  try {
    parsed = JSON.parse(decode(await readFile(path)));
  } catch (error) {
    const reason =
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'there is no such file' : (error as Error).message;
    const hint =
      error instanceof SyntaxError
        ? ' It must be plain JSON: straight double quotes, no comments, no trailing commas.'
        : '';
    throw new UsageError(`Cannot read the config file ${path}: ${reason}.${hint}`);
  }
  if (isTooDeep(parsed)) throw new UsageError(`The config file ${path} is nested more than ${MOST_DEPTH} levels deep.`);
  return { values: sectionOf(parsed, `The config file ${path}`), locate };
}
