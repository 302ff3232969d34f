import {
  countSamples,
  createRandom,
  cutSegments,
  defineTask,
  forWholeChannels,
  infoOf,
  meanAndSd,
  orNull,
  readSamples,
  requireUsableChannel,
  streamLoaded,
  type MethodContext,
  type RecordingInfo,
  type RecordingSource,
  type Span,
} from '@restwave/core';
import { welch, type PowerSpectrum } from '@restwave/dsp';
import { createSignalSurrogates } from '@restwave/surrogates';
import { Marker, markSignal, type MarkingRule, type Marks } from './events';
import { measureEnvelopeFluctuation, type Fluctuation } from './fluctuation';
import { addMarks, emptyRaster, type Binning, type Raster } from './raster';

/** Long segments are randomised in blocks of this many samples. */
const SURROGATE_BLOCK = 2 ** 17;
/** In seconds, which resolves the alpha peak to a quarter of a hertz. */
const SPECTRUM_WINDOW = 4;

export interface ScanSettings extends Binning {
  readonly surrogates: number;
  readonly band: readonly [number, number];
  readonly dfaWindows?: readonly [number, number];
}

/** What one channel gives beside its events. */
export interface ChannelSummary {
  /** Bins in which it is active, per second. */
  readonly rate: number;
  /** Of the z-scored signal. */
  readonly spectrum: PowerSpectrum | null;
  readonly fluctuation: Fluctuation | null;
}

export interface Scan {
  readonly raster: Raster;
  readonly surrogates: Raster[];
  readonly channels: ChannelSummary[];
}

/** Random phases keep the mean and the variance, so the surrogates share the rule of the signal. */
function markSurrogates(
  signal: Float64Array,
  blocks: Span[],
  rule: MarkingRule,
  count: number,
  seeds: () => number,
): Marks[] {
  const markers = Array.from({ length: count }, () => new Marker(rule));
  for (const { start, stop } of count ? blocks : []) {
    if (stop - start < 3) continue;
    const surrogates = createSignalSurrogates(signal.subarray(start, stop), { kind: 'a', seed: seeds() });
    markers.forEach((marker, index) => marker.add(surrogates.draw(index), start));
  }
  return markers.map((marker) => marker.finish());
}

const channelTask = defineTask({
  id: 'avalanche/channel',
  module: import.meta.url,
  prepare({ info, settings, seed }: { info: RecordingInfo; settings: ScanSettings; seed: number }) {
    const { sampleRate, segments: spans } = info;
    const blocks = cutSegments(info, SURROGATE_BLOCK);
    return ({ signal, channel }: { signal: Float64Array; channel: number }) => {
      requireUsableChannel(info, channel, signal);
      const rule = { ...settings, ...meanAndSd(signal, spans) };
      const random = createRandom(seed, 'avalanche-surrogate', channel);
      const warnings: string[] = [];
      const spectrum = orNull(
        () => welch(signal, { sampleRate, spans, window: SPECTRUM_WINDOW }),
        (reason) => warnings.push(`There is no alpha peak. ${reason}`),
      );
      return {
        marks: markSignal(signal, spans, rule),
        surrogates: markSurrogates(signal, blocks, rule, settings.surrogates, () => random.integer(2 ** 48)),
        spectrum: spectrum && { ...spectrum, power: spectrum.power.map((power) => power / rule.sd ** 2) },
        fluctuation: orNull(
          () =>
            measureEnvelopeFluctuation(signal, {
              sampleRate,
              spans,
              band: settings.band,
              windows: settings.dfaWindows,
            }),
          (reason) => warnings.push(`DFA was left out. ${reason}`),
        ),
        warnings,
      };
    };
  },
});

/** Reads each channel once, and does all that needs its samples. */
export async function scanChannels(
  source: RecordingSource,
  settings: ScanSettings,
  context: MethodContext,
): Promise<Scan> {
  const info = { ...infoOf(source), annotations: [] };
  const [raster, ...surrogates] = Array.from({ length: 1 + settings.surrogates }, () =>
    emptyRaster(info, settings.binSamples),
  );
  const load = async (channel: number): Promise<{ signal: Float64Array; channel: number }> => {
    const [signal] = await readSamples(source, { channels: [channel] });
    return { signal, channel };
  };
  const active: Int32Array[] = [];
  const channels: ChannelSummary[] = [];
  const seconds = countSamples(info.segments) / info.sampleRate;
  for await (const output of streamLoaded(
    channelTask,
    { info, settings, seed: context.seed },
    [...info.channels.keys()],
    load,
    forWholeChannels(info, context),
  )) {
    const bins = addMarks(raster.activity, output.marks, settings.binSamples);
    output.surrogates.forEach((marks, index) => addMarks(surrogates[index].activity, marks, settings.binSamples));
    if (channels.length === 0) output.warnings.forEach((warning) => context.warn(warning, 'routine'));
    active.push(bins);
    channels.push({ rate: bins.length / seconds, spectrum: output.spectrum, fluctuation: output.fluctuation });
  }
  return { raster: { ...raster, active }, surrogates, channels };
}
