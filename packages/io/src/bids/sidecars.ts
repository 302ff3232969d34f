import { RestwaveError, listNames, matchNames, type Annotation } from '@restwave/core';
import { corrupt, type InputFile } from '../bytes/input-file';
import { readEventTable } from '../inputs/event-table';
import { placeChannels } from '../positions/frame';
import { readPoints } from '../positions/read';
import type { Contents, ReadContext, StoredChannel } from '../recording/format';
import { statedType } from '../recording/channel-types';
import { tidyLabel } from '../recording/labels';
import { parseUnit } from '../recording/units';
import { underHeader } from '../text/columns';
import { readJsonObject } from '../text/json';
import { allRows, openTable } from '../text/rows';
import { bidsDatatype, findSidecars } from './inheritance';

type Channels = readonly StoredChannel[];

/** For each channel, the value that is listed under its name. */
function byChannel<Value>(entries: readonly (readonly [string, Value])[], channels: Channels): (Value | undefined)[] {
  const indices = matchNames(
    entries.map(([name]) => tidyLabel(name)),
    channels.map(({ label }) => tidyLabel(label)),
  );
  return indices.map((index) => entries[index]?.[1]);
}

async function withChannelTable(side: InputFile, channels: Channels, context: ReadContext): Promise<Channels> {
  const table = await openTable(side, { ...context, options: { decimalMark: 'point' } });
  const columns = underHeader(await allRows(table), (find) => find('name') >= 0);
  if (!columns) throw corrupt(side, 'has no column named name.');
  const [name, type, units, status] = ['name', 'type', 'units', 'status'].map((key) => columns.find(key));
  const rows = byChannel(
    columns.rows.map(({ cells }) => [cells[name] ?? '', cells]),
    channels,
  );
  const unlisted = channels.filter((_, i) => !rows[i]).map(({ label }) => label);
  if (unlisted.length > 0)
    context.warn(`${side.name} does not list ${listNames(unlisted)}. They keep what their file says.`);
  return channels.map((channel, i) => {
    const cells = rows[i] ?? [];
    return {
      ...channel,
      type: statedType(cells[type]) ?? channel.type,
      // The samples are scaled to the unit in their own file, so the table only fills a blank.
      unit: parseUnit(channel.unit).unit === 'unknown' && !channel.bad ? cells[units] : channel.unit,
      bad: channel.bad || cells[status]?.toLowerCase() === 'bad',
    };
  });
}

async function withElectrodes(side: InputFile, channels: Channels, context: ReadContext): Promise<Channels> {
  try {
    const places = byChannel(
      [...placeChannels(await readPoints(side, { ...context, options: {} }), context.warn)],
      channels,
    );
    return channels.map((channel, i) => ({ ...channel, position: places[i] ?? channel.position }));
  } catch (error) {
    if (!(error instanceof RestwaveError)) throw error;
    context.warn(`${error.message} Its positions were not used.`);
    return channels;
  }
}

function mergeAnnotations(own: readonly Annotation[], listed: readonly Annotation[]): Annotation[] {
  const keyOf = ({ onset, description }: Annotation): string => `${onset.toFixed(3)} ${description}`;
  const keys = new Set(listed.map(keyOf));
  return [...own.filter((annotation) => !keys.has(keyOf(annotation))), ...listed];
}

/** Adds what a BIDS recording's side files say: channel types, bad channels, positions, events and line frequency. */
export async function applySidecars(file: InputFile, contents: Contents, context: ReadContext): Promise<Contents> {
  const datatype = bidsDatatype(file.name);
  if (!datatype) return contents;
  const nearest = async (ending: string): Promise<InputFile | undefined> => {
    const [side] = await findSidecars(file, ending);
    if (side) context.use(side);
    return side;
  };
  let { channels, annotations } = contents;
  const table = await nearest('channels.tsv');
  const electrodes = await nearest('electrodes.tsv');
  const events = await nearest('events.tsv');
  if (table) channels = await withChannelTable(table, channels, context);
  if (electrodes) channels = await withElectrodes(electrodes, channels, context);
  if (events) annotations = mergeAnnotations(annotations, await readEventTable(events, { ...context, options: {} }));
  let settings: Record<string, unknown> = {};
  for (const side of await findSidecars(file, `${datatype}.json`)) {
    context.use(side);
    settings = { ...(await readJsonObject(side, context)), ...settings };
  }
  const mains = Number(settings.PowerLineFrequency);
  const rate = Number(settings.SamplingFrequency);
  if (rate > 0 && channels.every(({ sampleRate }) => Math.abs(sampleRate / rate - 1) > 1e-3))
    context.warn(
      `The BIDS side file gives a rate of ${rate} Hz, which no channel has. The recording's own rate was used.`,
    );
  const [room] = [settings.AssociatedEmptyRoom].flat();
  return {
    ...contents,
    channels,
    annotations,
    lineFrequency: mains > 0 ? mains : contents.lineFrequency,
    emptyRoom: typeof room === 'string' && room !== 'n/a' ? room.replace(/^bids::/, '') : undefined,
  };
}
