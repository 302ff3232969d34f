import { listNames, matchNames, RestwaveError, type ChannelType } from '@restwave/core';
import { quote } from '../text/decode';
import { inferTypes, overrideTypes, type ChannelFacts } from './channel-types';
import type { FileChannel } from './choose';
import type { Contents, ReadContext, StoredChannel } from './format';
import { nameChannels, tidyLabel } from './labels';
import { UNKNOWN_UNIT, isGarbledVolt, isSignalUnit, parseUnit, type Unit } from './units';

function assumedUnit(text: string | undefined): Unit | undefined {
  if (text === undefined) return undefined;
  const unit = parseUnit(text);
  if (isSignalUnit(unit.unit)) return unit;
  throw new RestwaveError(
    'invalid-option',
    `The signal unit must be one such as V, mV, uV, T, fT or fT/cm, but is ${quote(text)}.`,
  );
}

/** Whether the user's unit stands in for the file's. */
function lacksUnit(type: ChannelType, unit: string): boolean {
  if (type === 'misc' || type === 'trigger') return false;
  return unit === 'unknown' || isGarbledVolt(unit) || (type === 'eeg' && !isSignalUnit(unit));
}

function warnOfUnits(channels: readonly FileChannel[], { warn }: ReadContext): void {
  const brain = channels.filter(({ type, bad }) => !bad && ['eeg', 'ieeg', 'mag', 'grad'].includes(type));
  const known = new Set(brain.filter(({ unit }) => isSignalUnit(unit)).map(({ type }) => type));
  const odd = brain.filter(({ type, unit }) => !isSignalUnit(unit) && (known.has(type) || isGarbledVolt(unit)));
  if (odd.length) warn([`The unit of ${listNames(odd)} is not known. Give it with `, { option: 'signalUnit' }, '.']);
}

/** Names, types and SI units, and what to multiply each channel by. */
export function describeChannels(
  stored: readonly StoredChannel[],
  labels: readonly string[],
  context: ReadContext,
): { channels: FileChannel[]; factors: number[] } {
  const { signalUnit, channelTypes } = context.options;
  const names = nameChannels(labels, context.warn);
  const stated = stored.map(({ unit }) => parseUnit(unit));
  const typesWith = (units: readonly Unit[]): ChannelType[] => {
    const facts = stored.map(({ type, sampleRate, position }, i): ChannelFacts => ({
      label: labels[i],
      unit: units[i].unit,
      type,
      sampleRate,
      hasPosition: !!position,
    }));
    return overrideTypes(inferTypes(facts), names, channelTypes);
  };
  const assumed = assumedUnit(signalUnit);
  const units = typesWith(stated).map((type, i) => {
    if (type === 'trigger') return UNKNOWN_UNIT;
    return assumed && lacksUnit(type, stated[i].unit) ? assumed : stated[i];
  });
  if (assumed && !units.includes(assumed))
    context.warn([{ option: 'signalUnit' }, ' had no effect, since the file gives every signal a unit.']);
  // A given unit such as fT can show that the signals are not EEG.
  const types = typesWith(units.map((unit, i) => (unit === assumed && unit.unit !== 'V' ? unit : stated[i])));
  const channels = stored.map(({ sampleRate, position, bad, isReference }, i): FileChannel => ({
    name: names[i],
    type: types[i],
    unit: units[i].unit,
    ...(position && { position }),
    ...(bad && { bad }),
    ...(isReference && { isReference }),
    sampleRate,
  }));
  warnOfUnits(channels, context);
  return { channels, factors: stored.map(({ gain = 1 }, i) => gain * units[i].factor) };
}

/** Marks the electrode that the user names as the reference. Where the file leaves it out, it is added as zeros. */
export function withReferenceChannel(contents: Contents, { options, warn }: ReadContext): Contents {
  const { referenceChannel: label } = options;
  if (label === undefined) return contents;
  const labels = contents.channels.map((channel) => tidyLabel(channel.label));
  const [index] = matchNames(labels, [label]);
  if (index >= 0) {
    const marked = { ...contents.channels[index], type: 'eeg', isReference: true, bad: false } as const;
    return { ...contents, channels: contents.channels.with(index, marked) };
  }
  const quiet = { options, warn: () => undefined, use: () => undefined };
  const like = describeChannels(contents.channels, labels, quiet).channels.find(({ type }) => type === 'eeg');
  if (!like)
    throw new RestwaveError('invalid-option', [{ option: 'referenceChannel' }, ': the file has no EEG channel.']);
  warn(`The file has no channel ${quote(label)}, so that reference electrode was added as zeros.`);
  const isStored = (channel: number): boolean => channel < labels.length;
  return {
    ...contents,
    channels: [
      ...contents.channels,
      { label, type: 'eeg', isReference: true, unit: like.unit, sampleRate: like.sampleRate },
    ],
    timeline: (sampleRate, channels) => contents.timeline(sampleRate, channels.filter(isStored)),
    async read({ channels, start, stop }) {
      const signals = (await contents.read({ channels: channels.filter(isStored), start, stop })).values();
      return channels.map((channel) => (isStored(channel) && signals.next().value) || new Float64Array(stop - start));
    },
  };
}
