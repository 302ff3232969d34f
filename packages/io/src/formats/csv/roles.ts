import { RestwaveError, listNames, standardPosition } from '@restwave/core';
import type { ReadContext } from '../../recording/format';
import { isSignalUnit, parseUnit } from '../../recording/units';
import { keyOf, secondsIn } from '../../text/columns';
import { quote } from '../../text/decode';
import { parseNumber } from '../../text/numbers';
import { isBlank } from '../../text/rows';
import type { Column, Role } from './column';
import { headsetOf } from './headsets';
import type { Layout } from './layout';

const BY_NAME: readonly (readonly [RegExp, Role])[] = [
  [
    /^(t|((lsl|unix|original|elapsed|relative|date|device)?(time|timestamp|timepoint)s?(formatted|\d+hz)?)|elapsed|zeit|temps|tiempo|tempo|tijd|secs?|seconds?|m?s|msec|milliseconds?|latency)$/,
    'time',
  ],
  [
    /^(index|idx|n|no|nr|row|samples?(index|idx|number|num|no|nr|count|counter|id)?|(eeg|packet)?counter|frames?|unnamed0|pack(et|age)(num|number)?)$/,
    'counter',
  ],
  [/^(epoch|trial|segment)(index|number|no|id)?$/, 'trial'],
  [
    /^(markers?|events?|triggers?|trig|stim|stimulus|stimulation|status|labels?|annotations?|comments?|notes?|class|condition|elements|stage)(channel|id|code|type|value|name)?\d*$|^sti\d+$/,
    'marker',
  ],
  [/^(date|notused|subject(id)?|participant(id)?|session|run|id|event(date|duration)|unnamed\d+)$/, 'spare'],
];

/** What the first rows of a column without a telling name show it to be. */
function roleOfValues(values: readonly number[], leading: boolean): Role {
  const steps = values.slice(1).map((value, i) => value - values[i]);
  const last = values[values.length - 1];
  // Seconds or milliseconds since 1970.
  const stamped = [1e9, 1e12].some((unit) => last > unit && last < 4 * unit);
  if (stamped && steps.length > 1 && steps.every((step) => step >= 0) && steps.some((step) => step > 0)) return 'time';
  if (!leading || steps.length < 7) return 'signal';
  if (values.every(Number.isInteger) && steps.filter((step) => step === 1).length >= 0.9 * steps.length)
    return 'counter';
  const middle = steps.toSorted((a, b) => a - b)[steps.length >> 1];
  const even = steps.filter((step) => step > 0 && Math.abs(step - middle) <= 0.51 * middle).length;
  return even >= 0.98 * steps.length && values[0] >= 0 ? 'time' : 'signal';
}

function findRoles({ table, start, kinds, titles }: Layout, { warn }: ReadContext): Column[] {
  const rows = table.first.slice(start, start + 2000).filter((row) => !row.comment && !isBlank(row));
  let leading = true;
  return Array.from({ length: Math.max(kinds.length, titles.length) }, (_, at): Column => {
    const title = titles[at] ?? { name: '' };
    const kind = kinds[at] ?? 'empty';
    const named =
      title.name === '#'
        ? 'counter'
        : secondsIn(title.unit)
          ? 'time'
          : BY_NAME.find(([pattern]) => pattern.test(keyOf(title.name)))?.[1];
    if (isSignalUnit(parseUnit(title.unit).unit)) return { ...title, role: 'signal' };
    if (kind === 'clock') return { ...title, role: 'time' };
    if (named)
      return {
        ...title,
        role: kind === 'text' && named !== 'marker' ? 'text' : kind === 'empty' && named !== 'marker' ? 'spare' : named,
      };
    if (kind === 'text') return { ...title, role: 'text' };
    const values = rows.map(({ cells }) => parseNumber(cells[at] ?? '', table.mark) ?? NaN);
    const role = title.unit || standardPosition(title.name) ? 'signal' : roleOfValues(values, leading);
    if (role === 'signal' && kind === 'number') leading = false;
    if (role !== 'signal' && (title.name || titles.length === 0))
      warn([
        `Column ${at + 1} rises steadily, and was taken for ${role === 'time' ? 'time' : 'a count of samples'}. If it is a signal, give `,
        { option: 'timeColumn', value: 'none' },
        '.',
      ]);
    return { ...title, role };
  });
}

/** The `timeColumn` option, or else the first time column that holds numbers. The others are spare. */
function withOneTime(columns: readonly Column[], { kinds }: Layout, { options }: ReadContext): Column[] {
  const asked = options.timeColumn?.trim().toLowerCase();
  const times = columns.flatMap(({ role }, at) => (role === 'time' ? [at] : []));
  let chosen = times.find((at) => kinds[at] === 'number') ?? times[0];
  if (asked !== undefined) {
    const named = columns.findIndex(({ name }) => name.toLowerCase() === asked);
    chosen = asked === 'none' ? -1 : named >= 0 ? named : Number(asked) - 1;
    if (asked !== 'none' && !columns[chosen]) {
      const names = listNames(
        columns.map(({ name }, at) => name || at + 1),
        30,
      );
      throw new RestwaveError('invalid-option', `There is no time column ${quote(asked)}. The columns are ${names}.`);
    }
  }
  return columns.map((column, at) => ({
    ...column,
    role: at === chosen ? 'time' : column.role === 'time' ? 'spare' : column.role,
  }));
}

/** What each column is for. */
export function describeColumns(layout: Layout, context: ReadContext): Column[] {
  const device = headsetOf(layout);
  const guessing = context.options.timeColumn === undefined && !device;
  const found = findRoles(layout, guessing ? context : { ...context, warn: () => undefined });
  const byName = ({ name }: Column, at: number): boolean =>
    layout.kinds[at] !== 'number' || BY_NAME.some(([pattern]) => pattern.test(keyOf(name)));
  const roles =
    context.options.timeColumn?.toLowerCase() === 'none'
      ? found.map((column, at): Column => (byName(column, at) ? column : { ...column, role: 'signal' }))
      : found;
  const unit = /\b(?:units?\s*[:=]?|in)\s+\(?((?:micro|milli|nano) ?volts?|volts?|[uµμmn]?V)(?!\w)/i.exec(
    layout.notes,
  )?.[1];
  const columns =
    device?.describe(roles) ??
    roles.map((column) => (column.role === 'signal' ? { ...column, unit: column.unit ?? unit } : column));
  return withOneTime(columns, layout, context);
}
