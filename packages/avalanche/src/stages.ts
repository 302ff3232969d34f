import {
  keepSpans,
  listNames,
  requireSource,
  RestwaveError,
  spansOfTimes,
  type Annotation,
  type RecordingInfo,
} from '@restwave/core';

const STAGES: readonly (readonly [RegExp, string])[] = [
  [/^(w|wake|awake|0|s0)$/, 'w'],
  [/^(r|rem)$/, 'r'],
  [/^(n|s|nrem)?1$/, 'n1'],
  [/^(n|s|nrem)?2$/, 'n2'],
  // Stages 3 and 4 of Rechtschaffen and Kales are together today's N3.
  [/^((n|s|nrem)?[34]|sws)$/, 'n3'],
];
const NREM = ['n1', 'n2', 'n3'];
/** How long the last stage lasts, in seconds, if it has no duration. */
const EPOCH = 30;

/** One spelling for a stage: `Sleep stage 2`, `SLEEP-S2` and `N2` are all `n2`. Other labels only lose case and spaces. */
function keyOf(description: string): string {
  const plain = description.toLowerCase().replace(/[\s_:/-]/g, '');
  const bare = plain.replace(/^(sleep)?(stage)?/, '');
  return STAGES.find(([pattern]) => pattern.test(bare))?.[1] ?? plain;
}

function isStage({ description }: Annotation): boolean {
  return ['w', 'r', 'nrem', ...NREM].includes(keyOf(description)) || /stage|unscored|movement ?time/i.test(description);
}

/** Bare numbers are as likely to be trigger codes, so they do not show that a recording was scored. */
export function hasNremStages(annotations: readonly Annotation[]): boolean {
  return annotations.some(
    ({ description }) => NREM.includes(keyOf(description)) && /stage|sleep|^n/i.test(description),
  );
}

/** A stage without a duration lasts until the next one. */
function withDurations(annotations: readonly Annotation[]): Annotation[] {
  const scored = annotations.filter(isStage).sort((a, b) => a.onset - b.onset);
  const lasting = scored.map((stage, i) =>
    stage.duration ? stage : { ...stage, duration: (scored[i + 1]?.onset ?? stage.onset + EPOCH) - stage.onset },
  );
  return [...lasting, ...annotations.filter((annotation) => !isStage(annotation))];
}

/** Where {@link selectStages} finds the stages. */
export interface StageOptions {
  /** Annotations from a separate file, timed from the start of the recording's file. By default the recording's own. */
  readonly hypnogram?: readonly Annotation[];
}

/**
 * Narrows a recording's segments to some stages: `W`, `N1`, `N2`, `N3`, `NREM`, `REM`, or the text of any annotation.
 * Chosen stages that follow each other make one segment.
 */
export function selectStages<Source extends RecordingInfo>(
  source: Source,
  stages: readonly string[],
  options: StageOptions = {},
): Source {
  requireSource(source);
  const unknown = Object.keys(options).find((key) => key !== 'hypnogram');
  if (unknown) throw new RestwaveError('invalid-option', `Unknown option "${unknown}"; the only option is hypnogram.`);
  const annotations = options.hypnogram ?? source.annotations;
  const keys = stages.map(keyOf).flatMap((key) => (key === 'nrem' ? [key, ...NREM] : [key]));
  const chosen = withDurations(annotations).filter(({ description }) => keys.includes(keyOf(description)));
  const segments = keepSpans(source, spansOfTimes(source, chosen));
  if (segments.length) return { ...source, segments };
  const labels = [...new Set(annotations.map(({ description }) => description))];
  const found = labels.length
    ? `The annotations are ${listNames(labels)}.`
    : 'There are no annotations: give a hypnogram.';
  throw new RestwaveError('not-applicable', `No usable time is annotated as ${stages.join(' or ')}. ${found}`);
}
