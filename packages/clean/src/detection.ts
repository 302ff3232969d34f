import { parseOptions, selectPart, takeControls, type Controls, type RecordingSource } from '@restwave/core';
import { z } from 'zod';
import { judgeChannels, type BadChannel } from './bad-channels';
import { findDisturbances, findStuck, joinSpans, type BadSpan } from './bad-spans';
import { locateEyes } from './blinks';
import { blocksOf, type Block } from './blocks';
import { readExcerpt } from './excerpt';
import { findHum, framesOf, splitBands } from './levels';
import { fitPredictors, robustCovariance } from './prediction';
import { scanBlocks, type BlockScan } from './scan';
import { goodChannels, SENSOR_TYPES, sensorTypeOf, usablePart, type SensorType } from './sensors';

/** Channels are judged, and their predictors fitted, on this much of a longer recording. */
export const EXCERPT_SECONDS = 600;

export const sensorOptions = z.strictObject({ type: z.enum(SENSOR_TYPES).optional() });

/** Which sensors to look at. */
export interface SensorOptions extends Controls {
  /** By default the most numerous kind. */
  readonly type?: SensorType;
}

export function sensorsOf(source: RecordingSource, type: SensorType): RecordingSource {
  return selectPart(source, { channels: goodChannels(source.channels, type) });
}

/** Judges every channel of a source, on an excerpt of this length. */
export async function judgeSensors(
  sensors: RecordingSource,
  seconds: number,
  signal?: AbortSignal,
): Promise<BadChannel[]> {
  if (sensors.channels.length === 0) return [];
  const excerpt = await readExcerpt(sensors, seconds, signal);
  return judgeChannels(excerpt, findHum(excerpt.recording, sensors));
}

/** Fits the predictors on an excerpt of this length, and then measures the blocks. */
export async function scanSensors(
  sensors: RecordingSource,
  seconds: number,
  blocks: readonly Block[],
  controls: Controls,
): Promise<BlockScan[]> {
  if (sensors.channels.length === 0) return [];
  const { recording } = await readExcerpt(sensors, seconds, controls.signal);
  const predictors = fitPredictors(robustCovariance(splitBands(recording, undefined).low, framesOf(recording)));
  const eyes = sensors.channels[0].type === 'eeg' ? locateEyes(recording) : undefined;
  return scanBlocks(sensors, blocks, { predictors, eyes, hum: findHum(recording, sensors) }, controls);
}

/**
 * The channels that are flat, clipped, of deviant amplitude, noisy, or unlike all others, after PREP (Bigdely-Shamlo et
 * al. 2015). Give it unfiltered samples, before any average reference. Channels that are marked bad are passed over.
 */
export async function findBadChannels(source: RecordingSource, options: SensorOptions = {}): Promise<BadChannel[]> {
  const [{ signal }, rest] = takeControls(options);
  const type = sensorTypeOf(source, parseOptions(sensorOptions, rest).type);
  return judgeSensors(sensorsOf(usablePart(source), type), EXCERPT_SECONDS, signal);
}

/** The spans of movement, muscle, electrode pops, and flat or clipped samples. Mark bad channels first. Blinks stay. */
export async function findBadSpans(source: RecordingSource, options: SensorOptions = {}): Promise<BadSpan[]> {
  const [controls, rest] = takeControls(options);
  const sensors = sensorsOf(usablePart(source), sensorTypeOf(source, parseOptions(sensorOptions, rest).type));
  const scans = await scanSensors(sensors, EXCERPT_SECONDS, blocksOf(sensors), controls);
  return joinSpans([...findStuck(scans, sensors), ...findDisturbances(scans, sensors)], sensors);
}
