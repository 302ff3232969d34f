import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { parseOverrules, type Overrule } from '@restwave/clean';
import { RestwaveError } from '@restwave/core';
import { decodeText } from '@restwave/io';
import { writeFileWhole } from '@restwave/io/node';

/** In a recording's folder of results. */
export const OVERRULES = 'overrules.txt';

const TEMPLATE = `# Your decisions about the cleaning of this recording. Restwave never changes this file.
# Write one on each line, without the #, and run the same command again.
# After "keep" or "remove" comes an item as the report and cleaning/decisions.csv name it:
#
# keep channel T7
# remove channel Fp2
# keep span 12.5 to 14
# remove span 60 to 75
# keep component 3 at Fp1
# remove component 7
`;

export async function readOverrules(path: string): Promise<Overrule[]> {
  const bytes = await readFile(path).catch((cause: unknown) => {
    throw new RestwaveError('file-access', ['Cannot read the overrules in ', { path }, '.'], { cause });
  });
  try {
    return parseOverrules(decodeText(bytes));
  } catch (error) {
    if (!(error instanceof RestwaveError)) throw error;
    throw new RestwaveError(error.code, [{ path }, ': ', ...error.parts]);
  }
}

/** Writes the instructions, unless the file exists. */
export async function offerOverrules(path: string): Promise<void> {
  if (!existsSync(path)) await writeFileWhole(path, TEMPLATE);
}
