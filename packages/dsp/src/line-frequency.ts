import { mean, median, requireRecording, type Recording, type Span } from '@restwave/core';
import { requireFiniteChannel } from './signal';
import { welch, type PowerSpectrum } from './welch';

const WINDOW = 2;
/** This much of a recording shows any hum that is worth removing. */
const ENOUGH_SECONDS = 120;

/** The power within half a hertz of a frequency, over that of the higher flank, so that a slope is no peak. */
function prominence({ frequencies, power }: PowerSpectrum, frequency: number): number {
  const within = (low: number, high: number): Float64Array =>
    power.filter((_, k) => frequencies[k] >= frequency + low && frequencies[k] <= frequency + high);
  const flanks = [within(-4, -1.5), within(1.5, 4)].filter((flank) => flank.length > 0).map(median);
  return Math.max(...within(-0.55, 0.55)) / Math.max(...flanks);
}

function firstSpans({ segments, sampleRate }: Recording): Span[] {
  const width = Math.round(WINDOW * sampleRate);
  let left = Math.round(ENOUGH_SECONDS * sampleRate);
  return segments.flatMap(({ start, stop }) => {
    const length = Math.min(stop - start, left);
    if (length < width) return [];
    left -= length;
    return [{ start, stop: start + length }];
  });
}

/** The mains frequency that stands out in the first two minutes of the signals, or `null` if neither does. */
export function detectLineFrequency(recording: Recording): 50 | 60 | null {
  requireRecording(recording);
  const { sampleRate, channels } = recording;
  const spans = firstSpans(recording);
  const candidates = ([50, 60] as const).filter((frequency) => frequency + 1 < sampleRate / 2);
  if (spans.length === 0 || candidates.length === 0) return null;
  const spectra = recording.data.flatMap((signal, channel) => {
    if (channels[channel].type === 'trigger' || channels[channel].bad) return [];
    requireFiniteChannel(recording, channel);
    return [welch(signal, { sampleRate, window: WINDOW, spans })];
  });
  const scores = candidates.map((frequency) =>
    mean(spectra.map((spectrum) => prominence(spectrum, frequency)).filter(Number.isFinite)),
  );
  const best = Math.max(...scores);
  // An average of few windows is rough, so chance peaks in it are taller.
  return best > 1.5 + 12 / Math.sqrt(spectra[0]?.windows ?? 1) ** 1.5 ? candidates[scores.indexOf(best)] : null;
}
