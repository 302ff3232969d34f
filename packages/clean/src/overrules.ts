import { RestwaveError } from '@restwave/core';
import { z } from 'zod';

const action = z.enum(['keep', 'remove']);

export const overruleSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('channel'), action, name: z.string().min(1) }),
  z
    .strictObject({ kind: z.literal('span'), action, from: z.number(), to: z.number() })
    .refine(({ from, to }) => from < to, 'expected the earlier time first'),
  z.strictObject({ kind: z.literal('component'), action, number: z.int().min(1), peak: z.string().optional() }),
]);

/**
 * A person's decision, which wins over the automatic one. A span is in seconds from the start of the file, and keeping
 * one keeps every bad span that it touches. A component's `peak` guards against a number that has come to mean another.
 */
export type Overrule = z.output<typeof overruleSchema>;

const TIME = String.raw`(\d+(?:[.,]\d+)?)(?:\s*s)?`;
const SPAN = new RegExp(String.raw`^${TIME}(?:\s+to\s+|\s*[-–]\s*|\s+)${TIME}$`, 'i');

function parseLine(line: string): unknown {
  const [, verb = '', noun = '', rest = ''] = /^(\S+)\s+(\S+)\s+(.+)$/.exec(line) ?? [];
  const common = { action: verb.toLowerCase(), kind: noun.toLowerCase() };
  if (common.kind === 'channel') return { ...common, name: rest };
  if (common.kind === 'span') {
    const [from, to] =
      SPAN.exec(rest)
        ?.slice(1)
        .map((time) => Number(time.replace(',', '.'))) ?? [];
    return { ...common, from, to };
  }
  const [, number, peak] = /^(\d+)(?:\s+at\s+(.+))?$/i.exec(rest) ?? [];
  return { ...common, number: Number(number), ...(peak && { peak }) };
}

/**
 * Reads one overrule from each line: `keep channel T7`, `remove span 12.5 to 14` or `keep component 3 at Fp1`. A `#`
 * at the start of a line, or after a space, begins a comment.
 */
export function parseOverrules(text: string): Overrule[] {
  return text.split(/\r\n|\r|\n/).flatMap((whole, i) => {
    const line = whole.replace(/(^|\s)#.*/, '').trim();
    if (!line) return [];
    const parsed = overruleSchema.safeParse(parseLine(line));
    if (parsed.success) return [parsed.data];
    throw new RestwaveError(
      'invalid-input',
      `Line ${i + 1} of the overrules is ${JSON.stringify(line.slice(0, 80))}. Expected "keep" or "remove", and then such as "channel T7", "span 12.5 to 14" with the earlier time first, or "component 3".`,
    );
  });
}
