import {
  createRandom,
  createRecording,
  cutSegments,
  infoOf,
  isLong,
  readSamples,
  withStandardPositions,
} from '@restwave/core';
import { orthogonalise, surfaceLaplacian } from '@restwave/dsp';
import { transferEntropy } from '@restwave/ewc';
import { channelMoments, detectSalientEvents, eventWaveforms, sgdc } from '@restwave/sgdc';
import { associateBetweenSites, associateWithinSites } from '@restwave/spectral';
import { expect, test } from 'vitest';
import { applyStep } from './steps';

// Two stretches of signal, far apart. Gaps are never analysed, so a long recording need not be a costly one.
const STRETCHES = [
  { start: 50, stop: 135_050 },
  { start: 2 ** 21, stop: 2 ** 21 + 3000 },
];

/** The same samples as a long source that is read on demand, and as a short recording without the gap. */
function longAndShort(names) {
  const shared = createRandom(0).normals(138_000);
  const signals = names.map((name, i) =>
    createRandom(0, name)
      .normals(138_000)
      .map((value, t) => 1e-5 * (value + shared[t] / (1 + i) + i)),
  );
  const channels = withStandardPositions(names.map((name) => ({ name, type: 'eeg', unit: 'V' })));
  const segments = [
    { start: 0, stop: 135_000, onset: 0.5 },
    { start: 135_000, stop: 138_000, onset: 2 ** 21 / 100 },
  ];
  const short = createRecording(signals, { sampleRate: 100, channels, segments });
  const read = async ({ channels, start, stop }) =>
    channels.map((channel) => {
      const samples = new Float64Array(stop - start);
      STRETCHES.forEach((span, i) => {
        const shift = segments[i].start - span.start;
        const from = Math.max(start, span.start);
        const to = Math.min(stop, span.stop);
        if (from < to) samples.set(signals[channel].subarray(from + shift, to + shift), from - start);
      });
      return samples;
    });
  const placed = STRETCHES.map((span, i) => ({ ...span, onset: segments[i].onset }));
  return { short, long: { ...infoOf(short), samples: STRETCHES[1].stop, segments: placed, read } };
}

function expectClose(got, expected, tolerance) {
  const largest = expected.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  const error = expected.reduce((most, value, i) => Math.max(most, Math.abs(got[i] - value) || 0), 0);
  expect([got.length, got.findIndex(Number.isNaN)]).toEqual([expected.length, expected.findIndex(Number.isNaN)]);
  expect(error / largest).toBeLessThan(tolerance);
}

test.each([
  ['laplacian', surfaceLaplacian],
  ['orthogonalise', orthogonalise],
])('the %s step leaves a long source lazy, and gives the samples of a short one', async (kind, inMemory) => {
  const { long, short } = longAndShort('Fp1 Fp2 F7 F3 Fz F4 F8 C3 Cz C4 P7 P3 Pz P4 P8 Oz'.split(' '));
  const log = { applied: [], skipped: [], warnings: [] };
  const mixed = await applyStep(long, { kind }, log);
  const expected = inMemory(short);
  expect(['data' in mixed, log.warnings, mixed.channels]).toEqual([false, [], expected.channels]);
  const [got] = await readSamples(mixed, { channels: [5], ...STRETCHES[0] });
  expectClose(got, expected.data[5].subarray(0, 135_000), 1e-9);
});

test('spectral and ewc find in blocks what they find in the whole', async () => {
  const { long, short } = longAndShort(['Fz', 'Cz', 'Pz']);
  expect([isLong(long), isLong(short)]).toEqual([true, false]);
  const options = { wavelets: 4, band: [4, 30] };
  const both = (analyse, own) => Promise.all([long, short].map((source) => analyse(source, own)));
  for (const [got, expected] of [
    await both(associateWithinSites, { ...options, sites: ['Pz', 'Fz'], controls: 0 }),
    await both(associateBetweenSites, { ...options, to: ['Cz'] }),
  ]) {
    for (const scale of ['fast', 'slow']) expectClose(got[scale].data, expected[scale].data, 1e-5);
  }
  // The overlap of a wavelet with itself is above 2, and a control takes it away.
  const { fast } = await associateWithinSites(long, { ...options, sites: ['Pz'], controls: 1 });
  expect(Math.max(...fast.data.map(Math.abs))).toBeLessThan(0.15);
  const opening = { ...short, segments: short.segments.slice(0, 1) };
  const [got, expected] = await Promise.all(
    [{ ...long, segments: long.segments.slice(0, 1) }, opening].map((source) =>
      transferEntropy(source, { delay: 0.02, alpha: 1 }),
    ),
  );
  expect(got.value).toEqual(expected.value);
});

test('sgdc finds in blocks the events, moments and waveforms of the whole', async () => {
  const { long, short } = longAndShort(['Fz', 'Cz']);
  const options = sgdc.options.parse({ frequencies: [10], surrogates: 2, esmSurrogates: 2, clusterRuns: 0 });
  const warnings = [];
  const result = await sgdc.run(long, options, { seed: 0, warn: (message) => warnings.push(message) });
  const cut = { ...short, segments: cutSegments(short, 2 ** 16) };
  const events = detectSalientEvents(cut);
  expect(warnings).toEqual([expect.stringMatching(/blocks of 655 s/)]);
  expect([...result.events.size]).toEqual(events.map(({ channels }) => channels.length));
  expect(result.events.start.at(-1)).toBeCloseTo((2 ** 21 + events.at(-1).start - 135_000) / 100, 8);
  expectClose(result.cokurtosis.data, channelMoments(short).cokurtosis.data, 1e-12);
  expectClose(result.memberWaveforms.data, eventWaveforms(cut, events, { step: 0.005 }).values.data, 1e-9);
  expect(result.surrogates.b.sgdcByFrequency).toHaveLength(result.sgdcByFrequency.length);
  expect(result.eventSgdcOfSurrogates.byMember).toHaveLength(result.memberSpectra.shape[0]);
});
