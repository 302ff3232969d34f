import { fetchDataset, type DatasetName } from '@restwave/io/node';
import { Argument, Command } from 'commander';
import { z } from 'zod';
import { addFlags, collectFlags } from '../flags';
import { Terminal } from '../terminal';
import { parseFlags } from '../usage';

const fetchFlags = z.strictObject({
  folder: z
    .string()
    .min(1)
    .optional()
    .describe("Where datasets are kept; by default RESTWAVE_DATA, or the user's cache"),
  subjects: z
    .array(z.string())
    .min(1)
    .optional()
    .describe('Subjects by number or name, such as 1,2,S026; by default all'),
  baseUrl: z.url().optional().describe("A mirror of the dataset's folder; sums are still checked"),
  quiet: z.boolean().default(false).describe('Print errors only'),
});

export function fetchCommand(): Command {
  const command = new Command('fetch')
    .description('Download public recordings, the layouts of caps or the template head, and check their SHA-256 sums')
    .addArgument(
      new Argument('<dataset>', 'The dataset. The publishers of nrem and meg-avalanches state no licence').choices([
        'eegmmidb',
        'eegmat',
        'nrem',
        'meg-avalanches',
        'caps',
        'fsaverage',
      ]),
    );
  return addFlags(command, fetchFlags, 'Options').action(async (name: DatasetName) => {
    const { quiet, ...options } = parseFlags(fetchFlags, collectFlags(command, fetchFlags));
    const terminal = new Terminal(quiet);
    const { folder, files, downloaded, credit } = await fetchDataset(name, {
      ...options,
      onProgress: (fraction) => terminal.progress(name, fraction),
    });
    terminal.say(
      `Downloaded ${downloaded.length} of ${files.length} files; the other ${files.length - downloaded.length} were already there.`,
    );
    process.stdout.write(`${folder}\n${credit}\n`);
  });
}
