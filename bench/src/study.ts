import { linkSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createRandom } from '@restwave/core';
import { runOurs } from './processes';
import { simulateFiles, type Simulation } from './simulate';

/** An analysis takes far longer than its share of a comparison, so this many stand in for all. */
const ANALYSED = 3;

function linkFolder(from: string, to: string): void {
  for (const name of readdirSync(from, { recursive: true, encoding: 'utf8' })) {
    if (!statSync(join(from, name)).isFile()) continue;
    mkdirSync(dirname(join(to, name)), { recursive: true });
    linkSync(join(from, name), join(to, name));
  }
}

/** Fills `out` with every method's results for two groups, and returns the arguments that compare them. */
export async function storeStudy(folder: string, out: string, simulation: Simulation): Promise<string[]> {
  const paths = await simulateFiles(folder, { ...simulation, subjects: ANALYSED });
  runOurs('command', 'analyze', ...paths, '--out', out, '--null-draws', '0', '--jobs', '2', '--quiet');
  const random = createRandom(0, 'study');
  const rows = Array.from({ length: simulation.subjects ?? 0 }, (_, i) => {
    linkFolder(join(out, basename(paths[random.integer(ANALYSED)], '.edf')), join(out, `r${i}`));
    return [`r${i}`, i, 'ab'[i % 2], 20 + random.integer(60), 'fm'[random.integer(2)]].join();
  });
  const design = join(folder, 'design.csv');
  writeFileSync(design, ['recording,subject,group,age,sex', ...rows].join('\n'));
  return [out, '--design', design, '--by', 'group'];
}
