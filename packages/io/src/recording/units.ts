/** An SI unit, and what to multiply stored values by. */
export interface Unit {
  readonly unit: string;
  readonly factor: number;
}

export const UNKNOWN_UNIT: Unit = { unit: 'unknown', factor: 1 };

const PREFIXES = new Map(Object.entries({ '': 1, k: 1e3, m: 1e-3, u: 1e-6, n: 1e-9, p: 1e-12, f: 1e-15 }));
const LENGTHS = new Map(Object.entries({ m: 1, cm: 100, mm: 1000 }));

/** Micro signs as `u`: Latin-1, Greek, UTF-8 read as Latin-1, Shift JIS, DOS, and one lost in conversion. */
function plainUnit(text: string): string {
  return text
    .trim()
    .replace(/^[[(](.*)[\])]$/, '$1')
    .replace(/^(Â?µ|μ|Î¼|ƒÊ|æ|\ufffd|\\mu ?|micro ?)/i, 'u')
    .toLowerCase()
    .replace(/^milli ?/, 'm')
    .replace(/^nano ?/, 'n')
    .replace(/volts?$/, 'v')
    .replace(/tesla/, 't');
}

/** Converts volts, tesla and tesla per metre, with any prefix. Every other unit stays as it is written. */
export function parseUnit(text: string | undefined): Unit {
  const plain = plainUnit(text ?? '');
  if (/^(|n\/?a|unknown|none|\?+|-+)$/.test(plain)) return UNKNOWN_UNIT;
  const [, prefix, base, length] = /^([kmunpf]?)(v|t)(?:\/(m|cm|mm))?$/.exec(plain) ?? [];
  if (!base || (base === 'v' && length)) return { unit: (text as string).trim(), factor: 1 };
  return {
    unit: base.toUpperCase() + (length ? '/m' : ''),
    factor: (PREFIXES.get(prefix) ?? 1) * (LENGTHS.get(length) ?? 1),
  };
}

export function isSignalUnit(unit: string): boolean {
  return unit === 'V' || unit === 'T' || unit === 'T/m';
}

/** Volts for each square metre, centimetre or millimetre: the unit of a surface Laplacian. */
export function isDensityUnit(unit: string): boolean {
  return /^[mun]?v ?\/ ?[cm]?m(\^?2|²)$/.test(plainUnit(unit));
}

/** Volts whose prefix was lost, as in `?V`. */
export function isGarbledVolt(unit: string): boolean {
  return /^[^a-z\d]{1,3}V$/i.test(unit);
}
