import { join, resolve } from 'node:path';
import type { Method } from '@restwave/core';
import { writeRecording } from '@restwave/io/node';
import { runSettings, simulateDemo } from '@restwave/pipeline';
import { Command, Option } from 'commander';
import { atlasFlags } from '../atlas';
import { addFlags } from '../flags';
import { nameInputs } from '../inputs';
import { clusterFlags, methodFlags, planJob, workFlags, type Catalogue, type Job } from '../job';
import { runLocally } from '../local';
import { writeOutput } from '../outputs';
import { readingFlags } from '../reading';
import { runOnSlurm } from '../slurm/submit';
import { studyFlags, studyFlagsBeside } from '../study';
import { checkTableJob, tableFlags } from '../tables';
import { kebab, UsageError, type Exit } from '../usage';

const INPUT_HELP = 'Recordings, folders of them, or a BIDS root';

function addSharedFlags(command: Command): Command {
  addFlags(command, workFlags, 'Output and resources');
  command.addOption(
    new Option('--config <file>', 'A JSON file of settings; flags win over it').helpGroup('Output and resources:'),
  );
  addFlags(command, readingFlags, 'Reading');
  addFlags(command, runSettings, 'Preprocessing and seed');
  addFlags(command, atlasFlags, 'Regions of an atlas');
  return addFlags(command, clusterFlags, 'Cluster');
}

function addMethodChoice(command: Command): Command {
  const set = new Option(
    '--set <method.option=value>',
    'An option of one method, such as sgdc.threshold=2.5; may be repeated',
  );
  return addFlags(command, methodFlags, 'Methods').addOption(
    set.argParser((value, all: string[] = []) => [...all, value]).helpGroup('Methods:'),
  );
}

function run(job: Job, catalogue: Catalogue): Promise<number> {
  checkTableJob(job);
  return (job.cluster.executor === 'slurm' ? runOnSlurm : runLocally)(job, catalogue);
}

export function analyzeCommand(catalogue: Catalogue, exit: Exit): Command {
  const command = new Command('analyze')
    .description('Run every method and write an illustrated report')
    .argument('<input...>', INPUT_HELP);
  return addSharedFlags(addFlags(addMethodChoice(command), studyFlags, 'Study')).action(async (paths: string[]) =>
    exit(await run(await planJob(command, paths, catalogue), catalogue)),
  );
}

export function methodCommand(method: Method, catalogue: Catalogue, exit: Exit): Command {
  const { name, title, summary, citation, inputs = {} } = method;
  const command = new Command(name)
    .summary(title)
    .description(`${summary}\nAfter ${citation.authors} (${citation.year}).`)
    .argument('<input...>', INPUT_HELP);
  const shared = addSharedFlags(new Command()).options.map((option) => option.attributeName());
  const clash = Object.keys({ ...method.options.shape, ...inputs }).find((option) =>
    [...shared, 'plugin', 'help'].includes(option),
  );
  if (clash)
    throw new UsageError(
      `The ${name} method has an option "${clash}", but --${kebab(clash)} belongs to every command. Rename it.`,
    );
  addFlags(command, method.options, 'Method');
  if (name === 'avalanche') addFlags(command, tableFlags, 'Tables');
  for (const [input, { help }] of Object.entries(inputs))
    command.addOption(new Option(`--${kebab(input)} <file>`, help).helpGroup('Method:'));
  return addSharedFlags(addFlags(command, studyFlagsBeside(method), 'Study')).action(async (paths: string[]) =>
    exit(await run(await planJob(command, paths, catalogue, method), catalogue)),
  );
}

export function demoCommand(catalogue: Catalogue, exit: Exit): Command {
  const command = new Command('demo').description('Simulate a recording and analyze it; nothing is downloaded');
  return addSharedFlags(addMethodChoice(command)).action(async () => {
    const job = await planJob(command, [], catalogue);
    const path = join(job.work.out, 'demo.edf');
    await writeOutput(path, 'demo', () => writeRecording(path, simulateDemo({ seed: job.settings.seed })));
    exit(await run({ ...job, inputs: nameInputs([resolve(path)]) }, catalogue));
  });
}
