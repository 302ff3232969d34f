import { basename } from 'node:path';
import { parseOptions, RestwaveError, wordMessage, type Wording } from '@restwave/core';
import type { Command } from 'commander';
import type { z } from 'zod';

/** The command was typed wrongly: exit code 2. */
export class UsageError extends Error {}

export function kebab(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function camel(name: string): string {
  return name.replace(/-([a-z0-9])/g, (_, letter: string) => letter.toUpperCase());
}

/** The command line speaks of flags where the libraries speak of options. */
export const FLAGS: Wording = {
  option: ({ option, value }) => `--${kebab(option.split('.')[0])}${value === undefined ? '' : ` ${value}`}`,
  dataset: (name) => `restwave fetch ${name}`,
};

/** For text that goes into a report, which is shared and so must not show this machine's folders. */
export const FLAGS_AND_NAMES: Wording = { ...FLAGS, path: (path) => basename(path) };

/** Runs a library's check of options, and turns its error into one of usage that speaks of flags. */
export function asUsage<Value>(check: () => Value, owner = ''): Value {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof RestwaveError)) throw error;
    const message = wordMessage(error.parts, FLAGS);
    throw new UsageError(owner ? `${owner}: ${message}` : message);
  }
}

/** Checks options as the libraries do, but speaks of flags. */
export function parseFlags<Schema extends z.ZodObject>(schema: Schema, values: unknown, owner = ''): z.output<Schema> {
  return asUsage(() => parseOptions(schema, values), owner);
}

/** Adds a command whose wrong usage is thrown, and points to its help. */
export function addCommand(program: Command, command: Command): void {
  program.addCommand(command.exitOverride().showHelpAfterError(`See: restwave ${command.name()} --help`));
}

/** Sets the exit code of a command that ran to its end. */
export type Exit = (code: number) => void;
