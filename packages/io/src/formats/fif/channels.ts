import type { ChannelType, MegSensor, MegSystem, RigidTransform } from '@restwave/core';
import { corrupt } from '../../bytes/input-file';
import { viewOf } from '../../bytes/numbers';
import { applyTransform } from '../../positions/frame';
import { requireChannelCount, type StoredChannel } from '../../recording/format';
import { fieldText } from '../../text/decode';
import { readCompensations } from './compensations';
import { FRAMES, transformIn, tripleAt } from './geometry';
import type { Part } from './parts';
import { BLOCKS, TAGS, bytesIn, namesIn, numberIn, numbersIn, tagOf, textIn, type Block, type Tree } from './tree';

const MEG = 1;
const REFERENCE_MEG = 301;
const KINDS: Partial<Record<number, ChannelType>> = {
  2: 'eeg',
  3: 'trigger',
  202: 'eog',
  302: 'emg',
  402: 'ecg',
  802: 'ieeg',
  803: 'ieeg',
  902: 'ieeg',
};
const UNITS: Partial<Record<number, string>> = {
  3: 's',
  107: 'V',
  110: 'S',
  112: 'T',
  114: 'DegC',
  117: 'V/m^2',
  201: 'T/m',
  202: 'Am',
};

/** The 96 bytes that describe a channel. A stored number times its range and calibration is in SI units; epochs have no range. */
function parseChannel(
  bytes: Uint8Array,
  sampleRate: number,
  toHead: RigidTransform | undefined,
  ranged: boolean,
): StoredChannel {
  const view = viewOf(bytes);
  const kind = view.getInt32(8);
  const unit = UNITS[view.getInt32(72)];
  const type = kind === MEG ? (unit === 'T/m' ? 'grad' : 'mag') : (KINDS[kind] ?? 'misc');
  const stored = tripleAt(view, 24);
  const position =
    kind === MEG ? toHead && applyTransform(toHead, stored) : type === 'eeg' || type === 'ieeg' ? stored : undefined;
  const placed = stored.some((value) => value !== 0) && position?.every(Number.isFinite);
  return {
    label: fieldText(bytes.subarray(80, 96)),
    sampleRate,
    type,
    unit,
    gain: (ranged ? view.getFloat32(12) : 1) * view.getFloat32(16),
    position: placed ? position : undefined,
  };
}

export async function readChannels({ file, blocks }: Tree, info: Block, sampleRate: number): Promise<StoredChannel[]> {
  const tags = info.tags.filter(({ kind }) => kind === TAGS.channel);
  const stated = await numberIn(info, TAGS.channelCount);
  if (tags.length !== stated)
    throw corrupt(file, `is truncated or damaged: it lists ${stated ?? 'no'} channels, but describes ${tags.length}.`);
  requireChannelCount(file, tags.length);
  const longNames = blocks.filter(({ kind, parent }) => kind === BLOCKS.longChannel && parent === info);
  const badNames = new Set<string>();
  for (const block of blocks.filter(
    ({ kind, parent }) => kind === BLOCKS.bads && (parent === info || parent === info.parent),
  ))
    for (const name of await namesIn(block, TAGS.nameList)) badNames.add(name);
  const badNumbers = Array.from(await numbersIn(tagOf(info, TAGS.badNumbers)));
  const toHead = await transformIn([info], FRAMES.device, FRAMES.head);
  const ranged = !blocks.some(({ kind }) => kind === BLOCKS.epochs);
  const channels: StoredChannel[] = [];
  for (const [i, tag] of tags.entries()) {
    const bytes = await bytesIn(tag);
    const channel = parseChannel(bytes, sampleRate, toHead, ranged);
    const label = (longNames.length === tags.length && (await textIn(longNames[i], TAGS.longName))) || channel.label;
    channels.push({
      ...channel,
      label,
      bad: badNames.has(label) || badNames.has(channel.label) || badNumbers.includes(viewOf(bytes).getInt32(0)),
    });
  }
  return channels;
}

/** The upper half of a coil's type is its grade of compensation. */
export async function readMegSystem(part: Part, channels: readonly StoredChannel[]): Promise<MegSystem | undefined> {
  const { info } = part;
  const sensors: MegSensor[] = [];
  let compensationGrade = 0;
  for (const [i, tag] of info.tags.filter(({ kind }) => kind === TAGS.channel).entries()) {
    const view = viewOf(await bytesIn(tag));
    const kind = view.getInt32(8);
    if (kind !== MEG && kind !== REFERENCE_MEG) continue;
    if (kind === MEG) compensationGrade = view.getUint16(20);
    sensors.push({
      name: channels[i].label,
      isReference: kind === REFERENCE_MEG,
      coilType: view.getUint16(22),
      position: tripleAt(view, 24),
      axes: [tripleAt(view, 36), tripleAt(view, 48), tripleAt(view, 60)],
    });
  }
  if (sensors.length === 0) return undefined;
  return {
    sensors,
    deviceToHead: await transformIn([info], FRAMES.device, FRAMES.head),
    compensationGrade,
    compensations: await readCompensations(part, channels),
  };
}
