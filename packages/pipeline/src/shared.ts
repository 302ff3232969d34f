import type { Cleaning, Overrule } from '@restwave/clean';
import {
  parseOptions,
  requireSource,
  RestwaveError,
  stageOf,
  type AppliedStep,
  type Controls,
  type InputIdentity,
  type RecordingSource,
} from '@restwave/core';
import { atlasSettings, checkAtlasSettings, type AtlasInputs, type AtlasSettings } from './atlas/settings';
import { atlasStep, type SharedAtlas } from './atlas/step';
import { checkCleanSettings, cleanSettings, type CleanSettings } from './cleaning/settings';
import { cleanStep } from './cleaning/step';
import type { Outcome } from './outcome';

/** A recording after the steps that all methods share. */
export interface SharedRecording {
  readonly source: RecordingSource;
  /** They head the `preprocessing` of every method's result. */
  readonly applied: readonly AppliedStep[];
  /** Each step's own record, to store and to report beside the methods' results. */
  readonly outcomes: readonly Outcome[];
  /** With the projection and the rank that a later step, such as an inverse, must allow for. */
  readonly cleaning?: Cleaning;
  /** Where the source holds the regions of an atlas. */
  readonly atlas?: SharedAtlas;
}

/** What the shared steps do. */
export interface SharedSettings extends Partial<CleanSettings>, AtlasSettings, AtlasInputs, Controls {
  /** A person's decisions about the cleaning of this recording. */
  readonly overrules?: readonly Overrule[];
  /** Keeps channels of every type, for when the caller has chosen them. By default only EEG or MEG is kept. */
  readonly allChannels?: boolean;
  /** Default 0. */
  readonly seed?: number;
  /** The file behind the recording, to store with the result. */
  readonly input?: InputIdentity;
}

type Resolved = SharedSettings & CleanSettings & Required<Pick<SharedSettings, 'allChannels' | 'seed' | 'input'>>;

/** Work that is done once for a recording. A step that the settings do not ask for returns what it was given. */
export type SharedStep = (recording: SharedRecording, settings: Resolved) => Promise<SharedRecording>;

export const UNNAMED_INPUT: InputIdentity = { name: 'recording', sha256: '' };

/** In order. */
const STEPS: readonly SharedStep[] = [cleanStep, atlasStep];

/** Does what all methods share: cleaning if `clean` is set, and then regions if an `anatomy` is given. Give the result to `runMethod`. */
export async function shareRecording(source: RecordingSource, settings: SharedSettings = {}): Promise<SharedRecording> {
  requireSource(source);
  const { allChannels = false, seed = 0, input = UNNAMED_INPUT } = settings;
  const resolved = { ...settings, ...parseOptions(cleanSettings.strip(), settings), allChannels, seed, input };
  checkCleanSettings(resolved);
  checkAtlasSettings({ ...settings, ...parseOptions(atlasSettings.strip(), settings) });
  if (resolved.overrules?.length && !resolved.clean)
    throw new RestwaveError('invalid-option', [{ option: 'overrules' }, ' needs ', { option: 'clean' }, '.']);
  let recording: SharedRecording = { source, applied: [], outcomes: [] };
  for (const [i, step] of STEPS.entries())
    recording = await step(recording, { ...resolved, ...stageOf(settings, i / STEPS.length, (i + 1) / STEPS.length) });
  return recording;
}
