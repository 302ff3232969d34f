import { describe, expect, it } from 'vitest';
import {
  expectRefusal,
  file,
  namesOf,
  saying,
  signals,
  spansOf,
  transposed,
  typesOf,
  valuesOf,
} from '../../../test/files';
import { readRecording } from '../../index';

const NAMES = ['Fp1', 'Schläfe', 'Cz'];
const data = signals(3, 40).map((signal) => signal.map((value) => value / 4));
const rows = transposed(data);
const read = (content, options = {}) => readRecording(file('a.csv', content), options);
const table = (header: string, line: (row: number[], i: number) => unknown, body = rows) =>
  `${header}\n${body.map(line).join('\n')}\n`;
const clean = table(`time,${NAMES}`, (row, i) => `${i / 250},${row}`);
const withTimes = (title: string, time: (i: number) => unknown, count = 40) =>
  table(`${title},a,b,c`, (row, i) => `${time(i)},${row}`, transposed(signals(3, count)));
const commas = (delimiter: string) => clean.replaceAll(',', delimiter).replaceAll('.', ',');

describe('the same samples as the clean file', () => {
  it.each(
    Object.entries({
      clean,
      'a byte-order mark': `\ufeff${clean}`,
      'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
      'big-endian UTF-16 without a mark': Buffer.from(clean, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(clean, 'latin1'),
      'a stray byte in UTF-8': Buffer.concat([Buffer.from('# 5\xb5s\n', 'latin1'), Buffer.from(clean)]),
      'a row of dashes for units': clean.replace('Cz\n', 'Cz\n-,-,-,-\n'),
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      semicolons: `sep=;\n${clean.replaceAll(',', ';')}`,
      tabs: clean.replaceAll(',', '\t'),
      spaces: clean.replaceAll(',', '   ').replace(/^/gm, ' '),
      'commas and spaces': clean.replaceAll(',', ', '),
      'decimal commas and semicolons': commas(';'),
      'decimal commas and spaces': commas(' '),
      'quoted decimal commas': commas('","').replace(/^.+$/gm, '"$&"'),
      'a title, comments and empty rows': `Resting state 2,,,\n\n# subject 7\n${clean.replace('\n0.02,', '\n\n,,,\n% pause\n0.02,')}\n\n`,
      'a header in a comment': `# ${clean}`,
      'a delimiter at the end of each line': clean.replaceAll('\n', ',\n'),
      'the minus sign of a word processor': clean.replaceAll('-', '−'),
      "pandas's index": table(`,time,${NAMES}`, (row, i) => `${i},${i / 250},${row}`),
      "R's row names": table(`time ${NAMES.join(' ')}`, (row, i) => `"${i + 1}" ${i / 250} ${row.join(' ')}`),
      'channels in rows': [
        `time,${rows.map((_, i) => i / 250)}`,
        ...data.map((signal, i) => `${NAMES[i]},${signal}`),
      ].join('\n'),
    }),
  )('with %s', async (_, content) => {
    const recording = await read(content);
    expect([namesOf(recording), recording.sampleRate, spansOf(recording), valuesOf(recording, 1)]).toEqual([
      NAMES,
      250,
      [[0, 40]],
      data,
    ]);
  });

  it.each([rows.join('\n'), data.join('\n'), `0,1,2\n${rows.join('\n')}`])(
    'without names, in columns or rows',
    async (content) => {
      expect(valuesOf(await read(content, { sampleRate: 1 }), 1)).toEqual(data);
    },
  );

  it('across the blocks in which a long file is read', async () => {
    const long = signals(3, 60_000);
    const recording = await read(
      table('time,a,b,c', (row, i) => `${i / 250},${row}`, transposed(long)).replaceAll('\n', '\r\n'),
    );
    expect([
      recording.sampleRate,
      spansOf(recording),
      recording.data[2].every((value, i) => value === long[2][i]),
    ]).toEqual([250, [[0, 60_000]], true]);
  });

  it.each([
    clean.replace('Cz\n', 'Cz\ns,µV,uV,[uV]\n'),
    clean.replace(`${NAMES}`, 'Fp1 (µV),Schläfe [uV],Cz_uV'),
    `# Units: microvolts\n${clean}`,
  ])('with stated units', async (content) => {
    const recording = await read(content);
    expect([namesOf(recording), valuesOf(recording)]).toEqual([NAMES, data]);
  });

  it('with more channels than the first block has rows', async () => {
    const line = `${new Array(320).fill('1.5000000000').join()}\n`;
    expect(await read(line.repeat(700), { sampleRate: 1 })).toMatchObject({ samples: 700, channels: { length: 320 } });
  });

  it('in a code page that is named', async () => {
    const bytes = Buffer.from(clean.replace('Schläfe', '\xcb\xee\xe1'), 'latin1');
    expect((await read(bytes)).warnings).toEqual([saying(/"textEncoding"/)]);
    expect(namesOf(await read(bytes, { textEncoding: 'windows-1251' }))[1]).toBe('Лоб');
  });
});

describe('the rate', () => {
  it.each([
    ['seconds, rounded', 'time', (i) => (i / 256).toFixed(3), 256],
    ['milliseconds', 'Time (ms)', (i) => Math.round(i / 0.6), 600],
    ['milliseconds without a unit', 'time', (i) => 4 * i, 250],
    ['seconds since 1970', 'timestamp', (i) => (1.6e9 + i / 500).toFixed(6), 500],
    ['milliseconds since 1970', 'ts', (i) => 1.6e12 + 2 * i, 500],
    ['timestamps across midnight', 'when', (i) => new Date(86_399_000 + 8 * i).toISOString(), 125],
    ['timestamps with the name of the month', 'when', (i) => `24 Jan 2020 14:05:${(10 + i / 250).toFixed(3)}`, 250],
    ['a fraction', 'time', (i) => i / 1017.25, 1017.25],
    [
      'packets that arrive in bursts',
      'time',
      (i) => ((12 * Math.floor(i / 12) + ((Math.floor(i / 12) * 7) % 3)) / 256).toFixed(3),
      256,
    ],
  ])('comes from %s', async (_, title, time, sampleRate) => {
    const recording = await read(withTimes(title, time, 2000));
    expect([recording.sampleRate, namesOf(recording), spansOf(recording)]).toEqual([
      sampleRate,
      ['a', 'b', 'c'],
      [[0, 2000]],
    ]);
  });

  it.each(['# Sample rate: 512 Hz', '%fs=0.512 kHz', 'Sampling frequency (Hz),512'])('comes from %j', async (note) => {
    const recording = await read(table(`${note}\n${NAMES}`, String));
    expect([recording.sampleRate, valuesOf(recording, 1)]).toEqual([512, data]);
  });

  it('is asked for, or given against the times with a warning', async () => {
    await expectRefusal(read(table(`${NAMES}`, String)), 'ambiguous-file', /"sampleRate"/);
    await expectRefusal(read(withTimes('time', (i) => 4000 * i)), 'ambiguous-file', /"timeUnit"/);
    expect(
      (
        await read(
          withTimes('time', (i) => 4000 * i),
          { timeUnit: 'us' },
        )
      ).sampleRate,
    ).toBe(250);
    expect(await read(clean, { sampleRate: 200 })).toMatchObject({
      sampleRate: 200,
      warnings: [saying(/suggests 250 Hz/)],
    });
  });

  it('allows for one missing row, and for time that starts again', async () => {
    expect((await read(withTimes('time', (i) => (i + (i < 15 ? 0 : 1)) / 100))).segments).toEqual([
      { start: 0, stop: 15, onset: 0 },
      { start: 15, stop: 40, onset: 0.16 },
    ]);
    expect(spansOf(await read(withTimes('time', (i) => (i % 20) / 100)))).toEqual([
      [0, 20],
      [20, 40],
    ]);
  });
});

describe('columns that are no signals', () => {
  it('are times, counts, marks and text', async () => {
    const recording = await read(
      table(`Sample Index,t,${NAMES},Marker,mood`, (row, i) => `${i},${i / 100},${row},${i === 3 ? 7 : 0},calm`),
    );
    expect([namesOf(recording), recording.annotations]).toEqual([
      NAMES,
      [{ onset: 0.03, duration: 0, description: '7' }],
    ]);
    expect(recording.warnings).toEqual([saying(/left out: mood/)]);
  });

  it('are known without a header by their steady rise, unless told', async () => {
    const content = clean.slice(clean.indexOf('\n'));
    expect(await read(content)).toMatchObject({
      sampleRate: 250,
      channels: { length: 3 },
      warnings: [saying(/taken for time/)],
    });
    expect((await read(content, { timeColumn: 'none', sampleRate: 1 })).channels.length).toBe(4);
  });
});

describe('a cell without a number', () => {
  const withCell = (cell: string) =>
    table('time,Fp1,Fp2,Cz', ([a, b, c], i) => `${i / 250},${a},${i === 10 ? cell : b},${c}`);

  it.each(['', ' ', 'NaN', 'n/a', '#N/A'])('is a gap where it is %j, in the channels that have it', async (cell) => {
    const recording = await read(withCell(cell));
    expect([recording.data[1][10], spansOf(recording), recording.warnings]).toEqual([
      NaN,
      [
        [0, 10],
        [11, 40],
      ],
      [saying(/row 12, column 3/)],
    ]);
    expect(spansOf(await read(withCell(cell), { exclude: ['Fp2'] }))).toEqual([[0, 40]]);
  });

  it.each(['oops', '0x10', '1.2.3'])('is an error where it is %j', (cell) =>
    expectRefusal(read(withCell(cell)), 'corrupt-file', /row 12, column 3/),
  );

  it('is an error in the first row too, and so is a cell too many', async () => {
    await expectRefusal(
      read(`1.5,x,2.5\n${rows.join('\n')}`, { sampleRate: 1 }),
      'corrupt-file',
      /"x" in row 1, column 2/,
    );
    await expectRefusal(read(withCell('1,5')), 'corrupt-file', /5 cells in row 12/);
  });

  it('is a gap where the last row is cut, or a line of a single column is empty', async () => {
    expect(spansOf(await read(`${clean}0.16,1`))).toEqual([[0, 40]]);
    expect(spansOf(await read('Cz\n1.5\n2\n\n-3\n4\n', { sampleRate: 1 }))).toEqual([
      [0, 2],
      [3, 5],
    ]);
  });
});

it('asks where a comma can be read in two ways', async () => {
  const thousands = 'a;b\n1,234;2,345\n3,456;1,111\n7,000;9,999\n';
  await expectRefusal(read(thousands, { sampleRate: 1 }), 'ambiguous-file', /"decimalMark"/);
  expect((await read(thousands, { sampleRate: 1, decimalMark: 'comma' })).data[0][0]).toBe(1.234);
  expect((await read(thousands, { sampleRate: 1, decimalMark: 'point' })).data[0][0]).toBe(1234);
  await expectRefusal(
    read(`a;b\n${'0;0\n'.repeat(2000)}1,234;0\n`, { sampleRate: 1 }),
    'corrupt-file',
    /row 2002.*"decimalMark"/,
  );
  await expectRefusal(read('1,5\n-2,25\n3,75\n', { sampleRate: 1 }), 'ambiguous-file', /one number or two/);
  expect(valuesOf(await read('Cz\n1,5\n-2,25\n3,75\n', { sampleRate: 1 }), 1)).toEqual([[1.5, -2.25, 3.75]]);
});

describe('exports of headsets', () => {
  it('OpenBCI has microvolts, a wrapping count that shows lost packets, and bursts of timestamps', async () => {
    const notes = '%OpenBCI Raw EEG Data\n%Number of channels = 2\n%Sample Rate = 250.0 Hz\n0.0,0.0,0.0,0.0,0.0';
    const recording = await read(
      table(notes, (row, i) => `${(i + (i < 30 ? 0 : 2)) % 16}, ${row.join(', ')}, ${1557936053329 + 16 * (i >> 2)}`),
    );
    expect([recording.sampleRate, typesOf(recording), valuesOf(recording).slice(0, 2)]).toEqual([
      250,
      ['eeg', 'eeg', 'misc'],
      data.slice(0, 2),
    ]);
    expect(recording.segments[1]).toEqual({ start: 30, stop: 40, onset: 0.128 });
  });

  it('Mind Monitor has raw values among band powers, and rows that hold only an event', async () => {
    const monitor = (step: number) =>
      table('TimeStamp,Delta_TP9,RAW_TP9,RAW_AF7,RAW_AF8,Elements', (row, i) => {
        const time = new Date(step * i).toISOString().replace('T', ' ').slice(0, -1);
        return `${i === 20 ? `${time},,,,,/muse/elements/blink\n` : ''}${time},0.5,${row}`;
      });
    const recording = await read(monitor(4), { exclude: ['Delta_TP9'] });
    expect([namesOf(recording), valuesOf(recording), spansOf(recording)]).toEqual([
      ['TP9', 'AF7', 'AF8'],
      data,
      [[0, 40]],
    ]);
    expect(recording.annotations).toEqual([{ onset: 0.08, duration: 0, description: '/muse/elements/blink' }]);
    await expectRefusal(read(monitor(1000)), 'unsupported-format', /Constant/);
  });
});
