import { RestwaveError } from '@restwave/core';

/** Windows-1252 from 0x80 to 0x9f. Some Node versions decode that range as Latin-1. */
const WINDOWS_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Every byte is one character, so this never fails. */
export function decodeWestern(bytes: Uint8Array): string {
  return new TextDecoder('latin1')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_HIGH[char.charCodeAt(0) - 0x80]);
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** UTF-8 where the bytes are valid as such, and Windows-1252 otherwise. */
export function decodeLoosely(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    return decodeWestern(bytes);
  }
}

/** The encoding that a byte-order mark, or the zeros in UTF-16's ASCII, give away. */
export function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const start = head.subarray(0, 400);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, i) => i % 2 === side && byte === 0).length);
  if (even < odd / 10 && odd > start.length / 3) return 'utf-16le';
  return odd < even / 10 && even > start.length / 3 ? 'utf-16be' : undefined;
}

export function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new RestwaveError(
      'invalid-option',
      `"${encoding}" is not a known text encoding. Try utf-8, windows-1251 or shift_jis.`,
    );
  }
}

/** The start of a file as text, to tell its format. */
export function previewText(head: Uint8Array): string {
  return decoderFor(markedEncoding(head) ?? 'utf-8').decode(head);
}

/** Whether the bytes read as text rather than as binary data. */
export function looksLikeText(head: Uint8Array): boolean {
  const text = previewText(head).replace(/\0+$/, '');
  // eslint-disable-next-line no-control-regex
  const controls = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
  return text.length > 0 && (text.match(controls)?.length ?? 0) <= text.length / 500;
}

/** A field that ends at its first NUL, without its padding. */
export function fieldText(bytes: Uint8Array): string {
  const start = Math.max(
    0,
    bytes.findIndex((byte) => byte !== 0),
  );
  const end = bytes.indexOf(0, start);
  return decodeLoosely(bytes.subarray(start, end < 0 ? bytes.length : end)).trim();
}

/** Text from a file, made fit for a message. */
export function quote(text: string): string {
  const plain = text.replace(/\p{Cc}/gu, '?');
  return `"${plain.length > 60 ? `${plain.slice(0, 60)}…` : plain}"`;
}
