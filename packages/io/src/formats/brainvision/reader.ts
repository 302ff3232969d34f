import { HEAD_RADIUS, RestwaveError, type Annotation } from '@restwave/core';
import { readStretches } from '../../bytes/grid';
import { baseName, corrupt, extensionOf, findBeside, stemOf, type InputFile } from '../../bytes/input-file';
import { fromSpherical, placeChannels } from '../../positions/frame';
import { findCompanion } from '../../recording/companion';
import {
  requireChannelCount,
  requireRate,
  type Contents,
  type Format,
  type ReadContext,
  type StoredChannel,
} from '../../recording/format';
import { timelineWithBreaks } from '../../recording/timeline';
import { previewText, quote } from '../../text/decode';
import { parseNumber } from '../../text/numbers';
import { binarySamples, textSamples } from './samples';
import { fieldsOf, readSections, type Section } from './sections';

type Sections = (name: string) => Section;

function numberOf(text: string | undefined): number {
  return parseNumber(text ?? '', 'either') ?? NaN;
}

function readChannels(
  file: InputFile,
  sections: Sections,
  count: number,
  sampleRate: number,
  { warn }: ReadContext,
): StoredChannel[] {
  const entries = Array.from({ length: count }, (_, i) => {
    const entry = sections('channel infos').get(`ch${i + 1}`);
    if (entry === undefined)
      throw corrupt(
        file,
        `is truncated or damaged: it lists ${count} channels, but does not describe channel ${i + 1}.`,
      );
    const [label, , resolution, unit] = fieldsOf(entry);
    const gain = resolution ? numberOf(resolution) : 1;
    if (!Number.isFinite(gain))
      throw corrupt(file, `gives channel ${i + 1} a resolution of ${quote(resolution)}, where a number should be.`);
    return { label, sampleRate, gain, unit: unit || 'uV' };
  });
  if (sections('channel infos').has(`ch${count + 1}`))
    throw corrupt(file, `lists ${count} channels, but describes more.`);
  const coordinates = entries.map((_, i) => fieldsOf(sections('coordinates').get(`ch${i + 1}`) ?? '').map(numberOf));
  // A radius of 1 marks an ideal place, also among places that were measured in millimetres.
  const ideal = coordinates.some(([radius]) => radius > 20) ? 1000 * HEAD_RADIUS : 1;
  const points = entries.map(({ label }, i) => {
    const [radius, theta, phi] = coordinates[i];
    return { name: label, position: fromSpherical(theta, phi, radius === 1 ? ideal : radius) };
  });
  const places = placeChannels({ points }, warn);
  return entries.map((entry) => ({ ...entry, position: places.get(entry.label) }));
}

/** `yyyymmddhhmmss` and microseconds. Zeros stand for no date. */
function startTimeOf(date: string | undefined, { warn }: ReadContext): string | undefined {
  if (!date || /^0+$/.test(date)) return undefined;
  const text = date.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)\d*$/, '$1-$2-$3T$4:$5:$6');
  if (new Date(`${text}Z`).toJSON()?.slice(0, 19) === text) return text;
  warn(`The start date ${quote(date)} is not valid, so the start time is left unset.`);
  return undefined;
}

async function readMarkers(
  file: InputFile | undefined,
  sampleRate: number,
  context: ReadContext,
): Promise<{ annotations: Annotation[]; breaks: number[]; startTime?: string }> {
  const entries = file ? (await readSections(file, context))('marker infos').values() : [];
  const markers = [...entries].map(fieldsOf);
  const joints = markers.filter(([type]) => /^New Segment$/i.test(type));
  return {
    annotations: markers.map(([type, description = '', position, size]) => ({
      onset: (numberOf(position) - 1) / sampleRate,
      duration: Math.max(0, numberOf(size) || 0) / sampleRate,
      description: `${type}/${description}`,
    })),
    breaks: joints.map(([, , position]) => Math.round(numberOf(position)) - 1),
    startTime: startTimeOf(joints.find(([, , position]) => numberOf(position) <= 1)?.[5], context),
  };
}

