import {
  listNames,
  matchNames,
  parseOptions,
  passWarnings,
  requireMemory,
  requireResultOf,
  requireSource,
  RestwaveError,
  type Anatomy,
  type Channel,
  type ForwardModel,
  type Matrix,
  type MatrixCache,
  type RecordingSource,
  type WarningOptions,
} from '@restwave/core';
import { z } from 'zod';
import { principalAxes, transform } from './algebra';
import { anatomicalHead, forwardHead } from './cortical-head';
import { crossTalkOf } from './cross-talk';
import { createInverse } from './inverse';
import { covarianceOf, roomNoise, SILENT, usualNoise, whitenerOf } from './noise';
import { corticalOptions } from './options';
import { labelledRegions } from './regions';
import type { SourceModel } from './source-model';

/** Those of `corticalOptions`, and what a host reads or keeps. */
export interface CorticalModelOptions extends z.input<typeof corticalOptions>, WarningOptions {
  /** A forward model from MNE, in place of the head model. The anatomy then only names its points' regions. */
  readonly forward?: ForwardModel;
  /** For MEG: a recording without a person, filtered as the data were. Its noise weights the sensors. */
  readonly emptyRoom?: RecordingSource;
  /** Keeps the solution of the boundary elements, which is the slow part. A `Map` will do. */
  readonly cache?: MatrixCache;
}

/** A source model with one region for each of an atlas's, in the cortex's order. All places are in the MRI frame. */
export interface CorticalModel extends SourceModel {
  /** The number of independent signals in the sensors that were used. */
  readonly rank: number;
  /** Region × region: the share of a row's power that comes from each column, if all the cortex is equally active. */
  readonly crossTalk: Matrix;
}

/** The rank is judged on at most this many samples, and only where there are so many for each channel. */
const RANK_SAMPLES = 30_000;
const SAMPLES_PER_CHANNEL = 5;
/** MNE's, for a signal three times as large as the noise. LAURA and LCMV keep their own. */
const REGULARISATION = 1 / 9;

function chooseSensors(
  { channels }: RecordingSource,
  wanted: z.output<typeof corticalOptions>['sensorType'],
): Channel[] {
  const good = channels.filter(({ bad }) => !bad);
  const ofType = (kind: string): Channel[] =>
    good.filter(({ type }) => type === kind || (kind === 'meg' && (type === 'mag' || type === 'grad')));
  const chosen = ofType(wanted ?? (ofType('meg').length > ofType('eeg').length ? 'meg' : 'eeg'));
  if (chosen.length > 0) return chosen;
  const types = [...new Set(good.map(({ type }) => type))].join(', ') || 'all bad';
  throw new RestwaveError(
    'not-applicable',
    `An atlas needs ${wanted ?? 'EEG or MEG'} channels, but these are ${types}.`,
  );
}

function noiseOf(
  recording: RecordingSource,
  channels: readonly Channel[],
  room?: RecordingSource,
): Promise<Matrix> | Matrix {
  if (!room) return usualNoise(channels);
  requireSource(room);
  if (channels[0].type === 'eeg')
    throw new RestwaveError('invalid-option', [{ option: 'emptyRoom' }, ' is for MEG, but the sensors are EEG.']);
  const [own, theirs] = [recording, room].map(({ meg }) => meg?.compensationGrade);
  if (own !== undefined && theirs !== undefined && own !== theirs)
    throw new RestwaveError(
      'invalid-input',
      `The empty room has compensation of grade ${theirs}, but the recording has grade ${own}.`,
    );
  const usable = room.channels.filter(({ bad }) => !bad).map(({ name }) => name);
  const rows = matchNames(
    usable,
    channels.map(({ name }) => name),
  );
  const lacking = channels.filter((_, i) => rows[i] < 0);
  if (lacking.length === 0) return roomNoise(room, channels);
  throw new RestwaveError(
    'unknown-channel',
    `In the empty room, these sensors are missing or bad: ${listNames(lacking)}. Leave them out of the recording too.`,
  );
}

/**
 * A head model on a template's or a person's anatomy, its inverse, and the atlas's regions: boundary elements for EEG,
 * and spheres for MEG. Bad channels are left out. Projectors, and the maps that cleaning removed, are allowed for.
 */
export async function createCorticalModel(
  recording: RecordingSource,
  anatomy: Anatomy,
  options: CorticalModelOptions = {},
): Promise<CorticalModel> {
  requireSource(recording);
  requireResultOf(anatomy, 'cortex', 'an anatomy', 'readAnatomy');
  const { forward, emptyRoom, cache, onWarning, ...own } = options;
  const parsed = parseOptions(corticalOptions, own);
  const sensors = chooseSensors(recording, parsed.sensorType);
  const count = forward?.points.length ?? 2 * parsed.hemispherePoints;
  requireMemory(160 * sensors.length * count, 'The cortical model', 'Choose fewer source points.');
  const bare = forward
    ? forwardHead(sensors, anatomy.cortex, forward)
    : await anatomicalHead(recording, sensors, anatomy, { ...parsed, cache });
  const whitener = whitenerOf(await noiseOf(recording, bare.channels, emptyRoom), bare.channels, recording);
  const head = { ...bare, whitener };

  const found = labelledRegions(head);
  const regions = anatomy.cortex.regions.map((name) => {
    const region = found.find((other) => other.name === name);
    if (region) return region;
    throw new RestwaveError('invalid-input', `No source point lies in ${name}. Use more points, or a coarser atlas.`);
  });
  const isBeamformer = parsed.inverse === 'lcmv';
  const { covariance, samples } = await covarianceOf(recording, head.channels, isBeamformer ? Infinity : RANK_SAMPLES);
  const isLong = samples >= SAMPLES_PER_CHANNEL * head.channels.length;
  const rank = isLong ? principalAxes(transform(whitener, covariance), SILENT).length : whitener.shape[0];
  const inverse = createInverse(head, {
    inverse: parsed.inverse,
    orientation: parsed.orientation,
    regularisation: parsed.regularisation ?? (isBeamformer || parsed.inverse === 'laura' ? undefined : REGULARISATION),
    dataCovariance: isBeamformer ? covariance : undefined,
  });

  const warnings = [...head.warnings];
  if (isBeamformer && !isLong)
    warnings.push(
      `${samples} samples give a poor covariance of ${head.channels.length} sensors, and so a poor beamformer.`,
    );
  if (regions.length > rank)
    warnings.push(
      `The ${head.channels.length} sensors hold ${rank} independent signals, too few to tell ${regions.length} regions apart. Each region's signal is a mixture of the others'.`,
    );
  return passWarnings({ inverse, regions, rank, crossTalk: crossTalkOf(inverse, regions), warnings }, onWarning);
}
