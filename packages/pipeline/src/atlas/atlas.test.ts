import { addArtefacts } from '@restwave/clean';
import { argMax, createRandom, createRecording, loadRecording, pearson, rowOf, selectPart } from '@restwave/core';
import { ewc } from '@restwave/ewc';
import { createCorticalModel } from '@restwave/sources';
import { synchrony } from '@restwave/synchrony';
import { describe, expect, it } from 'vitest';
import {
  analyzeRecording,
  combineResults,
  reportRecording,
  runMethod,
  runOverview,
  shareRecording,
  simulateDemo,
} from '..';
// eslint-disable-next-line @nx/enforce-module-boundaries -- A test's made-up head is no export of its package.
import { ANATOMY, cache, CAP, helmet, recordingOf } from '../../../sources/test/anatomy';
import { mixLazily } from '../mixing';

const STEMS = ['lingual', 'rostralmiddlefrontal', 'inferiorparietal', 'superiorfrontal'];
const regions = ['lh', 'rh'].flatMap((side) => STEMS.map((stem) => `${stem}-${side}`));
const anatomy = { ...ANATOMY, cortex: { ...ANATOMY.cortex, atlas: 'desikan', regions } };
const settings = { anatomy, cache, atlasPoints: 162 };
const eeg = simulateDemo({ duration: 30 });
const quick = { nullDraws: 0, options: { surrogates: 0, measures: ['pc'] } };

function named(names) {
  const data = names.map((name) => createRandom(0, name).normals(2500));
  return createRecording(data, { sampleRate: 100, channels: names });
}

