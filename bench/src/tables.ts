import { formatNumber } from '@restwave/core';
import type { CommandRow } from './commands';
import type { EwcTimes } from './ewc-times';
import type { SizeRow } from './sizes';
import { geometricMean, tunedGeometricMean, type SpeedRow } from './speed';

export function markdown(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, k) => cell.padEnd(widths[k])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

const times = (ratio: number): string => `${formatNumber(ratio, ratio < 10 ? 2 : 3)}×`;
const gain = (ratio: number): string => `${ratio.toFixed(2)}×`;
const seconds = (time: number): string => `${formatNumber(time, 2)} s`;
const megabytes = (bytes: number): string => `${formatNumber(Math.round(bytes / 1e6))} MB`;

export function speedTable(rows: readonly SpeedRow[]): string {
  const table = markdown([
    [
      'Workload',
      'Restwave',
      'Tuned NumPy',
      'Plain NumPy',
      'Two threads: first call, later',
      'Two processes',
      'Peak memory: NumPy, ours',
      'Error',
    ],
    ...rows.map((row) => [
      row.workload,
      seconds(row.seconds),
      row.tuned ? `${seconds(row.tuned.seconds)}, ${times(row.tuned.ratio)}` : 'none',
      `${seconds(row.baselineSeconds)}, ${times(row.ratio)}`,
      `${gain(row.twoThreadsCold)}, ${gain(row.twoThreads)}`,
      gain(row.twoProcesses),
      `${megabytes(row.baselinePeakBytes)}, ${megabytes(row.peakBytes)}`,
      `${row.error < 0.01 ? row.error.toExponential(0) : `${formatNumber(row.error, 2)} SE`}${row.agrees ? '' : ', DIFFERS'}`,
    ]),
  ]);
  const others = rows.find((row) => row.others)?.others;
  const morlet =
    others &&
    `On morlet, the SIMD kernels are ${times(others.portable)} as fast as the portable ones${others.mne ? `, and ${times(others.mne)} as fast as MNE` : ''}.`;
  const means = [
    { mean: tunedGeometricMean(rows), against: 'tuned NumPy' },
    { mean: geometricMean(rows), against: 'plain NumPy without delta-p' },
  ].flatMap(({ mean, against }) => (Number.isNaN(mean) ? [] : [`Geometric mean against ${against}: ${times(mean)}.`]));
  return [table, [...means, morlet].filter(Boolean).join(' ')].join('\n\n').trim();
}

export function commandTable(rows: readonly CommandRow[]): string {
  const precise = (time: number): string => `${formatNumber(time)} s`;
  return markdown([
    ['Command', 'Time', 'Against', 'Its time', 'Ratio'],
    ...rows.map(({ name, against, ratio, added, ...row }) => [
      name,
      precise(row.seconds),
      against,
      precise(row.otherSeconds),
      added ? `${Math.round(100 * ratio)}% of it` : `${gain(ratio)} as fast`,
    ]),
  ]);
}

export function sizeTable(rows: readonly SizeRow[]): string {
  return markdown([
    ['Case', 'Command', 'Recording', 'Time', 'Peak memory', 'Stored', 'Against'],
    ...rows.map((row, i) => {
      const shorter = rows[i - 1]?.method === row.method && rows[i - 1].name === row.name ? rows[i - 1] : undefined;
      const growth =
        shorter &&
        `${times(row.seconds / shorter.seconds)} the time, ${times(row.peakBytes / shorter.peakBytes)} the memory`;
      const limit =
        row.limitBytes && `limit ${megabytes(row.limitBytes)}${row.peakBytes > row.limitBytes ? ', missed' : ''}`;
      return [
        row.name,
        [row.method, ...(row.flags ?? [])].join(' '),
        `${row.subjects ? `${row.subjects} of ` : ''}${row.channels} × ${formatNumber(row.duration / 60)} min at ${row.sampleRate} Hz`,
        seconds(row.seconds),
        megabytes(row.peakBytes),
        megabytes(row.storedBytes),
        growth || limit || '',
      ];
    }),
  ]);
}

export function ewcTable({ regions, seconds: byMeasure }: EwcTimes): string {
  const columns = Object.entries(byMeasure);
  return markdown([
    ['Regions', ...columns.map(([name]) => name)],
    ...regions.map((count, i) => [String(count), ...columns.map(([, own]) => seconds(own[i]))]),
  ]);
}
