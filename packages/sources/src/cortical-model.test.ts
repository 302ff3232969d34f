import {
  argMax,
  createMatrix,
  distance,
  elementOf,
  loadRecording,
  mean,
  pearson,
  rowOf,
  rowsOf,
  selectPart,
  standardDeviation,
  sum,
} from '@restwave/core';
import { dot, gram, mixSignals } from '@restwave/kernels';
import { beforeAll, describe, expect, it } from 'vitest';
import { ANATOMY, cache, CAP, helmet, recordingOf } from '../test/anatomy';
import { relativeError } from '../test/heads';
import { corticalPoints } from './cortical-points';
import { findNeighbours } from './grid';
import {
  createCorticalModel,
  createInverse,
  leakageSurrogate,
  matchIndependentSources,
  pointSignals,
  regionSignals,
} from './index';
import { covarianceOf } from './noise';

const modelOf = (recording, options = {}, anatomy = ANATOMY) =>
  createCorticalModel(recording, anatomy, { hemispherePoints: 162, cache, ...options });
const signalsOf = (recording, { inverse, regions }) => regionSignals(recording, inverse, regions);
const middleOf = ({ inverse, regions }, region) => {
  const { points, position } = regions[region];
  return points[argMax(points.map((point) => -distance(inverse.head.points[point].position, position)))];
};

describe.each([
  ['EEG', { channels: CAP }],
  ['MEG', helmet()],
])('from %s', (_, sensors) => {
  const noise = recordingOf(sensors);
  let model, point, planted;
  beforeAll(async () => {
    model = await modelOf(noise);
    point = middleOf(model, 6);
    planted = recordingOf(sensors, [rowOf(model.inverse.fields, point)]);
  });

  it.each(['minimum-norm', 'dspm', 'sloreta', 'laura', 'lcmv'])('%s finds a dipole in its region', async (inverse) => {
    for (const orientation of ['normal', 'free']) {
      const { channels, data } = signalsOf(planted, await modelOf(planted, { inverse, orientation }));
      expect(channels.map(({ name }) => name)).toEqual(ANATOMY.cortex.regions);
      expect(argMax(data.map(standardDeviation)), orientation).toBe(6);
    }
  });

  it('keeps the sign of a dipole, whichever wall of a fold it is on', () => {
    const { inverse, regions } = model;
    const whole = new Float64Array(sensors.channels.length).map((_, i) =>
      mean(regions[6].points.map((p) => elementOf(inverse.fields, p, i))),
    );
    const recording = recordingOf(sensors, [whole]);
    const [truth] = mixSignals({ shape: [1, whole.length], data: whole }, recording.data);
    expect(pearson(signalsOf(recording, model).data[6], truth)).toBeGreaterThan(0.99);
    const normals = regions[6].points.map((p) => inverse.orientations[p]);
    expect(Math.hypot(...[0, 1, 2].map((axis) => mean(normals.map((normal) => normal[axis]))))).toBeGreaterThan(0.5);
  });

  it('gives the cross-talk that independent points show', () => {
    const { inverse, regions, crossTalk } = model;
    // One sample for each point, and its opposite.
    const data = sensors.channels.map((_, i) =>
      Float64Array.from(rowsOf(inverse.fields).flatMap((field) => [field[i], -field[i]])),
    );
    const { length } = data[0];
    const signal = signalsOf(
      { ...noise, data, samples: length, segments: [{ start: 0, stop: length, onset: 0 }] },
      model,
    ).data[6];
    const shares = regions.map(({ points }) => (2 * sum(points.map((p) => signal[2 * p] ** 2))) / dot(signal, signal));
    expect(relativeError(rowOf(crossTalk, 6), shares)).toBeLessThan(1e-6);
    expect(argMax(shares)).toBe(6);
  });

  it.each(['projectors', 'removedMaps'])('is blind to %s, also after a choice of channels', async (key) => {
    const names = sensors.channels.map(({ name }) => name);
    const map = Array.from(rowOf(model.inverse.fields, 3));
    const lost = {
      ...noise,
      [key]: [{ name: 'lost', channels: names, vectors: [map, names.map((_, i) => +(i === 4))] }],
    };
    const part = await loadRecording(selectPart(lost, { channels: [...names.keys()].slice(2) }));
    const { inverse, rank } = await modelOf(part);
    const gains = (field) => rowsOf(inverse.filters).map((filter) => Math.abs(dot(filter, field.slice(2))));
    expect(Math.max(...gains(map))).toBeLessThan(1e-10 * Math.max(...gains(rowOf(model.inverse.fields, point))));
    expect(rank).toBe(model.rank - 4);
    expect(matchIndependentSources(gram(part.data), inverse.head).data.every(Number.isFinite)).toBe(true);
  });

  it('serves the leakage surrogate, and matches an independent dipole', async () => {
    const { data } = await leakageSurrogate(planted, model.inverse);
    expect(Math.min(...data.map(standardDeviation))).toBeGreaterThan(0);
    const covariance = gram(planted.data);
    expect(relativeError(matchIndependentSources(covariance, model.inverse.head).data, covariance.data)).toBeLessThan(
      0.2,
    );
  });

  it.each(['dspm', 'lcmv'])('scales %s so that noise has a variance of one', async (inverse) => {
    const { head } = model.inverse;
    const noiseCovariance = (await covarianceOf(noise, head.channels)).covariance;
    const dataCovariance = inverse === 'lcmv' ? gram(planted.data) : undefined;
    const operator = createInverse(head, { inverse, orientation: 'normal', noiseCovariance, dataCovariance });
    const { data, channels } = pointSignals(noise, operator, { points: [0, point] });
    expect([...data.map(standardDeviation), channels[0].unit]).toEqual([
      expect.closeTo(1, 8),
      expect.closeTo(1, 8),
      'a.u.',
    ]);
  });
});

