// A rerun replaces what Restwave wrote. Any other file in an output's place is moved aside.
import { existsSync } from 'node:fs';
import { readFile, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { hashFiles, writeFileWhole } from '@restwave/io/node';
import { Terminal } from './terminal';

/** What the text of each file with a fixed name always holds, as every release has written it. */
const SIGNATURES: Readonly<Record<string, RegExp>> = {
  'report.html': /<footer>Made by Restwave /,
  'subjects.csv': /^(subject|recording),[^\n]*\bcomplete\b/,
  'findings.csv': /^subject,method,id,statement,verdict,/,
  'events.tsv': /^onset\tduration\ttrial_type\tsize\n/,
  'annotations.txt': /^# MNE-Annotations\n# Made by Restwave\n/,
  'status.json': /^\{\s*"format": 1,\s*"setbacks":/,
  'result.json': /^\{\s*"format": ?\d+,\s*"method":/,
};

/** Recordings and tables have no place for a signature, so their sums are listed in this file beside them. */
const OUTPUT_LIST = '.restwave-outputs.json';

async function moveAside(path: string): Promise<void> {
  if (!(await stat(path).catch(() => undefined))?.isFile()) return;
  let aside = `${path}.bak`;
  for (let n = 2; existsSync(aside); n++) aside = `${path}.bak${n}`;
  await rename(path, aside);
  // This is said even with --quiet.
  new Terminal().warn(`${path} is not an earlier output of this command, so it was moved to ${aside}.`);
}

/** The text of a file with a fixed name, if it is there and Restwave wrote it. */
export async function readOwn(path: string): Promise<string | undefined> {
  const text = await readFile(path, 'utf8').catch(() => '');
  return SIGNATURES[basename(path)].test(text) ? text : undefined;
}

/** Clears the way for a file with a fixed name. */
export async function moveAsideIfForeign(path: string): Promise<void> {
  if (!(await readOwn(path))) await moveAside(path);
}

export async function writeOwn(path: string, text: string): Promise<void> {
  await moveAsideIfForeign(path);
  await writeFileWhole(path, text);
}

export async function removeOwn(path: string): Promise<void> {
  if (await readOwn(path)) await rm(path, { force: true });
}

async function readOutputList(path: string): Promise<Record<string, { from: string; sha256: string } | undefined>> {
  try {
    return { ...JSON.parse(await readFile(path, 'utf8')) };
  } catch {
    return {};
  }
}

/** Writes a file of the user's naming. It replaces only an unchanged file that was made from an input of the same name. */
export async function writeOutput<Value>(path: string, from: string, write: () => Promise<Value>): Promise<Value> {
  const list = join(dirname(path), OUTPUT_LIST);
  const name = basename(path);
  const earlier = (await readOutputList(list))[name];
  const isOwn = earlier?.from === from && earlier.sha256 === (await hashFiles([path]).catch(() => ''));
  if (!isOwn) await moveAside(path);
  const value = await write();
  const entry = { from, sha256: await hashFiles([path]) };
  await writeFileWhole(list, `${JSON.stringify({ ...(await readOutputList(list)), [name]: entry }, null, 2)}\n`);
  return value;
}
