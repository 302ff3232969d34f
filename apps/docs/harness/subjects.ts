import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { findChannels, loadRecording, takeAlong, type InputIdentity, type Recording } from '@restwave/core';
import { createFileCache, readAnatomy, readRecording, type AtlasName } from '@restwave/io/node';
import { mixSignals } from '@restwave/kernels';
import { prepareRecording, shareRecording, type SharedRecording } from '@restwave/pipeline';
import { createSurrogates, periodicExcerpt } from '@restwave/surrogates';
import { DATASETS, filesOf, type Dataset } from './datasets';
import { drawIndependentSources } from './independent-sources';
import { once } from './memo';
import type { NullKind } from './nulls';

/** One public recording, or its null. It is cleaned if its data set is raw, and is not filtered. */
export interface Subject extends Pick<SharedRecording, 'applied' | 'cleaning' | 'atlas'> {
  readonly name: string;
  readonly recording: Recording;
  readonly input: InputIdentity;
}

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

async function readSubject(name: string, path: string, clean: boolean): Promise<Subject> {
  const input = { name: `${name}.edf`, sha256: sha256(readFileSync(path)) };
  const { source, applied, cleaning } = await shareRecording(await readRecording(path), { clean, input });
  return { name, recording: await loadRecording(source), input, applied, cleaning };
}

async function drawNull(subject: Subject, kind: NullKind, seed: number): Promise<Recording> {
  const good = await loadRecording((await prepareRecording(subject.recording)).source);
  if (kind === 'shared-phase') return createSurrogates(await periodicExcerpt(good), { kind: 'b', seed }).draw(0);
  const drawn = await drawIndependentSources(good, seed);
  if (!subject.cleaning) return drawn;
  // Removed components and rebuilt channels add to the leakage, and lower the rank.
  const names = good.channels.map(({ name }) => name);
  const kept = findChannels(subject.recording.channels, names);
  return { ...drawn, data: mixSignals(takeAlong(subject.cleaning.projection, kept, [0, 1]), drawn.data) };
}

/** A cohort's recordings or, with a kind of null, one null recording for each. They are made once and shared. */
export function subjectsOf(dataset: Dataset, kind?: NullKind): Promise<readonly Subject[]> {
  return once(`subjects of ${dataset} ${kind}`, async () => {
    const subjects: Subject[] = [];
    if (!kind) {
      for (const { name, path } of filesOf(dataset))
        subjects.push(await readSubject(name, path, DATASETS[dataset].raw));
      return subjects;
    }
    for (const [index, subject] of (await subjectsOf(dataset)).entries()) {
      // The methods draw their own surrogates with seed 0, and must not meet the same phases again.
      subjects.push({ ...subject, recording: await drawNull(subject, kind, index + 1) });
    }
    return subjects;
  });
}

/** The same, as the regions of an atlas. A null is drawn at the sensors, so that it leaks as the recordings do. */
export function regionsOf(dataset: Dataset, name: AtlasName, kind?: NullKind): Promise<readonly Subject[]> {
  return once(`${name} regions of ${dataset} ${kind}`, async () => {
    const settings = { anatomy: await readAnatomy(name), cache: createFileCache() };
    const subjects: Subject[] = [];
    for (const subject of await subjectsOf(dataset, kind)) {
      const { source, applied, atlas } = await shareRecording(subject.recording, settings);
      subjects.push({
        ...subject,
        recording: await loadRecording(source),
        applied: [...subject.applied, ...applied],
        atlas,
      });
    }
    return subjects;
  });
}
