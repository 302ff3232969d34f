import {
  countSamples,
  dropSpans,
  formatNumber,
  infoOf,
  keepSpans,
  listNames,
  loadRecording,
  orNull,
  parseOptions,
  requireMemory,
  RestwaveError,
  sensorDetailsOf,
  spansOfTimes,
  stageOf,
  takeControls,
  type Controls,
  type Recording,
  type RecordingSource,
  type Span,
} from '@restwave/core';
import { reconstructSubspaces } from './asr';
import type { BadChannel } from './bad-channels';
import { blinkSpans, findDisturbances, findStuck, joinSpans, type BadSpan } from './bad-spans';
import { blocksOf } from './blocks';
import { cleanOptions, type Cleaning, type CleanOptions, type ResolvedOptions } from './cleaning';
import { componentRemovals, decompose, type Decomposition } from './components';
import {
  decideChannels,
  decideComponents,
  decideSpans,
  numberComponents,
  type ChannelDecision,
  type SpanDecision,
} from './decisions';
import { EXCERPT_SECONDS, judgeSensors, scanSensors, sensorsOf } from './detection';
import { eyeLayoutOf } from './eyes';
import { findInterference, type Interference } from './interference';
import type { Projector } from './projectors';
import { splineRemovals } from './interpolation';
import { applyRemovals, chainRemovals, projectionOf } from './removal';
import { goodChannels, SENSOR_TYPES, sensorTypeOf, usablePart, type SensorType } from './sensors';
import { percent } from './wording';

/** A cleaned recording, and all that was done to it. */
export interface Cleaned<Source extends RecordingSource = RecordingSource> {
  /** It has the same channels and samples. Bad channels are rebuilt or marked, and bad spans lie outside its segments. */
  readonly recording: Source;
  readonly cleaning: Cleaning;
}

/** All but the choice of components. */
interface Diagnosis extends Decomposition {
  /** With its bad channels marked and its bad spans cut. */
  readonly source: RecordingSource;
  readonly channels: readonly ChannelDecision[];
  readonly spans: readonly SpanDecision[];
  /** What ASR is to repair. */
  readonly disturbances: readonly BadSpan[];
  readonly interference: Interference;
  readonly blinks: number;
  readonly warnings: string[];
}

type Settings = ResolvedOptions & { readonly type: SensorType; readonly projectors: readonly Projector[] };

/** With less of the time left, results depend on where the cuts fell. */
const WARN_BELOW_KEPT = 0.8;
/** A minute. */
const FEW_BLINKS = 2;

function withoutSpans(source: RecordingSource, spans: readonly Pick<BadSpan, 'onset' | 'duration'>[]): RecordingSource {
  return { ...source, segments: dropSpans(source, spansOfTimes(source, spans)) };
}

function refuse(left: string, causes: readonly { readonly label: string }[]): never {
  const labels = [...new Set(causes.map(({ label }) => label))].join(', ');
  throw new RestwaveError('not-applicable', [
    `The recording is mostly artefact (${labels}): ${left}. Look at its signals. To use what is left, lower `,
    { option: 'minKept' },
    '.',
  ]);
}

async function markChannels(
  source: RecordingSource,
  { type, overrules, minKept }: Settings,
  signal?: AbortSignal,
): Promise<Pick<Diagnosis, 'source' | 'channels'>> {
  const found: BadChannel[] = [];
  // A projector would spread a bad channel of any kind over the others.
  for (const kind of SENSOR_TYPES)
    found.push(...(await judgeSensors(sensorsOf(source, kind), EXCERPT_SECONDS, signal)));
  const decisions = decideChannels(source.channels, found, overrules);
  const channels = source.channels.map((channel) => {
    const decision = decisions.find(({ name }) => name === channel.name);
    return decision ? { ...channel, bad: decision.removed } : channel;
  });
  const all = channels.filter((channel) => channel.type === type).length;
  const left = goodChannels(channels, type).length;
  if (left === 0 || left < minKept * all) refuse(`${left} of ${all} channels are usable`, decisions);
  return { source: { ...source, channels }, channels: decisions };
}

