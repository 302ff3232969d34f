import { formatNumber, mean, median, rowsOf, type ChartPanel, type Matrix } from '@restwave/core';

function centred(samples: Matrix): Float64Array[] {
  return rowsOf(samples).map((row) => {
    const level = mean(row.filter(Number.isFinite));
    return row.map((value) => value - level);
  });
}

/** A distance between traces at which ordinary activity does not overlap. */
export function spacingOf(samples: Matrix): number {
  const sizes = centred(samples).map((row) => median(row.filter(Number.isFinite).map(Math.abs)));
  return 10 * median(sizes.filter(Number.isFinite)) || 1;
}

export function describeSpacing(spacing: number, unit: string): string {
  if (unit === 'V') return `${formatNumber(spacing * 1e6, 2)} µV`;
  return `${formatNumber(spacing, 2)} ${unit === 'unknown' ? 'units' : unit}`;
}

/** One line for each row, without its mean, the first at the top. */
export function tracePanel(
  samples: Matrix,
  names: readonly string[],
  times: Float64Array,
  spacing: number,
): ChartPanel {
  return {
    kind: 'chart',
    aspect: 0.36,
    x: { label: 'Time', unit: 's' },
    y: { label: 'Channel', categories: [...names].reverse() },
    layers: centred(samples).map((row, i) => ({
      mark: 'line',
      color: 'ink',
      x: times,
      y: row.map((value) => names.length - 1 - i + value / spacing),
    })),
  };
}
