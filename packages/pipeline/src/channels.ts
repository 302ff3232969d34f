import {
  RestwaveError,
  electrodeKey,
  listNames,
  selectPart,
  standardPosition,
  withStandardPositions,
  type Channel,
  type ChannelType,
  type Modality,
  type RecordingInfo,
  type RecordingSource,
} from '@restwave/core';
import { counted, type PreparationLog } from './log';

/** With fewer electrodes, splines and averages over the scalp say little about the head. */
export const FEWEST_ELECTRODES = 8;

const BRAIN_TYPES: readonly ChannelType[] = ['eeg', 'grad', 'mag', 'source', 'csd', 'ieeg'];

/** The source with only the channels that pass a test. */
export function filterChannels(
  source: RecordingSource,
  keep: (channel: Channel, index: number) => boolean,
): RecordingSource {
  return selectPart(source, { channels: source.channels.flatMap((channel, i) => (keep(channel, i) ? [i] : [])) });
}

/** The electrode that a label such as `Fp1-F7` or `C3-A2` subtracts. */
function referenceOf({ name }: Channel): string | undefined {
  const [, first, second] = /^(?:EEG[ _])?(\w+) ?[-:] ?(\w+)$/i.exec(name) ?? [];
  const isElectrode = (label: string): boolean => !!standardPosition(label) || /^[AM][12]$/i.test(label);
  return first && isElectrode(first) && isElectrode(second) ? electrodeKey(second) : undefined;
}

/** Channels with different references are derivations, which no average turns into potentials. */
function areDerivations(channels: readonly Channel[]): boolean {
  return new Set(channels.flatMap((channel) => referenceOf(channel) ?? [])).size > 1;
}

function unitsOf(channels: readonly Channel[]): string[] {
  return [...new Set(channels.filter(({ bad }) => !bad).map(({ unit }) => unit))];
}

/** `eeg` is for scalp potentials in one unit and on one reference. Only those get a new reference or a Laplacian. */
export function modalityOf(channels: readonly Channel[]): Modality {
  if (channels.every(({ type }) => type === 'eeg'))
    return unitsOf(channels).length > 1 || areDerivations(channels) ? 'other' : 'eeg';
  return channels.every(({ type }) => type === 'mag' || type === 'grad') ? 'meg' : 'other';
}

function mostNumerous<Value>(candidates: readonly Value[], values: readonly Value[]): Value {
  const counts = candidates.map((candidate) => values.filter((value) => value === candidate).length);
  return candidates[counts.indexOf(Math.max(...counts))];
}

/** Sensors of different kinds have different units and physics, so one kind in one unit is analysed: the most numerous. */
function mainChannels(channels: readonly Channel[]): Channel[] {
  const types = channels.map(({ type }) => type);
  const type = BRAIN_TYPES.some((each) => types.includes(each)) ? mostNumerous(BRAIN_TYPES, types) : 'misc';
  const alike = channels.filter((channel) => channel.type === type);
  const good = alike.filter(({ bad }) => !bad).map(({ unit }) => unit);
  const unit = mostNumerous(unitsOf(alike), good);
  return alike.filter((channel) => channel.bad || channel.unit === unit);
}

function byType(channels: readonly Channel[], describe: (type: ChannelType, alike: Channel[]) => string): string {
  const types = [...new Set(channels.map(({ type }) => type))];
  return types
    .map((type) =>
      describe(
        type,
        channels.filter((channel) => channel.type === type),
      ),
    )
    .join('; ');
}

/** Every channel of the file that a source was opened from, chosen or not. */
function fileChannelsOf(info: RecordingInfo): readonly Channel[] {
  return 'fileChannels' in info && Array.isArray(info.fileChannels) ? info.fileChannels : info.channels;
}

/** A sentence on which channels a method takes, as what, and which it leaves out. */
export function describeChannelChoice(info: RecordingInfo, options: { readonly allChannels?: boolean } = {}): string {
  const chosen = options.allChannels ? info.channels : mainChannels(info.channels);
  const names = new Set(chosen.map(({ name }) => name));
  const others = fileChannelsOf(info).filter(({ name }) => !names.has(name));
  const taken = byType(chosen, (type, alike) => `${counted(alike.length, `${type} channel`)} (${listNames(alike, 6)})`);
  const left = byType(others, (type, alike) => `${listNames(alike)} (${type})`);
  return `Took ${taken || 'no channel'}, and left out ${left || 'none'}.`;
}

function warnOfMixtures(all: readonly Channel[], chosen: readonly Channel[], log: PreparationLog): void {
  const { type, unit } = chosen.find(({ bad }) => !bad) ?? chosen[0];
  const odd = all.filter((channel) => channel.type === type && !chosen.includes(channel));
  if (odd.length)
    log.warnings.push(
      `Left out ${listNames(odd)}: the unit is ${unitsOf(odd).join(' or ')}, but ${unit} in the others.`,
    );
  if (modalityOf(chosen) !== 'other') return;
  if (chosen.some((channel) => channel.type !== type))
    log.warnings.push('The chosen channels are of several types, so no step meant for EEG or MEG alone applies.');
  else if (unitsOf(chosen).length > 1)
    log.warnings.push(
      `The chosen channels differ in unit (${unitsOf(chosen).join(', ')}), so they get no new reference.`,
    );
  else if (type === 'eeg')
    log.applied.push({ kind: 'select', description: 'The channels are derivations, so they keep their references.' });
}

/** Standard positions, judged on the whole cap: a few channels alone do not show how it is lettered or referenced. */
function placeChannels(source: RecordingSource, chosen: readonly Channel[]): Channel[] {
  const cap = withStandardPositions(fileChannelsOf(source).map(({ position: _own, ...channel }) => channel));
  const places = new Map(cap.map(({ name, position }) => [name, position]));
  return withStandardPositions(chosen).map(({ position: usual, ...channel }) => {
    const position = places.has(channel.name) ? places.get(channel.name) : usual;
    return position ? { ...channel, position } : channel;
  });
}

/** The main brain channels, or with `all` every one, with standard positions where the file gives none. */
export function chooseChannels(source: RecordingSource, all: boolean, log: PreparationLog): RecordingSource {
  if (source.channels.length === 0) throw new RestwaveError('not-applicable', 'The recording has no signals.');
  const channels = all ? source.channels : mainChannels(source.channels);
  if (channels.length === 0) {
    throw new RestwaveError('not-applicable', [
      `There is no EEG or MEG channel, only ${listNames(source.channels)}. Name the channels to analyse with `,
      { option: 'channels' },
      '.',
    ]);
  }
  if (channels.length < source.channels.length)
    log.applied.push({ kind: 'select', description: describeChannelChoice(source) });
  if (!all && channels[0].type === 'misc')
    log.warnings.push('No channel is marked as EEG or MEG, so those of unknown type were analysed.');
  warnOfMixtures(source.channels, channels, log);
  const kept = new Set(channels);
  const chosen = filterChannels(source, (channel) => kept.has(channel));
  // Measured positions have their own head size and origin, so standard ones are never mixed in.
  return channels.some(({ position }) => position) ? chosen : { ...chosen, channels: placeChannels(source, channels) };
}
