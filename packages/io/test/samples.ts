import { gzipSync } from 'node:zlib';
import {
  brainVision,
  edf,
  eeglabFields,
  fif,
  fifBuffer,
  fifEpochs,
  fifInts,
  mat,
  npy,
  npyOf,
  stamp,
  zip,
} from './builders';
import { pack, signals, transposed, type Files } from './files';
import { V73 } from './v73';
import { ctf, egiBinary, mff, xdf, xdfHeader, xdfOffset, xdfSamples } from './vendor-builders';

/** Three channels of 60 samples at 100 Hz. */
export const DATA = signals(3, 60);

const part = (start: number, stop: number) => DATA.map((signal) => signal.slice(start, stop));
const labelled = DATA.map((values, i) => ({ label: ['Fp1', 'Fp2', 'Cz'][i], values }));
const rawFif = fif([fifBuffer(part(0, 25)), fifInts(301, 1), fifBuffer(part(25, 50)), fifBuffer(part(50, 60))]);
const events = { event: { structs: [{ type: 'boundary', latency: 30.5, duration: 4 }] } };

/** {@link DATA} in every format. The main file comes first; `factor` takes what is read back to those numbers. */
export const SAMPLES: Record<string, { files: Files; factor: number }> = {
  EDF: { factor: 1e6, files: { 'a.edf': edf(labelled, { records: 6, duration: 0.1 }) } },
  'EDF+D': {
    factor: 1e6,
    files: {
      'a.edf': edf([...labelled, { lists: [0, 0.2, 1].map(stamp) }], { records: 3, duration: 0.2, kind: 'EDF+D' }),
    },
  },
  BDF: { factor: 1e6, files: { 'a.bdf': edf(labelled, { records: 3, duration: 0.2, bdf: true }) } },
  'BrainVision multiplexed': {
    factor: 1e6,
    files: brainVision(DATA, { markers: ['New Segment,,1,1,0,20200124040556000000', 'New Segment,,31,1,0'] }),
  },
  'BrainVision vectorized': { factor: 1e6, files: brainVision(DATA, { vectorized: true, type: 'f4' }) },
  'BrainVision ASCII': { factor: 1e6, files: brainVision(DATA, { decimal: ',' }) },
  'EEGLAB inline': { factor: 1e6, files: { 'a.set': mat({ EEG: eeglabFields(DATA, events) }) } },
  'EEGLAB with .fdt': {
    factor: 1e6,
    files: {
      'a.set': mat(eeglabFields(DATA, { data: 'a.fdt' }), { compressed: true }),
      'a.fdt': pack('f4', transposed(DATA).flat()),
    },
  },
  ...(V73 && { 'EEGLAB 7.3': { factor: 1e6, files: { 'a.set': V73['eeglab-v73.set'] } } }),
  FieldTrip: {
    factor: 1,
    files: {
      'a.mat': mat({
        data: { label: { cell: ['Fp1', 'Fp2', 'Cz'] }, fsample: 100, trial: { cell: [part(0, 20), part(20, 60)] } },
      }),
    },
  },
  ...(V73 && { 'FieldTrip 7.3': { factor: 1, files: { 'a.mat': V73['fieldtrip-v73.mat'] } } }),
  MAT: { factor: 1, files: { 'a.mat': mat({ x: transposed(DATA), fs: 100 }, { bigEndian: true }) } },
  ...(V73 && { 'MAT 7.3': { factor: 1, files: { 'a.mat': V73['matrix-v73.mat'] } } }),
  FIF: { factor: 2, files: { 'a_raw.fif': rawFif } },
  'FIF gzipped': { factor: 2, files: { 'a_raw.fif.gz': gzipSync(rawFif) } },
  'FIF epochs': { factor: 4, files: { 'a-epo.fif': fif([fifEpochs([part(0, 30), part(30, 60)])], { block: 373 }) } },
  CTF: { factor: 1, files: ctf([part(0, 30), part(30, 60)], { balances: [['MLC11', 'MLC12', 0.5]] }) },
  'EGI simple binary': { factor: 1e6, files: { 'a.raw': egiBinary([DATA]) } },
  'EGI in segments': { factor: 1e6, files: { 'a.raw': egiBinary([part(0, 30), part(30, 60)], { version: 3 }) } },
  'EGI MFF': {
    factor: 1e6,
    files: mff(
      [part(0, 25), part(25, 50), part(50, 60)],
      [
        [1, 0],
        [3, 2],
      ],
    ),
  },
  XDF: {
    factor: 1e6,
    files: {
      'a.xdf': xdf(
        xdfHeader(1),
        xdfHeader(2, { type: 'Markers', nominal_srate: 0, channel_format: 'string' }, ['text']),
        xdfSamples(1, transposed(part(0, 40)), [5]),
        xdfOffset(1, 5, -1),
        xdfSamples(2, ['go'], [4.1]),
        xdfSamples(1, transposed(part(40, 60)), [6]),
      ),
    },
  },
  NPY: { factor: 1, files: { 'a.npy': npyOf(DATA) } },
  NPZ: {
    factor: 1,
    files: { 'a.npz': zip({ 'data.npy': npyOf(transposed(DATA)), 'sf.npy': npy([], pack('f8', [100])) }) },
  },
  'NPZ stored': {
    factor: 1,
    files: { 'a.npz': zip({ 'data.npy': npyOf(DATA), 'chan.npy': npy([3], Buffer.from('F3F4Cz'), '|S2') }, false) },
  },
  CSV: {
    factor: 1,
    files: {
      'a.csv': `# A note\ntime,Fp1,Fp2,Cz,marker\n${transposed(DATA)
        .map((row, i) => `${(i + (i < 40 ? 0 : 9)) / 100},${row},${i === 5 ? 'go' : ''}\n`)
        .join('')}`,
    },
  },
  'CSV in rows': { factor: 1, files: { 'a.tsv': DATA.map((row, i) => `C${i + 1}\t${row.join('\t')}\n`).join('') } },
};
