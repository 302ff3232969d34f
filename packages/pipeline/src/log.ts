import type { AppliedStep, PreprocessingStep } from '@restwave/core';

/** A step that the channels cannot support. */
export interface SkippedStep {
  readonly kind: PreprocessingStep['kind'];
  readonly reason: string;
}

/** What was done to a recording, and what its user should know. */
export interface PreparationLog {
  readonly applied: AppliedStep[];
  readonly skipped: SkippedStep[];
  readonly warnings: string[];
}

export function emptyLog(): PreparationLog {
  return { applied: [], skipped: [], warnings: [] };
}

/** A count with its noun: "1 channel", "2 channels". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The electrodes that cleaning rebuilt from the others. */
export function rebuiltChannels({ applied }: PreparationLog): string[] {
  return applied.flatMap((step) => (step.kind === 'clean' ? step.rebuilt : []));
}

export function wasCleaned({ applied }: PreparationLog): boolean {
  return applied.some(({ kind }) => kind === 'clean');
}
