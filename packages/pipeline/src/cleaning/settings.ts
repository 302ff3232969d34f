import type { CleanOptions } from '@restwave/clean';
import { RestwaveError } from '@restwave/core';
import { z } from 'zod';

/** The settings of cleaning that a user can choose, with their help. */
export const cleanSettings = z.strictObject({
  clean: z.boolean().default(false).describe('Remove bad channels, bad spans, blinks and other artefacts first'),
  cleanIca: z.boolean().default(true).describe('ICA in cleaning; without it, blinks are cut out'),
  cleanInterpolate: z
    .boolean()
    .default(true)
    .describe('Rebuilding of bad electrodes in cleaning; without it, they are left out'),
  cleanAsr: z
    .boolean()
    .default(false)
    .describe('Repair muscle, pops and movement by ASR, in place of cutting them out'),
  cleanCutoff: z.number().positive().optional().describe('The cutoff of ASR, in standard deviations; by default 20'),
  cleanMinKept: z
    .number()
    .min(0)
    .max(1)
    .optional()
    .describe('Refuse a recording if cleaning leaves a smaller share of its time or channels; by default a third'),
});

export type CleanSettings = z.output<typeof cleanSettings>;

/** Refuses a setting that would have no effect. */
export function checkCleanSettings(settings: CleanSettings): void {
  const usual = cleanSettings.parse({});
  const names = Object.keys(cleanSettings.shape) as (keyof CleanSettings)[];
  const stray = settings.clean ? undefined : names.find((name) => settings[name] !== usual[name]);
  if (stray) throw new RestwaveError('invalid-option', [{ option: stray }, ' needs ', { option: 'clean' }, '.']);
  if (settings.cleanCutoff !== undefined && !settings.cleanAsr)
    throw new RestwaveError('invalid-option', [{ option: 'cleanCutoff' }, ' needs ', { option: 'cleanAsr' }, '.']);
}

export function cleanOptionsOf(settings: CleanSettings): CleanOptions {
  return {
    ica: settings.cleanIca,
    interpolate: settings.cleanInterpolate,
    asr: settings.cleanAsr,
    cutoff: settings.cleanCutoff,
    minKept: settings.cleanMinKept,
  };
}

/** Throws an error of cleaning again, with its option under the name that it has here. */
export function renameOptions(error: unknown): never {
  if (!(error instanceof RestwaveError)) throw error;
  const isMinKept = (part: (typeof error.parts)[number]): boolean =>
    typeof part === 'object' && 'option' in part && part.option === 'minKept';
  throw new RestwaveError(
    error.code,
    error.parts.map((part) => (isMinKept(part) ? { option: 'cleanMinKept' } : part)),
  );
}