it('does not depend on the reference, and leaves out bad channels without solving again', async () => {
  const recording = recordingOf({ channels: CAP.map((channel, i) => ({ ...channel, bad: i === 7 })) });
  await modelOf(recordingOf({ channels: CAP }));
  const model = await modelOf(recording, { cache: { get: (key) => cache.get(key), set: expect.fail } });
  const data = recording.data.map((signal) => signal.map((value, t) => value - recording.data[15][t]));
  expect([model.inverse.head.channels.length, model.rank, model.warnings]).toEqual([31, 30, []]);
  expect(
    relativeError(signalsOf({ ...recording, data }, model).data[0], signalsOf(recording, model).data[0]),
  ).toBeLessThan(1e-9);
});

it('counts the rank that was lost elsewhere, and warns when regions outnumber it', async () => {
  const recording = recordingOf({ channels: CAP });
  const data = mixSignals(
    createMatrix(32, 5, (i, k) => Math.cos(i * (k + 1))),
    recording.data.slice(0, 5),
  );
  const warnings = [];
  const { rank } = await modelOf({ ...recording, data }, { onWarning: (text) => warnings.push(text) });
  expect([rank, warnings]).toEqual([
    5,
    [expect.stringMatching(/5 independent signals, too few to tell 8 regions apart/)],
  ]);
});

it("weakens an empty room's noise", async () => {
  const sensors = helmet();
  const hum = sensors.channels.map(({ type }, i) => (type === 'mag' ? 1e-5 * Math.cos(i) : 0));
  const recording = recordingOf(sensors, [hum]);
  const size = async (options) =>
    mean(signalsOf(recording, await modelOf(recording, options)).data.map(standardDeviation));
  expect((await size({ emptyRoom: recordingOf(sensors, [hum], 1) })) / (await size({}))).toBeLessThan(0.05);
});

it('pools a covariance over blocks and segments, whatever the offset of each', async () => {
  const wave = (t) => Math.sin(t) + 1e6 * +(t >= 9000);
  const signal = new Float64Array(20_000).map((_, t) => wave(t));
  const segments = [
    { start: 0, stop: 9000, onset: 0 },
    { start: 9000, stop: 20_000, onset: 100 },
  ];
  const source = { ...recordingOf({ channels: CAP.slice(0, 1) }), samples: 20_000, segments, data: [signal] };
  expect((await covarianceOf(source, source.channels)).covariance.data[0]).toBeCloseTo(0.5, 3);
});

it("spreads points evenly over a surface that is not a template's", () => {
  const points = corticalPoints(ANATOMY.cortex, 100).filter(({ label }) => label.endsWith('lh'));
  const places = points.map(({ position }) => position);
  const gaps = places.map((place) => Math.min(...places.map((other) => distance(place, other) || 1)));
  expect(new Set(points.map(({ label }) => label)).size).toBe(4);
  expect(Math.min(...gaps)).toBeGreaterThan(0.7 * findNeighbours(places).spacing);
});

it('takes a forward model by the names of its rows and the vertices of its points', async () => {
  const recording = recordingOf({ channels: CAP });
  const own = await modelOf(recording);
  const { leadfield, points } = own.inverse.head;
  const vertices = ['lh', 'rh'].flatMap((hemisphere) =>
    [...Array(162).keys()]
      .filter((index) => ANATOMY.cortex[hemisphere].labels[index] >= 0)
      .map((index) => ({ hemisphere, index, among: 642 })),
  );
  const forwardOf = (change) => ({
    ...createMatrix(...leadfield.shape, (i, j) => elementOf(leadfield, 31 - i, j)),
    rowNames: CAP.map(({ name }) => name).reverse(),
    points: points.map(({ position, normal }, p) => ({ position, normal, vertex: change(vertices[p]) })),
  });
  // On a finer icosahedron, the nearest vertex names the region.
  for (const change of [(vertex) => vertex, (vertex) => ({ ...vertex, index: 1000, among: 2562 })]) {
    const { inverse, regions } = await modelOf(recording, { forward: forwardOf(change) });
    expect(regions).toEqual(own.regions);
    expect(relativeError(inverse.filters.data, own.inverse.filters.data)).toBeLessThan(1e-9);
  }
  await expect(modelOf(recording, { forward: forwardOf((vertex) => ({ ...vertex, among: 1000 })) })).rejects.toThrow(
    /1000 vertices/,
  );
  await expect(modelOf(recording, { forward: forwardOf(() => undefined) })).rejects.toThrow(/not in a volume/);
  await expect(modelOf(recordingOf(helmet()), { forward: forwardOf((vertex) => vertex) })).rejects.toThrow(/lacks M0/);
});

it.each([
  [{ channels: CAP.slice(0, 10) }, {}, /need 16 electrodes/],
  [{ channels: CAP }, { sensorType: 'grad' }, /needs grad channels, but these are eeg/],
  [{ channels: CAP }, { emptyRoom: recordingOf({ channels: CAP }) }, /is for MEG/],
  [{ channels: CAP }, { points: 642 }, /Unknown option "points"/],
  [{ channels: helmet().channels }, {}, /does not describe its MEG coils/],
  [helmet(), { emptyRoom: selectPart(recordingOf(helmet()), { stop: 20 }) }, /20 samples, too few/],
  [helmet(), { emptyRoom: { ...recordingOf(helmet()), meg: { compensationGrade: 3 } } }, /grade 3/],
  [helmet(), { emptyRoom: selectPart(recordingOf(helmet()), { channels: [1] }) }, /missing or bad: M1-2000/],
])('refuses what it cannot model: %#', async (sensors, options, message) => {
  await expect(modelOf(recordingOf(sensors), options)).rejects.toThrow(message);
});
