import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import {
  parseOptions,
  RestwaveError,
  type Anatomy,
  type Cortex,
  type Fiducials,
  type RigidTransform,
  type Surface,
} from '@restwave/core';
import { z } from 'zod';
import { cortexOf } from '../anatomy/cortex';
import { meshOf } from '../anatomy/freesurfer';
import { corrupt, type InputFile } from '../bytes/input-file';
import { fiducialsAmong, FRAMES, pointsIn, SURFACE_KINDS, surfaceIn, transformIn } from '../formats/fif/geometry';
import { readWholeTree } from '../formats/fif/tree';
import { inputContext } from '../inputs/options';
import { readPoints } from '../positions/read';
import { accessing } from './access';
import { dataFolder } from './datasets/fetch';
import { diskFile } from './disk-file';

/** Desikan and Killiany's 68 regions, and Schaefer's 100 and 200 in seven networks. */
export const ATLASES = ['desikan', 'schaefer100', 'schaefer200'] as const;

/** One of {@link ATLASES}. */
export type AtlasName = (typeof ATLASES)[number];

/** Where {@link readAnatomy} and {@link readCortex} look. */
export interface AnatomyOptions {
  /** Holds the fetched template in its folder `fsaverage`. By default `RESTWAVE_DATA`, or the user's cache. */
  readonly folder?: string;
  /** The folder of your own FreeSurfer subject, with `surf`, `label` and `bem` in it, in place of the template. */
  readonly subject?: string;
  /** A `-trans.fif` file from MNE's coregistration, which places the recording's head frame in the MRI's. */
  readonly transform?: string;
}

const path = z.string().min(1).optional();
const anatomyOptions = z.strictObject({ folder: path, subject: path, transform: path });

const ANNOTATIONS: Record<AtlasName, { template: string; subject: string }> = {
  desikan: { template: 'aparc', subject: 'aparc' },
  schaefer100: { template: 'schaefer_100', subject: 'Schaefer2018_100Parcels_7Networks_order' },
  schaefer200: { template: 'schaefer_200', subject: 'Schaefer2018_200Parcels_7Networks_order' },
};
const BOUNDARIES = { innerSkull: 'inner_skull', outerSkull: 'outer_skull', scalp: 'outer_skin' };
const TEMPLATE = 'fsaverage';

type Head = Omit<Anatomy, 'cortex' | 'headToMri'>;

function templateFile(name: string, folder = dataFolder()): Promise<InputFile> {
  const path = resolve(folder, TEMPLATE, name);
  if (existsSync(path)) return diskFile(path);
  throw new RestwaveError('missing-dataset', [
    'The template head has not been fetched: there is no ',
    { path },
    '. Get it once with ',
    { dataset: TEMPLATE },
    '.',
  ]);
}

function templateCortex(atlas: AtlasName, folder?: string): Promise<Cortex> {
  return cortexOf(atlas, async (side) => {
    const gifti = (kind: string): Promise<InputFile> =>
      templateFile(`${kind}_${side === 'lh' ? 'left' : 'right'}.gii.gz`, folder);
    return {
      white: await gifti('white'),
      inflated: await gifti('infl'),
      sulcalDepth: await gifti('sulc'),
      annotation: await templateFile(`fsa5_${side}_${ANNOTATIONS[atlas].template}.annot`, folder),
    };
  });
}

function subjectCortex(atlas: AtlasName, subject: string): Promise<Cortex> {
  return cortexOf(atlas, async (side) => {
    const find = async (kind: string): Promise<InputFile | undefined> => {
      const found = ['', '.gii'].map((end) => join(subject, 'surf', `${side}.${kind}${end}`)).find(existsSync);
      return found ? diskFile(found) : undefined;
    };
    return {
      white: (await find('white')) ?? (await diskFile(join(subject, 'surf', `${side}.white`))),
      inflated: await find('inflated'),
      sulcalDepth: await find('sulc'),
      annotation: await diskFile(join(subject, 'label', `${side}.${ANNOTATIONS[atlas].subject}.annot`)),
    };
  });
}

