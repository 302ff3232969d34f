/** A number for a sentence or a table, to three significant digits by default. Whole numbers stay whole. */
export function formatNumber(value: number | null | undefined, digits = 3): string {
  if (value === null || value === undefined || Number.isNaN(value)) return 'n/a';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) return value.toExponential(digits - 1).replaceAll('-', '−');
  const rounded =
    size >= 10 ** digits ? Math.round(value) : Number.isInteger(value) ? value : Number(value.toPrecision(digits));
  // Loading a locale takes a tenth of the time of a short command.
  return String(rounded)
    .replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
    .replace('-', '−');
}

/** NaN and infinity as `null`, which is how a result says that an estimate lacks data. */
export function finiteOrNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** The first few names for a sentence, and how many more there are. */
export function listNames(items: readonly (string | number | { readonly name: string })[], most = 12): string {
  const shown = items.slice(0, most).map((item) => (typeof item === 'object' ? item.name : item));
  return shown.join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}
