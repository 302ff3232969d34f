import { RestwaveError, timeOfSample, type Recording } from '@restwave/core';

/** How one channel is stored in 16 bits. `low` and `high` are in `unit`, and fit the header's eight characters. */
export interface Range {
  readonly unit: string;
  /** From SI to `unit`. */
  readonly factor: number;
  readonly low: string;
  readonly high: string;
  /** The channel holds whole numbers, and each has a step of its own. */
  readonly exact: boolean;
}

const UNITS: Record<string, readonly (readonly [string, number])[]> = {
  V: [
    ['uV', 1e6],
    ['mV', 1e3],
    ['V', 1],
  ],
  T: [
    ['fT', 1e15],
    ['pT', 1e12],
    ['nT', 1e9],
    ['uT', 1e6],
    ['T', 1],
  ],
  'T/m': [
    ['fT/cm', 1e13],
    ['pT/cm', 1e10],
    ['nT/cm', 1e7],
    ['T/m', 1],
  ],
};

/** The nearest number of eight characters at or beyond a value, downward (-1) or upward (1). */
function outward(value: number, direction: number): string {
  const round = (scaled: number): number => (direction < 0 ? Math.floor(scaled) : Math.ceil(scaled));
  const exponent = Math.floor(Math.log10(Math.abs(value) || 1));
  const places = [0, 1, 2, 3, 4, 5, 6];
  const fixed = places.map((n) => (round(value * 10 ** n) / 10 ** n + 0).toFixed(n));
  const scientific = places.map((n) => `${round(value / 10 ** (exponent - n))}e${exponent - n}`);
  // Not every reader takes an exponent, so one is used only where a plain number would lose the signal.
  const texts = (exponent >= -3 && exponent < 6 ? fixed : [...fixed, ...scientific]).filter((text) => text.length <= 8);
  return texts.sort((a, b) => direction * (Number(a) - Number(b)))[0];
}

function extremes(recording: Recording, channel: number): { low: number; high: number; whole: boolean } {
  const signal = recording.data[channel];
  let low = Infinity;
  let high = -Infinity;
  let whole = true;
  for (const { start, stop } of recording.segments) {
    for (let i = start; i < stop; i++) {
      const value = signal[i];
      if (!Number.isFinite(value)) {
        const where = `Channel ${recording.channels[channel].name} is ${value} at ${timeOfSample(recording, i).toFixed(3)} s`;
        throw new RestwaveError(
          'not-finite',
          `${where}, which EDF cannot hold. Leave out that channel, or write .npy or .csv.`,
        );
      }
      if (value < low) low = value;
      if (value > high) high = value;
      whole &&= Number.isInteger(value);
    }
  }
  return { low, high, whole };
}

/** The tightest range that holds a channel. */
export function chooseRange(recording: Recording, channel: number): Range {
  const { unit: given } = recording.channels[channel];
  const { low, high, whole } = extremes(recording, channel);
  const choices = Object.hasOwn(UNITS, given) ? UNITS[given] : [[given === 'unknown' ? '' : given, 1] as const];
  const [unit, factor] = choices.find(([, scale]) => Math.max(-low, high) * scale < 1e6) ?? choices[choices.length - 1];
  if (whole && factor === 1 && high - low <= 65535 && low > -1e7 && low < 9e7) {
    const base = low >= -32768 && high <= 32767 ? -32768 : low;
    return { unit, factor, low: String(base), high: String(base + 65535), exact: true };
  }
  // A flat channel sits at the bottom of a range that is not empty.
  const top = high > low ? high * factor : low * factor + (Math.abs(low * factor) || 1);
  return { unit, factor, low: outward(low * factor, -1), high: outward(top, 1), exact: false };
}
