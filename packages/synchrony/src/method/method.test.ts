import {
  columnOf,
  createRecording,
  distance,
  elementOf,
  findRuns,
  inlineExecutor,
  mean,
  parseOptions,
  rowOf,
  samplesWithin,
  selectPart,
  sliceOf,
  fitLine,
} from '@restwave/core';
import { createSourceModel, fitRegionFilters, applyFilters, pointSignals, simulateRestingEeg } from '@restwave/sources';
import { describe, expect, test } from 'vitest';
import { defaultPairs } from '../default-pairs';
import { combineSynchrony, findSeedNetworks, headlinesOf, pairNames, peakLags, synchrony } from '../index';
import { envelopeOf } from '../networks';

const ELECTRODES =
  'Fp1 Fp2 AF3 AF4 F7 F3 Fz F4 F8 FC5 FC1 FC2 FC6 T7 C3 Cz C4 T8 CP5 CP1 CP2 CP6 P7 P3 Pz P4 P8 PO3 PO4 O1 Oz O2'.split(
    ' ',
  );
const QUICK = { gridPoints: 300, surrogates: 1, frequencies: [8, 10, 12] };
const IPL = 1;

const simulate = (plant, options = {}) =>
  simulateRestingEeg({
    electrodes: ELECTRODES,
    duration: 30,
    networks: [{ places: ['IPL-L', 'IPL-R'], moment: 60e-9, ...plant }],
    ...options,
  });

async function run(recording, options = {}, context = {}) {
  const warnings = [];
  const parsed = parseOptions(synchrony.options, { ...QUICK, ...options });
  const result = await synchrony.run(recording, parsed, {
    seed: 0,
    inputs: {},
    preprocessing: [],
    warn: (text) => warnings.push(text),
    ...context,
  });
  const text = synchrony
    .describe(result, recording.channels, parsed)
    .flatMap(({ paragraphs }) => paragraphs)
    .join(' ');
  return { result, warnings, text };
}

const excess = ({ result }) => rowOf(headlinesOf(result.corrected, result), IPL);
const together = simulate({ share: 0.8 });
const zero = await run(together, { seedRegions: ['IPL-L'], surrogates: 3 });
const apart = await run(simulate({ share: 0 }), { seedRegions: ['IPL-L'] });

describe('at the sources', () => {
  test('a zero-lag pair exceeds the bias in every measure, and an independent pair does not', () => {
    const [r, plv, duration] = excess(zero);
    const control = excess(apart);
    expect([r > 0.3, plv > 0.3, duration > 0.005]).toEqual([true, true, true]);
    expect(Math.max(Math.abs(control[0]), Math.abs(control[1]))).toBeLessThan(0.15);
    expect(peakLags(zero.result)[IPL]).toBe(0);
    expect(zero.warnings).toEqual([]);
  });

  test('a lagged pair peaks at its lag', async () => {
    const { result } = await run(simulate({ share: 0.8, lag: 0.024 }), { seedRegions: [] });
    expect(peakLags(result)[IPL]).toBeCloseTo(0.024, 9);
    expect(elementOf(sliceOf(result.coherencyImaginary, 1), 2, 3)).toBeGreaterThan(0.5);
  });

  test("the partner is a node of the seed's network, but not in the surrogate or the control", () => {
    const partner = zero.result.sources.regions[3].position;
    const found = ({ nodes }) =>
      nodes[0].some((node) => node.distant && node.height > 0.3 && distance(node.position, partner) < 0.03);
    expect(
      [zero.result.sources.networks, zero.result.sources.surrogateNetworks, apart.result.sources.networks].map(found),
    ).toEqual([true, false, false]);
  });

  test("a map is each point's regression on the seed, while the envelope is high", () => {
    const { inverse, regions } = createSourceModel(together.channels, { gridPoints: 100 });
    const filters = fitRegionFilters(together, inverse, regions);
    const signals = applyFilters(together, filters);
    const { envelope, level } = envelopeOf(signals, 1, 1);
    const strong = findRuns(envelope.map((value) => +(value > level)));
    const [seed, point] = [signals.data[1], pointSignals(together, inverse, { points: [70] }).data[0]].map((signal) =>
      samplesWithin(signal, strong),
    );
    expect(findSeedNetworks(together, inverse, filters, { seedRegions: ['sma'] }).maps.data[70]).toBeCloseTo(
      fitLine(seed, point).slope,
      9,
    );
  });

  test('the bias is the mean of the surrogates, and is what is subtracted', () => {
    const { result } = zero;
    const draws = [0, 1, 2].map((draw) => elementOf(sliceOf(result.surrogates, draw), IPL, 0));
    expect(new Set(draws).size).toBe(3);
    expect(elementOf(result.corrected.correlation, 2, 3)).toBeCloseTo(
      elementOf(result.correlation, 2, 3) - mean(draws),
      12,
    );
  });

  test('with segments, the gap plays no part, and all that goes to a thread is plain data', async () => {
    const segments = [
      { start: 0, stop: 700, onset: 0 },
      { start: 800, stop: 1200, onset: 9 },
    ];
    const cloning = {
      ...inlineExecutor,
      run: (task, shared, items) => inlineExecutor.run(task, structuredClone(shared), structuredClone([...items])),
    };
    const part = selectPart(together, { stop: 1200 });
    const gapped = { ...part, segments, data: part.data.map((signal) => signal.slice().fill(NaN, 700, 800)) };
    const options = { gridPoints: 400, envelopeThreshold: 0.5 };
    const a = await run({ ...part, segments }, options);
    const b = await run(gapped, options, { executor: cloning });
    expect(b.result).toEqual(a.result);
    expect(a.warnings).toEqual([expect.stringMatching(/only 8.8 s/)]);
  });

  test('a seed that is never strong enough costs only the networks', async () => {
    const { result, warnings } = await run(selectPart(together, { stop: 500 }), {
      envelopeThreshold: 50,
      surrogates: 0,
    });
    expect([result.sources.networks, result.bias]).toEqual([null, null]);
    expect(warnings.join()).toMatch(/No surrogate.*networks were left out/);
  });
});

