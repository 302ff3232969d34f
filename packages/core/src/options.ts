import { z } from 'zod';
import { RestwaveError } from './errors';
import type { OptionField } from './message';

function explain(issue: z.core.$ZodIssue, known: readonly string[]): (string | OptionField)[] {
  if (issue.code === 'unrecognized_keys' && issue.path.length === 0) {
    const keys = issue.keys.map((key) => `"${key}"`).join(', ');
    return [`unknown option ${keys}; the options are ${known.join(', ') || 'none'}`];
  }
  const reason = issue.message.replace(/^(Invalid input|Invalid option|Too small|Too big): /, '');
  if (issue.path.length === 0 && issue.code === 'invalid_type')
    return [
      `options go in one object, such as { ${known[0] ?? 'name'}: … }, but got ${JSON.stringify(issue.input)?.slice(0, 80)}`,
    ];
  if (issue.path.length === 0) return [reason];
  const quiet = issue.input === undefined || /received/.test(reason);
  const given = quiet ? '' : `, but got ${JSON.stringify(issue.input)?.slice(0, 80)}`;
  return [{ option: issue.path.join('.') }, `: ${reason}${given}`];
}

/** Checks options against a `z.strictObject` and fills in its defaults. An unknown option is an error. */
export function parseOptions<Schema extends z.ZodObject>(schema: Schema, options: unknown = {}): z.output<Schema> {
  const parsed = schema.safeParse(options, { reportInput: true });
  if (parsed.success) return parsed.data;
  const known = Object.keys(schema.shape);
  const [first, ...rest] = parsed.error.issues.flatMap((issue) => ['; ', ...explain(issue, known)]).slice(1);
  const opening = typeof first === 'string' ? first[0].toUpperCase() + first.slice(1) : first;
  throw new RestwaveError('invalid-option', [opening, ...rest, '.']);
}

/** The schema of a band or other range: two positive numbers, the lower first. */
export function rangeSchema(): z.ZodTuple<[z.ZodNumber, z.ZodNumber], null> {
  const end = z.number().positive();
  return z.tuple([end, end]).refine(([low, high]) => low < high, 'expected the lower end first');
}

/** The name that every count of null data has, beside the one that its paper uses. */
export interface SurrogateCount {
  /** The same as this function's `controls`, `shuffles`, `permutations`, `bootstraps` or `nullDraws`. */
  readonly surrogates?: number;
}

/** The options with `surrogates` under a function's own name for its count of null data. */
export function renameSurrogates(options: SurrogateCount, name: string): unknown {
  if (options?.surrogates === undefined) return options;
  const { surrogates, ...rest } = options;
  if ((rest as Record<string, unknown>)[name] === undefined) return { ...rest, [name]: surrogates };
  throw new RestwaveError('invalid-option', `The options "surrogates" and "${name}" are the same count. Give one.`);
}

/** The one way to receive warnings, which every function that can warn takes. */
export interface WarningOptions {
  /** Called with each warning. A result that has `warnings` holds the same ones. */
  readonly onWarning?: (message: string) => void;
}

/** Hands a result's warnings to `onWarning`, and returns the result. */
export function passWarnings<Result extends { readonly warnings: readonly string[] }>(
  result: Result,
  onWarning: WarningOptions['onWarning'],
): Result {
  for (const warning of result.warnings) onWarning?.(warning);
  return result;
}
