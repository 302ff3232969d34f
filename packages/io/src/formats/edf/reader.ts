import { listNames, type Selection } from '@restwave/core';
import { BLOCK_BYTES, type InputFile } from '../../bytes/input-file';
import type { Contents, Format, ReadContext, StoredChannel } from '../../recording/format';
import { statedType } from '../../recording/channel-types';
import { decodeWestern } from '../../text/decode';
import { readEdfAnnotations } from './annotations';
import { headerNumber, readEdfHeader, type EdfHeader, type EdfSignal } from './header';

/** A physical value is `(digital - zero) * gain + base`. */
interface Scaling {
  readonly zero: number;
  readonly gain: number;
  readonly base: number;
}

type ScaledSignal = EdfSignal & Scaling & { readonly channel: StoredChannel };

const UNSCALED: Scaling = { zero: 0, gain: 1, base: 0 };

function describeSignal(signal: EdfSignal, { width, recordDuration }: EdfHeader): ScaledSignal {
  const { label, unit, transducer, physicalMinimum, physicalMaximum, digitalMinimum, digitalMaximum } = signal.fields;
  // Fifteen digits undo the rounding in a quotient such as 7 / 0.07.
  const named = { label, sampleRate: Number((signal.samples / recordDuration).toPrecision(15)) };
  if (width === 3 && /^status$/i.test(label)) return { ...signal, ...UNSCALED, channel: { ...named, type: 'trigger' } };
  const [base, top, zero, most] = [physicalMinimum, physicalMaximum, digitalMinimum, digitalMaximum].map(headerNumber);
  const gain = (top - base) / (most - zero);
  if (gain === 0 || !Number.isFinite(gain))
    return { ...signal, ...UNSCALED, channel: { ...named, type: 'misc', bad: true } };
  const [, stated, region] =
    /^(eeg|mag|grad|source|csd|ieeg|eog|ecg|emg|trigger|misc) channel(?: (\w+-[lr]h))?$/.exec(transducer) ?? [];
  return { ...signal, zero, gain, base, channel: { ...named, label: region ?? label, unit, type: statedType(stated) } };
}

function decodeRun(
  bytes: Uint8Array,
  from: number,
  width: number,
  { zero, gain, base }: Scaling,
  into: Float64Array,
  start: number,
  stop: number,
): void {
  if (width === 2) {
    for (let i = start, at = from; i < stop; i++, at += 2)
      into[i] = ((((bytes[at + 1] << 24) >> 16) | bytes[at]) - zero) * gain + base;
  } else {
    for (let i = start, at = from; i < stop; i++, at += 3)
      into[i] = ((((bytes[at + 2] << 24) >> 8) | (bytes[at + 1] << 8) | bytes[at]) - zero) * gain + base;
  }
}

/** Takes from each record only the bytes between the first and the last signal asked for. */
async function readRecords(
  file: InputFile,
  header: EdfHeader,
  signals: readonly ScaledSignal[],
  { start, stop }: Required<Selection>,
): Promise<Float64Array[]> {
  const data = signals.map(() => new Float64Array(stop - start));
  if (signals.length === 0 || start === stop) return data;
  const { width, recordBytes: stride } = header;
  const { samples } = signals[0];
  const offsets = signals.map(({ offset }) => offset);
  const low = Math.min(...offsets);
  const length = Math.max(...offsets) + samples * width - low;
  const step = Math.max(1, Math.floor(BLOCK_BYTES / 4 / length));
  const end = Math.ceil(stop / samples);
  for (let first = Math.floor(start / samples); first < end; first += step) {
    const count = Math.min(step, end - first);
    const bytes = await file.gather({ offset: header.dataOffset + first * stride + low, length, stride, count });
    for (let i = 0; i < count; i++) {
      const origin = (first + i) * samples;
      const from = Math.max(start, origin);
      const to = Math.min(stop, origin + samples);
      signals.forEach((signal, c) =>
        decodeRun(
          bytes,
          i * length + signal.offset - low + (from - origin) * width,
          width,
          signal,
          data[c],
          from - start,
          to - start,
        ),
      );
    }
  }
  return data;
}

async function open(file: InputFile, { warn }: ReadContext): Promise<Contents> {
  const header = await readEdfHeader(file, warn);
  const { annotations, runs } = await readEdfAnnotations(file, header, warn);
  const stored = header.signals.filter(({ isAnnotation }) => !isAnnotation);
  const signals = stored.filter(({ samples }) => samples > 0).map((signal) => describeSignal(signal, header));
  const empty = stored.filter(({ samples }) => samples === 0).map(({ fields }) => fields.label);
  if (empty.length > 0) warn(`Signals without samples were left out: ${listNames(empty)}.`);
  const dummies = signals.filter(({ channel }) => channel.bad).map(({ channel }) => channel.label || '(no label)');
  if (dummies.length > 0)
    warn(`Channels with no valid range are marked as bad and left unscaled: ${listNames(dummies)}.`);
  return {
    format: header.format,
    startTime: header.startTime,
    channels: signals.map(({ channel }) => channel),
    annotations,
    timeline(sampleRate) {
      const perRecord = Math.round(sampleRate * header.recordDuration);
      const segments = runs.map(({ first, onset }, i) => ({
        start: first * perRecord,
        stop: (runs[i + 1]?.first ?? header.records) * perRecord,
        onset,
      }));
      return { samples: header.records * perRecord, segments };
    },
    read: (selection) =>
      readRecords(
        file,
        header,
        selection.channels.map((i) => signals[i]),
        selection,
      ),
  };
}

function matches(head: Uint8Array): boolean {
  const text = decodeWestern(head.subarray(0, 256)).replaceAll('\0', ' ');
  // A table of numbers may also begin with a zero and spaces, but it soon has a line end.
  return (
    text.startsWith('ÿBIOSEMI') ||
    (text.startsWith('0       ') &&
      (!/[\r\n]/.test(text) || (/^[\d ]{8}$/.test(text.slice(184, 192)) && /^\d\d\.\d\d\.\d\d/.test(text.slice(168)))))
  );
}

export const edfFormat: Format = { name: 'EDF, BDF', matches, open };
