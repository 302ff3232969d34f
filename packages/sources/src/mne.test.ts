// MNE runs here on the fetched template, since nothing that is derived from it can be kept as a fixture.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { publicData, pythonWith } from '#test-data';
import {
  createMatrix,
  createRandom,
  createRecording,
  distance,
  elementOf,
  findChannels,
  median,
  quantile,
  rowOf,
  rowsOf,
  selectPart,
  standardDeviation,
  takeAlong,
  withStandardPositions,
} from '@restwave/core';
import { filterRecording } from '@restwave/dsp';
import { readAnatomy, readCortex, readForward, readMatrix, readRecording, writeRecording } from '@restwave/io/node';
import { dot, gram } from '@restwave/kernels';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { differences, relativeError } from '../test/heads';
import { boundariesOf } from './boundaries';
import { anatomicalHead } from './cortical-head';
import { fitElectrodes } from './electrodes';
import { createCorticalModel, createInverse, createSourceModel, regionSignals } from './index';
import { meshOf, RayCaster } from './mesh';

const template = publicData('fsaverage');
const paths = {
  eeg: publicData('eegmmidb/S001R02.edf'),
  neuromag: publicData('formats/fif/141027_cropped_90Hz_raw.fif'),
  '4d': publicData('formats/fif/exported4D_linux_raw.fif'),
  'ctf-fif': publicData('formats/fif/test_ctf_comp_raw.fif'),
  ctf: publicData('vendor/ctf/testdata_ctf_short_discontinuous.ds'),
};
const hasData = template && Object.values(paths).every(Boolean);
const python = hasData && pythonWith('mne');
const coarse = { hemispherePoints: 642, cache: new Map() };
/** The Neuromag file does not locate the head. */
const SHIFT = [0, 0, 0.055];

describe.skipIf(!hasData)('on the template', () => {
  it('finds alpha at the back of the cortex', async () => {
    const recording = filterRecording(await readRecording(paths.eeg), { low: 1, high: 40 });
    const model = await createCorticalModel(recording, await readAnatomy('desikan'), coarse);
    const signals = regionSignals(recording, model.inverse, model.regions);
    const alpha = filterRecording(signals, { low: 8, high: 13 }).data;
    const share = (i) => standardDeviation(alpha[i]) / standardDeviation(signals.data[i]);
    const strongest = [...alpha.keys()].sort((a, b) => share(b) - share(a)).slice(0, 8);
    for (const i of strongest)
      expect(model.regions[i].name).toMatch(/occipital|cuneus|calcarine|lingual|parietal|isthmus/);
    expect([model.rank, model.warnings]).toEqual([63, [expect.stringMatching(/too few to tell 68 regions apart/)]]);
  });

  it.each([
    ['neuromag', 295, [/middle of the helmet/]],
    ['4d', 248, []],
    ['ctf', 273, [/not digitised/]],
  ])('gives regions from a %s file as it is', async (name, rank, warnings) => {
    const recording = await readRecording(paths[name]);
    const model = await createCorticalModel(recording, await readAnatomy('desikan'), coarse);
    const signals = regionSignals(recording, model.inverse, model.regions);
    expect(signals.data.filter((signal) => standardDeviation(signal) > 0)).toHaveLength(68);
    expect([model.rank, model.warnings]).toEqual([rank, warnings.map((text) => expect.stringMatching(text))]);
  });
});

