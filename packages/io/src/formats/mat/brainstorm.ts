import { corrupt, type InputFile } from '../../bytes/input-file';
import type { Contents, ReadContext } from '../../recording/format';
import { plainArrayContents } from '../../recording/plain-array';
import type { Toolbox } from './reader';
import { numbersOf, requireArray, textsOf, type MatStruct } from './values';

async function read(file: InputFile, matrix: MatStruct, context: ReadContext): Promise<Contents> {
  const values = requireArray(await matrix.field('Value'), `The Value of ${file.name}`);
  const times = await numbersOf(await matrix.field('Time'));
  if (times.length !== values.shape[1])
    throw corrupt(file, `has ${times.length} times for a Value of ${values.shape.join(' x ')}.`);
  const hints = {
    sampleRate: Number(((times.length - 1) / (times[times.length - 1] - times[0])).toPrecision(10)),
    // A scout is described as `name @ file`.
    labels: (await textsOf(await matrix.field('Description'))).map((text) => text.split(' @ ')[0]),
  };
  const inRows = { ...context, options: { ...context.options, channelsIn: 'rows' as const } };
  const contents = plainArrayContents('Brainstorm', values, hints, inRows);
  return { ...contents, channels: contents.channels.map((channel) => ({ ...channel, type: 'source' })) };
}

/** Brainstorm's matrix of scouts: one row for each region. */
export const brainstorm: Toolbox = { name: 'Brainstorm', fields: ['Value', 'Time', 'Description'], read };