async function fiducialsOf(file: InputFile): Promise<Fiducials> {
  const fiducials = fiducialsAmong(await pointsIn((await readWholeTree(file)).blocks));
  if (fiducials) return fiducials;
  throw corrupt(file, 'does not hold the nasion and the points before both ears.');
}

async function templateHead(folder?: string): Promise<Head> {
  const surface = async (name: string, kind: number): Promise<Surface> => {
    const file = await templateFile(name, folder);
    const found = await surfaceIn(await readWholeTree(file), kind);
    if (found) return found;
    throw corrupt(file, ['holds no surface. Get it again with ', { dataset: TEMPLATE }, '.']);
  };
  const table = await templateFile('fsaverage_1005.tsv', folder);
  return {
    subject: TEMPLATE,
    isTemplate: true,
    scalp: await surface('fsaverage-head.fif', SURFACE_KINDS.scalp),
    innerSkull: await surface('fsaverage-inner_skull-bem.fif', SURFACE_KINDS.innerSkull),
    fiducials: await fiducialsOf(await templateFile('fsaverage-fiducials.fif', folder)),
    electrodes: (await readPoints(table, inputContext(table))).points,
  };
}

/** The surfaces as MNE's watershed and FLASH steps leave them, or else from its FIF files. */
async function subjectHead(subject: string): Promise<Head> {
  const folder = join(subject, 'bem');
  const names = existsSync(folder) ? (await accessing('read', folder, () => readdir(folder))).sort() : [];
  const open = (name: string): Promise<InputFile> => diskFile(join(folder, name));
  const find = async (kind: keyof typeof BOUNDARIES): Promise<Surface | undefined> => {
    if (names.includes(`${BOUNDARIES[kind]}.surf`)) return meshOf(await open(`${BOUNDARIES[kind]}.surf`));
    for (const name of names.filter((each) => /-(bem|head)\.fif$/.test(each))) {
      const found = await surfaceIn(await readWholeTree(await open(name)), SURFACE_KINDS[kind]);
      if (found) return found;
    }
    return undefined;
  };
  const innerSkull = await find('innerSkull');
  const scalp = await find('scalp');
  if (!innerSkull || !scalp) {
    const missing = `${innerSkull ? BOUNDARIES.scalp : BOUNDARIES.innerSkull}.surf`;
    const problem = ` has no ${missing}, nor a FIF file with that surface. MNE's make_watershed_bem makes it.`;
    throw new RestwaveError('file-access', [{ path: folder }, problem]);
  }
  const landmarks = names.find((name) => name.endsWith('-fiducials.fif'));
  const fiducials = landmarks ? await fiducialsOf(await open(landmarks)) : undefined;
  const name = basename(resolve(subject));
  return {
    subject: name,
    ...(name.startsWith(TEMPLATE) && { isTemplate: true }),
    scalp,
    innerSkull,
    outerSkull: await find('outerSkull'),
    fiducials,
  };
}

async function readTransform(path: string): Promise<RigidTransform> {
  const { file, blocks } = await readWholeTree(await diskFile(path));
  const transform = await transformIn(blocks, FRAMES.head, FRAMES.mri);
  if (transform) return transform;
  throw corrupt(file, "holds no transform between the head frame and the MRI's.");
}

/** The cortex of the fetched template, or of your own FreeSurfer `subject`, divided by an atlas. */
export async function readCortex(atlas: AtlasName, options: AnatomyOptions = {}): Promise<Cortex> {
  if (!ATLASES.includes(atlas))
    throw new RestwaveError(
      'invalid-option',
      `There is no atlas named "${atlas}". The atlases are ${ATLASES.join(', ')}.`,
    );
  const { folder, subject } = parseOptions(anatomyOptions, options);
  return subject ? subjectCortex(atlas, subject) : templateCortex(atlas, folder);
}

/** As {@link readCortex}, with the skull, the scalp and the landmarks that a head model needs. */
export async function readAnatomy(atlas: AtlasName, options: AnatomyOptions = {}): Promise<Anatomy> {
  const cortex = await readCortex(atlas, options);
  const { folder, subject, transform } = options;
  const head = await (subject ? subjectHead(subject) : templateHead(folder));
  return { ...head, cortex, ...(transform && { headToMri: await readTransform(transform) }) };
}
