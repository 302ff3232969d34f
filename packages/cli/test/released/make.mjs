// Records what a release offers and stores: node make.mjs CHECKOUT COMMIT, where CHECKOUT holds a build of that release.
// Each release gets one archive, with a simulated cohort and names.json. It is never written again.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { fileURLToPath, pathToFileURL, URL } from 'node:url';
import { flagsIn, keysBelow, RUNS } from './contents.mjs';

const checkout = resolve(process.argv[2]);
const commit = process.argv[3];
const here = fileURLToPath(new URL('.', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'restwave-release-'));
const call = (command, args, folder = cwd) => execFileSync(command, args, { cwd: folder, encoding: 'utf8' });
const restwave = (...args) => call(process.execPath, [join(checkout, 'packages/cli/bin/restwave.js'), ...args]);
const load = (path) => import(pathToFileURL(join(checkout, 'packages', path)).href);

const { simulateRestingEeg } = await load('sources/dist/index.js');
const { writeRecording } = await load('io/dist/node.js');
const CAP = 'Fz C3 C4 Oz Fp1 Fp2 F7 F8 T7 T8 P7 P8 Cz Pz F3 F4'.split(' ');
for (const seed of [1, 2]) {
  const simulate = (electrodes, duration) => simulateRestingEeg({ electrodes, duration, sampleRate: 100, seed });
  await writeRecording(join(cwd, `s${seed}.edf`), simulate(CAP.slice(0, 4), 21));
  await writeRecording(join(cwd, `cap${seed}.edf`), simulate(CAP, 5));
}
writeFileSync(join(cwd, 'options.json'), readFileSync(join(here, 'options.json')));
for (const [out, args] of Object.entries(RUNS)) restwave(...args, '--out', out, '--quiet');

const commands = 'analyze demo report sgdc spectral avalanche ewc synchrony info convert surrogate fetch'.split(' ');
const lists = call('git', ['ls-tree', '--name-only', commit, 'tools/exports/lists/'], checkout).trim().split('\n');
const entries = lists.flatMap((list) =>
  call('git', ['show', `${commit}:${list}`], checkout)
    .split(/^# /m)
    .slice(1),
);
const names = {
  exports: Object.fromEntries(
    entries.map((text) => text.trim().split('\n')).map(([entry, ...lines]) => [entry, lines]),
  ),
  flags: Object.fromEntries(commands.map((command) => [command, flagsIn(restwave(command, '--help'))])),
  keys: Object.fromEntries(Object.keys(RUNS).map((out) => [out, keysBelow(join(cwd, out))])),
};
writeFileSync(join(cwd, 'names.json'), `${JSON.stringify(names, null, 2)}\n`);

for (const name of readdirSync(cwd, { recursive: true })) if (name.endsWith('report.html')) rmSync(join(cwd, name));
const inputs = readdirSync(cwd).filter((name) => /\.(edf|json)$/.test(name));
call('tar', ['--owner=0', '--group=0', '--numeric-owner', '-czf', join(here, `${commit}.tar.gz`), 'cohort', ...inputs]);
rmSync(cwd, { recursive: true });