async function diagnose(usable: RecordingSource, settings: Settings, controls: Controls): Promise<Diagnosis> {
  const { type, overrules, asr, minKept } = settings;
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const { source, channels } = await markChannels(usable, settings, controls.signal);
  const interference = await findInterference(source, settings.projectors, settings.references, warn);
  const projected = applyRemovals(source, interference.removals);
  const sensors = sensorsOf(projected, type);
  const scans = await scanSensors(sensors, EXCERPT_SECONDS, blocksOf(sensors), stageOf(controls, 0.1, 0.8));
  const stuck = findStuck(scans, sensors);
  const disturbances = findDisturbances(scans, sensors);
  const blinks = blinkSpans(scans);

  const unfit = decideSpans(joinSpans([...stuck, ...disturbances], sensors), overrules, () => undefined);
  const fitted = withoutSpans(
    projected,
    unfit.filter(({ removed }) => removed),
  );
  const decomposition = await decompose(fitted, type, settings.ica, controls.signal);
  const repairable = [...disturbances, ...(decomposition.ica ? [] : blinks)];
  const spans = decideSpans(joinSpans([...stuck, ...(asr ? [] : repairable)], sensors), overrules, warn);
  const cuts = spans.filter(({ removed }) => removed);
  const cut = withoutSpans(source, cuts);
  const kept = countSamples(cut.segments) / countSamples(source.segments);
  if (kept === 0 || kept < minKept) refuse(`${percent(kept)} of its time is usable`, cuts);
  const repairs = joinSpans(repairable, sensors);
  return {
    ...decomposition,
    source: cut,
    channels,
    spans,
    disturbances: repairs,
    interference,
    blinks: blinks.length,
    warnings,
  };
}

function caveatsOf(
  { source, obstacle, ica, blinks, labelled }: Diagnosis,
  { type, asr }: Settings,
  kept: number,
): string[] {
  const { channels, segments, sampleRate } = source;
  const hasEyes = eyeLayoutOf(goodChannels(channels, type).map((i) => channels[i])) !== undefined;
  const seesBlinks =
    blinks > 0 || (ica ? hasEyes || goodChannels(channels, 'eog').length > 0 : hasEyes && type === 'eeg');
  const blinkRate = (60 * blinks * kept * sampleRate) / countSamples(segments);
  const others = SENSOR_TYPES.filter((kind) => kind !== type && goodChannels(channels, kind).length > 0);
  const caveats = [
    obstacle &&
      `${obstacle} No component was removed${seesBlinks ? `, and blinks were ${asr ? 'left to ASR' : 'cut out'} instead` : ''}.`,
    !seesBlinks &&
      `Blinks may be left. Finding them needs ${ica ? 'an EOG channel, or sensors' : 'EEG electrodes'} with positions near the eyes and far from them.`,
    blinks > 0 &&
      !hasEyes &&
      'The electrodes have no positions, so the eyes were located from the blinks themselves. Look at the components.',
    ica &&
      blinkRate >= FEW_BLINKS &&
      !labelled.some(({ label }) => label === 'eye') &&
      `There are ${formatNumber(blinkRate, 2)} blinks a minute, but no component was clearly the eyes'. Look at the components.`,
    kept < WARN_BELOW_KEPT &&
      `Cleaning kept ${percent(kept)} of the time, in ${segments.length} segments. Chance levels of SGDC rise as segments shorten, ewc loses epochs, and DFA loses its long windows. Compare such measures only with their own nulls.`,
    others.length > 0 &&
      `Spans and components were found in the ${type} channels. No component was removed from ${listNames(others)}.`,
  ];
  return caveats.filter((caveat) => typeof caveat === 'string');
}

async function repair(
  source: RecordingSource,
  { disturbances }: Diagnosis,
  { type, cutoff }: Settings,
): Promise<{ recording: Recording; repaired: readonly Span[] }> {
  const sensors = goodChannels(source.channels, type);
  requireMemory(
    8 * source.samples * (source.channels.length + 5 * sensors.length),
    'ASR',
    'Choose a shorter time, or cut the bad spans instead.',
  );
  const whole = await loadRecording(source);
  const calibration = withoutSpans(source, disturbances).segments;
  const { recording, repaired } = reconstructSubspaces(await loadRecording(whole, { channels: sensors }), {
    cutoff,
    calibration,
  });
  const data = whole.data.map((signal, channel) => recording.data[sensors.indexOf(channel)] ?? signal);
  return { recording: { ...whole, data }, repaired: keepSpans(source, repaired) };
}

