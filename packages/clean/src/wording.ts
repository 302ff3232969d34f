import { formatNumber } from '@restwave/core';

/** A share for a sentence: 0.123 is "12%". */
export function percent(share: number): string {
  return `${formatNumber(Math.abs(share) < 0.001 ? 0 : 100 * share, 2)}%`;
}
