import { RestwaveError } from '@restwave/core';
import { requireRate, type ReadContext } from '../../recording/format';
import { secondsIn } from '../../text/columns';
import type { Body } from './body';
import type { Layout } from './layout';
import type { Column } from './column';
import { findSkips, fitTimeAxis, type Jump } from '../../recording/time-axis';

const UNITS = { s: 1, ms: 1e-3, us: 1e-6, ns: 1e-9 };

/** `Sample Rate = 250 Hz`, `fs: 1 kHz`, `sampling_frequency,512,5`, or OpenViBE's `Time:256Hz`. */
function rateInNotes({ notes, titles }: Layout): number | undefined {
  const text = `${notes}\n${titles.map(({ name }) => name).join(' ')}`;
  const named =
    /\b(?:sampl(?:e|ing)[ _-]?(?:rate|freq(?:uency)?)|s?rate|sfreq|fs|abtastrate|time(?=:\d+Hz))[ _]*(?:[[(]?hz[\])]?)?[ :=]*(?:eeg_)?(\d+(?:[.,]\d+)?) *(k?)/i;
  const [, digits, kilo] =
    named.exec(notes) ??
    /\btime:(\d+)Hz/i.exec(text) ??
    /\b(?:sampled|recorded) at (\d+(?:[.,]\d+)?) *(k?)hz/i.exec(notes) ??
    [];
  // No rate is given to a thousandth of a hertz, so the comma of 1,000 marks thousands.
  return digits
    ? Number(digits.replace(/,(?=\d{3}$)/, '').replace(',', '.')) * (kilo ? 1000 : 1) || undefined
    : undefined;
}

/** The seconds in a unit of a time column that does not name it. */
function guessUnit(
  name: string,
  last: number,
  step: number,
  stated: number | undefined,
  { warn }: ReadContext,
): number {
  const units = Object.values(UNITS);
  const fitting = units.find((unit) => stated && Math.abs(Math.log10(step * unit * stated)) < 1.5);
  const since1970 = units.find((unit) => last * unit > 1e9 && last * unit < 4e9 && step * unit < 10);
  if (fitting ?? since1970) return (fitting ?? since1970) as number;
  // Seconds above 11 Hz, and milliseconds from 20 Hz to 2 kHz, are the only likely readings of their steps.
  if (step < 0.09) return UNITS.s;
  const shown = Number(step.toPrecision(4));
  if (step < 0.45 || step > 50)
    throw new RestwaveError('ambiguous-file', [
      `The times in ${name} advance by ${shown} and have no unit. Give s, ms, us or ns with `,
      { option: 'timeUnit' },
      '.',
    ]);
  warn([
    `The times advance by ${shown} and have no unit. They were read as milliseconds; if they are not, give `,
    { option: 'timeUnit' },
    '.',
  ]);
  return UNITS.ms;
}

/** The roundest rate that the times cannot tell from the fitted one. */
function roundRate(rate: number, doubt: number): number {
  const candidates = [Math.round(rate), ...[4, 5, 6, 7, 8, 9, 10].map((digits) => Number(rate.toPrecision(digits)))];
  return (
    candidates.find((candidate) => Math.abs(candidate / rate - 1) <= Math.max(doubt, 1e-11)) ??
    Number(rate.toPrecision(12))
  );
}

/** The rate from the caller, a comment or the times, in that order, and the places where samples are missing. */
export function findRate(
  layout: Layout,
  columns: readonly Column[],
  body: Body,
  context: ReadContext,
): { sampleRate: number; jumps: readonly Jump[] } {
  const { file } = layout.table;
  const { options, warn } = context;
  const [time, counter] = (['time', 'counter'] as const).map((wanted) =>
    columns.findIndex(({ role }) => role === wanted),
  );
  const noted = rateInNotes(layout);
  const stated = options.sampleRate ?? noted;
  if (noted && stated && Math.abs(stated / noted - 1) > 1e-4)
    warn(`The file states a rate of ${noted} Hz, but ${stated} Hz was given and used.`);
  const skips = counter >= 0 ? findSkips(body.values[counter]) : [];
  const axis = time >= 0 ? fitTimeAxis(body.values[time]) : undefined;
  if (!axis || Number.isNaN(axis.step)) return { sampleRate: requireRate(file, stated, options), jumps: skips };
  const { name, unit: written } = columns[time];
  const unit =
    layout.kinds[time] === 'clock'
      ? 1
      : (secondsIn(options.timeUnit) ??
        secondsIn(written) ??
        secondsIn(name) ??
        guessUnit(file.name, body.values[time].findLast(Number.isFinite) ?? 0, axis.step, stated, context));
  const timed = roundRate(1 / (axis.step * unit), axis.doubt);
  if (stated && Math.abs(timed / stated - 1) > Math.max(0.01, axis.doubt))
    warn(`The time column suggests ${timed} Hz, but the stated rate of ${stated} Hz was used.`);
  if (!stated && axis.doubt > 0.01)
    warn([
      `The times are too uneven or coarse to fix the rate, which is about ${timed} Hz. Give `,
      { option: 'sampleRate' },
      ' if it is known.',
    ]);
  const timedAt = new Set(axis.jumps.map(({ at }) => at));
  return {
    sampleRate: stated ?? timed,
    jumps: [...axis.jumps, ...skips.filter(({ at }) => !timedAt.has(at))].sort((a, b) => a.at - b.at),
  };
}
