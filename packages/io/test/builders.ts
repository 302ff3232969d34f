// Small files in each format, written from the formats' descriptions and with none of the package's own writers.
import { deflateSync, gzipSync } from 'node:zlib';
import { pack, transposed } from './files';

const padded = (text, width: number) =>
  Buffer.concat([
    Buffer.isBuffer(text) ? text : Buffer.from(String(text), 'latin1'),
    Buffer.alloc(width, ' '),
  ]).subarray(0, width);

/** Each signal has `values`, or `lists`: the annotation text of each record. */
export function edf(
  signals,
  {
    records = 2,
    stated = records as unknown,
    duration = 1 as unknown,
    kind = '',
    date = '24.01.20',
    time = '04.05.56',
    bdf = false,
  } = {},
) {
  const width = bdf ? 3 : 2;
  const full = signals.map((signal) => ({
    label: 'EDF Annotations',
    unit: 'uV',
    physical: [-1000, 1000],
    digital: [-1000, 1000],
    samples: signal.lists ? 40 : signal.values.length / records,
    ...signal,
  }));
  const column = (size: number, of) => full.map((signal) => padded(of(signal), size));
  const record = (r: number) =>
    full.flatMap(({ lists, values, samples }) =>
      lists
        ? [Buffer.concat([Buffer.from(lists[r] ?? ''), Buffer.alloc(200)]).subarray(0, samples * width)]
        : values.slice(r * samples, (r + 1) * samples).map((value) => pack('i4', [value]).subarray(0, width)),
    );
  return Buffer.concat([
    ...[
      [bdf ? 'ÿBIOSEMI' : '0', 8],
      ['', 160],
      [date, 8],
      [time, 8],
      [256 * (full.length + 1), 8],
      [kind, 44],
      [stated, 8],
      [duration, 8],
      [full.length, 4],
    ].map(([text, size]) => padded(text, size as number)),
    ...column(16, (s) => s.label),
    ...column(80, () => ''),
    ...column(8, (s) => s.unit),
    ...['physical', 'digital'].flatMap((range) => [0, 1].flatMap((end) => column(8, (s) => s[range][end]))),
    ...column(80, () => ''),
    ...column(8, (s) => s.samples),
    ...column(32, () => ''),
    ...Array.from({ length: records }, (_, r) => record(r)).flat(),
  ]);
}

export const stamp = (onset: number) => `+${onset}\x14\x14\0`;

export function brainVision(
  data: number[][],
  {
    type = 'i2',
    vectorized = false,
    decimal = '',
    names = ['Fp1', 'Fp2', 'Cz'],
    markers = [] as string[],
    common = '',
  } = {},
) {
  const rows = vectorized ? data : transposed(data);
  const format = { i2: 'INT_16', i4: 'INT_32', f4: 'IEEE_FLOAT_32' }[type];
  return {
    'a.vhdr': [
      'Brain Vision Data Exchange Header File Version 1.0\r\n; A comment\r\n[Common Infos]\r\nDataFile=a.eeg\r\nMarkerFile=a.vmrk',
      `DataFormat=${decimal ? 'ASCII' : 'BINARY'}\r\nDataOrientation=${vectorized ? 'VECTORIZED' : 'MULTIPLEXED'}`,
      `NumberOfChannels=${data.length}\r\nSamplingInterval=10000\r\n${common}`,
      decimal
        ? `[ASCII Infos]\r\nDecimalSymbol=${decimal}\r\nSkipLines=1\r\nSkipColumns=1`
        : `[Binary Infos]\r\nBinaryFormat=${format}`,
      '[Channel Infos]',
      ...data.map((_, i) => `Ch${i + 1}=${names[i]},,0.5,µV`),
    ].join('\r\n'),
    'a.vmrk': `Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\n${markers.map((marker, i) => `Mk${i + 1}=${marker}\n`).join('')}`,
    'a.eeg': decimal
      ? `title\n${rows.map((row) => `name ${row.map((value) => `${2 * value}${decimal}0`).join(' ')}\n`).join('')}`
      : pack(
          type,
          rows.flat().map((value) => 2 * value),
        ),
  };
}

export function npy(shape: number[], body: Uint8Array, descr = '<f8', fortran = false) {
  const header = `{'descr': '${descr}', 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape.map((n) => `${n},`).join(' ')}), }\n`;
  return Buffer.concat([
    Buffer.from('\x93NUMPY\x01\0', 'latin1'),
    pack('u2', [header.length]),
    Buffer.from(header),
    body,
  ]);
}

export const npyOf = (rows: number[][]) => npy([rows.length, rows[0].length], pack('f8', rows.flat()));

/** `declared` overrides the size that each entry claims to have. */
export function zip(entries: Record<string, Buffer>, deflated = true, declared?: number) {
  const locals: Buffer[] = [];
  const records: Buffer[] = [];
  for (const [name, content] of Object.entries(entries)) {
    const gzipped = gzipSync(content);
    const stored = deflated ? gzipped.subarray(10, -8) : content;
    const shared = [
      pack('u2', [20, 0, deflated ? 8 : 0, 0, 0]),
      gzipped.subarray(-8, -4),
      pack('u4', [stored.length, declared ?? content.length]),
      pack('u2', [name.length, 0]),
    ];
    records.push(
      Buffer.from('PK\x01\x02\0\0'),
      ...shared,
      Buffer.alloc(10),
      pack('u4', [Buffer.concat(locals).length]),
      Buffer.from(name),
    );
    locals.push(Buffer.from('PK\x03\x04'), ...shared, Buffer.from(name), stored);
  }
  const body = Buffer.concat(locals);
  const directory = Buffer.concat(records);
  const count = Object.keys(entries).length;
  return Buffer.concat([
    body,
    directory,
    Buffer.from('PK\x05\x06'),
    pack('u2', [0, 0, count, count]),
    pack('u4', [directory.length, body.length]),
    Buffer.alloc(2),
  ]);
}

