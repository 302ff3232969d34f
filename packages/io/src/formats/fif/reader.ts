import { rescale, type Annotation, type Segment } from '@restwave/core';
import { gridStretch, readStretches, type Stretch } from '../../bytes/grid';
import { corrupt, type InputFile } from '../../bytes/input-file';
import { widthOf } from '../../bytes/numbers';
import { requireRate, type Contents, type Format, type ReadContext, type StoredChannel } from '../../recording/format';
import { timelineOfTrials } from '../../recording/timeline';
import { readChannels, readMegSystem } from './channels';
import { readEpochs } from './epochs';
import { readHeadShape } from './geometry';
import { readParts, type Part } from './parts';
import { readProjectors } from './projectors';
import { BLOCKS, NUMBER_TYPES, TAGS, isFif, namesIn, numberIn, numbersIn, tagOf, type Tag } from './tree';

/** A buffer, and the number of its first sample on the recorder's clock. */
type Buffer = Stretch & { readonly first: number };

function bufferOf({ file, type: code, offset, size }: Tag, channels: number): Stretch {
  const type = NUMBER_TYPES[code];
  const samples = type ? size / (channels * widthOf(type)) : NaN;
  if (!type || !Number.isInteger(samples))
    throw corrupt(
      file,
      `is damaged or not real-valued: a buffer of type ${code} and ${size} bytes does not hold ${channels} channels.`,
    );
  return gridStretch({ file, offset, type, bigEndian: true, channels, samples, multiplexed: true });
}

/** A skip counts samples, or buffers as long as the one after it. `clock` is where the part before ended. */
async function readBuffers(part: Part, channels: number, clock?: number): Promise<Buffer[]> {
  const { raw } = part;
  if (raw.kind === BLOCKS.epochs)
    return (await readEpochs(part, channels)).map((epoch, i) => ({
      ...epoch,
      first: (clock ?? 0) + i * epoch.samples,
    }));
  const buffers: Buffer[] = [];
  let first = Math.max(clock ?? -Infinity, (await numberIn(raw, TAGS.firstSample)) ?? clock ?? 0);
  let skipped = 0;
  for (const tag of raw.tags) {
    if (tag.kind === TAGS.skipBuffers) skipped += Math.max(0, (await numbersIn(tag))[0] || 0);
    if (tag.kind === TAGS.skipSamples) first += Math.max(0, (await numbersIn(tag))[0] || 0);
    if (tag.kind !== TAGS.buffer || tag.size === 0) continue;
    const stretch = bufferOf(tag, channels);
    first += skipped * stretch.samples;
    buffers.push({ ...stretch, first });
    [first, skipped] = [first + stretch.samples, 0];
  }
  return buffers;
}

/** Each part has its own calibration, which is applied here. */
function calibrated(buffer: Buffer, channels: readonly StoredChannel[], reference: readonly StoredChannel[]): Buffer {
  const fill: Stretch['fill'] = async (selection, into) => {
    await buffer.fill(selection, into);
    selection.channels.forEach((channel, c) => {
      const ratio = (channels[channel].gain ?? 1) / (reference[channel].gain || 1);
      rescale(into[c], ratio);
    });
  };
  return channels === reference ? buffer : { ...buffer, fill };
}

async function readAllBuffers(parts: readonly Part[], channels: readonly StoredChannel[]): Promise<Buffer[]> {
  const all: Buffer[] = [];
  for (const part of parts) {
    const own =
      part === parts[0]
        ? channels
        : await readChannels(part, part.info, (await numberIn(part.info, TAGS.sampleRate)) ?? NaN);
    if (
      own.length !== channels.length ||
      own.some(({ label, sampleRate }, i) => label !== channels[i].label || sampleRate !== channels[i].sampleRate)
    )
      throw corrupt(part.file, `is not the next part of ${parts[0].file.name}: their channels or rates differ.`);
    const last = all.at(-1);
    for (const buffer of await readBuffers(part, channels.length, last && last.first + last.samples))
      all.push(calibrated(buffer, own, channels));
  }
  if (all.length === 0) throw corrupt(parts[0].file, 'is truncated: it holds no whole buffer of samples.');
  return all;
}

function segmentsOf(buffers: readonly Buffer[], sampleRate: number): Segment[] {
  const segments: Segment[] = [];
  buffers.forEach(({ first, samples }, i) => {
    const start = segments.at(-1)?.stop ?? 0;
    const continues = i > 0 && first === buffers[i - 1].first + buffers[i - 1].samples;
    segments.push({
      start,
      onset: (first - buffers[0].first) / sampleRate,
      ...(continues && segments.pop()),
      stop: start + samples,
    });
  });
  return segments;
}

/** MNE stores onsets on the recorder's clock, whose zero lies before the first sample. */
async function readAnnotations({ blocks }: Part, origin: number): Promise<Annotation[]> {
  const block = blocks.find(({ kind }) => kind === BLOCKS.annotations);
  const onsets = await numbersIn(tagOf(block, TAGS.onsets));
  const ends = await numbersIn(tagOf(block, TAGS.ends));
  const names = await namesIn(block, TAGS.comment);
  return Array.from(onsets, (onset, i) => ({
    onset: onset - origin,
    duration: Math.max(0, ends[i] - onset),
    description: names[i] ?? '',
  }));
}

function reportCaveats(parts: readonly Part[], { warn }: ReadContext): void {
  const [{ raw }] = parts;
  if (raw.kind === BLOCKS.shielded)
    warn('The file was recorded with internal active shielding, and is distorted until it has been Maxwell filtered.');
  for (const { file, unfinished } of parts)
    if (unfinished) warn(`${file.name} has no end marker, and may be truncated. Its whole buffers were read.`);
}

async function open(file: InputFile, context: ReadContext): Promise<Contents> {
  const parts = await readParts(file, context);
  const [{ info }] = parts;
  const sampleRate = requireRate(file, await numberIn(info, TAGS.sampleRate), context.options);
  const channels = await readChannels(parts[0], info, sampleRate);
  const buffers = await readAllBuffers(parts, channels);
  const epoched = parts[0].raw.kind === BLOCKS.epochs;
  const lengths = buffers.map(({ samples }) => samples);
  const segments = epoched ? timelineOfTrials(lengths, sampleRate).segments : segmentsOf(buffers, sampleRate);
  const origin = buffers[0].first / sampleRate;
  const date = await numberIn(info, TAGS.date);
  const mains = await numberIn(info, TAGS.lineFrequency);
  const projectors = await readProjectors(parts[0], context);
  reportCaveats(parts, context);
  return {
    format: 'FIF',
    channels,
    meg: await readMegSystem(parts[0], channels),
    headShape: await readHeadShape(parts[0]),
    projectors,
    // Those of epochs are timed on the recording that they were cut from.
    annotations: epoched ? [] : await readAnnotations(parts[0], origin),
    lineFrequency: mains && mains > 0 ? mains : undefined,
    startTime: date && !epoched ? new Date(1000 * (date + origin)).toJSON()?.slice(0, 19) : undefined,
    timeline: () => ({ samples: segments[segments.length - 1].stop, segments }),
    read: readStretches(buffers),
  };
}

export const fifFormat: Format = { name: 'FIF', matches: isFif, open };
