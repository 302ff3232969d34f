import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const EEGMMIDB = {
  folder: 'eegmmidb',
  raw: true,
  title: 'EEG Motor Movement/Imagery Dataset 1.0.0',
  url: 'https://physionet.org/content/eegmmidb/1.0.0/',
  credit:
    'Schalk, McFarland, Hinterberger, Birbaumer and Wolpaw (2004), IEEE TBME 51(6):1034-1043; from PhysioNet, ' +
    'Goldberger et al. (2000), Circulation 101(23):e215-e220; ODC-By 1.0',
};

const NREM = {
  folder: 'nrem',
  raw: false,
  title: 'The repository ml_nrem',
  url: 'https://github.com/Frederic-vW/ml_nrem',
  credit: 'Frederic von Wegner. It states no licence, and names no study',
};

function nremSubjects(stage: string): string[] {
  return ['00', '01', '02', '03', '04', '05', '06', '07', '08', '10'].map((number) => `S${number}_${stage}`);
}

/**
 * The public cohorts. Their subjects are fixed, so that no choice of them can make a claim pass. A `raw` one is cleaned
 * here; the others are used as their authors published them.
 */
export const DATASETS = {
  eegmmidb: {
    ...EEGMMIDB,
    content: 'Seven people at rest with eyes closed, 64 channels, 1 minute at 160 Hz',
    subjects: ['S001R02', 'S002R02', 'S003R02', 'S004R02', 'S005R02', 'S026R02', 'S079R02'],
  },
  'eegmmidb-open': {
    ...EEGMMIDB,
    content: 'Five people at rest with eyes open, 64 channels, 1 minute at 160 Hz',
    subjects: ['S001R01', 'S002R01', 'S003R01', 'S004R01', 'S005R01'],
  },
  eegmat: {
    folder: 'eegmat',
    raw: false,
    title: 'EEG During Mental Arithmetic Tasks 1.0.0',
    url: 'https://physionet.org/content/eegmat/1.0.0/',
    credit:
      'Zyma, Tukaev, Seleznov, Kiyono, Popov, Chernykh and Shpenkov (2019), Data 4(1):14; from PhysioNet, ' +
      'Goldberger et al. (2000), Circulation 101(23):e215-e220; ODC-By 1.0',
    content: 'Twelve people at rest before the task, 19 scalp channels, about 3 minutes at 500 Hz',
    subjects: Array.from({ length: 12 }, (_, i) => `Subject${String(i).padStart(2, '0')}_1`),
  },
  nrem: {
    ...NREM,
    content: 'Ten adults awake, 30 channels, 2 to 4.5 minutes at 250 Hz',
    subjects: nremSubjects('W'),
  },
  'nrem-n2': { ...NREM, content: 'The same ten in N2 sleep', subjects: nremSubjects('N2') },
  'nrem-n3': { ...NREM, content: 'The same ten in N3 sleep', subjects: nremSubjects('N3') },
  'meg-avalanches': {
    folder: 'meg-avalanches',
    raw: false,
    title: 'The repository stat_mod_ada_nn',
    url: 'https://github.com/demartid/stat_mod_ada_nn',
    credit: 'Lombardi and co-authors. It states no licence',
    content: 'The 4,561 avalanches of one resting MEG, 273 sensors, 4 minutes, at 2.9 SD in bins of 3.3 ms',
    subjects: ['test_avalanche_subject_1'],
    /** It is a table of avalanches in bins of this many seconds, and no recording. */
    binWidth: 2 / 600,
  },
  fsaverage: {
    folder: 'fsaverage',
    raw: false,
    title: 'The template head fsaverage',
    url: 'https://surfer.nmr.mgh.harvard.edu/',
    credit:
      'Fischl, Sereno, Tootell and Dale (1999), with the atlases of Desikan et al. (2006) and Schaefer et al. (2018)',
    content: 'The methods take the [regions of an atlas](/guide/atlas), estimated with the defaults',
    subjects: ['fsaverage-head'],
  },
};

export type Dataset = keyof typeof DATASETS;

export function isTable(dataset: Dataset): boolean {
  return 'binWidth' in DATASETS[dataset];
}

/** Where each subject's recording should be. */
export function filesOf(dataset: Dataset): { name: string; path: string }[] {
  if (!Object.hasOwn(DATASETS, dataset)) {
    throw new Error(`There is no dataset "${dataset}". The datasets are ${Object.keys(DATASETS).join(', ')}.`);
  }
  const { folder, subjects } = DATASETS[dataset];
  const extension = isTable(dataset) ? 'dat' : dataset === 'fsaverage' ? 'fif' : 'edf';
  return subjects.map((name) => ({
    name,
    path: join(resolve(process.env.RESTWAVE_DATA ?? ''), folder, `${name}.${extension}`),
  }));
}

/** Whether `RESTWAVE_REQUIRE_DATA` is `1`, or lists this dataset's folder. */
export function isRequired(dataset: Dataset): boolean {
  const { RESTWAVE_REQUIRE_DATA: required = '' } = process.env;
  return required === '1' || required.split(',').includes(DATASETS[dataset].folder);
}

/** The commands that download these datasets. */
export function fetchCommands(datasets: readonly Dataset[]): string[] {
  return [...new Set(datasets.map((dataset) => `restwave fetch ${DATASETS[dataset].folder}`))];
}

/** Why these datasets cannot be read, and what to do; undefined if they can. */
export function missingData(datasets: readonly Dataset[]): string | undefined {
  const files = datasets.flatMap(filesOf);
  const missing = process.env.RESTWAVE_DATA ? files.find(({ path }) => !existsSync(path)) : files[0];
  if (!missing) return undefined;
  const cause = process.env.RESTWAVE_DATA
    ? `${missing.path} is missing: run`
    : 'RESTWAVE_DATA is not set: set it to a folder and run';
  return `${cause} ${fetchCommands(datasets).join(' and ')}`;
}
