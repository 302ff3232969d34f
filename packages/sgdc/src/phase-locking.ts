import { parseOptions, requireFinite, requireSignal, RestwaveError } from '@restwave/core';
import { z } from 'zod';

const lockingOptions = z.strictObject({ n: z.int().min(1).default(1), m: z.int().min(1).default(1) });

/** The n:m phase-locking value of two series of phases in radians: |mean of exp(i(nψ − mθ))| (Eq. A.27). */
export function phaseLockingValue(
  psi: ArrayLike<number>,
  theta: ArrayLike<number>,
  options: { readonly n?: number; readonly m?: number } = {},
): number {
  requireSignal(psi);
  const { n, m } = parseOptions(lockingOptions, options);
  if (psi.length !== theta.length || psi.length === 0) {
    throw new RestwaveError(
      'invalid-input',
      `Expected two equally long series of phases, but got ${psi.length} and ${theta.length}.`,
    );
  }
  for (const series of [psi, theta]) requireFinite(series, 'A phase');
  let re = 0;
  let im = 0;
  for (let t = 0; t < psi.length; t++) {
    re += Math.cos(n * psi[t] - m * theta[t]);
    im += Math.sin(n * psi[t] - m * theta[t]);
  }
  return Math.hypot(re, im) / psi.length;
}
