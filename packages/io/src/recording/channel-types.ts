import { electrodeKeys, matchNames, RestwaveError, standardPosition, type ChannelType } from '@restwave/core';
import { quote } from '../text/decode';
import { isDensityUnit, isGarbledVolt } from './units';

export const CHANNEL_TYPES = [
  'eeg',
  'mag',
  'grad',
  'source',
  'csd',
  'ieeg',
  'eog',
  'ecg',
  'emg',
  'trigger',
  'misc',
] as const satisfies readonly ChannelType[];

/** What is known of a channel before its type is decided. */
export interface ChannelFacts {
  readonly label: string;
  /** In SI, where it could be converted. */
  readonly unit: string;
  readonly sampleRate: number;
  /** As the file states it. */
  readonly type?: ChannelType;
  readonly hasPosition: boolean;
}

/** These are tried on a label without its `EEG` prefix. */
const BY_NAME: readonly (readonly [RegExp, ChannelType])[] = [
  [
    /^(status|d?trig(ger)?s?|stim(ulus)?|sti|markers?|mkr\+?|events?( markers?)?|dig d?trig|uppt|udio|htrg)[ _-]*\d*$/i,
    'trigger',
  ],
  // A headset's contact quality, band powers, motion and clocks.
  [/^(cq|eq|pow|pm|mot|mc|fe|hsi)[._ ]|^(delta|theta|alpha|beta|gamma)[._ ]|_off$|^raw_?cq$/i, 'misc'],
  [/^(counter|interpolated|time_?stamp|marker_?(hardware|index|type|value)|sequence|validation)/i, 'misc'],
  [/eog|^([lr]oc|[hv]eo[lru]?|[lr]eo)(?![a-z])|^e[12][-:][am][12]$|^eye/i, 'eog'],
  [/e[ck]g/i, 'ecg'],
  [/emg|^chin|^([lr] ?|left |right )?leg(?![a-z])|^[lr]at\d?$|^tib/i, 'emg'],
  // The difference of two ears or mastoids records the reference, not the scalp.
  [/^([am])([12]) ?[-:] ?\1(?!\2)[12]$/i, 'misc'],
  [/^(exg\d|gsr|eda\b|erg|resp|plet|ppg|s[ap]o2|pulse|airflow|flow|thor|chest|abd|snor|photic|light|sound)/i, 'misc'],
  [/^(mcg|misc|bio\d|dc\d|gyro|accel|analog|digital|batt|other|pol |(right |left )?aux|position|ox ?stat)/i, 'misc'],
  [/^(temp(erature)?|acc[xyz]?)(?![a-z])|^(h\.?r|gate|[xyz](_dir)?)$/i, 'misc'],
];

/** The types that BIDS, EEGLAB, FieldTrip and XDF state. Any other stated type is `misc`. */
const BY_WORD: readonly (readonly [RegExp, ChannelType])[] = [
  [/^(eeg|scalp)$/i, 'eeg'],
  [/^(ecog|seeg|dbs|ieeg|lfp)$/i, 'ieeg'],
  [/^csd$/i, 'csd'],
  [/^[hv]?eog$/i, 'eog'],
  [/^e[ck]g$/i, 'ecg'],
  [/^emg$/i, 'emg'],
  [/^(trig|stim|(analog |digital )?trigger)$/i, 'trigger'],
  [/^(mag|megmag|meggrad|meggradaxial|megaxial)$/i, 'mag'],
  [/^(grad|megplanar|meggradplanar)$/i, 'grad'],
  [/^source$/i, 'source'],
];

/** Ears, mastoids and other electrodes that the 10-05 system does not place. */
const OTHER_ELECTRODE = /^([amt][12]|(cb|sp|pg|so|io|lo)[12]|[lr](m|pa)|(af|fp|po|o|i)(9|1[0-2])|(f|ft|t|tp|p)1[12])$/;
const REGION = /(^|[-_. ])(lh|rh)([-_. ]|$)|[-_. ][lr]$|^([lr]|left|right)[-_. ]|^\d+networks/i;

/** The type that a file states in words, or nothing where the words say nothing. */
export function statedType(word: string | undefined): ChannelType | undefined {
  const text = word?.trim() ?? '';
  if (/^(|n\/a|unknown|meg|\d+)$/i.test(text)) return undefined;
  return BY_WORD.find(([pattern]) => pattern.test(text))?.[1] ?? 'misc';
}

function typeByName(label: string): ChannelType | undefined {
  const bare = label.replace(/^EEG[ _.:-]+/i, '');
  return BY_NAME.find(([pattern]) => pattern.test(bare))?.[1];
}

