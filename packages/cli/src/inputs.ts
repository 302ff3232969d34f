import { existsSync, realpathSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { listNames, type DesignEntry } from '@restwave/core';
import { findRecordings } from '@restwave/io/node';
import type { InputPart } from './study';
import type { Terminal } from './terminal';

/** A recording, and the name of its folder of results. */
export interface Input {
  readonly path: string;
  readonly name: string;
  readonly design?: DesignEntry;
  /** Where only a part of the file is analysed. */
  readonly part?: InputPart;
}

/** Names that the output folder uses for itself. */
const RESERVED = ['group', 'compare', 'report.html'];

/** Ever longer names for a file: its stem, then with its folders in front, or with its extension behind. */
function namesFor(path: string, others: readonly string[]): string[] {
  const stemOf = (file: string): string => file.replace(/(?<=[^/\\])\.[^./\\]+(\.gz)?$/i, '');
  const twin = others.some((other) => other !== path && stemOf(other).toLowerCase() === stemOf(path).toLowerCase());
  const parts = (twin ? path.replace(/\.(?=[^./\\]+$)/, '-') : stemOf(path)).split(sep).filter(Boolean);
  return parts.map((_, i) =>
    parts
      .slice(-1 - i)
      .join('-')
      .replace(/^\.|[\p{Cc}<>:"\\|?*]/gu, '_'),
  );
}

/** A folder name for each file: its stem, or where stems clash, as much more of its path as tells them apart. */
export function nameInputs(paths: readonly string[]): Input[] {
  const choices = paths.map((path) => namesFor(path, paths));
  const taken = new Set(RESERVED);
  return paths.map((path, i) => {
    const isOwn = (name: string, depth: number): boolean =>
      !taken.has(name.toLowerCase()) &&
      choices.every((other, j) => j === i || other[depth]?.toLowerCase() !== name.toLowerCase());
    let name = choices[i].find(isOwn) ?? choices[i][0];
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${choices[i][0]}-${n}`;
    taken.add(name.toLowerCase());
    return { path, name };
  });
}

/** Expands folders and BIDS roots, and says what it passes over. A missing file stays in the list, to fail alone. */
export async function findInputs(given: readonly string[], terminal: Terminal): Promise<Input[]> {
  const skipped = new Map<string, string[]>();
  const onSkipped = (path: string, reason: string): void => {
    skipped.set(reason, [...(skipped.get(reason) ?? []), path]);
  };
  const paths = new Map<string, string>();
  try {
    for (const input of given) {
      for (const path of await findRecordings([input], { onSkipped }))
        paths.set(existsSync(path) ? realpathSync(path) : resolve(path), resolve(path));
    }
  } finally {
    for (const [reason, files] of skipped) terminal.warn(`Not analysed, since ${reason}: ${listNames(files, 100)}.`);
  }
  return nameInputs([...paths.values()]);
}
