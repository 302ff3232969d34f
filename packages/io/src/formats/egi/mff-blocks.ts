import { gridStretch, type Stretch } from '../../bytes/grid';
import { corrupt, readBytes, type InputFile } from '../../bytes/input-file';
import { decodeNumbers, viewOf } from '../../bytes/numbers';
import { requireChannelCount, type ReadContext } from '../../recording/format';

interface BlockHeader {
  readonly channels: number;
  readonly samples: number;
  readonly sampleRate: number;
  readonly headerBytes: number;
}

/** Four words, then each signal's offset, then each signal's rate and bits in one word. */
async function readHeader(file: InputFile, at: number): Promise<BlockHeader> {
  const view = viewOf(await readBytes(file, at, 16, 'a block'));
  const [, headerBytes, dataBytes, channels] = [0, 4, 8, 12].map((field) => view.getUint32(field, true));
  requireChannelCount(file, channels);
  const words = Array.from(decodeNumbers(await readBytes(file, at + 16, 8 * channels, 'a block'), 'u4'));
  const samples = dataBytes / channels / 4;
  const description = words[channels];
  const even = words.every((word, i) => word === (i < channels ? 4 * samples * i : description));
  if (!even || description % 256 !== 32 || !Number.isInteger(samples) || samples < 1 || headerBytes < 16 + 8 * channels)
    throw corrupt(file, `is damaged: the block at byte ${at} does not hold signals of 32 bits at one rate.`);
  return { channels, samples, sampleRate: description >>> 8, headerBytes };
}

/** The blocks of a `signal1.bin`. One that begins with a zero has the header of the block before. */
export async function readBlocks(
  file: InputFile,
  { warn }: ReadContext,
): Promise<{ channels: number; sampleRate: number; blocks: Stretch[] }> {
  const first = await readHeader(file, 0);
  const { channels, sampleRate } = first;
  const blocks: Stretch[] = [];
  let at = 0;
  for (let header = first; at + 16 <= file.size;) {
    const hasHeader = viewOf(await readBytes(file, at, 4)).getUint32(0, true) !== 0;
    if (hasHeader) header = await readHeader(file, at);
    if (header.channels !== channels || header.sampleRate !== sampleRate)
      throw corrupt(file, `is damaged: its channels or their rate change at byte ${at}.`);
    const { samples } = header;
    const offset = at + (hasHeader ? header.headerBytes : 4);
    if (offset + 4 * channels * samples > file.size) break;
    blocks.push(gridStretch({ file, offset, type: 'f4', channels, samples, multiplexed: false }));
    at = offset + 4 * channels * samples;
  }
  if (blocks.length === 0) throw corrupt(file, 'is truncated: it holds no whole block of samples.');
  if (at < file.size) warn(`${file.name} ends within a block. Its whole blocks were read.`);
  return { channels, sampleRate, blocks };
}
