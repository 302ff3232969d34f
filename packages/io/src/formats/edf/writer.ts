import { listNames, type Recording } from '@restwave/core';
import { joinBytes, viewOf } from '../../bytes/numbers';
import { lostDetails, type Encoding } from '../../recording/encoding';
import { SIGNAL_FIELDS, type SignalFields } from './header';
import { chooseRange, type Range } from './ranges';
import { planRecords, type RecordPlan } from './record-plan';

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const encoder = new TextEncoder();

/** The header allows only printable ASCII. */
function ascii(text: string): string {
  return text
    .replace(/[µμ]/g, 'u')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, '_');
}

function field(text: string | number, width: number): string {
  return ascii(String(text)).slice(0, width).padEnd(width);
}

function fitLabels(names: readonly string[]): string[] {
  const taken = new Set(['EDF Annotations']);
  return names.map((name) => {
    let label = ascii(name).slice(0, 16).trim();
    for (let n = 2; taken.has(label); n++) label = `${ascii(name).slice(0, 15 - String(n).length)}-${n}`;
    taken.add(label);
    return label;
  });
}

function seconds(time: number): string {
  return time.toFixed(9).replace(/\.?0+$/, '');
}

/** Each record's time stamp, and an even share of the annotations. */
function annotationBlocks({ records, annotations }: RecordPlan): Uint8Array[] {
  const share = Math.ceil(annotations.length / records.length);
  return records.map((record, i) => {
    const lists = annotations.slice(i * share, (i + 1) * share).map(({ onset, duration, description }) => {
      const stamp =
        (onset < 0 ? '-' : '+') + seconds(Math.abs(onset)) + (duration > 0 ? `\x15${seconds(duration)}` : '');
      return `${stamp}\x14${description.replace(/[^\P{Cc}\t\n\r]/gu, ' ') || ' '}\x14\0`;
    });
    return encoder.encode(`+${seconds(record.onset)}\x14\x14\0${lists.join('')}`);
  });
}

/** The header's two digits cover 1985 to 2084. */
function fitsHeader(time: string): boolean {
  return time >= '1985' && time < '2085';
}

/** The recording field, date and time. EDF+ has a fixed way to say that they are unknown. */
function startFields(startTime: string | undefined, onset: number): [string, string, string] {
  const moment = startTime && new Date(Date.parse(`${startTime}Z`) + 1000 * onset).toJSON();
  if (!moment || !fitsHeader(moment)) return ['Startdate X X X X', '01.01.85', '00.00.00'];
  const [year, month, day, ...clock] = moment.slice(0, 19).split(/\D/);
  return [
    `Startdate ${day}-${MONTHS[Number(month) - 1]}-${year} X X X`,
    `${day}.${month}.${year.slice(2)}`,
    clock.join('.'),
  ];
}

function encodeHeader(
  signals: readonly Partial<SignalFields>[],
  plan: RecordPlan,
  [recording, date, time]: readonly string[],
): Uint8Array {
  const fixed = [
    field(0, 8),
    field('X X X X', 80),
    field(recording, 80),
    field(date, 8),
    field(time, 8),
    field(256 * (signals.length + 1), 8),
    field(plan.continuous ? 'EDF+C' : 'EDF+D', 44),
    field(plan.records.length, 8),
    field(plan.duration, 8),
    field(signals.length, 4),
  ];
  const described = Object.entries(SIGNAL_FIELDS).flatMap(([name, width]) =>
    signals.map((signal) =>
      field({ digitalMinimum: '-32768', digitalMaximum: '32767', ...signal }[name as keyof SignalFields] ?? '', width),
    ),
  );
  return encoder.encode([...fixed, ...described].join(''));
}

function* encodeRecords(
  recording: Recording,
  plan: RecordPlan,
  ranges: readonly Range[],
  blocks: readonly Uint8Array[],
  blockBytes: number,
): Generator<Uint8Array> {
  const signalBytes = 2 * plan.samples * ranges.length;
  const scales = ranges.map(({ factor, low, high }) => ({
    factor,
    low: Number(low),
    steps: 65535 / (Number(high) - Number(low)),
  }));
  let batch: Uint8Array[] = [];
  for (const [record, { start, stop }] of plan.records.entries()) {
    const bytes = new Uint8Array(signalBytes + blockBytes);
    const view = viewOf(bytes);
    scales.forEach(({ factor, low, steps }, channel) => {
      const signal = recording.data[channel];
      for (let i = 0, at = 2 * plan.samples * channel; i < plan.samples; i++, at += 2) {
        const step = Math.round((signal[Math.min(start + i, stop - 1)] * factor - low) * steps);
        view.setInt16(at, Math.max(0, Math.min(65535, step)) - 32768, true);
      }
    });
    bytes.set(blocks[record], signalBytes);
    if (batch.push(bytes) * bytes.length < 2 ** 20) continue;
    yield joinBytes(batch);
    batch = [];
  }
  yield joinBytes(batch);
}

/** EDF+C, or EDF+D where time is missing between segments. The transducer field keeps each channel's type, and a region's whole name. */
export function edfEncoding(recording: Recording & { readonly startTime?: string }): Encoding {
  const { channels } = recording;
  const warnings = lostDetails(recording, 'EDF', ['positions', 'bad-channel marks']);
  if (recording.startTime && !fitsHeader(recording.startTime))
    warnings.push(`EDF holds dates from 1985 to 2084, so the start at ${recording.startTime} was written as unknown.`);
  const plan = planRecords(recording, (message) => warnings.push(message));
  const ranges = channels.map((_, i) => chooseRange(recording, i));
  const labels = fitLabels(channels.map(({ name }) => name));
  const renamed = channels.flatMap(({ name }, i) => (name === labels[i] ? [] : [`${name} as ${labels[i]}`]));
  if (renamed.length > 0)
    warnings.push(`EDF labels have at most 16 ASCII characters, so these were written: ${listNames(renamed)}.`);
  const rounded = channels.filter(({ type }, i) => type === 'trigger' && !ranges[i].exact).map(({ name }) => name);
  if (rounded.length > 0)
    warnings.push(`The trigger codes of ${listNames(rounded)} do not fit in 16 bits and were rounded.`);
  const blocks = annotationBlocks(plan);
  const blockSamples = Math.ceil(blocks.reduce((most, { length }) => Math.max(most, length), 0) / 2);
  const signals: Partial<SignalFields>[] = [
    ...ranges.map(({ unit, low, high }, i) => ({
      label: labels[i],
      transducer: `${channels[i].type} channel${channels[i].region ? ` ${channels[i].name}` : ''}`,
      unit,
      physicalMinimum: low,
      physicalMaximum: high,
      samples: String(plan.samples),
    })),
    { label: 'EDF Annotations', physicalMinimum: '-1', physicalMaximum: '1', samples: String(blockSamples) },
  ];
  function* chunks(): Generator<Uint8Array> {
    yield encodeHeader(signals, plan, startFields(recording.startTime, recording.segments[0].onset));
    yield* encodeRecords(recording, plan, ranges, blocks, 2 * blockSamples);
  }
  return { chunks: chunks(), warnings };
}
