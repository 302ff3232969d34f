import { RestwaveError } from '@restwave/core';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is a file, not a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the disk is read-only',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

/** Turns the system's errors into ones that name the path and the cause. */
export async function accessing<Value>(
  verb: 'read' | 'write',
  path: string,
  work: () => Promise<Value>,
): Promise<Value> {
  if (typeof path !== 'string' || path === '' || path.includes('\0'))
    throw new RestwaveError(
      'invalid-input',
      `Expected a path to ${verb}, but got ${typeof path === 'string' ? JSON.stringify(path) : typeof path}.`,
    );
  try {
    return await work();
  } catch (cause) {
    const { code = '', syscall } = cause as NodeJS.ErrnoException;
    if (!syscall) throw cause;
    throw new RestwaveError('file-access', [`Cannot ${verb} `, { path }, `: ${REASONS[code] ?? `the system answers ${code}`}.`], { cause });
  }
}

/** For `catch`: nothing where a path does not exist. */
export function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
  return undefined;
}
