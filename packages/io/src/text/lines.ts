import { RestwaveError, type Message } from '@restwave/core';
import { corrupt, readBytes, readHead, type InputFile } from '../bytes/input-file';
import type { ReadOptions } from '../recording/options';
import { decodeLoosely, decodeWestern, decoderFor, markedEncoding } from './decode';

/** What settles an ambiguous text file, and where its repairs are told. */
export interface TextContext {
  readonly options: Pick<ReadOptions, 'textEncoding' | 'decimalMark'>;
  warn(message: Message): void;
}

export const TEXT_BLOCK = 2 ** 20;
const LONGEST_LINE = 2 ** 28;

function decodeMixed(bytes: Uint8Array): string {
  return decodeWestern(bytes).replace(/[^\p{ASCII}]+/gu, (run, at: number) =>
    decodeLoosely(bytes.subarray(at, at + run.length)),
  );
}

async function decoderOf(
  file: InputFile,
  { options, warn }: TextContext,
): Promise<(bytes: Uint8Array, last: boolean) => string> {
  const head = await readHead(file, 400);
  if (head[0] === 0xff && head[1] === 0xfe && head[2] === 0 && head[3] === 0)
    throw new RestwaveError('unsupported-format', `${file.name} is UTF-32 text. Save it as UTF-8.`);
  const encoding = markedEncoding(head) ?? options.textEncoding;
  const decoder = encoding ? decoderFor(encoding) : new TextDecoder('utf-8', { fatal: true });
  let western = decoder.encoding === 'windows-1252';
  return (bytes, last) => {
    try {
      if (!western) return decoder.decode(bytes, { stream: !last });
    } catch {
      western = true;
      warn([`${file.name} is not UTF-8, and was read as Windows-1252. If its names look wrong, give `, { option: 'textEncoding' }, '.']);
    }
    // One stray byte in UTF-8 should spoil no more than its own word.
    return encoding ? decodeWestern(bytes) : decodeMixed(bytes);
  };
}

/** The lines of a file in any encoding and with any line end, one batch for each block of bytes. */
export async function* readLines(file: InputFile, context: TextContext): AsyncGenerator<string[]> {
  const decode = await decoderOf(file, context);
  let rest = '';
  for (let offset = 0; offset < file.size; offset += TEXT_BLOCK) {
    const last = offset + TEXT_BLOCK >= file.size;
    const text = decode(await readBytes(file, offset, Math.min(TEXT_BLOCK, file.size - offset)), last);
    if (rest.length > LONGEST_LINE) throw corrupt(file, `has a line of more than ${LONGEST_LINE} characters.`);
    rest += text;
    if (!last && !/[\r\n]/.test(text)) {
      yield [];
      continue;
    }
    // A carriage return at the end may be half of a line end. DOS and full disks leave padding at the end of a file.
    let end = rest.length;
    while (end > 0 && (last ? '\r\n\0\x1a' : '\r').includes(rest[end - 1])) end--;
    const lines = rest
      .slice(0, end)
      .replaceAll('\ufeff', '')
      .split(/\r{0,2}\n|\r/);
    rest = last ? '' : lines.pop() + rest.slice(end);
    yield lines;
  }
}

/** The whole of a small text file, with `\n` between its lines. */
export async function readText(file: InputFile, context: TextContext): Promise<string> {
  if (file.size > LONGEST_LINE)
    throw new RestwaveError('too-large', `${file.name} has ${file.size} bytes, far more than such a file holds.`);
  const batches: string[][] = [];
  for await (const lines of readLines(file, context)) batches.push(lines);
  return batches.flat().join('\n');
}
