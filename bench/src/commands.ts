// Whole commands as a user waits for them, start-up included, beside the first release or on fewer threads.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from '@restwave/core';
import { simulateFiles } from './simulate';

/** Two commands that took turns. The times are medians, and so is the figure, over pairs of neighbouring runs. */
export interface CommandRow {
  readonly name: string;
  readonly against: string;
  readonly seconds: number;
  readonly otherSeconds: number;
  /** The other's time over ours; or with `added`, ours over the other's. */
  readonly ratio: number;
  /** `seconds` is the time that a flag adds. */
  readonly added?: boolean;
}

export interface Setting {
  readonly folder: string;
  readonly repeats: number;
  /** The folder of a built checkout of the first release. It ends the program if none was given. */
  firstRelease(): string;
  /** The path of a public recording, in the same way. */
  recording(): string;
}

const HERE = fileURLToPath(new URL('../..', import.meta.url));
const RELEASE = 'commit 9c46aec';
/** A short command's time varies much, so it is repeated this many times as often. */
const MORE_REPEATS = 10;

/** Node compiles and collects garbage on further threads, so one thread of ours still gains from a second core. */
const ON_ONE_CORE = ['taskset', '-c', '0'];

function secondsOf(checkout: string, args: readonly string[], launcher: readonly string[] = []): number {
  const [program, ...rest] = [...launcher, process.execPath, join(checkout, 'packages/cli/bin/restwave.js'), ...args];
  const began = performance.now();
  const { status, stderr } = spawnSync(program, rest);
  if (status !== 0) throw new Error(`restwave ${args.join(' ')} failed in ${checkout}:\n${stderr}`);
  return (performance.now() - began) / 1000;
}

function secondsToAnalyze(checkout: string, { folder }: Setting, args: readonly string[], launcher?: string[]): number {
  const out = join(folder, 'out');
  const seconds = secondsOf(checkout, ['analyze', ...args, '--out', out, '--quiet'], launcher);
  rmSync(out, { recursive: true });
  return seconds;
}

function rowOf(
  name: string,
  against: string,
  rounds: readonly { ours: number; other: number }[],
  added = false,
): CommandRow {
  return {
    name,
    against,
    seconds: median(rounds.map(({ ours }) => ours)),
    otherSeconds: median(rounds.map(({ other }) => other)),
    ratio: median(rounds.map(({ ours, other }) => (added ? ours / other : other / ours))),
    added,
  };
}

function timeAnalyze(setting: Setting): CommandRow[] {
  const file = setting.recording();
  const rounds = Array.from({ length: setting.repeats }, () => ({
    other: secondsToAnalyze(setting.firstRelease(), setting, [file]),
    ours: secondsToAnalyze(HERE, setting, [file]),
    cleaned: secondsToAnalyze(HERE, setting, [file, '--clean']),
    untested: secondsToAnalyze(HERE, setting, [file, '--null-draws', '0']),
  }));
  const cleaning = rounds.map(({ other, ours, cleaned }) => ({ other, ours: cleaned - ours }));
  const sameWork = rounds.map(({ other, untested }) => ({ other, ours: untested }));
  return [
    rowOf('analyze', RELEASE, rounds),
    rowOf('analyze --null-draws 0', RELEASE, sameWork),
    rowOf('What --clean adds', RELEASE, cleaning, true),
  ];
}

function timeStart(setting: Setting): CommandRow[] {
  return [['info', setting.recording()], ['--version']].map((args) => {
    const rounds = Array.from({ length: MORE_REPEATS * setting.repeats }, () => ({
      other: secondsOf(setting.firstRelease(), args),
      ours: secondsOf(HERE, args),
    }));
    return rowOf(args[0], RELEASE, rounds);
  });
}

async function timeCohort(setting: Setting): Promise<CommandRow[]> {
  const paths = await simulateFiles(setting.folder, { subjects: 12, channels: 19, sampleRate: 160, seconds: 60 });
  const canPin = spawnSync(ON_ONE_CORE[0], [...ON_ONE_CORE.slice(1), 'true']).status === 0;
  const rounds = Array.from({ length: setting.repeats }, () => ({
    other: secondsToAnalyze(HERE, setting, [...paths, '--jobs', '1']),
    ours: secondsToAnalyze(HERE, setting, [...paths, '--jobs', '2']),
    pinned: canPin ? secondsToAnalyze(HERE, setting, [...paths, '--jobs', '1'], ON_ONE_CORE) : NaN,
  }));
  const name = 'analyze, 12 recordings, two threads';
  const againstCore = rounds.map(({ ours, pinned }) => ({ ours, other: pinned }));
  return [rowOf(name, 'one thread', rounds), ...(canPin ? [rowOf(name, 'one thread on one core', againstCore)] : [])];
}

export const COMMANDS: Record<string, (setting: Setting) => CommandRow[] | Promise<CommandRow[]>> = {
  analyze: timeAnalyze,
  info: timeStart,
  cohort: timeCohort,
};
