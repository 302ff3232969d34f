import type { ArtefactScreen } from '@restwave/clean';
import { findAlphaPeak } from '@restwave/avalanche';
import {
  countSamples,
  defineMethod,
  formatNumber,
  longestSegment,
  matrixFromRows,
  requireSource,
  wordMessage,
  type Channel,
  type Figure,
  type Matrix,
  type Recording,
  type RecordingSource,
  type Section,
  type StoredResult,
  type Wording,
} from '@restwave/core';
import { z } from 'zod';
import { version } from '../package.json';
import { artefactMeasures, describeArtefacts, screenChosen } from './artefacts';
import { suggestAtlas } from './atlas/named-regions';
import { counted } from './log';
import { runMethod, type RunSettings } from './run';
import { loadOpening, meanSpectrum, measureSpectra, spectrumFigure, type Spectra } from './spectra';
import { describeSpacing, spacingOf, tracePanel } from './traces';

interface Overview extends Spectra {
  readonly sampleRate: number;
  /** In seconds, inside the segments. */
  readonly duration: number;
  readonly segments: number;
  readonly annotations: number;
  readonly excerpt: { readonly channels: number[]; readonly onset: number; readonly samples: Matrix };
  /** From {@link runOverview}, for EEG and MEG. */
  readonly artefacts?: ArtefactScreen | null;
}

const EXCERPT_SECONDS = 8;
const EXCERPT_CHANNELS = 12;

function excerptOf({ segments, sampleRate, data }: Recording): Overview['excerpt'] {
  const { start, stop, onset } = longestSegment(segments);
  const count = Math.min(EXCERPT_CHANNELS, data.length);
  const channels = Array.from({ length: count }, (_, i) => Math.floor(((i + 0.5) * data.length) / count));
  const end = Math.min(stop, start + Math.round(EXCERPT_SECONDS * sampleRate));
  return { channels, onset, samples: matrixFromRows(channels.map((channel) => data[channel].subarray(start, end))) };
}

function tracesOf({ excerpt, sampleRate }: Overview, channels: readonly Channel[]): Figure {
  const spacing = spacingOf(excerpt.samples);
  const names = excerpt.channels.map((channel) => channels[channel].name);
  const times = new Float64Array(excerpt.samples.shape[1]).map((_, i) => excerpt.onset + i / sampleRate);
  return {
    title: 'The signals as stored',
    excerpt: true,
    caption: `${counted(names.length, 'channel')}, without their means, ${describeSpacing(spacing, channels[0].unit)} apart.`,
    columns: 1,
    panels: [tracePanel(excerpt.samples, names, times, spacing)],
  };
}

/** From 7 to 14 Hz. A maximum that does not stand out from its flanks is none, since noise has those too. */
function alphaPeak(overview: Overview): number | null {
  return findAlphaPeak({ frequencies: overview.frequencies, power: meanSpectrum(overview) }, [7, 14]);
}

function describe(result: Overview, channels: readonly Channel[]): Section[] {
  const { sampleRate, duration, segments, annotations } = result;
  const placed = channels.filter(({ position }) => position).length;
  const peak = alphaPeak(result);
  const paragraph =
    `${counted(channels.length, 'channel')} at ${formatNumber(sampleRate, 6)} Hz, ${placed} with a position, give ` +
    `${formatNumber(duration)} s of signal in ${counted(segments, 'unbroken segment')}, with ${counted(annotations, 'annotation')}. ` +
    (peak ? `The mean spectrum has its highest peak from 7 to 14 Hz at ${formatNumber(peak)} Hz. ` : '') +
    (result.artefacts
      ? describeArtefacts(result.artefacts)
      : 'Artefacts make large brief events too: look at the signals before you trust the rest.');
  return [
    {
      title: 'Signals and spectrum',
      paragraphs: [paragraph],
      figures: [tracesOf(result, channels), spectrumFigure(result, channels)],
    },
  ];
}

/** What opens a report. It is run and stored like a method, so that a report can be rebuilt without the recording. */
export const overview = defineMethod({
  name: 'overview',
  title: 'The recording',
  summary: 'What was read, before any filter.',
  version,
  citation: {
    authors: 'Welch',
    year: 1967,
    title: 'The use of fast Fourier transform for the estimation of power spectra',
  },
  options: z.strictObject({}),
  preprocessing: () => [],
  async run(source): Promise<Overview> {
    const { sampleRate, segments } = source;
    const first = await loadOpening(source);
    return {
      sampleRate,
      duration: countSamples(segments) / sampleRate,
      segments: segments.length,
      annotations: source.annotations.length,
      excerpt: excerptOf(first),
      ...measureSpectra(first),
    };
  },
  describe,
  measures: (result, channels) => ({
    channels: channels.length,
    sampleRate: result.sampleRate,
    duration: result.duration,
    alphaPeak: alphaPeak(result),
  }),
  units: { sampleRate: 'Hz', duration: 's', alphaPeak: 'Hz' },
});

/**
 * The overview of a recording as stored, with a check for artefacts. Unless `clean` is set, a warning names those that
 * matter, and suggests it in the host's `wording`.
 */
export async function runOverview(
  source: RecordingSource,
  settings: RunSettings = {},
  wording?: Wording,
): Promise<StoredResult> {
  requireSource(source);
  const stored = await runMethod({ source, applied: [], outcomes: [] }, overview, settings);
  const suggestion = suggestAtlas(source.channels);
  // Regions that were estimated elsewhere have no eyes or electrodes, whatever type the file gives them.
  const artefacts =
    suggestion && settings.anatomy ? null : await screenChosen(source, !!settings.allChannels, settings.signal);
  const problems = settings.clean ? [] : (artefacts?.problems ?? []);
  const advice = [
    `The recording has ${problems.join('; ')}. The methods take artefacts for events. To remove them, run again with `,
    { option: 'clean' },
    '.',
  ];
  return {
    ...stored,
    warnings: [
      ...(problems.length ? [wordMessage(advice, wording)] : []),
      ...(suggestion && !settings.anatomy ? [wordMessage(suggestion, wording)] : []),
      ...stored.warnings,
    ],
    measures: { ...stored.measures, ...artefactMeasures(artefacts) },
    results: { ...stored.results, artefacts },
  };
}