describe('from sensors', () => {
  it('gives regions in order of hemisphere and lobe, and a planted signal is strongest under its own name', async () => {
    const { inverse, regions: own } = await createCorticalModel(recordingOf({ channels: CAP }), anatomy, {
      cache,
      hemispherePoints: 162,
    });
    const { points } = own.find(({ name }) => name === 'inferiorparietal-rh');
    const top =
      points[
        argMax(
          points.map(
            (point) =>
              inverse.head.points[point].position[2] -
              inverse.head.points[point].position[1] +
              inverse.head.points[point].position[0],
          ),
        )
      ];
    const recording = recordingOf({ channels: CAP }, [rowOf(inverse.fields, top)]);
    const { data, channels } = (await shareRecording(recording, settings)).source;
    expect(channels.slice(0, 4).map(({ name, region }) => `${name} ${region.network}`)).toEqual([
      'rostralmiddlefrontal-lh frontal',
      'superiorfrontal-lh frontal',
      'inferiorparietal-lh parietal',
      'lingual-lh occipital',
    ]);
    expect(channels.map(({ position }) => Math.sign(position[0]))).toEqual([-1, -1, -1, -1, 1, 1, 1, 1]);
    expect(channels[argMax(data.map((signal) => Math.hypot(...signal)))].name).toBe('inferiorparietal-rh');
  });

  it('takes both kinds of MEG sensor, or the one that is asked for', async () => {
    const meg = recordingOf(helmet());
    const sensorsOf = async (more) =>
      (await shareRecording(meg, { ...settings, ...more })).outcomes[0].stored.results.estimate.sensors;
    expect(await sensorsOf({})).toHaveLength(60);
    expect(await sensorsOf({ atlasSensors: 'mag' })).toHaveLength(30);
    await expect(sensorsOf({ atlasSensors: 'eeg' })).rejects.toThrow(/needs eeg channels, but these are mag, grad/);
  });

  it('follows cleaning, and leaves out a rebuilt electrode', async () => {
    const raw = addArtefacts(eeg, { glances: 0, movements: 0, dead: ['C3'] }).recording;
    const shared = await shareRecording(raw, { ...settings, clean: true });
    const { sensors, rank } = shared.outcomes[1].stored.results.estimate;
    expect(sensors).not.toContain('C3');
    // Less the dead electrode, the blinks and the reference.
    expect(rank).toBe(eeg.channels.length - 3);
    expect(shared.applied.map(({ kind }) => kind)).toEqual(['clean', 'atlas']);
  });

  it("gives ewc its hemispheres, and synchrony the sensors with the atlas's pairs and seed", async () => {
    const shared = await shareRecording(eeg, settings);
    const measured = async (groups) => {
      const { results } = await runMethod(shared, ewc, { ...quick, options: { ...quick.options, groups } });
      return results.delays.data.filter(Number.isFinite).length;
    };
    expect([await measured(), await measured('none'), await measured('networks')]).toEqual([24, 56, 16]);

    const stored = await runMethod(shared, synchrony, { options: { surrogates: 1, frequencies: [10] } });
    const { nodes, pairs, sources } = stored.results;
    expect(nodes).toEqual(shared.source.channels.map(({ name }) => name));
    expect(pairs[0].map((node) => nodes[node])).toEqual(['inferiorparietal-lh', 'inferiorparietal-rh']);
    expect(sources.networks.seeds).toEqual(['superiorfrontal-lh']);
    expect(sources.networks.maps.data[1]).toBeCloseTo(1, 10);
    expect(stored.findings.map(({ verdict }) => verdict)).not.toContain('untested');
    const group = await combineResults(
      synchrony,
      ['a', 'b'].map((name) => ({ name, stored })),
    );
    expect([group.cortex, group.results.sources.atlas]).toEqual([stored.cortex, 'desikan']);
    await expect(runMethod(shared, synchrony, { options: { inverse: 'sloreta' } })).rejects.toThrow(
      /"inverse" is for sources without an atlas/,
    );
  });

  it('draws the regions on the cortex, and only the sensors on the scalp', async () => {
    const outcomes = await analyzeRecording(eeg, {
      ...settings,
      methods: [ewc],
      nullDraws: 0,
      options: { ewc: quick.options },
    });
    const html = reportRecording('rest', outcomes);
    expect(html.match(/over the scalp"/g)).toHaveLength(1);
    expect(html).toMatch(/Sent minus received over the cortex/);
    expect(html).toMatch(/The atlas is that of Desikan et al\., 2006/);
  });

  it('mixes any part of a long recording as it mixes the whole', async () => {
    const sensors = createRecording(
      [0, 1].map((seed) => createRandom(seed, 'long').normals(2_100_000)),
      { sampleRate: 100 },
    );
    const mixed = mixLazily(sensors, { shape: [2, 2], data: Float64Array.of(1, 1, 2, -1) }, sensors.channels);
    const [part] = (await loadRecording(mixed, { channels: [1], start: 5 })).data;
    const [a, b] = selectPart(sensors, { start: 5 }).data;
    expect(part.every((value, i) => Math.abs(value - 2 * a[i] + b[i]) < 1e-12)).toBe(true);
  });
});

describe('signals that were estimated elsewhere', () => {
  it("keep their samples and order, and get MNE's names and their places", async () => {
    const recording = named(['lingual R', 'Left-Thalamus', 'ctx-lh-superiorfrontal', 'L_lingual']);
    const { source, outcomes } = await shareRecording(recording, { anatomy });
    expect(source.channels.map(({ name, type }) => `${name} ${type}`)).toEqual([
      'lingual-rh source',
      'superiorfrontal-lh source',
      'lingual-lh source',
    ]);
    expect(pearson(source.data[1], recording.data[2])).toBeCloseTo(1, 12);
    expect(source.channels[1].position[1]).toBeGreaterThan(source.channels[2].position[1]);
    expect(outcomes[0].stored.warnings.join()).toMatch(/Left out Left-Thalamus.*only 3 of the 8/);
  });

  it('get a hint without an atlas', async () => {
    expect((await runOverview(named(regions))).warnings.join()).toMatch(/named as regions.*"atlas" as "desikan"/);
    expect((await runOverview(named(regions), { anatomy })).warnings).toEqual([]);
  });

  it.each([
    [['LH_Vis_1', 'LH_Vis_2'], /no regions of the Desikan-Killiany atlas.*"schaefer100"/],
    [['lingual-lh', 'L_lingual'], /Two channels are the region lingual-lh/],
  ])('are refused as %s', (names, message) =>
    expect(shareRecording(named(names), { anatomy })).rejects.toThrow(message),
  );
});

it.each([
  [{ atlas: 'desikan' }, /"atlas" needs option "anatomy"/],
  [{ anatomy, atlas: 'schaefer100' }, /anatomy was read for desikan/],
  [{ anatomy: Promise.resolve(anatomy) }, /await/],
])('refuses settings that do not fit: %#', (given, message) =>
  expect(shareRecording(eeg, given)).rejects.toThrow(message),
);
