import { electrodeKey, standardPosition } from './positions';

/** The `-CPz` of `Fp1-CPz`, `Fp2-CPz` and so on: the reference, if every label that names two electrodes ends in it. */
function sharedReference(keys: readonly string[]): string | undefined {
  const seconds = keys.flatMap((key) => {
    const [, first, second] = /^(\w+) ?[-:] ?(\w+)$/.exec(key) ?? [];
    return first && standardPosition(first) ? [second] : [];
  });
  return seconds.length > 1 && new Set(seconds).size === 1 ? seconds[0] : undefined;
}

/**
 * Each name of one list, reduced to its electrode. Beyond {@link electrodeKey}, a reference that all share is dropped,
 * and `EEG 001` and `E1` are one.
 */
export function electrodeKeys(names: readonly string[]): string[] {
  // CTF ends each name in the serial number of its system.
  const keys = names.map((name) => electrodeKey(name).replace(/(?<=^[a-z]{1,4}\d{1,4})-\d{3,4}$/, ''));
  const reference = sharedReference(keys);
  const suffix = reference && new RegExp(` ?[-:] ?${reference}$`);
  return keys.map((key) => (suffix ? electrodeKey(key.replace(suffix, '')) : key).replace(/^e?0*(?=\d+$)/, 'e'));
}

function indexBy(keys: readonly string[], repeated: 'first' | 'none'): Map<string, number> {
  const indices = new Map<string, number>();
  keys.forEach((key, i) => {
    if (!indices.has(key)) indices.set(key, i);
    else if (repeated === 'none') indices.set(key, -1);
  });
  return indices;
}

/**
 * For each wanted name, its index among the known ones, or -1. An exact name wins, then one in another letter case, and
 * then the only name of the same electrode: `Fp1` finds `EEG FP1-REF`, `T3` finds `T7`, and `EEG 1` finds `E1`.
 */
export function matchNames(known: readonly string[], wanted: readonly string[]): number[] {
  const fold = (name: string): string => name.trim().toLowerCase();
  const exact = indexBy(known, 'first');
  const folded = indexBy(known.map(fold), 'first');
  const byElectrode = indexBy(electrodeKeys(known), 'none');
  const keys = electrodeKeys(wanted);
  return wanted.map((name, i) => exact.get(name) ?? folded.get(fold(name)) ?? byElectrode.get(keys[i]) ?? -1);
}

/** In a cap lettered A1 to H32, C3 and F4 are not the places of the 10-05 system. Such a cap also has C11 or B5. */
export function isLetteredCap(keys: readonly string[]): boolean {
  const lettered = keys.filter((key) => /^[a-z]\d{1,2}$/.test(key));
  const others = lettered.filter((key) => !standardPosition(key) && !/^[amt][12]$/.test(key));
  return others.length >= 8 && others.length > keys.filter((key) => standardPosition(key)).length;
}
