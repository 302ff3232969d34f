import {
  countSamples,
  formatNumber,
  listNames,
  parseOptions,
  takeControls,
  type RecordingSource,
} from '@restwave/core';
import type { BadChannel } from './bad-channels';
import { findDisturbances, findStuck, joinSpans, type SpanLabel } from './bad-spans';
import { judgeSensors, scanSensors, sensorOptions, sensorsOf, type SensorOptions } from './detection';
import { spreadBlocks } from './excerpt';
import { eyeLayoutOf } from './eyes';
import { sensorTypeOf, usablePart } from './sensors';
import { percent } from './wording';

const SCREEN_SECONDS = 180;
/** From here on, an artefact changes the methods' results. */
const MATTERS = { blinksPerMinute: 2, share: 0.02 };

/** How much artefact a recording has. */
export interface ArtefactScreen {
  /** The time that was looked at. */
  readonly seconds: number;
  /** `null` for MEG, and where none is found but the electrodes' positions cannot show that there are none. */
  readonly blinksPerMinute: number | null;
  /** The share of the time with muscle. */
  readonly muscle: number;
  /** The share of the time with movement, electrode pops, or a channel that is flat or clipped. */
  readonly movement: number;
  readonly badChannels: readonly BadChannel[];
  /** A phrase for each artefact that is large enough to change results. Clean data has none. */
  readonly problems: readonly string[];
}

function problemsOf({ blinksPerMinute, muscle, movement, badChannels }: Omit<ArtefactScreen, 'problems'>): string[] {
  const named = listNames(
    badChannels.map(({ name, label }) => `${name} is ${label}`),
    6,
  );
  const problems = [
    (blinksPerMinute ?? 0) >= MATTERS.blinksPerMinute && `${formatNumber(blinksPerMinute, 2)} blinks a minute`,
    muscle >= MATTERS.share && `muscle in ${percent(muscle)} of the time`,
    movement >= MATTERS.share && `movement, pops or clipping in ${percent(movement)} of the time`,
    badChannels.length > 0 && `bad channels (${named})`,
  ];
  return problems.filter((problem) => problem !== false);
}

/** Measures blinks, muscle, movement and bad channels, on at most three minutes spread over the recording. */
export async function screenArtefacts(source: RecordingSource, options: SensorOptions = {}): Promise<ArtefactScreen> {
  const [controls, rest] = takeControls(options);
  const type = sensorTypeOf(source, parseOptions(sensorOptions, rest).type);
  const usable = usablePart(source);
  const badChannels = await judgeSensors(sensorsOf(usable, type), SCREEN_SECONDS, controls.signal);
  const channels = usable.channels.map((channel) =>
    badChannels.some(({ name }) => name === channel.name) ? { ...channel, bad: true } : channel,
  );
  const sensors = sensorsOf({ ...usable, channels }, type);
  const blocks = spreadBlocks(sensors, SCREEN_SECONDS);
  const scans = await scanSensors(sensors, SCREEN_SECONDS, blocks, controls);
  const spans = joinSpans([...findStuck(scans, sensors), ...findDisturbances(scans, sensors)], sensors);
  const seconds = countSamples(blocks) / source.sampleRate;
  const share = (...labels: SpanLabel[]): number =>
    Math.min(
      1,
      spans.reduce((total, { label, duration }) => total + (labels.includes(label) ? duration : 0), 0) / seconds,
    );
  const blinks = scans.reduce((total, scan) => total + scan.blinks.length, 0);
  const measures = {
    seconds,
    blinksPerMinute: blinks > 0 || (type === 'eeg' && eyeLayoutOf(sensors.channels)) ? (60 * blinks) / seconds : null,
    muscle: share('muscle'),
    movement: share('movement', 'pop', 'flat', 'clipped'),
    badChannels,
  };
  return { ...measures, problems: problemsOf(measures) };
}
