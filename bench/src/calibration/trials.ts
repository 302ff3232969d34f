import type { Evidence, Finding, Method } from '@restwave/core';
import { createFileCache, readAnatomy } from '@restwave/io/node';
import { runMethod, shareRecording } from '@restwave/pipeline';
import { poolFindings } from '@restwave/surrogates';
import { simulateNull, type Scene } from './scenes';

/** One method's findings on each recording of a scene, and on each cohort of them. */
export interface Trials {
  readonly recordings: (readonly Finding[])[];
  readonly cohorts: (readonly Finding[])[];
  seconds: number;
}

export interface Plan {
  readonly cohorts: number;
  readonly subjects: number;
  /** The whole numbers that seed the scene. */
  readonly path: readonly number[];
}

/** Findings do not depend on a method's other results, so those are not computed. */
function testOnly(method: Method): Method {
  return { ...method, run: () => Promise.resolve(null), measures: () => ({}), events: undefined };
}

/** Runs methods with their defaults on new recordings of a scene. No recording is in two cohorts. */
export async function runTrials(scene: Scene, methods: readonly Method[], plan: Plan): Promise<Trials[]> {
  const trials = methods.map((): Trials => ({ recordings: [], cohorts: [], seconds: 0 }));
  const regions = scene.atlas && { anatomy: await readAnatomy(scene.atlas), cache: createFileCache() };
  for (let cohort = 0; cohort < plan.cohorts; cohort++) {
    const pooled = methods.map((): (readonly Evidence[])[] => []);
    for (const [subject, recording] of simulateNull(scene, [...plan.path, cohort], plan.subjects).entries()) {
      const seed = cohort * plan.subjects + subject;
      const shared = await shareRecording(recording, { clean: scene.clean, seed, ...regions });
      for (const [i, method] of methods.entries()) {
        const before = process.cpuUsage();
        const { findings = [], evidence = [] } = await runMethod(shared, testOnly(method), { seed });
        trials[i].seconds += process.cpuUsage(before).user / 1e6;
        trials[i].recordings.push(findings);
        pooled[i].push(evidence);
      }
    }
    pooled.forEach((evidence, i) => trials[i].cohorts.push(poolFindings(evidence, { seed: cohort })));
  }
  return trials;
}

/** How many runs were tested at all, and how many found something. */
export interface Tally {
  readonly runs: number;
  readonly tested: number;
  readonly found: number;
  /** The runs in which each question was found. */
  readonly byQuestion: Readonly<Record<string, number>>;
}

/** With `ids`, only those questions count. */
export function tally(runs: readonly (readonly Finding[])[], ids: readonly string[] = []): Tally {
  const hits = runs.map((findings) =>
    findings.filter(({ id, verdict }) => verdict === 'found' && (ids.length === 0 || ids.includes(id))),
  );
  const byQuestion: Record<string, number> = {};
  for (const { id } of hits.flat()) byQuestion[id] = (byQuestion[id] ?? 0) + 1;
  return {
    runs: runs.length,
    tested: runs.filter((findings) => findings.some(({ verdict }) => verdict !== 'untested')).length,
    found: hits.filter(({ length }) => length > 0).length,
    byQuestion,
  };
}

/** The counts that a true rate of 5% gives in 99% of calibrations. */
export function samplingRange(runs: number): [number, number] {
  const below: number[] = [];
  let chance = 0.95 ** runs;
  for (let count = 0; count <= runs; count++) {
    below.push((below.at(-1) ?? 0) + chance);
    chance *= (runs - count) / (count + 1) / 19;
  }
  return [below.findIndex((share) => share > 0.005), below.findIndex((share) => share >= 0.995)];
}
