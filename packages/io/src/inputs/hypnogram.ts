import { RestwaveError, type Annotation } from '@restwave/core';
import { corrupt, type InputFile } from '../bytes/input-file';
import { underHeader } from '../text/columns';
import type { TextContext } from '../text/lines';
import type { Row } from '../text/rows';
import { elementsOf, elementText, withoutComments } from '../text/xml';

/** The seconds for which one stage is scored. */
const EPOCH = 30;
const STAGE =
  /^(sleep[ _-]?)?(stage[ _-]?)?(w|wake|awake|r|rem|(n|s|nrem)? ?[1-4]|sws|art|uns|unscored|mt|l|\?|-?\d(\.0)?)$/i;
const STAGE_COLUMNS = ['stage', 'sleepstage', 'hypno', 'hypnogram', 'score'];

/** A table of one stage for each epoch, without times: a bare list, or YASA's `epoch, Stage`. */
export function listedStages(file: InputFile, all: readonly Row[], { warn }: TextContext): Annotation[] | undefined {
  const table = underHeader(all, (find) => find(...STAGE_COLUMNS) >= 0);
  const rows = table?.rows ?? all.filter(({ comment }) => !comment);
  const stages = rows.map(({ cells }) => (table ? (cells[table.find(...STAGE_COLUMNS)] ?? '') : cells.join(' ')));
  if (stages.length === 0 || (!table && !stages.every((stage) => STAGE.test(stage)))) return undefined;
  const epoch = table?.find('epoch') ?? -1;
  const numbers = rows.map(({ cells }, i) => (epoch < 0 ? i : Number(cells[epoch])));
  if (!numbers.every(Number.isInteger)) throw corrupt(file, 'has an epoch that is not a whole number.');
  // Epochs count from 0 or from 1.
  const first = Math.min(1, numbers[0]);
  warn(
    `${file.name} has no times, so each stage was taken for ${EPOCH} s, ${EPOCH * stages.length} s in all, from the start of the recording.`,
  );
  return stages.map((description, i) => ({ onset: EPOCH * (numbers[i] - first), duration: EPOCH, description }));
}

/** NSRR's scored events, and the list of stages in Compumedics' XML from which those are made. */
export function scoredEvents(file: InputFile, text: string): Annotation[] {
  const xml = withoutComments(text);
  if (!/<\/(PSGAnnotation|CMPStudyConfig)\s*>/.test(xml))
    throw new RestwaveError(
      'unsupported-format',
      `${file.name} is cut short, or is XML but not that of NSRR or Compumedics.`,
    );
  const events = elementsOf(xml, 'ScoredEvent').map((event, i) => {
    const onset = Number(elementText(event, 'Start') || NaN);
    const duration = Number(elementText(event, 'Duration') ?? 0);
    if (!(Number.isFinite(onset + duration) && duration >= 0))
      throw corrupt(file, `has no valid time for event ${i + 1}.`);
    const [concept] = (elementText(event, 'EventConcept') ?? elementText(event, 'Name') ?? '').split('|');
    return {
      onset,
      duration,
      description: concept.replace(/^Stage (\d) sleep$/, 'Stage $1').replace(/^REM sleep$/, 'REM'),
    };
  });
  const duration = Number(elementText(xml, 'EpochLength')) || EPOCH;
  const stages = elementsOf(xml, 'SleepStage').map((code, i) => ({
    onset: i * duration,
    duration,
    description: code.trim(),
  }));
  return [...events, ...stages].sort((a, b) => a.onset - b.onset);
}

/**
 * Gives stages that are bare numbers their names. 0 is wake, and 1 to 3 are N1 to N3. Beside a 5, which is REM, a 4 is
 * the deepest stage of Rechtschaffen and Kales. Without one it is REM, as in YASA.
 */
export function withStageNames(file: InputFile, annotations: Annotation[], { warn }: TextContext): Annotation[] {
  const codeOf = ({ description }: Annotation): string => /^(\d)(\.0)?$/.exec(description)?.[1] ?? '';
  const codes = new Set(annotations.map(codeOf));
  const fourIsRem = !codes.has('5') && !annotations.some(({ description }) => /^(r|rem)$/i.test(description));
  if (fourIsRem && codes.has('4'))
    warn(`${file.name} has a stage 4 but no stage 5, so 4 was read as REM. If it means deep sleep, write it as N4.`);
  const names: Partial<Record<string, string>> = { 4: fourIsRem ? 'REM' : undefined, 5: 'REM' };
  return annotations.map((each) => ({ ...each, description: names[codeOf(each)] ?? each.description }));
}
