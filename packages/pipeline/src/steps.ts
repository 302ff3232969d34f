import {
  formatNumber,
  isLong,
  listNames,
  loadRecording,
  RestwaveError,
  type AppliedStep,
  type PreprocessingStep,
  type Recording,
  type RecordingSource,
} from '@restwave/core';
import {
  detectLineFrequency,
  filterRecording,
  interpolateBadChannels,
  notchRecording,
  resampleRecording,
  surfaceLaplacian,
} from '@restwave/dsp';
import { FEWEST_ELECTRODES, filterChannels, modalityOf } from './channels';
import { subtractAverage, transformChannels } from './channelwise';
import { orthogonaliseLazily } from './independent';
import { rebuiltChannels, wasCleaned, type PreparationLog } from './log';
import { transformSamples } from './mixing';

type Step<Kind> = Extract<PreprocessingStep, { kind: Kind }>;

/** What a step made of a source, and its entry in the log, if it did anything. */
type Outcome = readonly [RecordingSource, AppliedStep?];

function filter(source: RecordingSource, step: Step<'filter'>, log: PreparationLog): Outcome {
  const nyquist = source.sampleRate / 2;
  const [low, high] = [step.low, step.high].map((edge) => (edge !== undefined && edge < nyquist ? edge : undefined));
  if (low !== step.low)
    log.warnings.push(`The high-pass at ${step.low} Hz was left out: the Nyquist frequency is ${nyquist} Hz.`);
  if (low === undefined && high === undefined) return [source];
  const { order = 4 } = step;
  const band = low && high ? `band-pass from ${low} to ${high}` : low ? `high-pass at ${low}` : `low-pass at ${high}`;
  const omitted = high === step.high ? '' : ` The rate leaves no room for a low-pass at ${step.high} Hz.`;
  const description = `Zero-phase Butterworth ${band} Hz, of order ${order}.${omitted}`;
  const edges = { ...(low && { low }), ...(high && { high }), order };
  return [
    transformChannels(source, (recording) => filterRecording(recording, edges)),
    { kind: 'filter', ...edges, description },
  ];
}

/** The mains frequency that the file states, or that stands out in its first minutes. */
export async function findLineFrequency(source: RecordingSource): Promise<number | undefined> {
  if (source.lineFrequency) return source.lineFrequency;
  const { start } = source.segments[0];
  const stop = Math.min(source.samples, start + Math.round(180 * source.sampleRate));
  return detectLineFrequency(await loadRecording(source, { start, stop })) ?? undefined;
}

function notch(source: RecordingSource, { frequency }: Step<'notch'>): Outcome {
  if (!frequency || frequency >= source.sampleRate / 2) {
    const reason = frequency
      ? `${frequency} Hz is not below the Nyquist frequency`
      : 'no hum stands out at 50 or 60 Hz';
    return [source, { kind: 'select', description: `No notch, since ${reason}.` }];
  }
  const description = `Zero-phase notch at ${frequency} Hz.`;
  return [
    transformChannels(source, (recording) => notchRecording(recording, { frequency })),
    { kind: 'notch', frequency, description },
  ];
}

async function resample(source: RecordingSource, step: Step<'resample'>): Promise<Outcome> {
  if (source.sampleRate <= step.sampleRate) return [source];
  const parts: Recording[] = [];
  for (const channel of source.channels.keys()) {
    parts.push(
      resampleRecording(await loadRecording(source, { channels: [channel] }), { sampleRate: step.sampleRate }),
    );
  }
  const description = `Resampled from ${formatNumber(source.sampleRate, 6)} to ${step.sampleRate} Hz.`;
  return [
    { ...parts[0], channels: source.channels, data: parts.map(({ data }) => data[0]) },
    { ...step, description },
  ];
}

function requireElectrodes(source: RecordingSource, what: string): void {
  if (modalityOf(source.channels) !== 'eeg')
    throw new RestwaveError('not-applicable', 'It is for scalp EEG in one unit and on one reference.');
  const count = source.channels.filter(({ bad }) => !bad).length;
  if (count < FEWEST_ELECTRODES)
    throw new RestwaveError('not-applicable', `It needs ${FEWEST_ELECTRODES} ${what}, but there are ${count}.`);
}

