import type { InputFile } from '../../bytes/input-file';
import { product } from '../../bytes/numbers';
import { LABELS_NAME, TIME_NAME, noSuchVariable, onlyCandidate, type Candidate } from '../../recording/variables';
import type { MatStruct, MatValue } from './values';

/** A value, with the struct or file that it is a field of. */
export interface Variable extends Candidate {
  readonly value: MatValue;
  readonly parent: MatStruct;
}

/** Names the toolbox whose struct this is, if any. */
export type Recognise = (value: MatStruct) => string | undefined;

async function variableAt(file: InputFile, root: MatStruct, name: string): Promise<Variable> {
  let parent = root;
  let value = root as MatValue;
  for (const part of name.split('.')) {
    if (value.kind !== 'struct' || !value.fields.includes(part))
      throw noSuchVariable(file, name, (value.kind === 'struct' ? value : parent).fields);
    [parent, value] = [value, await value.field(part)];
  }
  return { name, summary: '', value, parent };
}

async function variablesIn(parent: MatStruct, prefix: string): Promise<Variable[]> {
  const found: Variable[] = [];
  for (const field of parent.fields) {
    const value = await parent.field(field);
    const isSignal =
      value.kind === 'numbers' && product(value.shape) > 1 && !TIME_NAME.test(field) && !LABELS_NAME.test(field);
    if (isSignal || value.kind === 'struct')
      found.push({ name: prefix + field, summary: isSignal ? value.shape.join(' x ') : '', value, parent });
  }
  return found;
}

/** The variable that is named, or else the only toolbox struct, the only array, or the only array in a struct. */
export async function chooseVariable(
  file: InputFile,
  root: MatStruct,
  name: string | undefined,
  recognise: Recognise,
): Promise<Variable> {
  if (name !== undefined) return variableAt(file, root, name);
  if (recognise(root)) return { name: '', summary: '', value: root, parent: root };
  const top = await variablesIn(root, '');
  const known = top.flatMap((variable) => {
    const summary = variable.value.kind === 'struct' && recognise(variable.value);
    return summary ? [{ ...variable, summary }] : [];
  });
  if (known.length > 0) return onlyCandidate(file, known, root.fields);
  const all = [...top];
  for (const { name: outer, value } of top)
    if (value.kind === 'struct' && value.length === 1) all.push(...(await variablesIn(value, `${outer}.`)));
  return onlyCandidate(
    file,
    all.filter(({ value }) => value.kind === 'numbers'),
    root.fields,
  );
}
