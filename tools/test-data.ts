import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The path of a file or folder of public data, for a test that skips without it. `RESTWAVE_REQUIRE_DATA` turns that
 * skip into an error: `1` for all data, or a list of folders such as `eegmmidb,eegmat`.
 */
export function publicData(relative: string): string | undefined {
  const { RESTWAVE_DATA: folder, RESTWAVE_REQUIRE_DATA: required = '' } = process.env;
  if (folder && existsSync(join(folder, relative))) return join(folder, relative);
  if (required === '1' || required.split(',').includes(relative.split('/')[0]))
    throw new Error(`RESTWAVE_REQUIRE_DATA allows no skip, but RESTWAVE_DATA has no ${relative}.`);
  return undefined;
}

/** The command of a Python that has this module, if there is one. */
export function pythonWith(module: string): string | undefined {
  const script = `import importlib.util, sys; sys.exit(not importlib.util.find_spec("${module}"))`;
  return ['python3', '/usr/bin/python3'].find((command) => spawnSync(command, ['-c', script]).status === 0);
}
