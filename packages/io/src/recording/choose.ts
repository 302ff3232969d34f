import { RestwaveError, findChannels, listNames, matchNames, type Channel } from '@restwave/core';
import type { ReadContext, Timeline } from './format';
import { tidyLabel } from './labels';
import { sampleAtTime } from './timeline';

/** A signal channel of a file, with its own rate in hertz. */
export type FileChannel = Channel & { readonly sampleRate: number };

function hertz(rates: readonly number[]): string {
  return `${listNames([...new Set(rates)].map((rate) => Number(rate.toPrecision(10))))} Hz`;
}

/** Channels answer to their names, to their labels in the file, and to their types. */
function indicesOf(channels: readonly Channel[], labels: readonly string[], names: readonly string[]): Set<number> {
  const known = channels.map(({ name }) => name);
  const byName = matchNames(known, names);
  const byLabel = matchNames(labels, names.map(tidyLabel));
  const indices = names.flatMap((name, i) => {
    const exactLabel = labels[byLabel[i]]?.toLowerCase() === tidyLabel(name).toLowerCase();
    const exactName = known[byName[i]]?.toLowerCase() === name.toLowerCase();
    const index = byName[i] < 0 || (exactLabel && !exactName) ? byLabel[i] : byName[i];
    if (index >= 0) return [index];
    const ofType = channels.flatMap(({ type }, c) => (type === name.trim().toLowerCase() ? [c] : []));
    return ofType.length > 0 ? ofType : findChannels(channels, [name]);
  });
  return new Set(indices);
}

/** The rate of most EEG or MEG channels, or else of most channels. The higher rate wins a tie. */
function commonestRate(channels: readonly FileChannel[]): number {
  const brain = channels.filter(
    ({ type, bad }) => !bad && ['eeg', 'mag', 'grad', 'source', 'csd', 'ieeg'].includes(type),
  );
  const counts = new Map<number, number>();
  for (const { sampleRate } of brain.length > 0 ? brain : channels)
    counts.set(sampleRate, (counts.get(sampleRate) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

function chooseRate(channels: readonly FileChannel[], { options }: ReadContext): number {
  const rates = channels.map(({ sampleRate }) => sampleRate);
  if (options.channels && new Set(rates).size > 1) {
    const each = listNames(channels.map(({ name, sampleRate }) => `${name} at ${hertz([sampleRate])}`));
    throw new RestwaveError('ambiguous-file', [
      `The chosen channels differ in rate: ${each}. Name channels of one rate in `,
      { option: 'channels' },
      '.',
    ]);
  }
  const asked = options.sampleRate;
  if (asked === undefined) return commonestRate(channels);
  const rate = rates.find((other) => other === asked) ?? rates.find((other) => Math.abs(other / asked - 1) < 1e-4);
  if (rate !== undefined) return rate;
  throw new RestwaveError('invalid-option', [
    `The sample rate is given as ${asked} Hz, but the file states ${hertz(rates)}. Leave out `,
    { option: 'sampleRate' },
    ': it does not resample.',
  ]);
}

/** The indices of the channels to read, which share one rate. */
export function chooseChannels(
  channels: readonly FileChannel[],
  labels: readonly string[],
  context: ReadContext,
): number[] {
  const { channels: named, exclude = [] } = context.options;
  const wanted = named && indicesOf(channels, labels, named);
  const unwanted = indicesOf(channels, labels, exclude);
  const chosen = channels.flatMap((_, i) => ((wanted?.has(i) ?? true) && !unwanted.has(i) ? [i] : []));
  if (chosen.length === 0) throw new RestwaveError('invalid-option', 'Every channel is excluded. Leave at least one.');
  const rate = chooseRate(
    chosen.map((i) => channels[i]),
    context,
  );
  const others = chosen.map((i) => channels[i]).filter(({ sampleRate }) => sampleRate !== rate);
  if (others.length > 0) {
    const listed = listNames(others.map(({ name, sampleRate }) => `${name} (${hertz([sampleRate])})`));
    context.warn([
      `The channels at ${hertz([rate])} were read. Those at other rates were left out: ${listed}. Name them with `,
      { option: 'channels' },
      ' to read them.',
    ]);
  }
  return chosen.filter((i) => channels[i].sampleRate === rate);
}

/** The samples between the `start` and `stop` times. */
export function chooseSamples(
  { samples, segments }: Timeline,
  sampleRate: number,
  { options, warn }: ReadContext,
): { start: number; stop: number } {
  const last = segments[segments.length - 1];
  const end = Number((last.onset + (samples - last.start) / sampleRate).toPrecision(10));
  const start = options.start === undefined ? 0 : sampleAtTime(segments, sampleRate, options.start);
  const stop = options.stop === undefined ? samples : sampleAtTime(segments, sampleRate, options.stop);
  if (start >= samples) {
    throw new RestwaveError('invalid-option', `The start is ${options.start} s, but the recording ends at ${end} s.`);
  }
  if (start >= stop) {
    throw new RestwaveError(
      'invalid-option',
      `There are no samples between the start at ${options.start ?? 0} s and the stop at ${options.stop} s.`,
    );
  }
  if (stop > samples)
    warn(`The stop is ${options.stop} s, but the recording ends at ${end} s. It was read to its end.`);
  return { start, stop: Math.min(stop, samples) };
}
