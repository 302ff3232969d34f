import { RestwaveError, wordMessage } from '@restwave/core';
import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { analyzeCommand, demoCommand, methodCommand } from './commands/analyze';
import { convertCommand } from './commands/convert';
import { fetchCommand } from './commands/fetch';
import { infoCommand } from './commands/info';
import { reportCommand } from './commands/report';
import { surrogateCommand } from './commands/surrogate';
import type { Catalogue } from './job';
import { loadMethods, takePlugins } from './plugins';
import { runClusterStep } from './slurm/step';
import { Terminal } from './terminal';
import { FLAGS, UsageError, type Exit } from './usage';

function createProgram(catalogue: Catalogue, exit: Exit): Command {
  const program = new Command('restwave')
    .description('Find and explain brief events in resting EEG and MEG.')
    .version(version)
    .option('--plugin <package>', 'Load the methods of a package, folder or file; may be repeated')
    .helpCommand(false)
    .exitOverride();
  const groups = {
    'Analyse:': [analyzeCommand(catalogue, exit), demoCommand(catalogue, exit), reportCommand(catalogue, exit)],
    'One method:': catalogue.methods.map((method) => methodCommand(method, catalogue, exit)),
    'Files:': [infoCommand(), convertCommand(), surrogateCommand(), fetchCommand()],
  };
  for (const [heading, commands] of Object.entries(groups)) {
    for (const command of commands)
      program.addCommand(
        command.helpGroup(heading).exitOverride().showHelpAfterError(`See: restwave ${command.name()} --help`),
      );
  }
  program
    .command('step <submission> <step>', { hidden: true })
    .action(async (path: string, step: string) => exit(await runClusterStep(path, step)));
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
    const program = createProgram({ methods: await loadMethods(plugins), plugins }, (ended) => (code = ended));
    await program.parseAsync(rest, { from: 'user' });
    return code;
  } catch (error) {
    return report(error);
  }
}
