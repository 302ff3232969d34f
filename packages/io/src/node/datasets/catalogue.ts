import { CAP_SUMS } from './caps';
import { EEGMMIDB_SUMS } from './eegmmidb-sums';
import { FSAVERAGE_SUMS } from './fsaverage';
import { NREM_SUMS } from './nrem';

/** The public datasets that {@link fetchDataset} knows. */
export type DatasetName = 'eegmmidb' | 'eegmat' | 'nrem' | 'meg-avalanches' | 'caps' | 'fsaverage';

export interface RemoteFile {
  /** From the dataset's address. Its last part is the name on disk. */
  readonly path: string;
  /** Where there is none, the publisher's list of sums has it. */
  readonly sha256?: string;
  /** In place of the dataset's address, where its files have several publishers. */
  readonly baseUrl?: string;
}

export interface Dataset {
  readonly baseUrl: string;
  readonly credit: string;
  /** Absent where the files are of no subject. */
  readonly subjects?: readonly [first: number, last: number];
  filesOf(subject: number): RemoteFile[];
}

const PHYSIONET = 'Goldberger et al. (2000), Circulation 101(23):e215-e220. Licence: ODC-By 1.0.';
const NO_LICENCE = 'Its publisher states no licence, so ask before you pass it on.';

/** Of the recordings, only the resting runs. */
export const DATASETS: Readonly<Record<DatasetName, Dataset>> = {
  eegmmidb: {
    baseUrl: 'https://physionet.org/files/eegmmidb/1.0.0',
    credit:
      'EEG Motor Movement/Imagery Dataset 1.0.0, PhysioNet, doi:10.13026/C28G6P. Schalk, McFarland, Hinterberger, ' +
      `Birbaumer and Wolpaw (2004), IEEE TBME 51(6):1034-1043; ${PHYSIONET}`,
    subjects: [1, 109],
    filesOf(subject) {
      const name = `S${String(subject).padStart(3, '0')}`;
      return [1, 2].map((run) => ({
        path: `${name}/${name}R0${run}.edf`,
        sha256: EEGMMIDB_SUMS[2 * subject + run - 3],
      }));
    },
  },
  eegmat: {
    baseUrl: 'https://physionet.org/files/eegmat/1.0.0',
    credit:
      'EEG During Mental Arithmetic Tasks 1.0.0, PhysioNet. Zyma, Tukaev, Seleznov, Kiyono, Popov, Chernykh and ' +
      `Shpenkov (2019), Data 4(1):14; ${PHYSIONET}`,
    subjects: [0, 35],
    filesOf: (subject) => [{ path: `Subject${String(subject).padStart(2, '0')}_1.edf` }],
  },
  nrem: {
    baseUrl: 'https://raw.githubusercontent.com/Frederic-vW/ml_nrem/c57874a90465d766b3000b7c998798242ff4f423/data',
    credit:
      'EEG of ten adults, awake and in N2 and N3 sleep, from the repository Frederic-vW/ml_nrem by Frederic von Wegner. ' +
      NO_LICENCE,
    subjects: [0, 10],
    filesOf: (subject) =>
      Object.entries(NREM_SUMS).flatMap(([path, sha256]) =>
        Number(path.slice(1, 3)) === subject ? [{ path, sha256 }] : [],
      ),
  },
  'meg-avalanches': {
    baseUrl: 'https://raw.githubusercontent.com/demartid/stat_mod_ada_nn/09fb3d85932fd67152db2ec533c469fba089efec',
    credit:
      'The avalanches of one resting MEG, from the repository demartid/stat_mod_ada_nn by Lombardi and co-authors. ' +
      NO_LICENCE,
    filesOf: () => [
      {
        path: 'test_avalanche_subject_1.dat',
        sha256: '5d96313bd2534ad07637ccc1d052f844a3f897025be7677e6cd1f8335dbb9b91',
      },
    ],
  },
  caps: {
    baseUrl:
      'https://raw.githubusercontent.com/mne-tools/mne-python/8aa8dec45a522363be02cba78d0856442b208067/mne/channels/data/montages',
    credit: 'Electrode layouts from MNE-Python and FieldTrip, by their contributors. Licence: BSD-3-Clause.',
    filesOf: () => Object.entries(CAP_SUMS).map(([path, sha256]) => ({ path, sha256 })),
  },
  fsaverage: {
    baseUrl: Object.keys(FSAVERAGE_SUMS)[0],
    credit:
      "FreeSurfer's template head fsaverage: Fischl, Sereno, Tootell and Dale (1999). Atlases: Desikan et al. (2006) and " +
      'Schaefer et al. (2018). The files come from MNE-Python, nilearn and the ENIGMA Toolbox (Larivière et al. 2021), ' +
      "each under BSD-3-Clause. The anatomy itself is under FreeSurfer's own terms.",
    filesOf: () =>
      Object.entries(FSAVERAGE_SUMS).flatMap(([baseUrl, sums]) =>
        Object.entries(sums).map(([path, sha256]) => ({ path, sha256, baseUrl })),
      ),
  },
};
