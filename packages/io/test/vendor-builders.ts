// Small CTF, EGI and XDF files, written from the formats' descriptions.
import { pack, transposed } from './files';

/** `size` bytes, with each value at its place. */
function record(size: number, fields: [number, Buffer | string][]) {
  const bytes = Buffer.alloc(size);
  for (const [at, value] of fields) Buffer.from(value).copy(bytes, at);
  return bytes;
}
const big = (type: string, ...values: number[]) => pack(type, values, true);

const headCoils = (frame: string, places: number[][]) =>
  ['nasion', 'left ear', 'right ear']
    .map(
      (coil, i) =>
        `measured ${coil} coil position relative to ${frame} (cm):\n${[...'xyz'].map((axis, k) => `\t${axis} = ${places[i][k]}\n`).join('')}`,
    )
    .join('');

/** Trials at 100 Hz, in which a stored 2 is 1 T. The dewar's x axis points to the nose, and the ears are 20 cm below its origin. */
export function ctf(
  trials: number[][][],
  { sensors = [{}, {}, {}] as object[], balances = [] as [string, string, number][], before = 0 } = {},
) {
  const full = sensors.map((sensor, i) => ({ name: `MLC1${i + 1}-4304`, kind: 5, gain: 0.5, grade: 0, ...sensor }));
  const coil = (at: number, z: number, up: number): [number, Buffer][] => [
    [at, big('f8', 3, 1, z, 0, 0, 0, up)],
    [at + 64, big('i2', 2)],
    [at + 72, big('f8', 2.5)],
  ];
  const res4 = Buffer.concat([
    record(1844, [
      [0, 'MEG42RS'],
      [778, '09:36'],
      [1033, '29-Apr-2013'],
      [1288, big('i4', trials[0][0].length)],
      [1292, big('i2', full.length)],
      [1296, big('f8', 100)],
      [1312, big('i2', trials.length)],
      [1316, big('i4', before)],
      [1836, big('i4', 4)],
    ]),
    Buffer.from('rest'),
    big('i2', 1),
    record(26, [[16, big('i2', 1)]]),
    ...full.map(({ name }) => record(32, [[0, name]])),
    ...full.map(({ kind, gain, grade }) =>
      record(1328, [
        [0, big('i2', kind)],
        [8, big('f8', gain, 4)],
        [40, big('i2', 2, grade)],
        ...coil(48, -10, -1),
        ...coil(128, -5, 1),
      ]),
    ),
    big('i2', balances.length),
    ...balances.map(([sensor, reference, weight]) =>
      record(1992, [
        [0, sensor],
        [32, 'G3BR'],
        [40, big('i2', 1)],
        [42, reference],
        [1592, big('f8', weight)],
      ]),
    ),
  ]);
  return {
    'a.res4': res4,
    'a.meg4': Buffer.concat([Buffer.from('MEG41CP\0'), big('i4', ...trials.flat(2).map((value) => 2 * value))]),
    'a.hc':
      headCoils('dewar', [
        [10, 0, -20],
        [0, 8, -20],
        [0, -8, -20],
      ]) +
      headCoils('head', [
        [10, 0, 0],
        [0, 8, 0],
        [0, -8, 0],
      ]),
  };
}

/** Microvolts at 100 Hz. The last rows of each segment are the states of the event codes. */
export function egiBinary(segments: number[][][], { version = 4, codes = [] as string[] } = {}) {
  const segmented = version % 2 === 1;
  const type = { 2: 'i2', 4: 'f4', 6: 'f8' }[version & ~1];
  // Whole numbers count halves of a microvolt.
  const [bits, range, factor] = type === 'i2' ? [12, 2048, 2] : [0, 0, 1];
  return Buffer.concat([
    big('i4', version),
    big('i2', 2014, 4, 8, 9, 46, 44, 0, 0, 100, segments[0].length - codes.length, 1, bits, range),
    ...(segmented ? [big('i2', 1), Buffer.from('\x04rest'), big('i2', segments.length)] : []),
    big('i4', segments[0][0].length),
    big('i2', codes.length),
    Buffer.from(codes.join('')),
    ...segments.flatMap((rows) => [
      Buffer.alloc(segmented ? 6 : 0),
      big(
        type,
        ...transposed(rows)
          .flat()
          .map((value) => factor * value),
      ),
    ]),
  ]);
}

