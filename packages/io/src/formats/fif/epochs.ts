import { gridStretch, type Stretch } from '../../bytes/grid';
import { corrupt, readBytes } from '../../bytes/input-file';
import { decodeNumbers, widthOf } from '../../bytes/numbers';
import { NUMBER_TYPES, TAGS, tagOf } from './tree';
import type { Part } from './parts';

const SHAPE_BYTES = 16;

/** Epochs are one matrix of epoch × channel × time. Its sizes follow it in reverse, and then their count. */
export async function readEpochs({ file, raw }: Part, channels: number): Promise<Stretch[]> {
  const tag = tagOf(raw, TAGS.epochs);
  if (!tag || tag.size < SHAPE_BYTES) throw corrupt(file, 'is truncated: it ends before its epochs do.');
  const type = NUMBER_TYPES[tag.type & 0xffff];
  const shape = await readBytes(file, tag.offset + tag.size - SHAPE_BYTES, SHAPE_BYTES);
  const [samples, rows, epochs, dimensions] = Array.from(decodeNumbers(shape, 'i4', true));
  const size = type ? channels * samples * widthOf(type) : NaN;
  if (!type || dimensions !== 3 || rows !== channels || samples < 1 || epochs * size + SHAPE_BYTES !== tag.size)
    throw corrupt(file, `is damaged or not real-valued: its epochs are no matrix of ${channels} channels.`);
  return Array.from({ length: epochs }, (_, i) =>
    gridStretch({ file, offset: tag.offset + i * size, type, bigEndian: true, channels, samples, multiplexed: false }),
  );
}
