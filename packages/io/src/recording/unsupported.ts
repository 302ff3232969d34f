import { RestwaveError } from '@restwave/core';
import { extensionOf } from '../bytes/input-file';
import { decodeWestern } from '../text/decode';

/** Formats that MNE-Python reads: a name, how the content begins, the extensions, and MNE's function. */
const READ_BY_MNE: readonly (readonly [string, RegExp | undefined, string, string])[] = [
  ['BTi (4D)', undefined, 'bti', 'read_raw_bti'],
  ['ANT CNT', /^(RIFF|RF64).{4,8}CNT /s, '', 'read_raw_ant'],
  ['Neuroscan CNT', /^Version 3\.0/, 'cnt', 'read_raw_cnt'],
  ['GDF', /^GDF [12]\./, 'gdf', 'read_raw_gdf'],
  ['Nihon Kohden', /^(EEG-[12]\d00|QI-403)/, '', 'read_raw_nihon'],
  ['KIT', undefined, 'sqd con', 'read_raw_kit'],
  ['Curry', undefined, 'cdt dap', 'read_raw_curry'],
  ['eXimia', undefined, 'nxe', 'read_raw_eximia'],
];

const OTHERS: readonly (readonly [RegExp, string])[] = [
  [/^.HDF\r\n/s, 'an HDF5 file, but not one of MATLAB. Load its signals with h5py, and save them with numpy.save'],
  [/^ÐÏ.à/s, 'an Office document. Save its sheet as CSV'],
];

/** Formats of BIDS that need a library of their own, by extension. */
const NEEDS_LIBRARY = new Map(Object.entries({ nwb: ['NWB', 'pynwb'], mefd: ['MEF3', 'pymef'] }));

/** Whether the name of a file or folder is that of a recording that cannot be read. */
export function isUnsupportedName(name: string): boolean {
  return /^(cnt|gdf|sqd|con|cdt|dap|nxe|nwb|mefd)$/.test(extensionOf(name));
}

/** Refuses a format that is known but not read, and says how to convert it. */
export function refuseKnownFormat(
  name: string,
  head: Uint8Array = new Uint8Array(),
  extension = extensionOf(name),
): void {
  const start = decodeWestern(head.subarray(0, 32));
  const [format, library] = NEEDS_LIBRARY.get(extension) ?? [];
  if (format)
    throw new RestwaveError(
      'unsupported-format',
      `${name} is in the ${format} format, which is not supported. Load its signals with ${library}, and save them with numpy.save.`,
    );
  const other = OTHERS.find(([pattern]) => pattern.test(start));
  if (other) throw new RestwaveError('unsupported-format', `${name} is ${other[1]}.`);
  const known =
    READ_BY_MNE.find(([, pattern]) => pattern?.test(start)) ??
    READ_BY_MNE.find(([, , extensions]) => extension && extensions.split(' ').includes(extension));
  if (!known) return;
  throw new RestwaveError(
    'unsupported-format',
    `${name} is in the ${known[0]} format, which is not supported. Convert it to FIF with MNE-Python: ` +
      `mne.io.${known[3]}(path).save("converted_raw.fif").`,
  );
}
