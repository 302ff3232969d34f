import { defineTask, RestwaveError, wordMessage } from '@restwave/core';
import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import type { Errand } from './cohort-threads';
import type { Job } from './job';
import { Terminal } from './terminal';
import { addCommand, FLAGS, UsageError, type Exit } from './usage';

/** A thread finds a task by loading its file. In CommonJS that runs only this module, so the task has to be defined here. */
export const errandTask = defineTask({
  id: 'cli/errand',
  module: import.meta.url,
  prepare: (job: Job) => async (errand: Errand) => (await import('./cohort-threads')).runOnThisThread(job, errand),
});

/** The packages named by `--plugin`, which must load before the other arguments can be understood, and those others. */
export function takePlugins(args: readonly string[]): { plugins: string[]; rest: string[] } {
  const plugins: string[] = [];
  const rest: string[] = [];
  for (let i = 0; i < args.length; i++) {
    if (args[i] === '--') return { plugins, rest: [...rest, ...args.slice(i)] };
    if (args[i].startsWith('--plugin=')) plugins.push(args[i].slice('--plugin='.length));
    else if (args[i] === '--plugin' && i + 1 < args.length) plugins.push(args[++i]);
    else rest.push(args[i]);
  }
  return { plugins, rest };
}

/** The methods and the plots take a second to load, so they are left out where the arguments have no use for them. */
async function createProgram(first: string | undefined, plugins: readonly string[], exit: Exit): Promise<Command> {
  const program = new Command('restwave')
    .description('Find and explain brief events in resting EEG and MEG.')
    .version(version)
    .option('--plugin <package>', 'Load the methods of a package, folder or file; may be repeated')
    .helpCommand(false)
    .exitOverride();
  if (plugins.length === 0 && first === 'info') addCommand(program, (await import('./commands/info')).infoCommand());
  else if (plugins.length > 0 || first !== '--version')
    await (await import('./program')).addAllCommands(program, plugins, exit);
  return program;
}

/** Prints an error, with a stack trace only if it is a fault of ours, and gives its exit code. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const terminal = new Terminal();
  if (error instanceof RestwaveError) terminal.error(wordMessage(error.parts, FLAGS));
  else if (error instanceof UsageError || (error instanceof Error && 'syscall' in error)) terminal.error(error.message);
  else terminal.error(`An unexpected fault, which is worth reporting: ${(error as Error)?.stack ?? error}`);
  return error instanceof UsageError ? 2 : 1;
}

/** Runs the `restwave` command, and returns its exit code: 0 done, 1 bad input or a failed analysis, 2 wrong usage. */
export async function main(args: readonly string[]): Promise<number> {
  let code = 0;
  try {
    const { plugins, rest } = takePlugins(args);
    const program = await createProgram(rest[0], plugins, (ended) => (code = ended));
    await program.parseAsync(rest, { from: 'user' });
    return code;
  } catch (error) {
    return report(error);
  }
}
