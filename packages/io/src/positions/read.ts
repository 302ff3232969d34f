import { RestwaveError, type Position } from '@restwave/core';
import { findSidecars } from '../bids/inheritance';
import { corrupt, findBeside, readHead, type InputFile } from '../bytes/input-file';
import type { ReadContext } from '../recording/format';
import { looksLikeText } from '../text/decode';
import { readJsonObject } from '../text/json';
import { readText } from '../text/lines';
import { openTable } from '../text/rows';
import { fromNoseFirst, toHeadFrame, type NamedPosition, type Points } from './frame';
import { pointsOfElc, pointsOfXml } from './marked-up';
import { pointsOfTable } from './table';

function isPosition(value: unknown): value is Position {
  return Array.isArray(value) && value.length === 3 && value.every(Number.isFinite);
}

/** Adds what the `coordsystem.json` of a BIDS `electrodes.tsv` says: the unit, the axes and the landmarks. */
async function withCoordinateSystem(file: InputFile, found: Points, context: ReadContext): Promise<Points> {
  const name = file.name.replace(/electrodes\.tsv$/i, 'coordsystem.json');
  if (name === file.name) return found;
  const spaceOf = (other: InputFile): string | undefined => /(?:^|_)space-([^_]+)/.exec(other.name)?.[1];
  const inherited = (await findSidecars(file, 'coordsystem.json')).filter((other) =>
    [undefined, spaceOf(file)].includes(spaceOf(other)),
  );
  const side = (await findBeside(file, name)) ?? inherited.at(0);
  if (!side) return found;
  context.use(side);
  const json = await readJsonObject(side, context);
  const [system, unit] = ['System', 'Units'].map((key) => json[`EEGCoordinate${key}`] ?? json[`iEEGCoordinate${key}`]);
  const shared = json.AnatomicalLandmarkCoordinateSystem === system && json.AnatomicalLandmarkCoordinateUnits === unit;
  const landmarks = Object.entries((shared && json.AnatomicalLandmarkCoordinates) || {}).flatMap(([label, position]) =>
    /^(NAS|LPA|RPA)$/i.test(label) && isPosition(position) ? [{ name: label, position }] : [],
  );
  const points = [...found.points, ...(landmarks.length === 3 ? landmarks : [])];
  const noseFirst = typeof system === 'string' && /^(CTF|4DBti|KitYokogawa|EEGLAB(-HJ)?|ALS)$/i.test(system);
  return {
    points: noseFirst ? points.map((point) => ({ ...point, position: fromNoseFirst(point.position) })) : points,
    unit: typeof unit === 'string' ? unit : found.unit,
  };
}

/** The points of a positions file in any of its formats, as the file gives them. */
export async function readPoints(file: InputFile, context: ReadContext): Promise<Points> {
  if (!looksLikeText(await readHead(file, 8192)))
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} is not a text file of positions, such as .elc, .sfp, .locs, .ced, .bvef, .tsv or .csv.`,
    );
  const text = await readText(file, context);
  if (text.trimStart().startsWith('<')) return pointsOfXml(file, text);
  if (/^[ \t]*Positions[ \t]*$/im.test(text) && /^[ \t]*(Labels|NumberPositions|UnitPosition)/im.test(text))
    return pointsOfElc(file, text);
  return withCoordinateSystem(file, await pointsOfTable(await openTable(file, context)), context);
}

export async function positionsOf(file: InputFile, context: ReadContext): Promise<NamedPosition[]> {
  if (file.size === 0) throw corrupt(file, 'is empty.');
  const positions = toHeadFrame(await readPoints(file, context), context.warn);
  if (!positions) {
    throw new RestwaveError(
      'ambiguous-file',
      `The coordinates in ${file.name} do not fit the size of a head in m, cm or mm. Give their unit in the header, as in "x (mm)".`,
    );
  }
  if (positions.length === 0) throw corrupt(file, 'holds no positions.');
  return positions;
}