async function interpolate(source: RecordingSource): Promise<Outcome> {
  const bad = source.channels.filter((channel) => channel.bad && channel.position);
  if (bad.length === 0) return [source];
  requireElectrodes(
    filterChannels(source, ({ position }) => !!position),
    'good electrodes with positions',
  );
  const rebuilt = interpolateBadChannels(
    await loadRecording(filterChannels(source, (channel) => !channel.bad || !!channel.position)),
  );
  return [rebuilt, { kind: 'interpolate', description: `Rebuilt ${listNames(bad)} by spherical splines.` }];
}

async function laplacian(source: RecordingSource, log: PreparationLog): Promise<Outcome> {
  const placed = filterChannels(source, ({ position }) => !!position);
  const unplaced = source.channels.filter(({ position }) => !position);
  if (unplaced.length > placed.channels.length) {
    throw new RestwaveError(
      'missing-positions',
      `It needs electrode positions, and there are none for ${listNames(unplaced)}.`,
    );
  }
  requireElectrodes(placed, 'electrodes with positions');
  const result = staysLazy(placed)
    ? transformSamples(placed, surfaceLaplacian)
    : surfaceLaplacian(await loadRecording(placed));
  if (unplaced.length)
    log.warnings.push(`Left out ${listNames(unplaced)}: the surface Laplacian needs their positions.`);
  const rebuilt = rebuiltChannels(log);
  if (rebuilt.length)
    log.warnings.push(
      `Cleaning rebuilt ${listNames(rebuilt)} from the other electrodes. The Laplacian there, and at the neighbours, is more alike than it should be.`,
    );
  return [result, { kind: 'laplacian', description: 'Surface Laplacian by spherical splines.' }];
}

/** A step that mixes the channels holds them all, unless the recording is long and not in memory yet. */
function staysLazy(source: RecordingSource): boolean {
  return isLong(source) && !('data' in source);
}

async function orthogonaliseAny(given: RecordingSource, log: PreparationLog): Promise<RecordingSource> {
  const source = staysLazy(given) ? given : await loadRecording(given);
  // A map of the cortex needs every region, so none is left out to make the others independent.
  const { region } = source.channels[0];
  try {
    const result = await orthogonaliseLazily(source, log, wasCleaned(log) && !region);
    return 'data' in source ? await loadRecording(result) : result;
  } catch (error) {
    if (!(region && error instanceof RestwaveError && error.code === 'rank-deficient')) throw error;
    throw new RestwaveError(
      'rank-deficient',
      `It needs ${source.channels.length} independent regions, which these sensors cannot give.`,
    );
  }
}

async function attempt(source: RecordingSource, step: PreprocessingStep, log: PreparationLog): Promise<Outcome> {
  switch (step.kind) {
    case 'filter':
      return filter(source, step, log);
    case 'notch':
      return notch(source, step);
    case 'resample':
      return resample(source, step);
    case 'interpolate':
      return interpolate(source);
    case 'average-reference':
      requireElectrodes(source, 'electrodes');
      return [await subtractAverage(source), { ...step, description: 'Average reference.' }];
    case 'laplacian':
      return laplacian(source, log);
    case 'orthogonalise':
      return [
        await orthogonaliseAny(source, log),
        { ...step, description: 'Symmetric orthogonalisation, keeping magnitudes.' },
      ];
  }
}

const FALLBACK_CODES = ['not-applicable', 'missing-positions', 'rank-deficient'];

/** Applies one step. One that this recording cannot support is left out, with a warning that gives the reason. */
export async function applyStep(
  source: RecordingSource,
  step: PreprocessingStep,
  log: PreparationLog,
): Promise<RecordingSource> {
  try {
    const [result, applied] = await attempt(source, step, log);
    if (applied) log.applied.push(applied);
    return result;
  } catch (error) {
    if (!(error instanceof RestwaveError && FALLBACK_CODES.includes(error.code))) throw error;
    log.skipped.push({ kind: step.kind, reason: error.message });
    log.warnings.push(`The ${step.kind} step was left out. ${error.message}`);
    return source;
  }
}
