import type { Hash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { accessing } from './access';

/** Node's module takes 10 ms to load, and reading a recording has no use for it. */
export async function startSha256(): Promise<Hash> {
  return (await import('node:crypto')).createHash('sha256');
}

function hashFile(path: string): Promise<string> {
  return accessing('read', path, async () => {
    const hash = await startSha256();
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(chunk);
    return hash.digest('hex');
  });
}

/** The SHA-256 of one file, in hexadecimal. For several, it is that of their sums in order, each on its own line. */
export async function hashFiles(paths: readonly string[]): Promise<string> {
  const sums: string[] = [];
  for (const path of paths) sums.push(await hashFile(path));
  return sums.length === 1
    ? sums[0]
    : (await startSha256()).update(sums.map((sum) => `${sum}\n`).join('')).digest('hex');
}
