import { RestwaveError, listNames } from '@restwave/core';
import type { InputFile } from '../bytes/input-file';
import { quote } from '../text/decode';

/** Names under which people save a rate, channel names and times beside their samples. */
export const RATE_NAME = /^(fs|sf|sr|sfreq|srate|fsample|rate|sampl(e|ing)_?(rate|freq(uency)?))$/i;
export const LABELS_NAME = /^(ch(an(nel)?)?s?(_?(names?|labels?))?|labels?|names|electrodes)$/i;
export const TIME_NAME = /^(t|times?|timestamps?)$/i;

/** A variable that could hold the signals. `summary` tells it from the others. */
export interface Candidate {
  readonly name: string;
  readonly summary: string;
}

/** The one candidate, or the error that asks for one. */
export function onlyCandidate<Found extends Candidate>(
  file: InputFile,
  candidates: readonly Found[],
  all: readonly string[],
): Found {
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0)
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} holds no matrix of real numbers. Its variables are ${listNames(all, 20) || 'none'}.`,
    );
  const list = listNames(
    candidates.map(({ name, summary }) => `${name} (${summary})`),
    20,
  );
  throw new RestwaveError(
    'ambiguous-file',
    [`${file.name} has several variables that could be meant: ${list}. Choose one with `, { option: 'variable' }, '.'],
  );
}

export function noSuchVariable(file: InputFile, name: string, all: readonly string[]): RestwaveError {
  return new RestwaveError(
    'invalid-option',
    `${file.name} has no variable named ${quote(name)}. It has ${listNames(all, 20)}.`,
  );
}
