import { selectPart, type RecordingSource } from '@restwave/core';
import { encodeTable } from '@restwave/io';
import { reportRecording, shareRecording, type SharedSettings } from '@restwave/pipeline';
import { basename } from 'node:path';
import { readOverrules } from '../overrules';
import type { Rewrite } from '../rewriting';

/** A cleaned recording on its way to a file. */
export interface CleanedInput {
  /** Without the bad channels that could not be rebuilt. Its segments leave out the bad spans. */
  readonly source: RecordingSource;
  /** Writes the decisions and their report beside the output. */
  writeRecord(): Promise<void>;
}

export async function cleanInput(
  { source, chosen, output, terminal, writeText }: Rewrite<unknown>,
  settings: SharedSettings,
  overrulesPath: string | undefined,
): Promise<CleanedInput> {
  const overrules = overrulesPath ? await readOverrules(overrulesPath) : [];
  const input = { name: basename(source.files[0]), sha256: '' };
  const shared = await shareRecording(source, { ...settings, overrules, input, allChannels: chosen });
  for (const { description } of shared.applied) terminal.say(description);
  for (const warning of shared.cleaning?.warnings ?? []) terminal.warn(warning);
  const { channels } = shared.source;
  const stem = output.replace(/\.[^.]*$/, '');

  async function writeRecord(): Promise<void> {
    for (const outcome of shared.outcomes) {
      if (outcome.status !== 'done') continue;
      for (const table of outcome.method.tables?.(outcome.stored.results, channels) ?? [])
        await writeText(`${stem}.${table.name}.csv`, encodeTable(table));
    }
    await writeText(`${stem}.cleaning.html`, reportRecording(input.name, shared.outcomes));
    terminal.say(`Wrote the decisions to ${stem}.decisions.csv and ${stem}.cleaning.html`);
  }

  return {
    source: selectPart(shared.source, { channels: [...channels.keys()].filter((i) => !channels[i].bad) }),
    writeRecord,
  };
}
