import { strFromU8, strToU8, zlibSync } from 'fflate';

/** Data for the page's script, as compressed JSON in base 64. No text from a file can then be taken for markup. */
export function pack(value: unknown): string {
  return btoa(strFromU8(zlibSync(strToU8(JSON.stringify(value)), { level: 2 }), true));
}
