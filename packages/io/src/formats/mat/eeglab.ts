import { RestwaveError, type Annotation, type Position } from '@restwave/core';
import { gridStretch, readStretches, type Stretch } from '../../bytes/grid';
import { baseName, corrupt, extensionOf, type InputFile } from '../../bytes/input-file';
import { product } from '../../bytes/numbers';
import { fromNoseFirst, fromPolar, placeChannels } from '../../positions/frame';
import { findCompanion } from '../../recording/companion';
import {
  requireChannelCount,
  requireRate,
  type Contents,
  type ReadContext,
  type StoredChannel,
} from '../../recording/format';
import { statedType } from '../../recording/channel-types';
import { timelineOfTrials } from '../../recording/timeline';
import { quote } from '../../text/decode';
import type { Toolbox } from './reader';
import { fieldOf, mapItems, requireArray, scalarOf, textOf, type MatStruct } from './values';

/** The quarter turns that take coordinates with the nose along this axis to the head frame. */
const TURNS = new Map(Object.entries({ '+Y': 0, '+X': 1, '-Y': 2, '-X': 3 }));

/** The event type that marks a boundary where all types are numbers. */
const NUMERIC_BOUNDARY = '-99';

async function readLocation(
  locations: MatStruct,
  index: number,
): Promise<{ label: string; type: string; cartesian: Position; polar: Position }> {
  const at = async (name: string): Promise<number> => scalarOf(await locations.field(name, index));
  const [x, y, z] = fromPolar(await at('theta'), await at('radius'));
  return {
    label: await textOf(await locations.field('labels', index)),
    type: await textOf(await locations.field('type', index)),
    cartesian: [await at('X'), await at('Y'), await at('Z')],
    polar: [y, -x, z],
  };
}

async function readChannels(
  eeg: MatStruct,
  count: number,
  sampleRate: number,
  { warn }: ReadContext,
): Promise<StoredChannel[]> {
  const locations = await eeg.field('chanlocs');
  const listed = locations.kind === 'struct' ? locations.length : 0;
  if (locations.kind !== 'struct' || listed !== count) {
    if (listed > 0)
      warn(`The file describes ${listed} channels but holds ${count}, so their names and positions were not used.`);
    return Array.from({ length: count }, () => ({ label: '', unit: 'uV', sampleRate }));
  }
  const found = await mapItems(count, (i) => readLocation(locations, i));
  const turns = TURNS.get(await textOf(await fieldOf(await eeg.field('chaninfo'), 'nosedir'))) ?? 1;
  const turn = (position: Position, left = turns): Position =>
    left > 0 ? turn(fromNoseFirst(position), left - 1) : position;
  const kind = found.some(({ cartesian }) => cartesian.every(Number.isFinite)) ? 'cartesian' : 'polar';
  const places = placeChannels(
    { points: found.map((each) => ({ name: each.label, position: turn(each[kind]) })) },
    warn,
  );
  // People write anything into the type, and often EEG into all of them, so only other known types count.
  const typeOf = (word: string): StoredChannel['type'] => {
    const type = statedType(word);
    return type === 'eeg' || (type === 'misc' && !/^(misc|fid|aux|gsr|resp|other)$/i.test(word)) ? undefined : type;
  };
  return found.map(({ label, type }) => ({
    label,
    unit: 'uV',
    sampleRate,
    type: typeOf(type),
    position: label ? places.get(label) : undefined,
  }));
}

async function readEvents(eeg: MatStruct, sampleRate: number): Promise<Annotation[]> {
  const events = await eeg.field('event');
  if (events.kind !== 'struct') return [];
  return mapItems(events.length, async (i) => {
    const type = await textOf(await events.field('type', i));
    return {
      onset: ((await scalarOf(await events.field('latency', i))) - 1) / sampleRate,
      duration: Math.max(0, (await scalarOf(await events.field('duration', i))) || 0) / sampleRate,
      description: type === NUMERIC_BOUNDARY ? 'boundary' : type,
    };
  });
}

/** An `.fdt` holds floats sample by sample; the older `.dat` holds them channel by channel. */
async function samplesInFile(
  file: InputFile,
  named: string,
  channels: number,
  samples: number,
  context: ReadContext,
): Promise<Stretch> {
  const data = await findCompanion(file, named, ['fdt', ...(extensionOf(named) === 'dat' ? ['dat'] : [])], context);
  if (!data)
    throw new RestwaveError(
      'file-access',
      `${file.name} needs its data file ${quote(baseName(named))}, which is missing from its folder.`,
    );
  if (data.size !== 4 * channels * samples) {
    throw corrupt(
      data,
      `is truncated or belongs to another recording: ${channels} channels of ${samples} samples take ${4 * channels * samples} bytes, but it has ${data.size}.`,
    );
  }
  return gridStretch({
    file: data,
    offset: 0,
    type: 'f4',
    channels,
    samples,
    multiplexed: extensionOf(data.name) !== 'dat',
  });
}

async function read(file: InputFile, eeg: MatStruct, context: ReadContext): Promise<Contents> {
  const number = async (name: string): Promise<number> => scalarOf(await eeg.field(name));
  const data = await eeg.field('data');
  const inline = data.kind === 'text' ? undefined : requireArray(data, `The data of ${file.name}`);
  const stated = [await number('nbchan'), await number('pnts'), (await number('trials')) || 1];
  const agrees = !inline || (inline.shape[0] === stated[0] && product(inline.shape) === product(stated));
  if (!agrees)
    context.warn(
      `The file lists ${stated.join(' x ')} channels, samples and epochs, but holds ${inline.shape.join(' x ')}, which were read.`,
    );
  const [count, length, trials] = agrees ? stated : [inline.shape[0], inline.shape[1], product(inline.shape.slice(2))];
  requireChannelCount(file, count);
  if (![length, trials].every((each) => Number.isInteger(each) && each > 0))
    throw corrupt(file, `is damaged: it lists ${trials} epochs of ${length} samples.`);
  const sampleRate = requireRate(file, await number('srate'), context.options);
  const stretch = inline
    ? gridStretch({ ...inline, channels: count, samples: length * trials, multiplexed: true })
    : await samplesInFile(file, await textOf(data), count, length * trials, context);
  return {
    format: 'EEGLAB',
    channels: await readChannels(eeg, count, sampleRate, context),
    annotations: await readEvents(eeg, sampleRate),
    timeline: () => timelineOfTrials(new Array<number>(trials).fill(length), sampleRate),
    read: readStretches([stretch]),
  };
}

export const eeglab: Toolbox = { name: 'EEGLAB', fields: ['data', 'srate', 'nbchan', 'pnts'], read };
