import {
  argMax,
  findChannels,
  formatNumber,
  keepSpans,
  pearson,
  rowOf,
  samplesWithin,
  selectPart,
  sum,
  timeOfSample,
  zScore,
  type Recording,
} from '@restwave/core';
import { welch, type PowerSpectrum } from '@restwave/dsp';
import { dot, mixSignals } from '@restwave/kernels';
import { findBlinks, locateEyes } from './blinks';
import { EYE_FOCUS, eyeFocus, isLateral } from './eyes';
import { rhythmOf, type Rhythm } from './heartbeat';
import type { Ica } from './ica';
import { goodChannels } from './sensors';
import { percent } from './wording';

/** What a component is. `other` is brain activity, or anything that is in doubt. */
export type ComponentLabel = 'eye' | 'heart' | 'muscle' | 'channel' | 'line' | 'other';

/** A component's label, and what a person needs to check it. */
export interface LabelledComponent {
  readonly label: ComponentLabel;
  readonly reason: string;
  /** The channel at which its map is largest. */
  readonly peak: string;
  /** In hertz. */
  readonly frequencies: Float64Array;
  /** Per hertz, for a variance of one. */
  readonly power: Float64Array;
  /** Some seconds around its largest value, in standard deviations. */
  readonly timeCourse: { readonly onset: number; readonly sampleRate: number; readonly values: Float64Array };
}

/** The excess kurtosis that each label needs. ICA finds components of up to about 2 in half a minute of Gaussian noise. */
const KURTOSIS = { eye: 3, heart: 2, muscle: 3, channel: 5 };
/** In hertz. */
const SLOW_EDGE = 5;
const MUSCLE_EDGE = 20;
/** Shares of a component's power. */
const SHARE = { eye: 0.4, blinks: 0.5, channel: 0.5, muscle: 0.6, line: 0.9 };
/** With an EOG or ECG lead. Alone it must be high, since frontal brain activity reaches the EOG too. */
const CORRELATION = { supporting: 0.4, alone: 0.7 };
/** The focus that is enough for a map of eyes that look to one side, or when the blinks or an EOG lead agree. */
const SUPPORTED_FOCUS = 4;
const REGULARITY = 0.7;
/** A map is one channel's if no other has more than this share of its value. */
const RUNNER_UP = 0.2;
const FEWEST_BLINKS = 3;
const TIME_COURSE_SECONDS = 10;

interface Lead {
  readonly name: string;
  readonly r: number;
}

interface Features {
  readonly peak: string;
  readonly runnerUp: number;
  readonly focus: number | undefined;
  readonly lateral: boolean;
  /** The share of its variance that lies in the blinks, if there are several. */
  readonly inBlinks: number;
  readonly kurtosis: number;
  readonly slow: number;
  readonly fast: number;
  readonly hum: { readonly frequency: number; readonly share: number };
  readonly rhythm: Rhythm | undefined;
  readonly eog: Lead | undefined;
  readonly ecg: Lead | undefined;
}

type Verdict = Pick<LabelledComponent, 'label' | 'reason'>;

const two = (value: number): string => formatNumber(value, 2);

function eyeReason({ focus, lateral, inBlinks, kurtosis, slow, eog }: Features): string | undefined {
  const r = eog?.r ?? 0;
  const isSparse = kurtosis >= KURTOSIS.eye;
  const leastFocus = lateral || inBlinks >= SHARE.blinks || r >= CORRELATION.supporting ? SUPPORTED_FOCUS : EYE_FOCUS;
  const isEye =
    focus === undefined
      ? isSparse && r >= CORRELATION.alone
      : focus >= leastFocus && (isSparse || r >= CORRELATION.alone);
  if (!isEye || slow < SHARE.eye) return undefined;
  const map = focus === undefined ? '' : `Its map is ${two(focus)} times as large at the eyes as far from them. `;
  const lead = eog ? ` Its correlation with ${eog.name} is ${eog.r.toFixed(2)}.` : '';
  const blinks = inBlinks >= SHARE.blinks ? ` The blinks hold ${percent(inBlinks)} of its variance.` : '';
  return `${map}It has ${percent(slow)} of its power below ${SLOW_EDGE} Hz, and a kurtosis of ${two(kurtosis)}.${blinks}${lead}`;
}

function heartReason({ rhythm, kurtosis, ecg }: Features): string | undefined {
  if (ecg && ecg.r >= CORRELATION.alone) return `Its correlation with ${ecg.name} is ${ecg.r.toFixed(2)}.`;
  if (!rhythm || rhythm.regularity < REGULARITY || kurtosis < KURTOSIS.heart) return undefined;
  return `It has ${formatNumber(Math.round(rhythm.perMinute))} sharp peaks a minute, regular for ${percent(rhythm.regularity)} of the time.`;
}