describe.skipIf(!python)('against MNE', () => {
  let folder, anatomy, eegHead;
  const recordings = {};
  const covariances = {};
  const forwardOf = (name) => readForward(join(folder, `${name}-fwd.fif`));

  /** Correlated noise of each type's usual size, and data with more in it. */
  async function saveCovariances(name, channels) {
    const random = createRandom(0, name);
    const sizes = { eeg: 1e-6, mag: 2e-14, grad: 5e-13 };
    const noise = channels.map(({ type }, i) =>
      random.normals(600).map((value) => value * sizes[type] * (1 + (i % 3))),
    );
    const shared = random.normals(600);
    const data = noise.map((signal, i) =>
      signal.map((value, t) => value + 5 * sizes[channels[i].type] * Math.cos(i) * shared[t]),
    );
    covariances[name] = { noise: gram(noise), data: gram(data) };
    for (const [kind, matrix] of Object.entries(covariances[name]))
      await writeRecording(join(folder, `${name}-${kind}.npy`), createRecording(rowsOf(matrix), { sampleRate: 1 }));
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'restwave-mne-'));
    const transform = join(template, 'fsaverage-trans.fif');
    anatomy = await readAnatomy('desikan', { folder: dirname(template), transform });
    for (const [name, path] of Object.entries(paths)) recordings[name] = await readRecording(path);
    const { neuromag, ctf } = recordings;
    const rotation = rowsOf(createMatrix(3, 3, (i, j) => +(i === j))).map((row) => [...row]);
    recordings.neuromag = { ...neuromag, meg: { ...neuromag.meg, deviceToHead: { rotation, translation: SHIFT } } };
    recordings.ctf = { ...ctf, meg: { ...ctf.meg, compensationGrade: 3 } };
    eegHead = (await createCorticalModel(recordings.eeg, anatomy, coarse)).inverse.head;
    await saveCovariances('eeg', eegHead.channels);
    await saveCovariances('neuromag', neuromag.channels);
    const { centre, innerSkull, outerSkull, scalp } = boundariesOf(anatomy);
    const { lh, rh } = anatomy.cortex;
    const job = {
      template,
      centre,
      shift: SHIFT,
      meshes: {
        'surf/lh.white': meshOf(lh.white),
        'surf/rh.white': meshOf(rh.white),
        'bem/inner_skull.surf': innerSkull,
        'bem/outer_skull.surf': outerSkull,
        'bem/outer_skin.surf': scalp,
      },
      vertices: [lh, rh].map(({ labels }) => [...Array(642).keys()].filter((i) => labels[i] >= 0)),
      electrodes: Object.fromEntries(eegHead.channels.map(({ name, position }) => [name, position])),
      recordings: Object.fromEntries(Object.entries(paths).slice(1)),
    };
    writeFileSync(join(folder, 'job.json'), JSON.stringify(job));
    const script = fileURLToPath(new URL('../test/mne-oracle.py', import.meta.url));
    execFileSync(python, [script, folder], { env: { ...process.env, OPENBLAS_NUM_THREADS: '1' } });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it.each(['desikan', 'schaefer100'])(
    "names and fills the regions of %s as MNE does, from a subject's folder",
    async (atlas) => {
      const labels = JSON.parse(readFileSync(join(folder, 'labels.json'), 'utf8'));
      const cortex = await readCortex(atlas, { subject: join(folder, 'person') });
      expect(cortex.regions).toEqual((await readCortex(atlas)).regions);
      expect(Object.keys(labels[atlas]).filter((name) => !cortex.regions.includes(name))).toHaveLength(
        atlas === 'desikan' ? 4 : 2,
      );
      cortex.regions.forEach((name, region) => {
        const own = cortex[name.slice(-2)].labels;
        expect([...own.keys()].filter((vertex) => own[vertex] === region)).toEqual(labels[atlas][name]);
      });
    },
  );

  it("puts standard electrodes on a subject near the template's own table", async () => {
    const person = await readAnatomy('desikan', { subject: join(folder, 'person') });
    const { scalp, centre } = boundariesOf(person);
    const caster = new RayCaster(scalp, centre, 'scalp');
    const places = fitElectrodes(
      withStandardPositions(recordings.eeg.channels),
      undefined,
      person,
      caster,
      expect.fail,
    );
    const misses = places.map((place, i) => distance(place, eegHead.channels[i].position));
    expect(median(misses)).toBeLessThan(0.01);
  });

  async function compare(head, name) {
    const forward = await forwardOf(name);
    const rows = findChannels(
      forward.rowNames.map((label) => ({ name: label })),
      head.channels.map((channel) => channel.name),
    );
    expect(
      Math.max(...forward.points.map(({ position }, p) => distance(position, head.points[p].position))),
    ).toBeLessThan(1e-6);
    return differences(head, takeAlong(forward, rows, [0]));
  }

  it('has the leadfield of boundary elements', async () => {
    const { shape, size } = await compare(eegHead, 'eeg');
    expect(quantile(shape, 0.95)).toBeLessThan(0.05);
    expect(median(size)).toBeCloseTo(1, 1);
  });

  const magneticHead = (name, megHead) => {
    const sensors = recordings[name].channels.filter(({ type }) => type === 'mag' || type === 'grad');
    return anatomicalHead(recordings[name], sensors, anatomy, { ...coarse, megHead });
  };

  it.each(['neuromag', '4d', 'ctf-fif', 'ctf'])('has the leadfield of %s coils in a sphere', async (name) => {
    const { shape, size } = await compare(await magneticHead(name, 'sphere'), name);
    expect(quantile(shape, 0.95)).toBeLessThan(0.05);
    expect(median(size)).toBeCloseTo(1, 1);
  });

  it('comes nearer to boundary elements with overlapping spheres than with one', async () => {
    const single = await compare(await magneticHead('4d', 'sphere'), '4d-skull');
    const overlapping = await compare(await magneticHead('4d', 'overlapping-spheres'), '4d-skull');
    expect(median(overlapping.shape)).toBeLessThan(median(single.shape));
  });

  it.each([
    ['eeg', 'normal', ['minimum-norm', 'dspm', 'lcmv']],
    ['eeg', 'free', ['minimum-norm', 'dspm', 'lcmv']],
    ['neuromag', 'normal', ['dspm', 'lcmv']],
  ])('has the inverses of %s with %s dipoles, on the same leadfield', async (name, orientation, inverses) => {
    const forward = await forwardOf(name);
    const { head } = (await createCorticalModel(recordings[name], anatomy, { forward })).inverse;
    const { noise, data } = covariances[name];
    for (const inverse of inverses) {
      const own = inverse === 'lcmv' ? { dataCovariance: data } : { regularisation: 1 / 9 };
      const { kernel, filters } = createInverse(head, { inverse, orientation, noiseCovariance: noise, ...own });
      const outward = createMatrix(
        ...filters.shape,
        (p, i) => elementOf(filters, p, i) * Math.sign(dot(head.points[p].normal, forward.points[p].normal)),
      );
      const expected = await readMatrix(join(folder, `${name}-${inverse}-${orientation}.npy`));
      const error = relativeError((orientation === 'free' ? kernel : outward).data, expected.data);
      // FIF keeps the leadfield in single precision.
      expect.soft(error, inverse).toBeLessThan(1e-4);
    }
  });

  it('takes a forward model as the leadfield of a source model, by the names of its rows', async () => {
    const leadfield = await readMatrix(join(folder, 'neuromag-fwd.fif'));
    const { channels } = selectPart(recordings.neuromag, { channels: [...Array(100).keys()].map((i) => 200 - i) });
    const { inverse, regions } = createSourceModel(channels, { leadfield, inverse: 'minimum-norm' });
    expect([rowOf(inverse.head.leadfield, 0), regions.length]).toEqual([rowOf(leadfield, 200), 7]);
  });
});
