// Plants dipoles in one head, looks for them with the template's, and prints the table of the guide.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  argMax,
  createMatrix,
  createRandom,
  createRecording,
  elementOf,
  mean,
  rowsOf,
  withStandardPositions,
  type Anatomy,
  type Channel,
  type Cortex,
  type Matrix,
  type Position,
  type Recording,
  type Surface,
} from '@restwave/core';
import { capPath, readAnatomy, readPositions, readRecording } from '@restwave/io/node';
import { crossProducts, dot } from '@restwave/kernels';
import { createCorticalModel, createInverse, type CorticalModel, type InverseOperator } from '@restwave/sources';
import { markdown } from './tables';

const NEUROMAG = 'formats/fif/141027_cropped_90Hz_raw.fif';
const TEN_TWENTY = 'Fp1 Fp2 F7 F3 Fz F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2'.split(' ');
const INVERSES = ['minimum-norm', 'dspm', 'sloreta'] as const;
/** The other head is wider, shorter and taller, its skull conducts twice as well, and it has another grid of points. */
const STRETCH = [1.05, 0.95, 1.03];
const OTHER = {
  conductivities: [0.33, 0.0132, 0.33] as [number, number, number],
  hemispherePoints: 1000,
  megHead: 'sphere',
} as const;
/** Its cap or helmet is tilted by this angle, and each electrode is off by this SD in metres along each axis. */
const TILT = (3 * Math.PI) / 180;
const JITTER = 0.003;
/** In amplitude, after whitening. */
const SIGNAL_TO_NOISE = 3;
const NOISE: Partial<Record<string, number>> = { eeg: 1, mag: 20e-15, grad: 5e-13 };
const cache = new Map<string, Matrix>();

const stretch = ([x, y, z]: Position): Position => [STRETCH[0] * x, STRETCH[1] * y, STRETCH[2] * z];
const tilt = ([x, y, z]: Position): Position => [
  x,
  y * Math.cos(TILT) - z * Math.sin(TILT),
  y * Math.sin(TILT) + z * Math.cos(TILT),
];

function otherHead({ cortex, scalp, innerSkull }: Anatomy): Anatomy {
  const stretched = ({ vertices, triangles }: Surface): Surface => ({
    vertices: createMatrix(...vertices.shape, (i, axis) => STRETCH[axis] * elementOf(vertices, i, axis)),
    triangles,
  });
  const [lh, rh] = [cortex.lh, cortex.rh].map(({ white, labels }) => ({ white: stretched(white), labels }));
  const headToMri = {
    rotation: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    translation: [0, 0, 0],
  } as const;
  return {
    subject: 'other',
    cortex: { ...cortex, lh, rh },
    scalp: stretched(scalp),
    innerSkull: stretched(innerSkull),
    headToMri,
  };
}

function withoutSignal(channels: readonly Channel[]): Recording {
  return createRecording(
    channels.map(() => [0, 0]),
    { sampleRate: 1, channels },
  );
}

async function cap(name: string, count: number): Promise<Recording> {
  const electrodes = (await readPositions(capPath(name))).filter((each) => each.name !== 'Nz').slice(0, count);
  return withoutSignal(electrodes.map((electrode) => ({ ...electrode, type: 'eeg', unit: 'V' })));
}

/** The sensors as they really lie on the other head, in its MRI frame. */
function misplaced(recording: Recording, model: CorticalModel): Recording {
  const { channels } = model.inverse.head;
  const random = createRandom(0, 'misplaced electrodes');
  const places = channels.map(({ position = [0, 0, 0] }) => position);
  if (!recording.meg) {
    const jitter = (value: number): number => value + JITTER * random.normals(1)[0];
    const moved = places
      .map((place) => tilt(stretch(place)))
      .map(([x, y, z]): Position => [jitter(x), jitter(y), jitter(z)]);
    return withoutSignal(channels.map((channel, i) => ({ ...channel, position: moved[i] })));
  }
  // The helmet keeps its middle. The template's own head frame is tilted by about as much against its MRI frame.
  const middleOf = (points: readonly Position[], axis: number): number => mean(points.map((point) => point[axis]));
  const own = recording.meg.sensors.map(({ position }) => position);
  const [x, y, z] = [0, 1, 2].map((axis) => middleOf(places, axis) - middleOf(own, axis));
  const deviceToHead = {
    rotation: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    translation: [x, y, z],
  } as const;
  return { ...recording, meg: { ...recording.meg, deviceToHead } };
}

