import { corrupt, readBytes, type InputFile } from '../../../bytes/input-file';
import { isNumberType, product } from '../../../bytes/numbers';
import { fieldText } from '../../../text/decode';
import { EMPTY, numbersOf, textValue, type MatStruct, type MatValue } from '../values';
import { contentOf } from './datasets';
import { MESSAGES, attributesOf, openSuperblock, readMembers, readMessages, uint, type Messages } from './objects';

const INTEGER = 0;
const FLOAT = 1;
const COMPOUND = 6;
const REFERENCE = 7;

async function readDataset(file: InputFile, messages: Messages, kind: string): Promise<MatValue> {
  const [space] = messages(MESSAGES.dataspace);
  const [datatype] = messages(MESSAGES.datatype);
  if (!space || !datatype) throw corrupt(file, 'is damaged: an array has no shape or no type.');
  const dimensions = Array.from({ length: uint(space, 1, 1) }, (_, axis) =>
    uint(space, (space[0] === 1 ? 8 : 4) + 8 * axis),
  );
  const shape = dimensions.length < 2 ? [dimensions[0] ?? 1, 1] : dimensions.toReversed();
  const family = datatype[0] & 15;
  const bits = datatype[1];
  const width = uint(datatype, 4, 4);
  const type = `${family === FLOAT ? 'f' : family === INTEGER && bits & 8 ? 'i' : 'u'}${width}`;
  if (family === COMPOUND) return { kind: 'other', what: 'complex numbers' };
  if (![INTEGER, FLOAT, REFERENCE].includes(family) || !isNumberType(type))
    return { kind: 'other', what: 'values of an unknown type' };
  if (product(shape) === 0) return EMPTY;
  const content = await contentOf(file, messages, { shape: dimensions, width });
  if (family === REFERENCE) {
    const length = product(shape);
    const item = async (index: number): Promise<MatValue> =>
      index < length ? readValue(file, uint(await readBytes(content, 8 * index, 8), 0)) : EMPTY;
    return { kind: 'cell', length, item };
  }
  const numbers: MatValue = {
    kind: 'numbers',
    file: content,
    offset: 0,
    type,
    bigEndian: (bits & 1) === 1,
    shape,
    fortranOrder: true,
  };
  return kind === 'char' ? textValue(await numbersOf(numbers), shape[0]) : numbers;
}

/** In an array of structs, each field is a list of references that has no class of its own. */
async function isStructArray(file: InputFile, member: number | undefined): Promise<boolean> {
  if (member === undefined) return false;
  const messages = await readMessages(file, member);
  return (messages(MESSAGES.datatype)[0]?.[0] & 15) === REFERENCE && !attributesOf(messages).has('MATLAB_class');
}

async function readGroup(file: InputFile, messages: Messages): Promise<MatStruct> {
  const members = await readMembers(file, messages);
  const fields = [...members.keys()].filter((name) => !name.startsWith('#'));
  const known = new Map<string, MatValue>();
  const member = async (name: string): Promise<MatValue> => {
    const address = members.get(name);
    const value = known.get(name) ?? (address === undefined ? EMPTY : await readValue(file, address));
    known.set(name, value);
    return value;
  };
  const first = (await isStructArray(file, members.get(fields[0]))) ? await member(fields[0]) : undefined;
  if (!first) return { kind: 'struct', length: 1, fields, field: member };
  const field = async (name: string, index = 0): Promise<MatValue> => {
    const column = await member(name);
    return column.kind === 'cell' ? column.item(index) : EMPTY;
  };
  return { kind: 'struct', length: first.kind === 'cell' ? first.length : 0, fields, field };
}

async function readValue(file: InputFile, address: number): Promise<MatValue> {
  const messages = await readMessages(file, address);
  const attributes = attributesOf(messages);
  if (attributes.get('MATLAB_empty')?.some(Boolean)) return EMPTY;
  if (attributes.has('MATLAB_sparse')) return { kind: 'other', what: 'a sparse matrix' };
  if (attributes.has('MATLAB_object_decode'))
    return { kind: 'other', what: 'a MATLAB object, such as a table or string' };
  if (messages(MESSAGES.layout).length === 0) return readGroup(file, messages);
  return readDataset(file, messages, fieldText(attributes.get('MATLAB_class') ?? new Uint8Array()));
}

/** The variables of a MAT-file of version 7.3, as the fields of a struct. */
export async function openHdf5(whole: InputFile): Promise<MatStruct> {
  const { file, root } = await openSuperblock(whole);
  return readGroup(file, await readMessages(file, root));
}