async function findFiles(
  file: InputFile,
  common: Section,
  context: ReadContext,
): Promise<{ data: InputFile; markers?: InputFile }> {
  const named = (key: string): string => baseName(common.get(key) ?? '').replace('$b', () => stemOf(file.name));
  const data = await findCompanion(
    file,
    named('datafile'),
    [extensionOf(named('datafile')), 'eeg', 'dat', 'seg'],
    context,
  );
  if (!data)
    throw new RestwaveError(
      'file-access',
      `${file.name} needs its data file ${quote(named('datafile'))}, which is missing from its folder.`,
    );
  const wanted = named('markerfile');
  const markers =
    wanted || (await findBeside(file, `${stemOf(file.name)}.vmrk`))
      ? await findCompanion(file, wanted, ['vmrk', 'amrk'], context)
      : undefined;
  if (!markers)
    context.warn(
      `The marker file ${wanted ? `${quote(wanted)} ` : ''}is missing, so there are no annotations, and any breaks in the recording are unknown.`,
    );
  return { data, markers };
}

async function open(file: InputFile, context: ReadContext): Promise<Contents> {
  const sections = await readSections(file, context);
  const common = sections('common infos');
  const word = (key: string, usual: string): string => common.get(key)?.toUpperCase() || usual;
  const kind = word('datatype', 'TIMEDOMAIN');
  const orientation = word('dataorientation', 'MULTIPLEXED');
  if (kind !== 'TIMEDOMAIN')
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} holds ${quote(kind)} data, not signals in time. Export the raw data.`,
    );
  if (!/^(MULTIPLEXED|VECTORIZED)$/.test(orientation))
    throw corrupt(file, `has the unknown data orientation ${quote(orientation)}.`);
  const count = numberOf(common.get('numberofchannels'));
  if (Number.isNaN(count)) throw corrupt(file, 'is truncated or damaged: it does not give its number of channels.');
  requireChannelCount(file, count);
  const sampleRate = requireRate(file, exactRate(numberOf(common.get('samplinginterval'))), context.options);
  const channels = readChannels(file, sections, count, sampleRate, context);
  const { data, markers } = await findFiles(file, common, context);
  const layout = {
    // V-Amp stores one more channel than its header lists.
    channels: count + (extensionOf(file.name) === 'ahdr' ? 1 : 0),
    multiplexed: orientation === 'MULTIPLEXED',
    stated: Math.max(0, numberOf(common.get('datapoints'))) || undefined,
  };
  const ascii = word('dataformat', sections('binary infos').size > 0 ? 'BINARY' : 'ASCII') === 'ASCII';
  const stretch = ascii
    ? await textSamples(data, sections('ascii infos'), layout, context)
    : binarySamples(data, sections('binary infos'), layout, context);
  const { breaks, ...described } = await readMarkers(markers, sampleRate, context);
  const trial = /^(MARKERBASED|FIXTIME)$/.test(word('segmentationtype', ''))
    ? numberOf(common.get('segmentdatapoints'))
    : NaN;
  if (Number.isInteger(trial) && trial > 0)
    for (let start = trial; start < stretch.samples; start += trial) breaks.push(start);
  return {
    format: 'BrainVision',
    channels,
    ...described,
    timeline: () => timelineWithBreaks(stretch.samples, sampleRate, breaks),
    read: readStretches([stretch]),
  };
}

/** From an interval in microseconds. One such as 3333.3333 is a whole rate, rounded. */
function exactRate(interval: number): number {
  const rate = 1e6 / interval;
  return Math.abs(rate / Math.round(rate) - 1) < 1e-7 ? Math.round(rate) : rate;
}

export const brainVisionFormat: Format = {
  name: 'BrainVision',
  matches: (head) => /^\s*Brain ?Vision[^\r\n]{0,40}Header File/i.test(previewText(head.subarray(0, 400))),
  open,
};
