import { join } from 'node:path';
import { RestwaveError, type Matrix, type MatrixCache, type WarningOptions } from '@restwave/core';
import { npyArrayChunks } from '../formats/npy/array';
import { cacheFolder } from './datasets/fetch';
import { readMatrix } from './inputs';
import { writeFileWhole } from './write-file';

/**
 * Keeps matrices as NPY files, by default in `models` in the user's cache. A file that is missing or cut short is made
 * again, and a folder that cannot be written to gives a warning.
 */
export function createFileCache(options: { readonly folder?: string } & WarningOptions = {}): MatrixCache {
  const { folder = join(cacheFolder(), 'models'), onWarning } = options;
  const pathOf = (key: string): string => join(folder, `${encodeURIComponent(key)}.npy`);
  return {
    get: (key: string): Promise<Matrix | undefined> => readMatrix(pathOf(key)).catch(() => undefined),
    set: (key: string, matrix: Matrix): Promise<void> =>
      writeFileWhole(pathOf(key), npyArrayChunks(matrix)).catch((error: unknown) => {
        if (!(error instanceof RestwaveError)) throw error;
        onWarning?.('The cache cannot be written to, so the head model will be solved again each time.');
      }),
  };
}
