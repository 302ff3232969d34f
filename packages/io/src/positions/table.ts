import { RestwaveError, type Position } from '@restwave/core';
import { corrupt, extensionOf } from '../bytes/input-file';
import { underHeader, type NamedColumns } from '../text/columns';
import { unguard } from '../text/encode-table';
import { parseNumber } from '../text/numbers';
import { allRows, commonest, numberAt, type Row, type TextTable } from '../text/rows';
import { fromNoseFirst, fromPolar, fromSpherical, type NamedPosition, type Points } from './frame';

type Find = NamedColumns['find'];

const NAMES = ['name', 'roiname', 'electrode', 'channel', 'chname', 'channelname', 'site', 'labels'];
const GROUPS = ['label', 'parcel', 'region', 'roi', 'group', 'network', 'roilabel'];
const AXES = [
  ['x', 'y', 'z'],
  ['r', 'a', 's'],
  ['xmni', 'ymni', 'zmni'],
  ['mnix', 'mniy', 'mniz'],
];

function axesOf(find: Find): string[] | undefined {
  return [...AXES, ['theta', 'phi'], ['theta', 'radius']].find((keys) => keys.every((key) => find(key) >= 0));
}

function namesOf({ find, rows }: NamedColumns): { name: string; label?: string }[] {
  const column = (at: number): string[] | undefined =>
    at < 0 ? undefined : rows.map(({ cells }) => unguard(cells[at] ?? '').normalize());
  const names = column(find(...NAMES));
  const groups = column(find(...GROUPS));
  const unique = groups && new Set(groups).size === rows.length;
  // pandas leaves its index column without a title.
  const own = names ?? (unique ? groups : column(find('')));
  // A running number beside a name is no parcel.
  const labels = unique && (!names || groups.every((group) => /^\d+$/.test(group))) ? undefined : groups;
  return rows.map((_, i) => ({
    name: own?.[i] || String(i + 1),
    ...(labels?.[i] && labels[i] !== 'n/a' && { label: labels[i] }),
  }));
}

function fromNamedColumns(table: TextTable, columns: NamedColumns): Points {
  const { find, titles, rows } = columns;
  const axes = axesOf(find) ?? [];
  const eeglab = find('labels') >= 0 && find('theta', 'sphtheta') >= 0 && find('phi') < 0;
  const placeOf = (row: Row): Position => {
    const at = (key: string): number => (find(key) < 0 ? NaN : numberAt(table, row, find(key)));
    const [a, b, c] = axes.map(at);
    if (axes[1] === 'phi') return fromSpherical(a, b, at('radius') || 1);
    if (axes[1] === 'radius') return fromPolar(a, b);
    if (![a, b, c].every(Number.isFinite) && ![a, b, c].every(Number.isNaN))
      throw corrupt(table.file, `lacks a coordinate in row ${row.line}.`);
    return eeglab ? fromNoseFirst([a, b, c]) : [a, b, c];
  };
  const names = namesOf(columns);
  return { points: rows.map((row, i) => ({ ...names[i], position: placeOf(row) })), unit: titles[find(axes[0])].unit };
}

/** Layouts without a header, by which cells are numbers (n) and which are text (t). */
const LAYOUTS: Record<string, (numbers: number[], extension: string) => Position> = {
  tnnn: ([x, y, z]) => [x, y, z],
  nnnt: ([first, second, third], extension) =>
    /^(locs?|eloc)$/.test(extension) ? fromPolar(second, third) : [first, second, third],
  nnn: ([x, y, z]) => [x, y, z],
  nnnn: ([, x, y, z], extension) => (/^(locs?|eloc)$/.test(extension) ? fromPolar(x, y) : [x, y, z]),
  nnnnt: ([, x, y, z]) => [x, y, z],
  tnn: ([theta, phi]) => fromSpherical(theta, phi),
};

function fromBareColumns(table: TextTable, all: readonly Row[]): Points {
  const rows = all.map((row) => ({ ...row, cells: row.cells.filter(Boolean) }));
  const shapeOf = ({ cells }: Row): string =>
    cells
      .slice(0, 9)
      .map((cell) => (parseNumber(cell, table.mark) === undefined ? 't' : 'n'))
      .join('')
      .replace(/t+/g, 't');
  const shape = commonest(rows.map(shapeOf));
  if (!Object.hasOwn(LAYOUTS, shape)) {
    throw new RestwaveError(
      'unsupported-format',
      `${table.file.name} is not a table of positions. It needs columns named name, x, y and z, or must be .elc, .sfp, .locs, .ced, .bvef or .bvct.`,
    );
  }
  const body = rows.slice(rows.findIndex((row) => shapeOf(row).includes('nn')));
  // Under any name, EEGLAB's polar layout gives itself away by its running number.
  const polar = shape === 'nnnt' && body.every(({ cells }, i) => cells[0] === String(i + 1));
  const points = body.map((row, i): NamedPosition => {
    const count = shape.replace('t', '').length;
    const first = shape[0] === 't' ? Math.max(1, row.cells.length - count) : 0;
    if (row.cells.length < first + count) throw corrupt(table.file, `lacks a coordinate in row ${row.line}.`);
    const numbers = Array.from({ length: count }, (_, k) => numberAt(table, row, first + k));
    const name = shape === 'nnnn' ? row.cells[0] : row.cells.toSpliced(first, count).join(' ');
    return {
      name: name.replace(/\.+$/, '') || String(i + 1),
      position: LAYOUTS[shape](numbers, polar ? 'locs' : extensionOf(table.file.name)),
    };
  });
  return { points };
}

/** `.tsv`, `.csv`, `.ced`, `.sfp`, `.locs` and tables of angles. */
export async function pointsOfTable(table: TextTable): Promise<Points> {
  const rows = await allRows(table);
  const columns = underHeader(rows, (find) => axesOf(find) !== undefined);
  return columns
    ? fromNamedColumns(table, columns)
    : fromBareColumns(
        table,
        rows.filter(({ comment }) => !comment),
      );
}
