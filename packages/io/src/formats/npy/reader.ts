import { RestwaveError } from '@restwave/core';
import { readBytes, type InputFile } from '../../bytes/input-file';
import { decodeNumbers, isNumberType, product } from '../../bytes/numbers';
import { MOST_CHANNELS, type Contents, type Format, type ReadContext } from '../../recording/format';
import { plainArrayContents, type PlainArray } from '../../recording/plain-array';
import { LABELS_NAME, RATE_NAME, TIME_NAME, noSuchVariable, onlyCandidate } from '../../recording/variables';
import { isNpy, readNpyArray, readNpyHeader, requireNumbers, type NpyHeader } from './array';
import { isZip, readZip, type ZipEntry } from './zip';

type Member = ZipEntry & NpyHeader & { readonly summary: string };

async function openArray(file: InputFile): Promise<PlainArray> {
  const header = await readNpyHeader(file);
  return { ...header, file, type: requireNumbers(file, header) };
}

async function readLabels({ dtype, shape, offset, bigEndian, open }: Member): Promise<string[]> {
  const [length, type] = [Number(dtype.slice(1)), dtype[0] === 'U' ? 'u4' : 'u1'] as const;
  const count = product(shape);
  if (count > MOST_CHANNELS || length > 1000) return [];
  const codes = decodeNumbers(
    await readBytes(await open(), offset, count * length * Number(type[1]), 'its channel names'),
    type,
    bigEndian,
  );
  const labelAt = (i: number): number[] =>
    Array.from({ length }, (_, k) => codes[i * length + k]).filter((code) => code > 0 && code <= 0x10ffff);
  return Array.from({ length: count }, (_, i) => String.fromCodePoint(...labelAt(i)));
}

async function readMembers(file: InputFile): Promise<Member[]> {
  const entries = await readZip(file);
  const members: Member[] = [];
  for (const entry of entries.filter(({ name }) => name.endsWith('.npy'))) {
    const header = await readNpyHeader(await entry.open(2 ** 16));
    members.push({ ...entry, ...header, name: entry.name.slice(0, -4), summary: header.shape.join(' x ') });
  }
  if (members.length > 0) return members;
  const sheet = entries.some(({ name }) => name.startsWith('xl/') || name === 'content.xml');
  throw new RestwaveError(
    'unsupported-format',
    `${file.name} is ${sheet ? 'a spreadsheet. Save it as CSV' : 'a zip archive without NumPy arrays. Unpack it first'}.`,
  );
}

async function openNpz(file: InputFile, context: ReadContext): Promise<Contents> {
  const members = await readMembers(file);
  const { variable } = context.options;
  const names = members.map(({ name }) => name);
  const numeric = members.filter(({ dtype }) => isNumberType(dtype));
  const signals = numeric.filter(
    ({ name, shape }) => product(shape) > 1 && !TIME_NAME.test(name) && !LABELS_NAME.test(name),
  );
  const chosen =
    variable === undefined ? onlyCandidate(file, signals, names) : members.find(({ name }) => name === variable);
  if (!chosen) throw noSuchVariable(file, variable ?? '', names);
  const rate = numeric.find(({ name, shape }) => RATE_NAME.test(name) && product(shape) === 1);
  const labels = members.find(({ name, dtype }) => LABELS_NAME.test(name) && /^[US]\d+$/.test(dtype));
  const hints = {
    sampleRate: rate && (await readNpyArray(await rate.open())).data[0],
    labels: labels && (await readLabels(labels)),
  };
  return plainArrayContents('NPZ', await openArray(await chosen.open()), hints, context);
}

export const npyFormat: Format = {
  name: 'NPY',
  matches: isNpy,
  open: async (file, context) => plainArrayContents('NPY', await openArray(file), {}, context),
};

export const npzFormat: Format = { name: 'NPZ', matches: isZip, open: openNpz };
