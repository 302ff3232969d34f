import { listNames } from '@restwave/core';

/** The signal types that EDF+ puts before a label. */
const PREFIX = /^(EEG|ECG|EKG|EOG|ERG|EMG|MEG|MCG|EP|Temp|Resp|SaO2|Light|Sound|Event) +(\S.*)$/i;

/** A label without control characters and padding. */
export function tidyLabel(label: string): string {
  const text = label.replace(/[\p{Cc}\p{Zs}]/gu, ' ').trim();
  let end = text.length;
  while (text[end - 1] === '.') end--;
  return text.slice(0, end).trim();
}

/** Tidy labels without their type prefixes, unless only a number or another channel's name would be left. */
function withoutPrefixes(labels: readonly string[]): string[] {
  const short = labels.map((label) => PREFIX.exec(label)?.[2] ?? label);
  const owners = new Map<string, Set<string>>();
  short.forEach((name, i) => owners.set(name, (owners.get(name) ?? new Set<string>()).add(labels[i])));
  return short.map((name, i) => (/^\d+$/.test(name) || owners.get(name)?.size !== 1 ? labels[i] : name));
}

/** Unique names. The first of several equal labels keeps its name; the others gain `-2`, `-3` and so on. */
export function nameChannels(labels: readonly string[], warn: (message: string) => void): string[] {
  const wanted = withoutPrefixes(labels).map((name, i) => name || `ch${i + 1}`);
  const taken = new Set(wanted);
  const counts = new Map<string, number>();
  const renamed: string[] = [];
  const names = wanted.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name}-${count}`)) count++;
    counts.set(name, count);
    if (count === 1) return name;
    taken.add(`${name}-${count}`);
    renamed.push(`${name}-${count}`);
    return `${name}-${count}`;
  });
  if (renamed.length > 0) warn(`Some channels share a label. The repeats are named ${listNames(renamed)}.`);
  return names;
}