/** For each region, itself and those that share a triangle with it. */
function neighboursOf({ regions, lh, rh }: Cortex): Set<number>[] {
  const neighbours = regions.map(() => new Set<number>());
  for (const { white, labels } of [lh, rh]) {
    for (let at = 0; at < white.triangles.length; at += 3) {
      const corners = Array.from(white.triangles.subarray(at, at + 3), (vertex) => labels[vertex]).filter(
        (label) => label >= 0,
      );
      for (const a of corners) for (const b of corners) neighbours[a].add(b);
    }
  }
  return neighbours;
}

function withNoise({ fields, head }: InverseOperator): Float64Array[] {
  const random = createRandom(0, 'sensor noise');
  const sizes = head.channels.map(({ type }) => NOISE[type] ?? 1);
  return rowsOf(fields).map((field) => {
    const whitened = field.map((value, i) => value / sizes[i]);
    const level = Math.sqrt(dot(whitened, whitened) / field.length) / SIGNAL_TO_NOISE;
    return random.normals(field.length).map((noise, i) => field[i] + level * sizes[i] * noise);
  });
}

/** For one map, a region's first principal component is the root mean square of its points. */
function strongestRegions(
  maps: readonly Float64Array[],
  { filters }: InverseOperator,
  { regions }: CorticalModel,
): number[] {
  return rowsOf(crossProducts(maps, rowsOf(filters))).map((estimate) =>
    argMax(regions.map(({ points }) => mean(points.map((point) => estimate[point] ** 2)))),
  );
}

async function rates(recording: Recording, anatomy: Anatomy): Promise<string[]> {
  const model = await createCorticalModel(recording, anatomy, { cache });
  const truth = await createCorticalModel(misplaced(recording, model), otherHead(anatomy), { ...OTHER, cache });
  const planted = truth.inverse.head.points.map(({ label = '' }) => anatomy.cortex.regions.indexOf(label));
  const maps = withNoise(truth.inverse);
  const neighbours = neighboursOf(anatomy.cortex);
  const percent = (hits: readonly boolean[]): string => `${Math.round(100 * mean(hits.map(Number)))}%`;
  const rate = (found: readonly number[]): string =>
    `${percent(found.map((region, i) => neighbours[planted[i]].has(region)))} (${percent(found.map((region, i) => region === planted[i]))})`;
  const found = INVERSES.map((inverse) =>
    strongestRegions(
      maps,
      createInverse(model.inverse.head, { inverse, orientation: 'normal', regularisation: 1 / 9 }),
      model,
    ),
  );
  const shuffled = Array.from(createRandom(0, 'chance').permutation(planted.length), (i) => found[0][i]);
  return [...found, shuffled].map(rate);
}

const neuromag = join(process.env.RESTWAVE_DATA ?? '', NEUROMAG);
if (!existsSync(neuromag)) console.error(`Left out MEG: ${NEUROMAG} is not in RESTWAVE_DATA.`);
const systems = {
  '19 electrodes': withoutSignal(withStandardPositions(TEN_TWENTY.map((name) => ({ name, type: 'eeg', unit: 'V' })))),
  '64 electrodes': await cap('biosemi64', 64),
  '256 electrodes': await cap('GSN-HydroCel-257', 256),
  ...(existsSync(neuromag) && { '306 MEG sensors': await readRecording(neuromag) }),
};
const rows = [['Atlas', 'Sensors', 'Minimum norm', 'dSPM', 'sLORETA', 'By chance']];
for (const atlas of ['desikan', 'schaefer100'] as const) {
  const anatomy = await readAnatomy(atlas);
  for (const [name, recording] of Object.entries(systems))
    rows.push([atlas, name, ...(await rates(recording, anatomy))]);
}
console.log(markdown(rows));