/** Values are numbers, text, rows of numbers, objects, `{ cell }`, `{ structs }` or `{ shape, values }`. */
export function mat(variables: object, { compressed = false, bigEndian = false, surplus = 0 } = {}) {
  const words = (...values: number[]) => pack('u4', values, bigEndian);
  const element = (type: number, body: Buffer) =>
    body.length > 0 && body.length <= 4
      ? Buffer.concat([words(body.length * 65536 + type), body, Buffer.alloc(4 - body.length)])
      : Buffer.concat([words(type, body.length), body, Buffer.alloc(-body.length & 7)]);
  const matrix = (value, name = ''): Buffer => {
    const array = (kind: number, shape: number[], ...parts: Buffer[]) =>
      element(
        14,
        Buffer.concat([
          element(6, words(kind, 0)),
          element(5, words(...shape)),
          element(1, Buffer.from(name)),
          ...parts,
        ]),
      );
    if (typeof value === 'string')
      return array(
        4,
        [1, value.length],
        element(
          4,
          pack(
            'u2',
            [...value].map((char) => char.charCodeAt(0)),
            bigEndian,
          ),
        ),
      );
    if (typeof value === 'number') return matrix([[value]], name);
    if (Array.isArray(value))
      return matrix({ shape: [value.length, value[0].length], values: transposed(value).flat() }, name);
    if (value.shape) return array(value.flags ?? 6, value.shape, element(9, pack('f8', value.values, bigEndian)));
    if (value.cell) return array(1, [1, value.cell.length], ...value.cell.map((item) => matrix(item)));
    const structs = value.structs ?? [value];
    const fields = Object.keys(structs[0]);
    const names = Buffer.from(fields.map((field) => field.padEnd(32, '\0')).join(''));
    return array(
      2,
      [1, structs.length],
      element(5, words(32)),
      element(1, names),
      ...structs.flatMap((struct) => fields.map((field) => matrix(struct[field]))),
    );
  };
  const blocks = Object.entries(variables).map(([name, value]) => {
    if (!compressed) return matrix(value, name);
    const packed = deflateSync(Buffer.concat([matrix(value, name), Buffer.alloc(surplus)]));
    return Buffer.concat([words(15, packed.length), packed]);
  });
  return Buffer.concat([
    padded('MATLAB 5.0 MAT-file', 124),
    Buffer.from(bigEndian ? '\x01\0MI' : '\0\x01IM'),
    ...blocks,
  ]);
}

export const eeglabFields = (data: number[][], more = {}) => ({
  nbchan: data.length,
  pnts: data[0].length,
  trials: 1,
  srate: 100,
  data,
  chanlocs: { structs: ['Fp1', 'Fp2', 'Cz'].slice(0, data.length).map((labels) => ({ labels })) },
  ...more,
});

export const fifTag = (kind: number, type: number, body: Buffer) =>
  Buffer.concat([pack('i4', [kind, type, body.length, 0], true), body]);
export const fifInts = (kind: number, ...values: number[]) => fifTag(kind, 3, pack('i4', values, true));
export const fifFloats = (kind: number, ...values: number[]) => fifTag(kind, 4, pack('f4', values, true));
export const fifText = (kind: number, text: string) => fifTag(kind, 10, Buffer.from(text));
export const fifBlock = (kind: number, ...tags: Buffer[]) =>
  Buffer.concat([fifInts(104, kind), ...tags, fifInts(105, kind)]);
export const fifBuffer = (data: number[][]) => fifTag(300, 16, pack('i2', transposed(data).flat(), true));
export const fifEpochs = (epochs: number[][][]) =>
  fifTag(
    302,
    0x40000004,
    Buffer.concat([
      pack('f4', epochs.flat(2), true),
      pack('i4', [epochs[0][0].length, epochs[0].length, epochs.length, 3], true),
    ]),
  );
export const fifStart = fifTag(100, 31, Buffer.alloc(20));

/** Each channel is EEG at 100 Hz, in which a stored 1 is half a volt. */
export function fif(
  raw: Buffer[],
  { channels = [{}, {}, {}] as object[], info = [] as Buffer[], others = [] as Buffer[], block = 102 } = {},
) {
  const described = channels.map((channel, i) => {
    const { name, kind, unit, position } = {
      name: `EEG 00${i + 1}`,
      kind: 2,
      unit: 107,
      position: [0, 0, 0],
      ...channel,
    };
    const numbers = [
      pack('i4', [i + 1, i + 1, kind], true),
      pack('f4', [2, 0.25], true),
      Buffer.alloc(4),
      pack('f4', position, true),
      Buffer.alloc(36),
      pack('i4', [unit, 0], true),
    ];
    return fifTag(203, 30, Buffer.concat([...numbers, Buffer.from(name.padEnd(16, '\0'))]));
  });
  return Buffer.concat([
    fifStart,
    fifBlock(
      100,
      fifBlock(101, fifInts(200, channels.length), fifFloats(201, 100), ...described, ...info),
      ...others,
      fifBlock(block, ...raw),
    ),
  ]);
}
