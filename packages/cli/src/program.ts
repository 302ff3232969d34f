import type { Command } from 'commander';
import { analyzeCommand, demoCommand, methodCommand } from './commands/analyze';
import { compareCommand } from './commands/compare';
import { convertCommand } from './commands/convert';
import { fetchCommand } from './commands/fetch';
import { infoCommand } from './commands/info';
import { reportCommand } from './commands/report';
import { surrogateCommand } from './commands/surrogate';
import { loadMethods } from './plugins';
import { runClusterStep } from './slurm/step';
import { addCommand, type Exit } from './usage';

/** Gives a program every command, those of the plugins' methods included. */
export async function addAllCommands(program: Command, plugins: readonly string[], exit: Exit): Promise<void> {
  const catalogue = { methods: await loadMethods(plugins), plugins };
  const groups = {
    'Analyse:': [
      analyzeCommand(catalogue, exit),
      demoCommand(catalogue, exit),
      compareCommand(catalogue),
      reportCommand(catalogue, exit),
    ],
    'One method:': catalogue.methods.map((method) => methodCommand(method, catalogue, exit)),
    'Files:': [infoCommand(), convertCommand(), surrogateCommand(), fetchCommand()],
  };
  for (const [heading, commands] of Object.entries(groups))
    for (const command of commands) addCommand(program, command.helpGroup(heading));
  program
    .command('step <submission> <step>', { hidden: true })
    .action(async (path: string, step: string) => exit(await runClusterStep(path, step)));
}
