import { RestwaveError, type Annotation, type ChannelType, type RigidTransform, type Segment } from '@restwave/core';
import { gridStretch, readStretches, type Stretch } from '../../bytes/grid';
import { corrupt, findBeside, readHead, stemOf, type InputFile } from '../../bytes/input-file';
import { applyTransform } from '../../positions/frame';
import { requireRate, type Contents, type Format, type ReadContext, type StoredChannel } from '../../recording/format';
import { decodeWestern } from '../../text/decode';
import { readText } from '../../text/lines';
import { readResources, SENSOR_KINDS, withoutSerial, type Resources, type Sensor } from './resources';
import { describeMegSystem, isReferenceSensor } from './sensors';
import { badSegmentsOf, badTrialsOf, headShapeOf, headTransform, markersOf, type TimeInTrial } from './side-files';

const SIGNATURE_BYTES = 8;
const TYPES: Partial<Record<number, ChannelType>> = {
  [SENSOR_KINDS.meg]: 'mag',
  [SENSOR_KINDS.eeg]: 'eeg',
  [SENSOR_KINDS.trigger]: 'trigger',
};

/** Trials fill `.meg4`, and beyond 2 GB `.1_meg4` and so on. */
async function readTrials(header: InputFile, resources: Resources, { use, warn }: ReadContext): Promise<Stretch[]> {
  const { samples, trials: listed } = resources;
  const channels = resources.sensors.length;
  const size = 4 * channels * samples;
  const trials: Stretch[] = [];
  for (let part = 0; trials.length < listed; part++) {
    const name = `${stemOf(header.name)}.${part ? `${part}_` : ''}meg4`;
    const file = await findBeside(header, name);
    if (!file && part > 0) break;
    if (!file)
      throw new RestwaveError('file-access', `${header.name} needs ${name}, which is missing from its folder.`);
    if (!/^MEG4\wCP/.test(decodeWestern(await readHead(file, SIGNATURE_BYTES))))
      throw corrupt(file, 'holds no CTF samples.');
    use(file);
    let offset = SIGNATURE_BYTES;
    for (; offset + size <= file.size && trials.length < listed; offset += size)
      trials.push(gridStretch({ file, offset, type: 'i4', bigEndian: true, channels, samples, multiplexed: false }));
    if (offset < file.size) break;
  }
  if (trials.length === 0) throw corrupt(header, 'is truncated: its dataset holds no whole trial.');
  if (trials.length < listed)
    warn(
      `The dataset is truncated: it lists ${listed} trials, but holds ${trials.length} whole ones, which were read.`,
    );
  return trials;
}

/** The system's clock at each trial's first sample, in seconds. It is zero where the clock was not recorded. */
async function readClock(trials: readonly Stretch[], { sensors }: Resources): Promise<number[]> {
  const channel = sensors.findIndex(({ kind }) => kind === SENSOR_KINDS.clock);
  const times: number[] = [];
  for (const trial of trials) {
    const tick = new Float64Array(1);
    if (channel >= 0) await trial.fill({ channels: [channel], start: 0, stop: 1 }, [tick]);
    times.push(tick[0] && tick[0] * gainOf(sensors[channel]));
  }
  return times;
}

/** A continuous recording is stored as trials too. Only the clock shows that one follows another without a break. */
function placeTrials(
  clock: readonly number[],
  samples: number,
  sampleRate: number,
): { onsets: number[]; segments: Segment[] } {
  const onsets: number[] = [];
  const segments: Segment[] = [];
  let skipped = 0;
  clock.forEach((time, i) => {
    const gap = time && clock[i - 1] ? Math.round((time - clock[i - 1]) * sampleRate) - samples : NaN;
    if (Number.isSafeInteger(gap) && gap > 0) skipped += gap;
    onsets.push((i * samples + skipped) / sampleRate);
    segments.push({ start: i * samples, onset: onsets[i], ...(gap === 0 && segments.pop()), stop: (i + 1) * samples });
  });
  return { onsets, segments };
}

function gainOf({ properGain, quantumGain }: Sensor): number {
  const gain = 1 / (properGain * quantumGain);
  return Number.isFinite(gain) ? gain : 1;
}

function describeChannel(sensor: Sensor, toHead: RigidTransform | undefined): Omit<StoredChannel, 'sampleRate'> {
  const type = TYPES[sensor.kind] ?? 'misc';
  const place = type === 'mag' || type === 'eeg' ? sensor.coils[0]?.position : undefined;
  const position = toHead && place?.some(Boolean) ? applyTransform(toHead, place) : undefined;
  return {
    label: sensor.name,
    // CTF stores eye and heart leads as EEG, so only their names can tell.
    type: type === 'eeg' && /e[oc]g|emg/i.test(sensor.name) ? undefined : type,
    unit: type === 'mag' || isReferenceSensor(sensor) ? 'T' : type === 'eeg' ? 'V' : undefined,
    gain: gainOf(sensor),
    position: position?.every(Number.isFinite) ? position : undefined,
  };
}

async function open(file: InputFile, context: ReadContext): Promise<Contents> {
  const sideText = async (name: string): Promise<string> => {
    const side = await findBeside(file, name);
    if (side) context.use(side);
    return side ? readText(side, context) : '';
  };
  const resources = await readResources(file);
  const { samples, samplesBefore, sensors } = resources;
  const sampleRate = requireRate(file, resources.sampleRate, context.options);
  const trials = await readTrials(file, resources, context);
  const { onsets, segments } = placeTrials(await readClock(trials, resources), samples, sampleRate);

  const headCoils = await sideText(`${stemOf(file.name)}.hc`);
  const deviceToHead = headTransform(headCoils, 'dewar');
  const electrodesToHead = headTransform(headCoils, 'head');
  if (!deviceToHead)
    context.warn('The dataset does not locate the head in a .hc file, so its sensors have no positions.');
  const bad = new Set((await sideText('BadChannels')).split(/\s+/).filter(Boolean).map(withoutSerial));

  const timeOf: TimeInTrial = (trial, seconds) => onsets[trial] + samplesBefore / sampleRate + seconds;
  const badTrials = badTrialsOf(await sideText('ClassFile.cls')).map((trial): Annotation => ({
    onset: onsets[trial],
    duration: samples / sampleRate,
    description: 'BAD_trial',
  }));
  return {
    format: 'CTF',
    startTime: resources.startTime,
    channels: sensors.map((sensor) => ({
      ...describeChannel(sensor, sensor.kind === SENSOR_KINDS.eeg ? electrodesToHead : deviceToHead),
      bad: bad.has(withoutSerial(sensor.name)),
      sampleRate,
    })),
    meg: describeMegSystem(resources, deviceToHead),
    headShape: deviceToHead && headShapeOf(headCoils, deviceToHead),
    annotations: [
      ...markersOf(await sideText('MarkerFile.mrk'), timeOf),
      ...badSegmentsOf(await sideText('bad.segments'), timeOf),
      ...badTrials,
    ],
    timeline: () => ({ samples: trials.length * samples, segments }),
    read: readStretches(trials),
  };
}

export const ctfFormat: Format = {
  name: 'CTF',
  matches: (head) => /^MEG4\wRS/.test(decodeWestern(head.subarray(0, SIGNATURE_BYTES))),
  open,
};
