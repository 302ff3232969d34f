import { RestwaveError } from '@restwave/core';
import { gridStretch, readStretches, type Grid, type Stretch } from '../bytes/grid';
import { corrupt } from '../bytes/input-file';
import { widthOf } from '../bytes/numbers';
import { requireChannelCount, requireRate, type Contents, type ReadContext } from './format';
import { giveOneOf } from './options';
import { timelineOfTrials } from './timeline';

/** An array of numbers in a file, with nothing to say which axis is which. */
export interface PlainArray extends Pick<Grid, 'file' | 'offset' | 'type' | 'bigEndian'> {
  readonly shape: readonly number[];
  readonly fortranOrder: boolean;
}

/** What other variables of the same file say about an array. */
export interface ArrayHints {
  readonly sampleRate?: number;
  readonly labels?: readonly string[];
}

function channelsInRows(
  name: string,
  [rows, columns]: readonly number[],
  { options }: ReadContext,
  labels = -1,
): boolean {
  if (options.channelsIn) return options.channelsIn === 'rows';
  if (rows !== columns) return labels === rows || (labels !== columns && rows < columns);
  throw new RestwaveError(
    'ambiguous-file',
    [`${name} holds a square matrix of ${rows} x ${columns}, so either axis could be time.`, ...giveOneOf('channelsIn', 'rows', 'columns')],
  );
}

/** A vector is one channel. A third axis counts trials, and is the slowest in the file: first in NumPy, last in MATLAB. */
export function plainArrayContents(
  format: string,
  array: PlainArray,
  hints: ArrayHints,
  context: ReadContext,
): Contents {
  const { file, fortranOrder } = array;
  const shape = array.shape.length > 2 ? array.shape.filter((length) => length !== 1) : array.shape;
  if (shape.includes(0) || shape.length === 0)
    throw corrupt(file, `holds no signal: its shape is (${array.shape.join(', ')}).`);
  if (shape.length > 3 || (shape.length === 3 && fortranOrder && format.startsWith('NP'))) {
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} holds an array of ${shape.join(' x ')}, but signals are a matrix, or a stack of one matrix for each trial (in NumPy, in C order).`,
    );
  }
  const trials = shape.length === 3 ? shape[fortranOrder ? 2 : 0] : 1;
  const matrix = shape.length === 1 ? [1, shape[0]] : fortranOrder ? shape.slice(0, 2) : shape.slice(-2);
  const inRows = shape.length === 1 || channelsInRows(file.name, matrix, context, hints.labels?.length);
  const [channels, samples] = inRows ? matrix : matrix.toReversed();
  requireChannelCount(file, channels, true);
  const sampleRate = requireRate(file, hints.sampleRate, context.options);
  if (shape.length === 3)
    context.warn(
      `The array of ${shape.join(' x ')} was read as ${trials} trials of ${channels} channels and ${samples} samples.`,
    );
  const stretches = Array.from({ length: trials }, (_, trial): Stretch => {
    const offset = array.offset + trial * channels * samples * widthOf(array.type);
    return gridStretch({ ...array, offset, channels, samples, multiplexed: inRows === fortranOrder });
  });
  const labels = hints.labels?.length === channels ? hints.labels : [];
  return {
    format,
    channels: Array.from({ length: channels }, (_, i) => ({ label: labels[i] ?? '', sampleRate })),
    annotations: [],
    timeline: () =>
      timelineOfTrials(
        stretches.map(() => samples),
        sampleRate,
      ),
    read: readStretches(stretches),
  };
}
