import { corrupt, type InputFile } from '../bytes/input-file';
import { quote } from '../text/decode';
import { parseNumber } from '../text/numbers';
import { elementText, withoutComments } from '../text/xml';
import { fromSpherical, type NamedPosition, type Points } from './frame';

function numbersOf(file: InputFile, cells: readonly (string | undefined)[], where: string): number[] {
  return cells.map((cell = '') => {
    const value = parseNumber(cell, 'either');
    if (value === undefined || !cell) throw corrupt(file, `has ${quote(cell)} for ${where}, where a number should be.`);
    return value;
  });
}

/** ASA's `.elc`: a list of positions, each perhaps after `name :`, and then a list of labels. */
export function pointsOfElc(file: InputFile, text: string): Points {
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));
  const section = (title: RegExp): string[] => {
    const rest = lines.slice(lines.findIndex((line) => title.test(line)) + 1 || lines.length);
    const end = rest.findIndex((line) =>
      /^(Labels$|Positions|Number[A-Z]|Unit[A-Z]|Type[A-Z]|Polygons$|HeadShape)/i.test(line),
    );
    return end < 0 ? rest : rest.slice(0, end);
  };
  const rows = section(/^Positions$/i);
  const labelLines = section(/^Labels$/i);
  const labels = labelLines.length === rows.length ? labelLines : labelLines.flatMap((line) => line.split(/\s+/));
  const stated = Number(/^[ \t]*NumberPositions[= \t]+(\d+)/im.exec(text)?.[1] ?? rows.length);
  if (stated !== rows.length || !(labels.length === rows.length || rows.every((row) => row.includes(':'))))
    throw corrupt(file, `lists ${stated} electrodes, but has ${rows.length} positions and ${labels.length} labels.`);
  const points = rows.map((row, i): NamedPosition => {
    const colon = row.lastIndexOf(':');
    const name = colon < 0 ? labels[i] : row.slice(0, colon).trim();
    const cells = row
      .slice(colon + 1)
      .trim()
      .split(/\s+/);
    const [x, y, z] = numbersOf(file, [cells[0], cells[1], cells[2]], `electrode ${name}`);
    return { name, position: [x, y, z] };
  });
  return { points, unit: /^[ \t]*UnitPosition[= \t]+(\w+)/im.exec(text)?.[1] };
}

/** BrainVision's `.bvef` (angles) and CapTrak's `.bvct` (millimetres). */
export function pointsOfXml(file: InputFile, text: string): Points {
  const xml = withoutComments(text);
  if (!/<\/(\w+:)?(Electrodes|CapTrakElectrodeList)\s*>/i.test(xml))
    throw corrupt(file, 'is truncated, or is not a BrainVision electrode file.');
  const entries = xml.split(/<(?:\w+:)?(?:CapTrak)?Electrode(?:\s[^<>]*)?>/i).slice(1);
  const points = entries.map((entry, i): NamedPosition => {
    const name = elementText(entry, 'Name') || String(i + 1);
    const tags = elementText(entry, 'X') === undefined ? ['Theta', 'Phi', 'Radius'] : ['X', 'Y', 'Z'];
    const [a, b, c] = numbersOf(
      file,
      tags.map((tag) => elementText(entry, tag)),
      `electrode ${name}`,
    );
    // A radius of zero says that the electrode has no place.
    return { name, position: tags[0] === 'X' ? [a, b, c] : fromSpherical(a, b, c || NaN) };
  });
  return { points };
}