const element = (tag: string, fields: object) =>
  `<${tag}>${Object.entries(fields)
    .map(([key, value]) => `<${key}>${value}</${key}>`)
    .join('')}</${tag}>`;

/** Blocks of microvolts at 100 Hz, each channel with a gain of 2. `epochs` gives each epoch's first block and its time in seconds. */
export function mff(blocks: number[][][], epochs = [[1, 0]]) {
  const channels = blocks[0].map((_, c) => c);
  const signal = blocks.flatMap((rows, i) => {
    const bytes = 4 * rows[0].length;
    const header = [
      1,
      20 + 8 * channels.length,
      bytes * channels.length,
      channels.length,
      ...channels.map((c) => c * bytes),
      ...channels.map(() => 100 * 256 + 32),
      0,
    ];
    return [
      pack('u4', rows[0].length === blocks[i - 1]?.[0].length ? [0] : header),
      pack(
        'f4',
        rows.flat().map((value) => value / 2),
      ),
    ];
  });
  return {
    'info.xml':
      '<?xml version="1.0"?>\n<fileInfo xmlns="http://www.egi.com/info_mff"><mffVersion>3</mffVersion><recordTime>2018-07-30T10:46:09.621673-04:00</recordTime></fileInfo>',
    'signal1.bin': Buffer.concat(signal),
    'info1.xml': `<dataInfo><EEG/><calibration><type>GCAL</type>${channels.map((c) => `<ch n="${c + 1}">2</ch>`).join('')}</calibration></dataInfo>`,
    'epochs.xml': `<epochs>${epochs.map(([firstBlock, seconds]) => element('epoch', { beginTime: 1e6 * seconds, firstBlock })).join('')}</epochs>`,
    'Events_a.xml': element('event', { beginTime: '2018-07-30T10:46:09.721673-04:00', duration: 20000, code: 'eyes' }),
  };
}

function chunk(tag: number, id: number, ...parts: Buffer[]) {
  const content = Buffer.concat([pack('u2', [tag]), pack('u4', [id]), ...parts]);
  return Buffer.concat([Buffer.of(4), pack('u4', [content.length]), content]);
}

export const xdf = (...chunks: Buffer[]) => Buffer.concat([Buffer.from('XDF:\x01\x09\x01\0<info/>'), ...chunks]);

export function xdfHeader(id: number, fields = {}, labels = ['Fp1', 'Fp2', 'Cz']) {
  const desc = `<channels>${labels.map((label) => element('channel', { label, unit: 'microvolts', type: 'EEG' })).join('')}</channels>`;
  const usual = {
    name: `stream ${id}`,
    type: 'EEG',
    channel_count: labels.length,
    nominal_srate: 100,
    channel_format: 'float32',
  };
  return chunk(2, id, Buffer.from(element('info', { ...usual, ...fields, desc })));
}

/** Each sample is a list of numbers or one text. Those beyond the stamps have none. */
export function xdfSamples(id: number, samples: (number[] | string)[], stamps: number[]) {
  const parts = samples.flatMap((sample, i) => [
    i < stamps.length ? Buffer.concat([Buffer.of(8), pack('f8', [stamps[i]])]) : Buffer.of(0),
    typeof sample === 'string' ? Buffer.concat([Buffer.of(1, sample.length), Buffer.from(sample)]) : pack('f4', sample),
  ]);
  return chunk(3, id, Buffer.of(4), pack('u4', [samples.length]), ...parts);
}

export const xdfOffset = (id: number, time: number, offset: number) => chunk(4, id, pack('f8', [time, offset]));
