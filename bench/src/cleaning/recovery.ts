import { join } from 'node:path';
import { avalanche, detectAvalanches, measureScaling, summariseQuietTimes } from '@restwave/avalanche';
import { addArtefacts, cleanRecording } from '@restwave/clean';
import { countSamples, loadRecording, mean, type Method, type Recording } from '@restwave/core';
import { readRecording } from '@restwave/io/node';
import { prepareRecording } from '@restwave/pipeline';
import { detectSalientEvents, sgdc } from '@restwave/sgdc';
import { associateBetweenSites, diagonals, spectral } from '@restwave/spectral';

/** The rules of cleaning were tuned on the first four of eegmat's twelve subjects. These are the others. */
export const HELD_OUT = [4, 5, 6, 7, 8, 9, 10, 11];
/** Each subject in turn loses one of these electrodes. */
const DEAD = ['C3', 'P4', 'F4', 'T5', 'Cz', 'F7'];

export type Measures = Record<string, number>;

/** One subject's measures, as published and in five other states. */
export interface Recovery {
  readonly original: Measures;
  readonly originalCleaned: Measures;
  readonly spoilt: Measures;
  readonly spoiltCleaned: Measures;
  /** The same without the dead electrode, whose signal no cleaning can bring back. */
  readonly liveCleaned: Measures;
  /** The original with that electrode rebuilt, and nothing else done: what its loss alone costs. */
  readonly rebuilt: Measures;
}

async function preparedFor(method: Method, recording: Recording): Promise<Recording> {
  const steps = method.preprocessing('eeg', method.options.parse({}));
  return loadRecording((await prepareRecording(recording, { steps })).source);
}

/** Headline measures of three methods, each after its own preprocessing. The diagonals take 40 and 20 wavelets, not 200. */
export async function measure(recording: Recording): Promise<Measures> {
  const forEvents = await preparedFor(sgdc, recording);
  const seconds = countSamples(forEvents.segments) / forEvents.sampleRate;
  const events = detectSalientEvents(forEvents);
  const avalanches = detectAvalanches(await preparedFor(avalanche, recording));
  const { size } = await measureScaling(avalanches, { bootstraps: 0 });
  const sites = await preparedFor(spectral, recording);
  const diagonal = async (to: string[], wavelets: number): Promise<number> =>
    mean(diagonals((await associateBetweenSites(sites, { to, wavelets })).fast).data);
  return {
    'Event rate': events.length / seconds,
    'Event duration': mean(events.map(({ start, stop }) => stop - start)) / forEvents.sampleRate,
    'Event size': mean(events.map(({ channels }) => channels.length)),
    'Avalanche rate': avalanches.size.length / seconds,
    'SD/mean of quiet times': summariseQuietTimes(avalanches).variation ?? NaN,
    'Size exponent': size.fit?.exponent ?? NaN,
    'Diagonal, all sites to O2': await diagonal(['O2'], 40),
    'Diagonal, all pairs of sites': await diagonal(
      sites.channels.map(({ name }) => name),
      20,
    ),
    'Time kept': seconds,
  };
}

export function readSubject(data: string, subject: number): Promise<Recording> {
  return readRecording(join(data, 'eegmat', `Subject${String(subject).padStart(2, '0')}_1.edf`));
}

export function spoil(recording: Recording, subject: number): Recording {
  return addArtefacts(recording, { seed: subject, dead: [DEAD[subject % DEAD.length]] }).recording;
}

export async function measureRecovery(data: string, subject: number): Promise<Recovery> {
  const original = await readSubject(data, subject);
  const spoilt = spoil(original, subject);
  const channels = original.channels.map((channel) => ({
    ...channel,
    bad: channel.name === DEAD[subject % DEAD.length],
  }));
  const { source: rebuilt } = await prepareRecording({ ...original, channels }, { steps: [{ kind: 'interpolate' }] });
  return {
    original: await measure(original),
    originalCleaned: await measure((await cleanRecording(original)).recording),
    spoilt: await measure(spoilt),
    spoiltCleaned: await measure((await cleanRecording(spoilt)).recording),
    liveCleaned: await measure((await cleanRecording(addArtefacts(original, { seed: subject }).recording)).recording),
    rebuilt: await measure(await loadRecording(rebuilt)),
  };
}