function judge(features: Features): Verdict {
  const { peak, runnerUp, focus, kurtosis, slow, fast, hum } = features;
  if (hum.share >= SHARE.line)
    return { label: 'line', reason: `It has ${percent(hum.share)} of its power at ${hum.frequency} Hz.` };
  const eye = eyeReason(features);
  if (eye) return { label: 'eye', reason: eye };
  const heart = heartReason(features);
  if (heart) return { label: 'heart', reason: heart };
  const spectrum = `${percent(fast)} of its power above ${MUSCLE_EDGE} Hz, and a kurtosis of ${two(kurtosis)}`;
  if (fast >= SHARE.muscle && kurtosis >= KURTOSIS.muscle) return { label: 'muscle', reason: `It has ${spectrum}.` };
  if (runnerUp <= RUNNER_UP && slow >= SHARE.channel && kurtosis >= KURTOSIS.channel) {
    const reason = `No channel has more than ${percent(runnerUp)} of its size at ${peak}, and its kurtosis is ${two(kurtosis)}.`;
    return { label: 'channel', reason };
  }
  const map = focus === undefined ? '' : ` Its map is ${two(focus)} times as large at the eyes as far from them.`;
  return { label: 'other', reason: `It has ${percent(slow)} of its power below ${SLOW_EDGE} Hz, ${spectrum}.${map}` };
}

function sharesOf({ frequencies, power }: PowerSpectrum): Pick<Features, 'slow' | 'fast' | 'hum'> {
  const within = (low: number, high: number): number =>
    sum(power.filter((_, k) => frequencies[k] >= low && frequencies[k] <= high)) / sum(power);
  const [fifty, sixty] = [50, 60].map((frequency) => ({ frequency, share: within(frequency - 1.5, frequency + 1.5) }));
  const hum = fifty.share > sixty.share ? fifty : sixty;
  const rest = 1 - hum.share;
  return { hum, slow: within(0, SLOW_EDGE) / rest, fast: (within(MUSCLE_EDGE, Infinity) - hum.share) / rest };
}

function momentsOf(standard: Float64Array): { skewness: number; kurtosis: number } {
  let third = 0;
  let fourth = 0;
  for (let i = 0; i < standard.length; i++) {
    const square = standard[i] * standard[i];
    third += square * standard[i];
    fourth += square * square;
  }
  return { skewness: third / standard.length, kurtosis: fourth / standard.length - 3 };
}

function energyOf(signal: Float64Array): number {
  return dot(signal, signal);
}

function closestLead(inside: Float64Array, recording: Recording, type: 'eog' | 'ecg'): Lead | undefined {
  const leads = goodChannels(recording.channels, type).map((i) => ({
    name: recording.channels[i].name,
    r: Math.abs(pearson(inside, samplesWithin(recording.data[i], recording.segments))),
  }));
  return leads[argMax(leads.map(({ r }) => r))];
}

function timeCourseOf(signal: Float64Array, recording: Recording): LabelledComponent['timeCourse'] {
  const { sampleRate, segments } = recording;
  let largest = 0;
  for (let i = 1; i < signal.length; i++) if (Math.abs(signal[i]) > Math.abs(signal[largest])) largest = i;
  const segment = segments.find(({ stop }) => largest < stop) ?? segments[0];
  const length = Math.round(TIME_COURSE_SECONDS * sampleRate);
  const start = Math.max(segment.start, Math.min(largest - (length >> 1), segment.stop - length));
  const values = signal.slice(start, Math.min(segment.stop, start + length));
  return { onset: timeOfSample(recording, start), sampleRate, values };
}

/**
 * Labels each component by its map, spectrum and rhythm, and by any EOG and ECG channels of the recording. Give it the
 * high-passed recording on which the components were fitted. When in doubt, the label is `other`.
 */
export function labelComponents(recording: Recording, ica: Ica): LabelledComponent[] {
  const { sampleRate, segments } = recording;
  const indices = findChannels(recording.channels, ica.channels);
  const sensors = selectPart(recording, { channels: indices });
  const eyes = locateEyes(sensors);
  const blinks = eyes?.referenced ? keepSpans(recording, findBlinks(sensors, eyes)) : [];
  return mixSignals(
    ica.filters,
    indices.map((i) => recording.data[i]),
  ).map((activation, k) => {
    const signal = zScore(activation, segments);
    const inside = samplesWithin(signal, segments);
    const map = rowOf(ica.maps, k);
    const sizes = map.map(Math.abs).sort().reverse();
    const peak = ica.channels[argMax(map)];
    const { frequencies, power, windows } = welch(signal, { sampleRate, spans: segments });
    const { skewness, kurtosis } = momentsOf(inside);
    const verdict = judge({
      peak,
      runnerUp: sizes[1] / sizes[0],
      // An inferred layout knows the blink's own map, and nothing else about the eyes.
      focus: eyes && eyeFocus(map, eyes.inferred ? { ...eyes, near: eyes.front } : eyes),
      lateral: eyes !== undefined && isLateral(map, eyes),
      inBlinks: blinks.length < FEWEST_BLINKS ? 0 : energyOf(samplesWithin(signal, blinks)) / energyOf(inside),
      kurtosis,
      ...sharesOf({ frequencies, power, windows }),
      rhythm: rhythmOf(signal, recording, skewness),
      eog: closestLead(inside, recording, 'eog'),
      ecg: closestLead(inside, recording, 'ecg'),
    });
    return { ...verdict, peak, frequencies, power, timeCourse: timeCourseOf(signal, recording) };
  });
}
