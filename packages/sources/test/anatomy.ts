import {
  createMatrix,
  createRandom,
  createRecording,
  matrixFromRows,
  standardPositions,
  type Anatomy,
} from '@restwave/core';
import { mixSignals } from '@restwave/kernels';
import { icosphere } from '../src/mesh';
import { moved, scaled, spiralDirections } from '../src/vectors';
import { eeg } from './heads';

export const RADII = [0.08, 0.086, 0.095] as const;
/** The centre of the head in the MRI frame, and its height above the ears. */
export const CENTRE = [0.002, -0.02, 0.01] as const;
export const RISE = RADII[2] * Math.sin(Math.PI / 8);

export const surfaceOf = ({ vertices, triangles }) => ({
  vertices: matrixFromRows(vertices),
  triangles: Uint32Array.from(triangles.flat()),
});

function shaped(divisions: number, place) {
  const { vertices, triangles } = icosphere(divisions);
  return surfaceOf({ vertices: vertices.map((direction) => moved(CENTRE, place(direction), 1)), triangles });
}

const ball = (radius: number) => shaped(3, (direction) => scaled(direction, radius));

/** An egg with folds, whose outer side is cut into four regions. */
function hemisphere(side: number, first: number) {
  const white = shaped(3, ([x, y, z]) => {
    const fold = 1 + 0.08 * Math.sin(12 * y);
    return [side * 0.028 + 0.024 * x * fold, 0.05 * y, 0.015 + 0.035 * z * fold];
  });
  const labels = Int32Array.from(icosphere(3).vertices, ([x, y, z]) =>
    side * x < -0.5 ? -1 : first + +(y > 0) + 2 * +(z > 0),
  );
  return { white, labels };
}

const sites = [...standardPositions()].map(([name, position]) => ({ name, position: moved(CENTRE, position, 1) }));
const site = (name: string) => sites.find((each) => each.name === name).position;

/** A made-up head of three concentric spheres. */
export const ANATOMY: Anatomy = {
  subject: 'ball',
  isTemplate: true,
  cortex: {
    atlas: 'quarters',
    regions: ['lh', 'rh'].flatMap((side) =>
      ['back-low', 'front-low', 'back-high', 'front-high'].map((name) => `${name}-${side}`),
    ),
    lh: hemisphere(-1, 0),
    rh: hemisphere(1, 4),
  },
  innerSkull: ball(RADII[0]),
  outerSkull: ball(RADII[1]),
  scalp: ball(RADII[2]),
  fiducials: { nasion: site('Nz'), left: site('T9'), right: site('T10') },
  electrodes: sites,
};

/** One solution of the boundary elements serves every test. */
export const cache = new Map();

export const CAP =
  'Fp1 Fp2 AF3 AF4 F7 F3 Fz F4 F8 FC5 FC1 FC2 FC6 T7 C3 Cz C4 T8 CP5 CP1 CP2 CP6 P7 P3 Pz P4 P8 PO3 PO4 O1 Oz O2'
    .split(' ')
    .map((name) => eeg(name));

/** A magnetometer and a planar gradiometer at each of 30 places around a head of this size, in its head frame. */
export function helmet(size = 1) {
  const sensors = spiralDirections(30, -0.1).flatMap((z, i) => {
    const x = scaled([-z[1], z[0], 0], 1 / Math.hypot(z[0], z[1]));
    const axes = [x, [z[1] * x[2] - z[2] * x[1], z[2] * x[0] - z[0] * x[2], z[0] * x[1] - z[1] * x[0]], z];
    const position = scaled(moved([0, 0, RISE], z, 0.12), size);
    return [2000, 3012].map((coilType) => ({
      name: `M${i}-${coilType}`,
      isReference: false,
      coilType,
      position,
      axes,
    }));
  });
  const deviceToHead = {
    rotation: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    translation: [0, 0, 0],
  };
  const channels = sensors.map(({ name, coilType }) =>
    coilType === 2000 ? { name, type: 'mag', unit: 'T' } : { name, type: 'grad', unit: 'T/m' },
  );
  return { channels, meg: { sensors, deviceToHead, compensationGrade: 0, compensations: [] } };
}

const SIZES = { eeg: 1e-8, mag: 1e-15, grad: 2e-14 };

/** Faint noise at each channel, and a strong random signal with each map. */
export function recordingOf({ channels, ...details }, maps = [], seed = 0) {
  const random = createRandom(seed, 'made-up recording');
  const signals = [...maps, ...channels].map(() => random.normals(500));
  const weights = createMatrix(channels.length, signals.length, (i, k) =>
    k < maps.length ? 5e-8 * maps[k][i] : +(k - maps.length === i) * SIZES[channels[i].type],
  );
  return { ...createRecording(mixSignals(weights, signals), { sampleRate: 100, channels }), ...details };
}
