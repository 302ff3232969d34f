const CLOCK =
  /^(?:(?:[\p{L}\d]{1,9}[-/., ]{1,2}){2,3}\d{1,4},?[T ]{1,3})?(?:(\d{1,2}):)?(\d\d?):(\d\d)(?:[.,:](\d+))? ?([AP]M)? ?(?:Z|UTC|[+-]\d\d:?\d\d)?$/iu;

export const DAY = 86_400;

/** The seconds since midnight in a timestamp, or NaN. The date is passed over, so its order of day and month is moot. */
export function parseClock(cell: string): number {
  const [whole, hours = '0', minutes, seconds, fraction = '0', half] = CLOCK.exec(cell.trim()) ?? [];
  if (!whole) return NaN;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return 3600 * hour + 60 * Number(minutes) + Number(`${seconds}.${fraction}`);
}

/** The seconds from one time of day to another, taken as the difference within 6 hours before and 18 after. */
export function secondsBetween(from: number, to: number): number {
  return ((((to - from + DAY / 4) % DAY) + DAY) % DAY) - DAY / 4;
}
