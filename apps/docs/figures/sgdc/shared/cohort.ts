import {
  formatNumber,
  loadRecording,
  mean,
  parseOptions,
  type Channel,
  type Figure,
  type Recording,
  type Section,
} from '@restwave/core';
import { prepareRecording } from '@restwave/pipeline';
import { sgdc, type SgdcGroup, type SgdcResult } from '@restwave/sgdc';
import { analyzeCohort, loadCohort, memoise } from '#harness';
import { figureTitled } from './claims';

export const SMALL_COHORT =
  'Seven subjects are too few for the paper’s test. It holds if the mean is higher, and so are at least six subjects, which chance gives once in 16.';

export interface Analysis {
  readonly subjects: readonly SgdcResult[];
  readonly group: SgdcGroup;
  readonly channels: readonly Channel[];
  /** A figure of the group's report, by its title. */
  figure(title: string): Figure;
  /** A figure of the first subject's report. */
  firstSubjectFigure(title: string): Figure;
}

/** The eyes-closed eegmmidb recordings, as `restwave sgdc` analyses them. */
export async function analyzeEyesClosed(): Promise<Analysis> {
  const { subjects, group, channels } = await analyzeCohort('eegmmidb', sgdc);
  const options = parseOptions(sgdc.options);
  const results = subjects.map(({ stored }) => stored.results);
  const among = (sections: readonly Section[], title: string): Figure =>
    figureTitled(
      sections.flatMap(({ figures }) => figures ?? []),
      title,
    );
  return {
    subjects: results,
    group: group.results,
    channels,
    figure: (title) => among(sgdc.group?.describe(group.results, channels, options) ?? [], title),
    firstSubjectFigure: (title) => among(sgdc.describe(results[0], channels, options), title),
  };
}

/** The same recordings after the method's preprocessing. */
export async function preparedRecordings(): Promise<Recording[]> {
  const cohort = await loadCohort('eegmmidb');
  const modality = cohort[0].atlas ? 'other' : 'eeg';
  const steps = sgdc.preprocessing(modality, parseOptions(sgdc.options));
  return memoise('sgdc/prepared-eegmmidb', () =>
    Promise.all(
      cohort.map(async ({ recording }) => loadRecording((await prepareRecording(recording, { steps })).source)),
    ),
  );
}

/** Each subject's value against a control's. It holds if the mean is higher, and so are all subjects but at most one. */
export function exceeds(
  values: readonly number[],
  controls: readonly number[],
  unit = '',
): { ours: string; holds: boolean; note: string } {
  const above = values.filter((value, i) => value > controls[i]).length;
  return {
    ours: `${formatNumber(mean(values))} against ${formatNumber(mean(controls))}${unit}; the first is higher in ${above} of ${values.length} subjects`,
    holds: mean(values) > mean(controls) && above >= values.length - 1,
    note: SMALL_COHORT,
  };
}
