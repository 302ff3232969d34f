import { existsSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import type { InputSpecs, Recording, RunContext } from '@restwave/core';
import type { OpenedRecording } from '@restwave/io';
import { readInputs, writeFileWhole, writeRecording } from '@restwave/io/node';
import { Command } from 'commander';
import type { z } from 'zod';
import { addFlags, collectFlags } from './flags';
import { writeOutput } from './outputs';
import { openInput, readingFlags, sideFileOptions } from './reading';
import { limitMemory } from './resources';
import { Terminal } from './terminal';
import { parseFlags, UsageError } from './usage';

/** What a command that turns one recording into another has at hand. */
export interface Rewrite<Options> {
  readonly source: OpenedRecording;
  readonly options: Options;
  readonly output: string;
  /** The user named the channels. */
  readonly chosen: boolean;
  readonly terminal: Terminal;
  readSideFiles<Specs extends InputSpecs>(
    specs: Specs,
    paths: Readonly<Record<string, string | undefined>>,
  ): Promise<RunContext<Specs>['inputs']>;
  write(path: string, recording: Recording): Promise<void>;
  writeText(path: string, text: string): Promise<void>;
}

/** A command with an input, an output, the reading flags and flags of its own. It never overwrites what it reads. */
export function rewritingCommand<Schema extends z.ZodObject>(
  name: string,
  description: string,
  schema: Schema,
  run: (rewrite: Rewrite<z.output<Schema>>) => Promise<void>,
): Command {
  const command = new Command(name)
    .description(description)
    .argument('<input>', 'A recording')
    .argument('<output>', 'An .edf, .npy or .csv file');
  addFlags(addFlags(command.option('--quiet', 'Print errors only'), schema, 'Options'), readingFlags, 'Reading');
  return command.action(async (input: string, output: string) => {
    const options = parseFlags(schema, collectFlags(command, schema));
    const reading = parseFlags(readingFlags, collectFlags(command, readingFlags));
    if (!/\.(edf|npy|csv)$/i.test(output))
      throw new UsageError(`The output must end in .edf, .npy or .csv, but is ${output}.`);
    limitMemory();
    const source = await openInput(input, reading);
    const terminal = new Terminal(command.getOptionValue('quiet'));
    for (const warning of source.warnings) terminal.warn(warning);
    const filesRead = [...source.files, reading.positions];

    async function readSideFiles<Specs extends InputSpecs>(
      specs: Specs,
      paths: Readonly<Record<string, string | undefined>>,
    ): Promise<RunContext<Specs>['inputs']> {
      filesRead.push(...Object.values(paths));
      return readInputs(
        specs,
        paths,
        sideFileOptions(reading, source, (message) => terminal.warn(message)),
      );
    }

    function protect<Value>(path: string, writeFile: () => Promise<Value>): Promise<Value> {
      if (existsSync(path) && filesRead.some((file) => file && realpathSync(file) === realpathSync(path)))
        throw new UsageError(`The output ${path} is the input, or a file that is read with it. Choose another name.`);
      return writeOutput(path, basename(input), writeFile);
    }

    async function write(path: string, recording: Recording): Promise<void> {
      const dated = { ...recording, startTime: source.startTime };
      for (const warning of await protect(path, () => writeRecording(path, dated))) terminal.warn(warning);
      terminal.say(`Wrote ${path}: ${recording.channels.length} channels at ${recording.sampleRate} Hz`);
    }

    const writeText = (path: string, text: string): Promise<void> => protect(path, () => writeFileWhole(path, text));
    await run({ source, options, output, chosen: !!reading.channels, terminal, readSideFiles, write, writeText });
  });
}
