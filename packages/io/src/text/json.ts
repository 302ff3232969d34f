import { corrupt, type InputFile } from '../bytes/input-file';
import { readText, type TextContext } from './lines';

export const MOST_DEPTH = 100;

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth >= MOST_DEPTH || Object.values(value).some((item) => isTooDeep(item, depth + 1));
}

/** The object in a JSON side file. */
export async function readJsonObject(file: InputFile, context: TextContext): Promise<Record<string, unknown>> {
  const text = await readText(file, context);
  let parsed: Record<string, unknown>;
  try {
    parsed = { ...JSON.parse(text) };
  } catch (error) {
    throw corrupt(file, `is not valid JSON: ${(error as Error).message}.`);
  }
  if (isTooDeep(parsed)) throw corrupt(file, `is nested more than ${MOST_DEPTH} levels deep.`);
  return parsed;
}