/** The unit outranks a stated type that it contradicts: BIDS has used MEGGRAD for axial and planar sensors alike. */
function typeByUnit({ unit, type }: ChannelFacts): ChannelType | undefined {
  const couldBeMeg = type === undefined || type === 'mag' || type === 'grad';
  if (couldBeMeg && unit === 'T') return 'mag';
  if (couldBeMeg && unit === 'T/m') return 'grad';
  if (type !== undefined && type !== 'eeg') return type;
  if (isDensityUnit(unit)) return 'csd';
  return /^[pnuµ]?A[ .·*-]?m$/.test(unit) ? 'source' : type;
}

/** One electrode, or the difference of two. `key` comes from `electrodeKeys`. */
function namesElectrode(key: string): boolean {
  return key.split(/ ?[-:] ?/).some((part, i) => i === 0 && (standardPosition(part) || OTHER_ELECTRODE.test(part)));
}

function isUnstated(unit: string): boolean {
  return /^(unknown|a\.?u\.?|adc|counts?|bits?)$/i.test(unit);
}

function isMost<Item>(items: readonly Item[], holds: (item: Item) => boolean): boolean {
  return items.filter(holds).length > items.length / 2;
}

/** Each channel's type: from the file, else from its unit or name, else from the other channels. */
export function inferTypes(facts: readonly ChannelFacts[]): ChannelType[] {
  const keys = electrodeKeys(facts.map(({ label }) => label));
  const channels = facts.map((channel, i) => ({
    ...channel,
    fixed: typeByUnit(channel),
    named: typeByName(channel.label),
    electrode: namesElectrode(keys[i]),
    prefixed: /^EEG/i.test(channel.label),
  }));
  const open = channels.filter(({ fixed, named, sampleRate }) => !fixed && !named && sampleRate > 1);
  const marked = open.filter(({ electrode, prefixed }) => electrode || prefixed);
  const regions = marked.length === 0 && open.length > 1 && isMost(open, ({ label }) => REGION.test(label));
  const mostNameElectrodes = isMost(open, ({ electrode }) => electrode);
  const marksItsEeg =
    isMost(channels, ({ label }) => /^EEG /i.test(label)) ||
    channels.some(({ fixed }) => fixed === 'mag' || fixed === 'grad');
  const slowestMarked = marked.length ? Math.min(...marked.map(({ sampleRate }) => sampleRate)) : 0;
  const markedInVolts = isMost(marked, ({ unit }) => unit === 'V');
  return channels.map(({ label, unit, sampleRate, hasPosition, fixed, named, electrode, prefixed }): ChannelType => {
    if (fixed) return fixed === 'eeg' && sampleRate <= 1 ? 'misc' : fixed;
    if (regions && (!named || (named === 'misc' && REGION.test(label)))) return 'source';
    if (named) return named;
    if (sampleRate <= 1) return 'misc';
    if (electrode) return prefixed || isUnstated(unit) || /v/i.test(unit) ? 'eeg' : 'misc';
    if (mostNameElectrodes && !hasPosition) return 'misc';
    if (prefixed) return 'eeg';
    if (marksItsEeg || sampleRate < slowestMarked) return 'misc';
    return unit === 'V' || isGarbledVolt(unit) || (isUnstated(unit) && !markedInVolts) ? 'eeg' : 'misc';
  });
}

function indicesOfPattern(names: readonly string[], pattern: string): number[] {
  if (!pattern.includes('*')) return matchNames(names, [pattern]).filter((index) => index >= 0);
  const parts = pattern.split(/\*+/).map((part) => part.replace(/[^\w]/g, '\\$&'));
  const wanted = new RegExp(`^${parts.join('.*')}$`, 'i');
  return names.flatMap((name, i) => (wanted.test(name) ? [i] : []));
}

/** The types after the user's entries, each `NAME=TYPE`, or `TYPE` for every channel that would be taken as EEG. */
export function overrideTypes(
  inferred: readonly ChannelType[],
  names: readonly string[],
  entries: readonly string[] = [],
): ChannelType[] {
  const types = [...inferred];
  const refuse = (problem: string): RestwaveError =>
    new RestwaveError('invalid-option', [{ option: 'channelTypes' }, `: ${problem}`]);
  for (const entry of entries) {
    const equals = entry.lastIndexOf('=');
    const word = entry.slice(equals + 1).trim();
    const type = CHANNEL_TYPES.find((other) => other === word.toLowerCase());
    if (!type) throw refuse(`${quote(word)} is no type. The types are ${CHANNEL_TYPES.join(', ')}.`);
    const usual = inferred.includes('eeg') ? 'eeg' : 'misc';
    const indices =
      equals < 0
        ? inferred.flatMap((other, i) => (other === usual ? [i] : []))
        : indicesOfPattern(names, entry.slice(0, equals).trim());
    if (indices.length === 0) throw refuse(`${quote(entry)} applies to no channel.`);
    for (const index of indices) types[index] = type;
  }
  return types;
}