/**
 * Finds bad channels, applies projectors, regresses out reference sensors, cuts bad spans, and subtracts the independent
 * components that are artefacts. It filters nothing, and draws no random numbers. A lazy source stays lazy.
 */
export async function cleanRecording(source: Recording, options?: CleanOptions): Promise<Cleaned<Recording>>;
export async function cleanRecording(source: RecordingSource, options?: CleanOptions): Promise<Cleaned>;
export async function cleanRecording(source: RecordingSource, options: CleanOptions = {}): Promise<Cleaned> {
  const [controls, rest] = takeControls(options);
  const given = parseOptions(cleanOptions, rest);
  const settings = {
    ...given,
    type: sensorTypeOf(source, given.type),
    projectors: given.projectors ?? source.projectors ?? [],
  } as Settings;
  const usable = usablePart(source);
  const diagnosis = await diagnose(usable, settings, controls);
  const { ica, labelled, interference, spans } = diagnosis;

  // Other channels or spans give other components. They take their numbers from those that the person saw first.
  const refitted = ica && [...diagnosis.channels, ...spans].some(({ overruled }) => overruled);
  const automatic = { ...settings, overrules: [], minKept: 0 };
  const diagnoseAgain = (): Promise<Diagnosis> => diagnose(usable, automatic, { ...controls, onProgress: undefined });
  const first = refitted ? await orNull(diagnoseAgain, undefined, ['not-applicable']) : null;
  const components = decideComponents(
    ica,
    labelled,
    ica ? numberComponents(ica, first?.ica ?? null) : [],
    settings.overrules,
  );
  const removed = [...components.keys()].filter((k) => components[k].removed);
  const artefacts = ica ? componentRemovals(source.channels, ica, removed) : [];
  const removals = chainRemovals(interference.removals, artefacts);
  const splines = settings.interpolate ? splineRemovals(diagnosis.source.channels) : [];
  const isRebuilt = (channel: number): boolean => splines.some(({ replaces }) => replaces === channel);
  const linear = chainRemovals(removals, splines);
  const projected = applyRemovals(diagnosis.source, settings.asr ? removals : linear);
  const repairs = settings.asr ? await repair(projected, diagnosis, settings) : undefined;
  const result = repairs ? applyRemovals(repairs.recording, splines) : projected;
  const channels = result.channels.map((channel, i) => (isRebuilt(i) ? { ...channel, bad: false } : channel));

  const cuts = spans.filter((span) => span.removed);
  const annotations = [
    ...source.annotations,
    ...cuts.map(({ onset, duration, label }) => ({ onset, duration, description: `BAD_${label}` })),
  ];
  const seconds = countSamples(usable.segments) / source.sampleRate;
  const keptSeconds = countSamples(result.segments) / source.sampleRate;
  const maps = {
    name: 'cleaning',
    channels: channels.map(({ name }) => name),
    vectors: [...artefacts, ...splines].map(({ map }) => Array.from(map)),
  };
  controls.onProgress?.(1);
  return {
    recording: {
      ...sensorDetailsOf(source),
      removedMaps: [...(source.removedMaps ?? []), ...(given.projectors ?? []), maps],
      ...infoOf({ ...result, channels, annotations: annotations.sort((a, b) => a.onset - b.onset) }),
      ...('data' in result ? { data: result.data } : { read: result.read }),
    },
    cleaning: {
      type: settings.type,
      channels: diagnosis.channels,
      rebuilt: channels.filter((_, i) => isRebuilt(i)).map(({ name }) => name),
      spans,
      components,
      ica,
      projectors: interference.projectors,
      references: interference.references,
      repairedSeconds: repairs ? countSamples(repairs.repaired) / source.sampleRate : null,
      projection: projectionOf(linear, source.channels.length),
      rank: diagnosis.rank - removed.length,
      seconds,
      keptSeconds,
      warnings: [...diagnosis.warnings, ...caveatsOf(diagnosis, settings, keptSeconds / seconds)],
    },
  };
}
