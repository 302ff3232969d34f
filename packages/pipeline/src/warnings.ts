import type { MethodContext, StoredResult } from '@restwave/core';

type Warnings = Pick<StoredResult, 'warnings' | 'routineWarnings'>;

/** A method's `warn`, which adds to these warnings, and what a result stores of them at the end. */
export function collectWarnings(warnings: string[]): { warn: MethodContext['warn']; stored(): Warnings } {
  const routine = new Set<string>();
  return {
    warn(message: string, kind?: 'routine') {
      warnings.push(message);
      if (kind === 'routine') routine.add(message);
    },
    stored: () => ({ warnings: [...new Set(warnings)], ...(routine.size > 0 && { routineWarnings: [...routine] }) }),
  };
}

/** The warnings that change how a result should be read: all that are not marked as routine. */
export function seriousWarnings({ warnings, routineWarnings = [] }: Warnings): string[] {
  return warnings.filter((warning) => !routineWarnings.includes(warning));
}
