import { expect, test } from 'vitest';
import { readAvalanches, readSpikeTimes } from '../read';

const file = (text) => new File([text], 'table.txt');
const inBins = (values) => Array.from(values, (value: number) => Math.round(1e9 * value) / 1e7);

test.each([
  [
    '   3.0e+00   4.0e+00   8.0e+00   2.8e+01\n   8.0e+00   1.3e+01   5.2e+01   1.8e+02\n   2.0e+01   2.0e+01   1.0e+00   3.3e+00\n',
  ],
  ['size;First bin;Last bin\n8;3;4\n52;8;13\n1;20;20\n'],
  ['start,duration,size\n0.03,0.02,8\n0.08,0.06,52\n0.2,0.01,1\n'],
  ['Onset (ms)\tEnd (ms)\tSize\n30\t50\t8\n80\t140\t52\n200\t210\t1\n'],
])('avalanches are read in bins or in time: %j', async (text) => {
  const { start, duration, size, quietTimes } = await readAvalanches(file(text), { binWidth: 0.01 });
  expect([...[start, duration, quietTimes].map(inBins), [...size]]).toEqual([
    [3, 8, 20],
    [2, 6, 1],
    [3, 6],
    [8, 52, 1],
  ]);
});

test('an empty quiet time is a break', async () => {
  const text = 'start,duration,size,quietTimeAfter\n1,1,1,\n3.4,1,1,1\n5.4,1,1,\n';
  expect(await readAvalanches(file(text), { binWidth: 1 })).toMatchObject({
    quietTimes: Float64Array.of(NaN, 1),
    segmentEnds: [2, 6.4],
  });
});

test.each([
  ['3 4 8\n4 6 2\n', 'quiet time of -1 bins in row 2'],
  ['start,duration,size\n0.03,0.015,8\n', 'duration of 1.5 bins in row 2'],
  ['0.03 0.02 8\n', 'no whole bins in row 1'],
  ['start,duration\n0.03,0.02\n', 'no column named size'],
])('a faulty table of avalanches is refused: %j', async (text, message) => {
  await expect(readAvalanches(file(text), { binWidth: 0.01 })).rejects.toThrow(message);
});

test('spike times are found by their header, or as the one column of fractions', async () => {
  for (const text of ['unit,time (ms)\na,500\nb,2000\n', '7 0.5\n3 2\n', '0.5\n2\n'])
    expect([...(await readSpikeTimes(file(text)))]).toEqual([0.5, 2]);
  await expect(readSpikeTimes(file('7 15000\n3 60000\n'))).rejects.toThrow('no one column holds seconds');
});
