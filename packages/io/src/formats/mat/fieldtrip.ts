import { RestwaveError, type Position } from '@restwave/core';
import { gridStretch, readStretches, type Stretch } from '../../bytes/grid';
import { corrupt, type InputFile } from '../../bytes/input-file';
import { fromNoseFirst, placeChannels } from '../../positions/frame';
import {
  requireChannelCount,
  requireRate,
  type Contents,
  type ReadContext,
  type StoredChannel,
} from '../../recording/format';
import { statedType } from '../../recording/channel-types';
import { timelineOfTrials } from '../../recording/timeline';
import type { Toolbox } from './reader';
import {
  fieldOf,
  mapItems,
  numbersOf,
  requireArray,
  scalarOf,
  textOf,
  textsOf,
  type MatStruct,
  type MatValue,
} from './values';

/** A field of `hdr`, `elec` or `grad`, by channel label. */
async function byLabel(described: MatValue, field: string): Promise<Map<string, string>> {
  const labels = await textsOf(await fieldOf(described, 'label'));
  const values = await textsOf(await fieldOf(described, field));
  return new Map(values.length === labels.length ? labels.map((label, i) => [label, values[i]]) : []);
}

async function readPlaces(sensors: MatValue, { warn }: ReadContext): Promise<Map<string, Position>> {
  const labels = await textsOf(await fieldOf(sensors, 'label'));
  const tables = await mapItems(3, async (i) => numbersOf(await fieldOf(sensors, ['chanpos', 'elecpos', 'pnt'][i])));
  const table = tables.find(({ length }) => length === 3 * labels.length) ?? [];
  const system = (await textOf(await fieldOf(sensors, 'coordsys'))) || (await textOf(await fieldOf(sensors, 'type')));
  const points = labels.map((name, i) => {
    const position: Position = [table[i], table[labels.length + i], table[2 * labels.length + i]];
    return { name, position: /^(ctf|4d|bti|eeglab|als)/i.test(system) ? fromNoseFirst(position) : position };
  });
  return placeChannels({ points, unit: await textOf(await fieldOf(sensors, 'unit')) }, warn);
}

/** A channel that only `grad` marks as MEG. Its name tells Neuromag's planar gradiometers, and reference sensors. */
function sensorType(label: string): StoredChannel['type'] {
  if (/^MEG ?\d{3}[23]$/.test(label)) return 'grad';
  return /^(B[GPR]\d|[GPQR]\d\d|M[CLR][xyz]a?A|G[xyz]{2}A)(-\d+)?$/.test(label) ? 'misc' : 'mag';
}

/** Units come from `hdr` alone. Those in `elec` and `grad` describe the sensors' model, and often not the samples. */
async function readChannels(
  data: MatStruct,
  labels: readonly string[],
  sampleRate: number,
  context: ReadContext,
): Promise<StoredChannel[]> {
  const [header, electrodes, coils] = await mapItems(3, (i) => data.field(['hdr', 'elec', 'grad'][i]));
  const types = await byLabel(header, 'chantype');
  const coilTypes = await byLabel(coils, 'chantype');
  const units = await byLabel(header, 'chanunit');
  const sensors = new Set(await textsOf(await fieldOf(coils, 'label')));
  const places = new Map([...(await readPlaces(electrodes, context)), ...(await readPlaces(coils, context))]);
  return labels.map((label) => ({
    label,
    sampleRate,
    unit: units.get(label),
    type:
      statedType(types.get(label)) ??
      statedType(coilTypes.get(label)) ??
      (sensors.has(label) ? sensorType(label) : undefined),
    position: places.get(label),
  }));
}

/** The `time` of the first trial outranks `fsample`, which is optional and goes stale. */
async function readRate(file: InputFile, data: MatStruct, { options, warn }: ReadContext): Promise<number> {
  const stated = await scalarOf(await data.field('fsample'));
  const axes = await data.field('time');
  const times = axes.kind === 'cell' ? await numbersOf(await axes.item(0)) : [];
  const timed = Number(((times.length - 1) / (times[times.length - 1] - times[0])).toPrecision(10));
  if (!(timed > 0 && timed < Infinity) || Math.abs(timed / stated - 1) < 0.01)
    return requireRate(file, stated, options);
  if (stated > 0)
    warn(`The file gives fsample as ${stated} Hz, but its time axis runs at ${timed} Hz, which was used.`);
  return timed;
}

async function read(file: InputFile, data: MatStruct, context: ReadContext): Promise<Contents> {
  const labels = await textsOf(await data.field('label'));
  const trials = await data.field('trial');
  if (trials.kind !== 'cell') {
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} is not FieldTrip raw data. Convert it with ft_checkdata(data, 'datatype', 'raw').`,
    );
  }
  requireChannelCount(file, labels.length);
  const stretches = await mapItems(trials.length, async (i): Promise<Stretch> => {
    const array = requireArray(await trials.item(i), `Trial ${i + 1} of ${file.name}`);
    if (array.shape.length !== 2 || array.shape[0] !== labels.length)
      throw corrupt(file, `has ${labels.length} channel labels, but trial ${i + 1} is ${array.shape.join(' x ')}.`);
    return gridStretch({ ...array, channels: labels.length, samples: array.shape[1], multiplexed: true });
  });
  const sampleRate = await readRate(file, data, context);
  const channels = await readChannels(data, labels, sampleRate, context);
  return {
    format: 'FieldTrip',
    channels,
    annotations: [],
    timeline: () =>
      timelineOfTrials(
        stretches.map(({ samples }) => samples),
        sampleRate,
      ),
    read: readStretches(stretches),
  };
}

export const fieldTrip: Toolbox = { name: 'FieldTrip', fields: ['trial', 'label'], read };
