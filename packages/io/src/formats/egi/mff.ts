import { RestwaveError, type Annotation, type Position, type Segment } from '@restwave/core';
import { readStretches, type Stretch } from '../../bytes/grid';
import { findBeside, type InputFile } from '../../bytes/input-file';
import { placeChannels } from '../../positions/frame';
import { requireRate, type Contents, type Format, type ReadContext, type StoredChannel } from '../../recording/format';
import { previewText } from '../../text/decode';
import { readText } from '../../text/lines';
import { elementsOf, elementText } from '../../text/xml';
import { readBlocks } from './mff-blocks';

const SENSOR_TYPES = { electrode: 0, reference: 1, landmark: 2 };
const LANDMARKS = [
  [/^nasion/i, 'NAS'],
  [/^left/i, 'LPA'],
  [/^right/i, 'RPA'],
] as const;

function numberIn(xml: string, tag: string): number {
  return Number(elementText(xml, tag) || NaN);
}

/** The seconds from one time stamp to another. They have more digits than a `Date` keeps. */
function secondsFrom(origin: string, stamp: string): number {
  const whole = (text: string): number => Date.parse(text.replace(/\.\d+/, '')) / 1000;
  const fraction = (text: string): number => Number(/\.\d+/.exec(text)?.[0] ?? 0);
  return whole(stamp) - whole(origin) + (fraction(stamp) - fraction(origin));
}

function sensorsOf(xml: string): { name: string; type: number; position: Position }[] {
  return elementsOf(xml, 'sensor').map((sensor) => {
    const type = numberIn(sensor, 'type');
    const given = elementText(sensor, 'name') ?? '';
    const landmark = type === SENSOR_TYPES.landmark && LANDMARKS.find(([pattern]) => pattern.test(given));
    const name = landmark ? landmark[1] : `E${numberIn(sensor, 'number')}`;
    return { name, type, position: [numberIn(sensor, 'x'), numberIn(sensor, 'y'), numberIn(sensor, 'z')] };
  });
}

/** `description` is the signal's `info1.xml`, with each channel's gain and any that are marked as bad. */
function describeChannels(
  count: number,
  [description, layout, coordinates]: readonly string[],
  { warn }: ReadContext,
): Omit<StoredChannel, 'sampleRate'>[] {
  const calibration = elementsOf(description, 'calibration').find((each) => elementText(each, 'type') === 'GCAL') ?? '';
  const gains = new Map(
    [...calibration.matchAll(/<ch n="(\d+)">([^<]+)</g)].map(([, n, gain]) => [`E${n}`, Number(gain)]),
  );
  const bad = /exclusion="badChannels"[^<>]*>([^<]*)/.exec(description)?.[1].split(/\s+/) ?? [];
  const reference = sensorsOf(layout).find(({ type }) => type === SENSOR_TYPES.reference)?.name;
  const places = placeChannels({ points: sensorsOf(coordinates), unit: 'cm' }, warn);
  return Array.from({ length: count }, (_, i) => {
    const name = `E${i + 1}`;
    return {
      label: name === reference ? 'VREF' : name,
      type: 'eeg',
      unit: 'uV',
      gain: gains.get(name) || 1,
      position: places.get(name),
      bad: bad.includes(String(i + 1)),
      isReference: name === reference,
    };
  });
}

/** An epoch is a run of blocks. The recording was paused between two. */
function segmentsOf(blocks: readonly Stretch[], epochs: string, ticksPerSecond: number, sampleRate: number): Segment[] {
  const onsets = new Map(
    elementsOf(epochs, 'epoch').map((epoch) => [
      numberIn(epoch, 'firstBlock') - 1,
      numberIn(epoch, 'beginTime') / ticksPerSecond,
    ]),
  );
  const segments: Segment[] = [];
  blocks.forEach(({ samples }, i) => {
    const last = segments.at(-1);
    const start = last?.stop ?? 0;
    const earliest = last ? last.onset + (last.stop - last.start) / sampleRate : 0;
    const stated = onsets.get(i) ?? NaN;
    const onset = Number.isFinite(stated) ? Math.max(earliest, stated) : earliest;
    segments.push({ start, onset, ...(!onsets.has(i) && segments.pop()), stop: start + samples });
  });
  return segments;
}

async function open(file: InputFile, context: ReadContext): Promise<Contents> {
  const sideText = async (name: string): Promise<string> => {
    const side = await findBeside(file, name);
    if (side) context.use(side);
    return side ? readText(side, { ...context, warn: () => undefined }) : '';
  };
  const signal = await findBeside(file, 'signal1.bin');
  if (!signal)
    throw new RestwaveError('file-access', `${file.name} needs signal1.bin, which is missing from its folder.`);
  context.use(signal);
  const { blocks, channels: count, ...stated } = await readBlocks(signal, context);
  const sampleRate = requireRate(signal, stated.sampleRate, context.options);
  const descriptions = [
    await sideText('info1.xml'),
    await sideText('sensorLayout.xml'),
    await sideText('coordinates.xml'),
  ];
  if (/<(PNSData|Spectral|JTF|sourceData)\b/.test(descriptions[0]))
    throw new RestwaveError(
      'unsupported-format',
      'The first signal of this MFF recording is not EEG in time. Export the EEG.',
    );
  if (await findBeside(file, 'signal2.bin'))
    context.warn('The signals in signal2.bin, such as those of a Physio16 box, were not read.');

  const info = await readText(file, context);
  const recordTime = elementText(info, 'recordTime') ?? '';
  // The first version counts nanoseconds, and later ones microseconds.
  const ticksPerSecond = numberIn(info, 'mffVersion') >= 1 ? 1e6 : 1e9;
  const annotations: Annotation[] = [];
  for (const name of (await file.folder.list()).filter((each) => /^Events.*\.xml$/.test(each)).sort()) {
    for (const event of elementsOf(await sideText(name), 'event')) {
      annotations.push({
        onset: secondsFrom(recordTime, elementText(event, 'beginTime') ?? ''),
        duration: Math.max(0, numberIn(event, 'duration') / ticksPerSecond || 0),
        description: elementText(event, 'code') ?? '',
      });
    }
  }
  const segments = segmentsOf(blocks, await sideText('epochs.xml'), ticksPerSecond, sampleRate);
  return {
    format: 'EGI MFF',
    startTime: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/.exec(recordTime)?.[0],
    channels: describeChannels(count, descriptions, context).map((channel) => ({ ...channel, sampleRate })),
    annotations,
    timeline: () => ({ samples: segments[segments.length - 1].stop, segments }),
    read: readStretches(blocks),
  };
}

/** The folder's `info.xml` is its main file. */
export const mffFormat: Format = {
  name: 'EGI MFF',
  matches: (head) => /<fileInfo\s[^<>]*egi\.com\/info_mff/.test(previewText(head.subarray(0, 600))),
  open,
};
