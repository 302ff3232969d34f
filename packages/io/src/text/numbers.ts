import { RestwaveError } from '@restwave/core';
import { giveOneOf } from '../recording/options';
import { quote } from './decode';

/**
 * `either` is for a file whose columns differ, and allows no thousands separators. `unproven` is for one that begins
 * with whole numbers only: it is like `either`, but refuses `1,234`.
 */
export type DecimalMark = 'point' | 'comma' | 'either' | 'unproven';

const MISSING = /^(|[+-]?nan|na|n\/a|#n\/?a|#nv|null|none|-|\.)$/i;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}([,'’\s]\d{3})+(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([.'’\s]\d{3})+(,\d*)?$/,
};

function parseUnusual(cell: string, mark: DecimalMark): number | undefined {
  let text = cell.trim().replace(/[−–]/g, '-');
  if (MISSING.test(text)) return NaN;
  if (/^[+-]?inf(inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  if (mark === 'unproven' && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) return undefined;
  if ((mark === 'point' || mark === 'comma') && GROUPED[mark].test(text))
    text = text.replace(mark === 'point' ? /[,'’\s]/g : /[.'’\s]/g, '');
  else if (mark === 'comma' && text.includes('.')) return undefined;
  if (mark !== 'point') text = text.replace(',', '.');
  return PLAIN.test(text) ? Number(text.replace(/d/i, 'e')) : undefined;
}

/** The number in a cell; NaN where it is empty or says that it is missing; nothing where it holds other text. */
export function parseNumber(cell: string, mark: DecimalMark): number | undefined {
  const value = mark === 'comma' ? NaN : Number(cell);
  // Number() also takes blanks for zero, and 0x10 for sixteen.
  const trusted = Number.isInteger(value) ? cell === '0' || PLAIN.test(cell.trim()) : !Number.isNaN(value);
  return trusted ? value : parseUnusual(cell, mark);
}

/** Whether a cell is a number under either decimal mark. */
export function isNumeric(cell: string): boolean {
  if (cell.trimEnd().endsWith(',')) return false;
  return !Number.isNaN(parseNumber(cell, 'point') ?? parseNumber(cell, 'comma') ?? NaN);
}

/** The mark that the cells prove. `1,234` alone proves nothing, and is refused. */
export function detectDecimalMark(name: string, cells: readonly string[]): DecimalMark {
  let points = 0;
  let commas = 0;
  let doubtful = '';
  for (const cell of cells) {
    const asPoint = parseNumber(cell, 'point');
    const asComma = parseNumber(cell, 'comma');
    if (asComma === undefined && asPoint !== undefined) points++;
    else if (asPoint === undefined && asComma !== undefined) commas++;
    else if (asPoint !== asComma && cell.includes(',')) doubtful = cell;
  }
  if (commas > 0) return points > 0 ? 'either' : 'comma';
  if (points > 0) return 'point';
  if (!doubtful) return cells.some((cell) => GROUPED.point.test(cell.trim())) ? 'point' : 'unproven';
  throw new RestwaveError('ambiguous-file', [
    `In ${name}, the comma of ${quote(doubtful.trim())} could mark decimals or thousands.`,
    ...giveOneOf('decimalMark', 'comma', 'point'),
  ]);
}
