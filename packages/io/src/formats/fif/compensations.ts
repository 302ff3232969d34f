import { createMatrix, elementOf, type Compensation } from '@restwave/core';
import type { StoredChannel } from '../../recording/format';
import { namedMatrixIn } from './named-matrix';
import type { Part } from './parts';
import { BLOCKS, TAGS, numberIn } from './tree';

/** CTF's names G1BR, G2BR and G3BR, as integers. */
const GRADES = [0x47314252, 0x47324252, 0x47334252];

/** CTF's synthetic gradiometers, where the file still has their reference sensors. Weights may be for stored numbers. */
export async function readCompensations(part: Part, channels: readonly StoredChannel[]): Promise<Compensation[]> {
  const gains = new Map(channels.map(({ label, gain }) => [label, gain]));
  const compensations: Compensation[] = [];
  for (const block of part.blocks.filter(({ kind }) => kind === BLOCKS.compensation)) {
    const grade = GRADES.indexOf((await numberIn(block, TAGS.compensationKind)) ?? 0) + 1;
    if (grade === 0) continue;
    const stored = await namedMatrixIn(part, block, TAGS.compensationWeights, 'compensation');
    const { rowNames: sensors, columnNames: references } = stored;
    if (!references.every((name) => gains.has(name))) continue;
    const isCalibrated = await numberIn(block, TAGS.compensationCalibrated);
    const gainOf = (name: string): number => (isCalibrated ? 1 : (gains.get(name) ?? 1));
    const weights = createMatrix(
      ...stored.shape,
      (i, j) => (elementOf(stored, i, j) * gainOf(sensors[i])) / gainOf(references[j]),
    );
    compensations.push({ grade, sensors, references, weights });
  }
  return compensations;
}
