import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { copySources, emptyProject, QUICK_DEMO, run, scratch } from './checkout';

const folder = scratch();

test('npm installs a working command from the repository', async () => {
  const repository = await copySources(join(folder, 'repository'));
  const project = emptyProject(join(folder, 'project'));
  await run(`npm install --no-audit --no-fund --prefer-offline git+${pathToFileURL(repository)}`, project);
  await run(`node_modules/.bin/restwave ${QUICK_DEMO}`, project);
  expect(existsSync(join(project, 'out/demo/synchrony/result.json'))).toBe(true);
  expect(readFileSync(join(project, 'out/report.html'), 'utf8')).not.toMatch(/(Failed|Skipped)\. /);
});
