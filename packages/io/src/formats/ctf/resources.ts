// The .res4 file of a CTF dataset. It is big-endian, and its lengths are in centimetres.
import type { Coil, Position } from '@restwave/core';
import { corrupt, readBytes, type InputFile } from '../../bytes/input-file';
import { viewOf } from '../../bytes/numbers';
import { requireChannelCount } from '../../recording/format';
import { fieldText } from '../../text/decode';

export const SENSOR_KINDS = {
  referenceMagnetometer: 0,
  referenceGradiometer: 1,
  meg: 5,
  eeg: 9,
  trigger: 11,
  clock: 17,
};

export interface Sensor {
  readonly name: string;
  readonly kind: number;
  /** From flux quanta to tesla, as a divisor. Its sign is the sensor's polarity. */
  readonly properGain: number;
  /** From stored numbers to flux quanta, as a divisor. */
  readonly quantumGain: number;
  readonly grade: number;
  /** In the dewar's frame, in metres. An electrode has one, in CTF's head frame. */
  readonly coils: readonly Coil[];
}

/** The weights of the reference sensors for one sensor, in flux quanta. */
export interface Balance {
  readonly sensor: string;
  /** Such as `G3BR`, for a third-order gradiometer. */
  readonly kind: string;
  readonly weights: ReadonlyMap<string, number>;
}

export interface Resources {
  readonly sampleRate: number;
  readonly trials: number;
  /** In each trial. */
  readonly samples: number;
  /** How many of those lie before the trial's time zero. */
  readonly samplesBefore: number;
  readonly startTime?: string;
  readonly sensors: readonly Sensor[];
  readonly balances: readonly Balance[];
}

const BYTES = { name: 32, sensor: 1328, coil: 80, balance: 1992, referenceName: 31 };
const MOST_COILS = 8;
const MOST_REFERENCES = 50;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** A name without the serial number of its system: `MLC11` for `MLC11-4304`. */
export function withoutSerial(name: string): string {
  return name.replace(/-\d+$/, '');
}

function startTimeOf(date: string, time: string): string | undefined {
  const [, day, month, year] = /^(\d\d)[-/](\w+)[-/](\d{4})$/.exec(date) ?? [];
  const number = Number(month) || MONTHS.indexOf(month?.toLowerCase()) + 1;
  const text = `${year}-${String(number).padStart(2, '0')}-${day}T${`${time}:00`.slice(0, 8)}`;
  return new Date(`${text}Z`).toJSON()?.slice(0, 19) === text ? text : undefined;
}

function parseSensor(name: string, view: DataView): Sensor {
  const triple = (at: number, factor: number): Position => [
    factor * view.getFloat64(at),
    factor * view.getFloat64(at + 8),
    factor * view.getFloat64(at + 16),
  ];
  const properGain = view.getFloat64(8);
  const coils = Array.from({ length: Math.min(MOST_COILS, view.getUint16(40)) }, (_, i): Coil => {
    const at = 48 + i * BYTES.coil;
    return {
      position: triple(at, 0.01),
      normal: triple(at + 32, properGain > 0 ? -1 : 1),
      turns: view.getInt16(at + 64),
      area: 1e-4 * view.getFloat64(at + 72),
    };
  });
  return {
    name,
    kind: view.getInt16(0),
    properGain,
    quantumGain: view.getFloat64(16),
    grade: view.getInt16(42),
    coils,
  };
}

function parseBalance(bytes: Uint8Array): Balance {
  const view = viewOf(bytes);
  const weights = Array.from({ length: Math.min(MOST_REFERENCES, view.getUint16(40)) }, (_, i): [string, number] => {
    const at = 42 + i * BYTES.referenceName;
    const weight = view.getFloat64(42 + MOST_REFERENCES * BYTES.referenceName + 8 * i);
    return [withoutSerial(fieldText(bytes.subarray(at, at + BYTES.referenceName))), weight];
  });
  return {
    sensor: withoutSerial(fieldText(bytes.subarray(0, BYTES.name))),
    kind: fieldText(bytes.subarray(32, 36)),
    weights: new Map(weights),
  };
}

export async function readResources(file: InputFile): Promise<Resources> {
  const head = await readBytes(file, 0, 1844, 'its header');
  const view = viewOf(head);
  const count = view.getInt16(1292);
  requireChannelCount(file, count);
  const samples = view.getInt32(1288);
  const trials = view.getUint16(1312);
  if (samples < 1 || trials < 1) throw corrupt(file, `is damaged: it lists ${trials} trials of ${samples} samples.`);

  let at = head.length + view.getUint32(1836);
  const take = (length: number, what: string): Promise<Uint8Array> =>
    readBytes(file, (at += length) - length, length, what);
  const takeCount = async (what: string): Promise<number> => viewOf(await take(2, what)).getUint16(0);
  for (let filters = await takeCount('its filters'); filters > 0; filters--) {
    const parameters = viewOf(await take(18, 'a filter')).getUint16(16);
    at += 8 * parameters;
  }
  const cut = (bytes: Uint8Array, size: number): Uint8Array[] =>
    Array.from({ length: bytes.length / size }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
  const names = cut(await take(count * BYTES.name, 'its channel names'), BYTES.name).map(fieldText);
  const records = cut(await take(count * BYTES.sensor, 'its sensors'), BYTES.sensor);
  const balances = await take((await takeCount('its compensation')) * BYTES.balance, 'its compensation');
  return {
    sampleRate: view.getFloat64(1296),
    trials,
    samples,
    samplesBefore: view.getInt32(1316),
    startTime: startTimeOf(fieldText(head.subarray(1033, 1288)), fieldText(head.subarray(778, 1033))),
    sensors: records.map((record, i) => parseSensor(names[i], viewOf(record))),
    balances: cut(balances, BYTES.balance).map(parseBalance),
  };
}
