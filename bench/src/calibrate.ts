import { parseArgs } from 'node:util';
import { methods as builtIn } from '@restwave/pipeline';
import { EFFECTS } from './calibration/effects';
import { SCENES } from './calibration/scenes';
import { runTrials, samplingRange, tally, type Tally } from './calibration/trials';

const USAGE = `npm run calibrate -- [--methods A,B] [--scenes A,B] [--effects A,B] [--cohorts N] [--seed N]
Scenes: ${Object.keys(SCENES).join(', ')}
Effects: ${Object.keys(EFFECTS).join(', ')}
Without --scenes and --effects, all are run. A cohort has six recordings; by default a scene has 20 and an effect 3.`;

const SUBJECTS = 6;
const EFFECT_SECONDS = [60, 180];

function refuse(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments(): Partial<Record<'methods' | 'scenes' | 'effects' | 'cohorts' | 'seed', string>> {
  const text = { type: 'string' } as const;
  try {
    return parseArgs({ options: { methods: text, scenes: text, effects: text, cohorts: text, seed: text } }).values;
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function choose(list: string | undefined, known: readonly string[], otherwise: readonly string[]): readonly string[] {
  const unknown = list?.split(',').find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`"${unknown}" is not one of ${known.join(', ')}.`);
  return list?.split(',') ?? otherwise;
}

function wholeNumber(text: string | undefined, least: number): number | undefined {
  if (text !== undefined && !(/^\d+$/.test(text) && Number(text) >= least))
    refuse(`Expected a whole number from ${least}, but got "${text}".`);
  return text === undefined ? undefined : Number(text);
}

function printRow(...cells: readonly (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function printHeadings(...headings: readonly string[]): void {
  console.log();
  printRow(...headings);
  printRow(...headings.map(() => '---'));
}

function share({ found, tested }: Tally): string {
  return tested ? `${found} of ${tested}` : 'untested';
}

function byQuestion(...tallies: readonly Tally[]): string {
  const lists = tallies.map((own) => Object.entries(own.byQuestion).map(([id, count]) => `${id} ${count}`));
  return lists.map((list) => list.join(', ') || 'none').join('; ');
}

const given = readArguments();
const all = given.scenes === undefined && given.effects === undefined;
const methodNames = builtIn.map(({ name }) => name);
const methods = builtIn.filter(({ name }) => choose(given.methods, methodNames, methodNames).includes(name));
const scenes = choose(given.scenes, Object.keys(SCENES), all ? Object.keys(SCENES) : []);
const effects = choose(given.effects, Object.keys(EFFECTS), all ? Object.keys(EFFECTS) : []);
const cohorts = wholeNumber(given.cohorts, 1);
const seed = wholeNumber(given.seed, 0) ?? 0;

if (scenes.length) printHeadings('Scene', 'Method', 'Recordings', 'Cohorts', 'Like 5%', 'Questions', 'Seconds each');
for (const name of scenes) {
  const plan = { cohorts: cohorts ?? 20, subjects: SUBJECTS, path: [seed, 0, Object.keys(SCENES).indexOf(name)] };
  for (const [i, trials] of (await runTrials(SCENES[name], methods, plan)).entries()) {
    const tallies = [tally(trials.recordings), tally(trials.cohorts)];
    const ranges = tallies.map(({ tested }) => samplingRange(tested));
    const more = tallies.some(({ found }, k) => found > ranges[k][1]);
    const fewer = tallies.some(({ found }, k) => found < ranges[k][0]);
    if (more) process.exitCode = 1;
    const seconds = (trials.seconds / trials.recordings.length).toFixed(2);
    printRow(
      name,
      methods[i].name,
      ...tallies.map(share),
      more ? 'MORE' : fewer ? 'fewer' : 'yes',
      byQuestion(...tallies),
      seconds,
    );
  }
}

if (effects.length) printHeadings('Effect', 'Method', 'Size', 'Minutes', 'Recordings', 'Cohorts', 'Questions');
for (const name of effects) {
  const { sizes, targets, scene } = EFFECTS[name];
  const own = methods.filter((method) => method.name in targets);
  for (const [step, size] of own.length ? sizes.entries() : []) {
    for (const seconds of EFFECT_SECONDS) {
      const planted = { ...SCENES.posterior, channels: 19 as const, seconds, ...scene(size) };
      const path = [seed, 1 + Object.keys(EFFECTS).indexOf(name), step, seconds];
      const all = await runTrials(planted, own, { cohorts: cohorts ?? 3, subjects: SUBJECTS, path });
      for (const [i, method] of own.entries()) {
        const tallies = [all[i].recordings, all[i].cohorts].map((runs) => tally(runs, targets[method.name]));
        printRow(name, method.name, size, seconds / 60, ...tallies.map(share), byQuestion(...tallies));
      }
    }
  }
}
