import { parseOptions, type RunContext } from '@restwave/core';
import { sourceOptions, type sourceInputs } from '@restwave/sources';
import { z } from 'zod';
import { analysisOptions } from '../source-synchrony';

/** The paper's filter, in hertz. */
export const PASSBAND = { low: 1, high: 40 } as const;

export const methodOptions = z.strictObject({
  space: z
    .enum(['sensor', 'source'])
    .optional()
    .describe('Where to measure; by default at the sources, if positions and electrodes allow it'),
  ...analysisOptions.shape,
  ...sourceOptions.shape,
});

export type MethodOptions = z.output<typeof methodOptions>;
export type Context = RunContext<typeof sourceInputs>;

/** The part of the options that one schema knows. */
export function optionsFor<Schema extends z.ZodObject>(schema: Schema, options: MethodOptions): z.output<Schema> {
  return parseOptions(schema, Object.fromEntries(Object.entries(options).filter(([name]) => name in schema.shape)));
}
