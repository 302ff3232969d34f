import { selectPart, type RecordingSource } from '@restwave/core';
import { encodeTable } from '@restwave/io';
import { reportRecording, shareRecording, type SharedSettings } from '@restwave/pipeline';
import { basename } from 'node:path';
import { readOverrules } from '../overrules';
import type { Rewrite } from '../rewriting';

/** A recording on its way to a file, after cleaning or as the regions of an atlas. */
export interface SharedInput {
  /** Without the bad channels that could not be rebuilt. Its segments leave out the bad spans. */
  readonly source: RecordingSource;
  /** Writes the decisions, the regions and their report beside the output. */
  writeRecord(): Promise<void>;
}

export async function shareInput(
  { source, chosen, output, terminal, writeText }: Rewrite<unknown>,
  settings: SharedSettings,
  overrulesPath: string | undefined,
): Promise<SharedInput> {
  const overrules = overrulesPath ? await readOverrules(overrulesPath) : [];
  const input = { name: basename(source.files[0]), sha256: '' };
  const shared = await shareRecording(source, { ...settings, overrules, input, allChannels: chosen });
  for (const { description } of shared.applied) terminal.say(description);
  const records = shared.outcomes.filter((outcome) => outcome.status === 'done');
  for (const warning of records.flatMap(({ stored }) => stored.warnings)) terminal.warn(warning);
  const { channels } = shared.source;
  const stem = output.replace(/\.[^.]*$/, '');

  async function writeRecord(): Promise<void> {
    const tables = records.flatMap(
      ({ method, stored }) => method.tables?.(stored.results, stored.recording.channels) ?? [],
    );
    const files = [
      ...tables.map((table) => [`${stem}.${table.name}.csv`, encodeTable(table)]),
      [`${stem}.${settings.clean ? 'cleaning' : 'regions'}.html`, reportRecording(input.name, records)],
    ];
    for (const [path, text] of files) await writeText(path, text);
    terminal.say(`Wrote what was done to ${files.map(([path]) => path).join(' and ')}`);
  }

  return {
    source: selectPart(shared.source, { channels: [...channels.keys()].filter((i) => !channels[i].bad) }),
    writeRecord,
  };
}
