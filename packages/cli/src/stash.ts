// A long recording's filtered samples wait on disk, where any part of them is quick to read.
import { randomBytes } from 'node:crypto';
import { readSync } from 'node:fs';
import { mkdir, open, rm, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { infoOf, readSamples, RestwaveError, type LazyRecording, type RecordingSource } from '@restwave/core';
import type { RunSettings } from '@restwave/pipeline';
import type { Terminal } from './terminal';

/** The file holds each channel's samples in turn. Reads are many and mostly from the system's cache, so they do not wait. */
function sourceIn(file: FileHandle, source: RecordingSource): LazyRecording {
  function readChannel(channel: number, start: number, stop: number): Float64Array {
    const signal = new Float64Array(stop - start);
    const bytes = new Uint8Array(signal.buffer);
    for (let done = 0; done < bytes.length;) {
      const count = readSync(file.fd, bytes, done, bytes.length - done, 8 * (channel * source.samples + start) + done);
      if (count === 0) throw new RestwaveError('file-access', 'The temporary file of filtered samples was cut short.');
      done += count;
    }
    return signal;
  }
  return {
    ...infoOf(source),
    read: async ({ channels, start, stop }) => channels.map((channel) => readChannel(channel, start, stop)),
  };
}

/** Lends a `stash` whose files lie in a folder, and are gone when the work ends. */
export async function withStash<Value>(
  folder: string,
  terminal: Terminal,
  work: (stash: RunSettings['stash']) => Promise<Value>,
): Promise<Value> {
  const opened: { path: string; file: FileHandle }[] = [];
  async function stash(source: RecordingSource): Promise<RecordingSource> {
    const path = join(folder, `.${randomBytes(6).toString('hex')}.samples`);
    await mkdir(folder, { recursive: true });
    const file = await open(path, 'wx+');
    opened.push({ path, file });
    // Where an open file can lose its name, not even a run that is killed leaves it behind.
    await rm(path).catch(() => undefined);
    try {
      for (const channel of source.channels.keys()) {
        const [{ buffer, byteOffset, byteLength }] = await readSamples(source, { channels: [channel] });
        await file.writeFile(new Uint8Array(buffer, byteOffset, byteLength));
      }
      return sourceIn(file, source);
    } catch (error) {
      if (!['ENOSPC', 'EDQUOT'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await file.truncate();
      terminal.warn(`${folder} has no room for a temporary file of the filtered samples, so more memory is used.`);
      return source;
    }
  }
  try {
    return await work(stash);
  } finally {
    for (const { path, file } of opened) {
      await file.close();
      await rm(path, { force: true });
    }
  }
}
