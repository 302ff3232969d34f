import { RestwaveError, requireMemory } from '@restwave/core';
import { gridStretch, memoryStretch, type Stretch } from '../../bytes/grid';
import { corrupt, type InputFile } from '../../bytes/input-file';
import { widthOf, type NumberType } from '../../bytes/numbers';
import type { ReadContext } from '../../recording/format';
import { quote } from '../../text/decode';
import { GrowingArray } from '../../text/growing-array';
import { readLines } from '../../text/lines';
import { parseNumber } from '../../text/numbers';
import type { Section } from './sections';

/** What the header says about the data file. */
export interface Layout {
  readonly channels: number;
  readonly multiplexed: boolean;
  /** The number of samples, where it is stated. */
  readonly stated?: number;
}

const TYPES = new Map<string, NumberType>([
  ['INT_16', 'i2'],
  ['UINT_16', 'u2'],
  ['INT_32', 'i4'],
  ['IEEE_FLOAT_32', 'f4'],
  ['IEEE_FLOAT_64', 'f8'],
]);

function count(section: Section, key: string): number {
  return Math.max(0, Math.floor(Number(section.get(key)))) || 0;
}

export function binarySamples(
  file: InputFile,
  section: Section,
  { channels, multiplexed, stated }: Layout,
  { warn }: ReadContext,
): Stretch {
  const name = section.get('binaryformat')?.toUpperCase() ?? 'INT_16';
  const type = TYPES.get(name);
  if (!type || count(section, 'segmentheadersize') > 0 || count(section, 'channeloffset') > 0) {
    const what = type ? 'has headers between its samples' : `holds samples of type ${quote(name)}`;
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} ${what}. Export it as plain ${[...TYPES.keys()].join(', ')}.`,
    );
  }
  const offset = count(section, 'dataoffset');
  const held = Math.max(0, file.size - offset - count(section, 'trailersize')) / (channels * widthOf(type));
  // A vectorised file can be split into channels only if its length is known.
  const samples = multiplexed ? Math.floor(held) : (stated ?? held);
  if (!Number.isInteger(samples) || samples > held || samples === 0) {
    const wanted = stated === undefined ? 'a whole number of' : stated;
    throw corrupt(file, `is truncated: its ${file.size} bytes do not hold ${wanted} samples of ${channels} channels.`);
  }
  if (held !== (stated ?? samples)) {
    const listed =
      stated === undefined ? 'ends within a sample' : `does not hold the ${stated} samples that its header lists`;
    warn(`${file.name} ${listed}. ${samples} whole samples were read.`);
  }
  const bigEndian = section.get('usebigendianorder')?.toUpperCase() === 'YES';
  return gridStretch({ file, offset, type, bigEndian, channels, samples, multiplexed });
}

export async function textSamples(
  file: InputFile,
  section: Section,
  { channels, multiplexed, stated }: Layout,
  context: ReadContext,
): Promise<Stretch> {
  requireMemory(4 * file.size, `Reading ${file.name}`, 'Export it in binary form.');
  const skipLines = count(section, 'skiplines');
  const skipColumns = count(section, 'skipcolumns');
  const signals = Array.from({ length: channels }, () => new GrowingArray());
  const decimalComma = section.get('decimalsymbol') === ',';
  const separator = decimalComma ? /[\s;]+/ : /[\s;]+|,(?=\s)/;
  let line = 0;
  let row = 0;
  for await (const lines of readLines(file, { ...context, warn: () => undefined })) {
    for (const text of lines) {
      if (++line <= skipLines || !text.trim()) continue;
      const spaced = text.split(separator).filter(Boolean);
      const joined = multiplexed ? spaced.length < channels + skipColumns : spaced.length <= 1 + skipColumns;
      const all = joined && !decimalComma ? text.split(/[\s;,]+/).filter(Boolean) : spaced;
      // A name in the skipped columns may hold spaces, so a row of known length is counted from its end.
      const length = multiplexed ? channels : stated;
      const cells = all.slice(skipColumns > 0 && length && all.length > length ? -length : skipColumns);
      if (multiplexed ? cells.length !== channels : row >= channels)
        throw corrupt(file, `does not match its header's ${channels} channels in row ${line}.`);
      cells.forEach((cell, i) => {
        const value = parseNumber(cell, cell.includes(',') ? 'either' : 'point');
        if (value === undefined)
          throw corrupt(
            file,
            `has ${quote(cell)} in row ${line}, column ${skipColumns + i + 1}, where a number should be.`,
          );
        signals[multiplexed ? i : row].push(value);
      });
      row++;
    }
  }
  const samples = signals[0].length;
  if (signals.some(({ length }) => length !== samples))
    throw corrupt(file, 'is truncated: its channels differ in length.');
  if (samples !== (stated ?? samples))
    context.warn(
      `${file.name} does not hold the ${stated} samples that its header lists. ${samples} whole samples were read.`,
    );
  return memoryStretch(signals.map((signal) => signal.values()));
}