describe('at the sensors', () => {
  const few = selectPart(together, { channels: [23, 24, 25] });

  test('too few electrodes fall back with a warning, unless sources were asked for', async () => {
    const { result, warnings, text } = await run(few);
    expect([result.space, result.plv.shape, pairNames(result)]).toEqual([
      'sensor',
      [3, 3, 3],
      ['P3:Pz', 'P3:P4', 'P4:Pz'],
    ]);
    expect(warnings).toEqual([expect.stringMatching(/at the sensors.*there are 3/)]);
    expect(text).toMatch(/mostly volume conduction/);
    await expect(run(few, { space: 'source' })).rejects.toMatchObject({ code: 'missing-positions' });
    expect((await run(few, { space: 'sensor' })).warnings).toEqual([]);
  });

  test('a low rate loses the wavelets above Nyquist', async () => {
    const { result, warnings } = await run(createRecording(few.data, { sampleRate: 22 }), { space: 'sensor' });
    expect([...result.frequencies]).toEqual([8, 10]);
    expect(warnings).toEqual([expect.stringMatching(/1 wavelets/)]);
  });

  test('unknown names pair each half of the list with the other', () => {
    expect(defaultPairs([...'abcdef'])).toEqual(['a:d', 'b:e', 'c:f']);
  });
});

describe('a group', () => {
  const subjects = (runs) => runs.map(({ result }, i) => ({ name: `S${i}`, load: () => result }));

  test('has the mean, its error and the test of each pair, and leaves out those at the sensors', async () => {
    const warnings = [];
    const sensor = await run(selectPart(together, { channels: [0, 1] }));
    const group = await combineSynchrony(subjects([zero, sensor, apart]), { onWarning: (text) => warnings.push(text) });
    const [a, b] = [zero, apart].map((one) => excess(one)[0]);
    expect([group.subjects, warnings]).toEqual([['S0', 'S2'], [expect.stringMatching(/leaves out S1/)]]);
    expect(elementOf(group.corrected.correlation, 2, 3)).toBeCloseTo((a + b) / 2, 12);
    expect(elementOf(group.sem.corrected.correlation, 2, 3)).toBeCloseTo(Math.abs(a - b) / 2, 12);
    expect(synchrony.group.describe(group, together.channels)[1].paragraphs.join()).toMatch(/So few subjects/);
    const many = await combineSynchrony(subjects(Array(8).fill(zero)));
    expect(many.tests[3 * IPL]).toMatchObject({ pair: 'IPL-L:IPL-R', measure: 'correlation', higher: 8, p: 7 / 256 });
    expect(synchrony.group.tables(many).map(({ name }) => name)).toEqual(['pairs', 'networks', 'subjects', 'tests']);
  });

  test('matches sensors by name, and lags by time', async () => {
    const first = await run(selectPart(together, { channels: [0, 23, 25] }));
    const second = await run({ ...selectPart(together, { channels: [25, 1, 23] }), sampleRate: 250 });
    const group = await combineSynchrony(subjects([first, second]));
    expect([group.nodes, pairNames(group), group.tests]).toEqual([['P3', 'P4'], ['P3:P4'], []]);
    expect(group.correlation.data[1]).toBeCloseTo(elementOf(first.result.correlation, 1, 2), 12);
    const at = ({ result }, index) => columnOf(result.crossCorrelation, index)[0];
    expect(elementOf(group.crossCorrelation, 0, 26)).toBeCloseTo((at(first, 26) + at(second, 52)) / 2, 9);
  });
});
