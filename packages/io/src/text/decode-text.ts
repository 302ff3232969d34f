import { decodeLoosely, decoderFor, markedEncoding } from './decode';

/** A small file that a person typed, in UTF-8, UTF-16 or Windows-1252, whichever their editor chose. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes);
  return encoding ? decoderFor(encoding).decode(bytes) : decodeLoosely(bytes);
}
