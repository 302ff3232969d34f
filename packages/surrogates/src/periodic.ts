import {
  countSamples,
  formatNumber,
  infoOf,
  mean,
  readSamples,
  requireDuration,
  requireMemory,
  requireSource,
  timeOfSample,
  type Recording,
  type RecordingSource,
  type Span,
  type WarningOptions,
} from '@restwave/core';

/** Seconds over which a stretch's end fades into its start, and the shortest stretch that is kept. */
const FADE = 1;
const SHORTEST = 2;
/** Longer segments are cut into stretches of about this many seconds. */
const LONGEST = 300;
/** An excerpt holds this many values, within these limits in seconds. */
const MOST_VALUES = 2 ** 24;
const EXCERPT = { least: 120, most: 1200 };

/** How {@link periodicExcerpt} reads. */
export interface PeriodicOptions extends WarningOptions {
  /** Applied to each stretch of each channel first. It returns as many samples, or one fewer, and leaves its input. */
  readonly transform?: (samples: Float64Array) => Float64Array;
}

/** The largest even length up to `limit` without a prime factor above 5, at which a Fourier transform is fast. */
function fastLength(limit: number): number {
  let best = 2;
  for (let fives = 2; fives <= limit; fives *= 5) {
    for (let threes = fives; threes <= limit; threes *= 3) {
      best = Math.max(best, threes * 2 ** Math.floor(Math.log2(limit / threes)));
    }
  }
  return best;
}

function cut({ start, stop }: Span, longest: number): Span[] {
  const count = Math.ceil((stop - start) / longest);
  const edge = (i: number): number => start + Math.round((i * (stop - start)) / count);
  return Array.from({ length: count }, (_, i) => ({ start: edge(i), stop: edge(i + 1) }));
}

/** All that is long enough or, of a long recording, stretches that are spread evenly over it. */
function chooseStretches({ segments, sampleRate, channels }: RecordingSource): { stretches: Span[]; whole: boolean } {
  const isLong = ({ start, stop }: Span): boolean => stop - start >= SHORTEST * sampleRate;
  const usable = segments.filter(isLong);
  const seconds = Math.max(EXCERPT.least, Math.min(EXCERPT.most, MOST_VALUES / channels.length / sampleRate));
  const share = (seconds * sampleRate) / countSamples(usable);
  if (share >= 1) return { stretches: usable.flatMap((span) => cut(span, LONGEST * sampleRate)), whole: true };
  const pieces = usable.flatMap((span) => cut(span, (seconds * sampleRate) / 4));
  let owed = 0;
  const stretches = pieces.filter(({ start, stop }) => {
    owed += share * (stop - start);
    if (owed < (stop - start) / 2) return false;
    owed -= stop - start;
    return true;
  });
  return { stretches, whole: false };
}

/** One period: the middle of the samples, whose start is mixed with what follows its end. */
function writePeriod(samples: Float64Array, fade: number, into: Float64Array): void {
  const first = (samples.length - into.length - fade) >> 1;
  const level = mean(samples);
  for (let t = 0; t < into.length; t++) into[t] = samples[first + t] - level;
  for (let t = 0; t < fade; t++) {
    // The squares of the two weights add to one, so the variance stays; and they start and end without a corner.
    const angle = (Math.PI / 2) * Math.sin((Math.PI * (t + 0.5)) / (2 * fade)) ** 2;
    into[t] = Math.sin(angle) * into[t] + Math.cos(angle) * (samples[first + into.length + t] - level);
  }
}

/**
 * A recording in the form in which phase surrogates are a fair null for it. They treat a segment as one period, so a
 * step between its ends, or a filter's ringing there, would set the data apart from its surrogates. Here each segment
 * loses its mean, and its last second fades into its first. Segments under 2 s are left out, and of a long recording
 * 2 to 20 minutes are taken, by its number of channels. Measure the data on this excerpt too.
 */
export async function periodicExcerpt(source: RecordingSource, options: PeriodicOptions = {}): Promise<Recording> {
  requireSource(source);
  const { transform = (samples) => samples, onWarning } = options;
  const { sampleRate, channels } = source;
  requireDuration(source, Math.max(SHORTEST, 8 / sampleRate), 'a test against phase surrogates');
  const { stretches, whole } = chooseStretches(source);
  let samples = 0;
  const periods = stretches.map(({ start, stop }) => {
    const fade = Math.round(Math.min(FADE * sampleRate, (stop - start) / 4));
    const from = samples;
    samples += fastLength(stop - start - fade - 1);
    return { fade, segment: { start: from, stop: samples, onset: timeOfSample(source, start) } };
  });
  requireMemory(24 * samples * channels.length, 'The test against surrogates', 'Choose fewer channels.');
  if (!whole)
    onWarning?.(`The findings rest on ${formatNumber(samples / sampleRate)} s, spread evenly over the recording.`);
  const data: Float64Array[] = [];
  for (const channel of channels.keys()) {
    const [signal] = await readSamples(source, { channels: [channel] });
    const excerpt = new Float64Array(samples);
    periods.forEach(({ fade, segment }, i) => {
      const stretch = transform(signal.subarray(stretches[i].start, stretches[i].stop));
      writePeriod(stretch, fade, excerpt.subarray(segment.start, segment.stop));
    });
    data.push(excerpt);
  }
  return { ...infoOf(source), samples, segments: periods.map(({ segment }) => segment), annotations: [], data };
}
