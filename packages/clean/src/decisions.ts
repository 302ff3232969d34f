import { argMax, findChannels, pearson, RestwaveError, rowOf, rowsOf, type Channel } from '@restwave/core';
import type { BadChannel, ChannelLabel } from './bad-channels';
import type { BadSpan, SpanLabel } from './bad-spans';
import type { Ica } from './ica';
import type { LabelledComponent } from './labels';
import type { Overrule } from './overrules';

/** What was done about one channel, span or component. */
export interface Decision {
  readonly removed: boolean;
  /** A person decided it, and not the rule behind its reason. */
  readonly overruled: boolean;
}

/** A channel that was found bad, or that a person removed; its label is then `chosen`. The file's own are `marked`. */
export interface ChannelDecision extends Decision, Omit<BadChannel, 'label'> {
  readonly label: ChannelLabel | 'marked' | 'chosen';
}

/** A span that was found bad, or that a person removed; its label is then `chosen`. */
export interface SpanDecision extends Decision, Omit<BadSpan, 'label'> {
  readonly label: SpanLabel | 'chosen';
}

/** An independent component. Its number counts from 1, and stays the same when channels or spans are overruled. */
export interface ComponentDecision extends Decision, LabelledComponent {
  readonly number: number;
}

const CHOSEN = { label: 'chosen', reason: 'An overrule removes it.', removed: true, overruled: true } as const;
/** Two maps that correlate this well belong to one component. */
const SAME_MAP = 0.9;
/** A map still peaks at a channel that has this share of its largest value. */
const SAME_PEAK = 0.7;

function ofKind<Kind extends Overrule['kind']>(
  overrules: readonly Overrule[],
  kind: Kind,
): Extract<Overrule, { kind: Kind }>[] {
  return overrules.filter((overrule): overrule is Extract<Overrule, { kind: Kind }> => overrule.kind === kind);
}

/** In the order of the channels. Of several overrules for one channel, the last wins. */
export function decideChannels(
  channels: readonly Channel[],
  found: readonly BadChannel[],
  overrules: readonly Overrule[],
): ChannelDecision[] {
  const own = ofKind(overrules, 'channel');
  const indices = own.map(({ name }) => findChannels(channels, [name])[0]);
  return channels.flatMap(({ name, bad }, i): ChannelDecision[] => {
    const action = own[indices.lastIndexOf(i)]?.action;
    const fault = bad
      ? ({ name, label: 'marked', reason: 'The file marks it as bad.' } as const)
      : found.find((other) => other.name === name);
    if (fault) return [{ ...fault, removed: action !== 'keep', overruled: action === 'keep' }];
    return action === 'remove' ? [{ name, ...CHOSEN }] : [];
  });
}

/** In order of time. */
export function decideSpans(
  found: readonly BadSpan[],
  overrules: readonly Overrule[],
  warn: (message: string) => void,
): SpanDecision[] {
  const own = ofKind(overrules, 'span');
  const kept = new Set<BadSpan>();
  for (const { from, to } of own.filter(({ action }) => action === 'keep')) {
    const touched = found.filter(({ onset, duration }) => onset < to && from < onset + duration);
    if (touched.length === 0) warn(`An overrule keeps ${from} to ${to} s, but no bad span lies there.`);
    for (const span of touched) kept.add(span);
  }
  return [
    ...found.map((span) => ({ ...span, removed: !kept.has(span), overruled: kept.has(span) })),
    ...own.flatMap(({ action, from, to }) =>
      action === 'remove' ? [{ onset: from, duration: to - from, ...CHOSEN }] : [],
    ),
  ].sort((a, b) => a.onset - b.onset);
}

/** Gives each component the number of the one with the same map in an earlier fit, or else a number after them all. */
export function numberComponents(ica: Ica, earlier: Ica | null): number[] {
  const maps = rowsOf(ica.maps);
  if (!earlier) return maps.map((_, k) => k + 1);
  const shared = ica.channels.filter((name) => earlier.channels.includes(name));
  const onShared = ({ maps, channels }: Ica): number[][] =>
    rowsOf(maps).map((map) => shared.map((name) => map[channels.indexOf(name)]));
  const before = onShared(earlier);
  const likeness = onShared(ica).map((map) => before.map((other) => Math.abs(pearson(map, other))));
  let next = before.length;
  return likeness.map((row, k) => {
    const best = argMax(row);
    const isMutual = argMax(likeness.map((other) => other[best])) === k;
    return isMutual && row[best] >= SAME_MAP ? best + 1 : ++next;
  });
}

function requireSamePeak(ica: Ica, index: number, number: number, peak: string): void {
  const map = rowOf(ica.maps, index);
  const [channel] = findChannels(
    ica.channels.map((name) => ({ name })),
    [peak],
  );
  if (Math.abs(map[channel]) >= SAME_PEAK * map[argMax(map)]) return;
  throw new RestwaveError(
    'invalid-input',
    `An overrule names component ${number} at ${peak}, but that component now peaks at ${ica.channels[argMax(map)]}. The components change with the chosen channels and times. Take out that overrule, and choose again.`,
  );
}

/** In the order of the components. Hum stays, since a notch removes it without the brain activity of its component. */
export function decideComponents(
  ica: Ica | null,
  labelled: readonly LabelledComponent[],
  numbers: readonly number[],
  overrules: readonly Overrule[],
): ComponentDecision[] {
  const own = ofKind(overrules, 'component');
  for (const { number, peak } of own) {
    if (!ica || !numbers.includes(number)) {
      const known = numbers.length ? `They are ${[...numbers].sort((a, b) => a - b).join(', ')}` : 'ICA did not run';
      throw new RestwaveError(
        'invalid-input',
        `An overrule names component ${number}, but there is none of that number. ${known}. Take out that overrule, and choose again.`,
      );
    }
    if (peak) requireSamePeak(ica, numbers.indexOf(number), number, peak);
  }
  return labelled.map((component, k) => {
    const automatic = component.label !== 'other' && component.label !== 'line';
    const action = own.findLast(({ number }) => number === numbers[k])?.action;
    const removed = action ? action === 'remove' : automatic;
    return { number: numbers[k], ...component, removed, overruled: removed !== automatic };
  });
}
