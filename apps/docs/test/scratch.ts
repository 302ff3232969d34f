import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { CACHE, writeWhole } from '../harness/files';

/** A folder with these files, inside the app so that `#harness` resolves, removed after the test. */
export function scratch(files: Record<string, string> = {}) {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'scratch-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) writeWhole(join(folder, path), content);
  return folder;
}

/** The source of a reproduction whose one claim reports the expression `ours`. */
export function fixture({ imports = '', ours = '1', holds = 'true', fields = '', label = 'simulated' } = {}) {
  return `import * as harness from '#harness'; ${imports}
    export default harness.defineReproduction({ title: 'A <title>', paperFigures: ['1'], summary: 'Of $x$.', ${fields}
      compute: async () => ({
        figures: [{ title: 'Line', panels: [{ kind: 'chart', x: { label: 'x' }, y: { label: 'y' }, layers: [{ mark: 'line', x: [0, 1], y: [0, 1] }] }] }],
        claims: [{ statement: 'It rises {{ a }}', paper: 'p < 1', ours: String(${ours}), headline: 'Rising', holds: ${holds}, label: '${label}' }],
      }),
    });`;
}
