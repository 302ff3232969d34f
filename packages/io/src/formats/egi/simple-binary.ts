// Net Station's simple binary export. It is big-endian, and each sample holds the electrodes and then one state for each event code.
import { findRuns, type Annotation } from '@restwave/core';
import { gridStretch, readStretches, type ReadSamples } from '../../bytes/grid';
import { corrupt, readBytes, requireWithin, type InputFile } from '../../bytes/input-file';
import { viewOf, widthOf, type NumberType } from '../../bytes/numbers';
import { requireChannelCount, requireRate, type Contents, type Format, type ReadContext } from '../../recording/format';
import { timelineOfTrials } from '../../recording/timeline';
import { fieldText } from '../../text/decode';

/** By the version without its lowest bit, which says that the file is in segments. */
const TYPES: Partial<Record<number, NumberType>> = { 2: 'i2', 4: 'f4', 6: 'f8' };
const FIXED_BYTES = 30;
/** A segment's category and time. */
const SEGMENT_BYTES = 6;

function matches(head: Uint8Array): boolean {
  if (head.length < FIXED_BYTES) return false;
  const view = viewOf(head);
  const [year, month, day, hour] = [4, 6, 8, 10].map((at) => view.getUint16(at));
  const dated = year > 1900 && year < 2200 && month <= 12 && day <= 31 && hour <= 24;
  return TYPES[view.getInt32(0) & ~1] !== undefined && dated;
}

function startTimeOf(view: DataView): string | undefined {
  const [year, month, day, hour, minute, second] = [4, 6, 8, 10, 12, 14].map((at) => view.getUint16(at));
  return month && day
    ? new Date(Date.UTC(year, month - 1, day, hour, minute, second)).toJSON().slice(0, 19)
    : undefined;
}

async function readEvents(
  read: ReadSamples,
  codes: readonly string[],
  firstColumn: number,
  samples: number,
  sampleRate: number,
): Promise<Annotation[]> {
  const states = codes.length
    ? await read({ channels: codes.map((_, i) => firstColumn + i), start: 0, stop: samples })
    : [];
  return states.flatMap((state, i) =>
    findRuns(state).map(({ start, stop }) => ({
      onset: start / sampleRate,
      duration: stop - start > 1 ? (stop - start) / sampleRate : 0,
      description: codes[i],
    })),
  );
}

async function open(file: InputFile, context: ReadContext): Promise<Contents> {
  let at = 0;
  const take = (length: number): Promise<Uint8Array> => readBytes(file, (at += length) - length, length, 'its header');
  const takeShort = async (): Promise<number> => viewOf(await take(2)).getUint16(0);
  const view = viewOf(await take(FIXED_BYTES));
  const segmented = view.getInt32(0) % 2 === 1;
  const type = TYPES[view.getInt32(0) & ~1] ?? 'f4';
  const sampleRate = requireRate(file, view.getUint16(20), context.options);
  const count = view.getUint16(22);
  requireChannelCount(file, count);
  for (let categories = segmented ? await takeShort() : 0; categories > 0; categories--) await take((await take(1))[0]);
  const segments = segmented ? await takeShort() : 1;
  const samples = viewOf(await take(4)).getInt32(0);
  if (samples < 1 || segments < 1)
    throw corrupt(file, `is damaged: it lists ${segments} segments of ${samples} samples.`);
  const codeBytes = await take(4 * (await takeShort()));
  const codes = Array.from({ length: codeBytes.length / 4 }, (_, i) => fieldText(codeBytes.subarray(4 * i, 4 * i + 4)));

  const channels = count + codes.length;
  const lead = segmented ? SEGMENT_BYTES : 0;
  const size = lead + channels * samples * widthOf(type);
  requireWithin(file, at, segments * size, 'its samples');
  const stretches = Array.from({ length: segments }, (_, i) =>
    gridStretch({ file, offset: at + i * size + lead, type, bigEndian: true, channels, samples, multiplexed: true }),
  );
  const read = readStretches(stretches);
  // Where the bits and the range are zero, the samples are microvolts already.
  const bits = view.getUint16(26);
  const range = view.getUint16(28);
  const gain = bits && range ? range / 2 ** bits : 1;
  return {
    format: 'EGI simple binary',
    startTime: startTimeOf(view),
    channels: Array.from({ length: count }, (_, i) => ({
      label: `E${i + 1}`,
      type: 'eeg',
      unit: 'uV',
      gain,
      sampleRate,
    })),
    annotations: await readEvents(read, codes, count, segments * samples, sampleRate),
    timeline: () => timelineOfTrials(new Array<number>(segments).fill(samples), sampleRate),
    read,
  };
}

export const egiBinaryFormat: Format = { name: 'EGI simple binary', matches, open };
