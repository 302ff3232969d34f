import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { copyBuilt, PNPM, ROOT, run, scratch } from './checkout';

const copy = join(scratch(), 'copy');
const nx = (args) => run(`node scripts/nx.js ${args}`, copy);
const pnpm = (name, args) => run(`${PNPM} --filter @restwave/${name} run ${args}`, copy);

beforeAll(async () => {
  await copyBuilt(copy);
  await nx('g method line-length --no-interactive');
  await pnpm('line-length', 'build');
});

test('a generated method passes its types, lint, test and figure', async () => {
  await pnpm('line-length', 'typecheck');
  await nx('run @restwave/line-length:lint');
  expect(await pnpm('line-length', 'test')).toMatch(/3 passed/);
  expect(await pnpm('docs', 'figures line-length')).toMatch(/ok +\[simulated\]/);
  for (const file of ['apps/docs/methods/line-length.md', '.changeset/add-line-length.md'])
    expect(existsSync(join(copy, file)), file).toBe(true);
});

test('it appears in the help, and runs', async () => {
  await pnpm('pipeline', 'build --no-dts');
  expect(await run('node packages/cli/bin/restwave.js --help', copy)).toMatch(/line-length .*Line length/);
  await run('node packages/cli/bin/restwave.js demo --methods line-length --set line-length.lag=2 --out out', copy);
  expect(JSON.parse(readFileSync(join(copy, 'out/demo/line-length/result.json'), 'utf8'))).toMatchObject({
    options: { lag: 2 },
    findings: [{ id: 'bursts', verdict: 'found', null: { kind: 'shared-phase' } }],
  });
});

test('a command that does not have it loads it as a plugin', async () => {
  const restwave = `node "${join(ROOT, 'packages/cli/bin/restwave.js')}"`;
  expect(await run(`${restwave} --help`, copy)).not.toContain('line-length');
  expect(await run(`${restwave} --plugin packages/line-length line-length --help`, copy)).toContain('--lag');
  expect(await run(`${restwave} --plugin @restwave/line-length --help`, join(copy, 'packages/pipeline'))).toContain(
    'line-length',
  );
});

test('lint refuses a method that imports another, and the generator a name that is taken', async () => {
  writeFileSync(join(copy, 'packages/line-length/src/stray.ts'), "export { sgdc } from '@restwave/sgdc';\n");
  await expect(nx('run @restwave/line-length:lint')).rejects.toThrow(/"layer:4" can only depend on/);
  await expect(nx('g method sgdc --no-interactive')).rejects.toThrow(/is taken/);
});
