// The methods paragraph and its references, written from the stored results.
import { formatNumber, parseOptions, type AppliedStep, type Citation, type StoredResult } from '@restwave/core';
import type { Chapter } from '@restwave/plot';
import { version } from '../../package.json';
import { atlasRecord } from '../atlas';
import { titleOf } from '../atlas/named-regions';
import { cleaning } from '../cleaning';
import type { CleaningResult } from '../cleaning/result';
import { counted } from '../log';
import type { Outcome } from '../outcome';
import { isAnalysis } from './chapters';
import { citeInText, toBibtex } from './references';

type Done = Outcome & { readonly status: 'done' };

const CORRECTION: Citation = {
  authors: 'Westfall PH, Young SS',
  year: 1993,
  title: 'Resampling-based multiple testing: Examples and methods for p-value adjustment',
};

function atlasCitation(atlas: string): Citation {
  return atlas === 'desikan'
    ? {
        authors: 'Desikan RS et al.',
        year: 2006,
        title:
          'An automated labeling system for subdividing the human cerebral cortex on MRI scans into gyral based regions of interest',
        journal: 'NeuroImage 31(3)',
      }
    : {
        authors: 'Schaefer A et al.',
        year: 2018,
        title: 'Local-global parcellation of the human cerebral cortex from intrinsic functional connectivity MRI',
        journal: 'Cerebral Cortex 28(9)',
      };
}

const NULLS: Readonly<Record<string, string | undefined>> = {
  'shared-phase': 'shared-phase surrogates, which keep all spectra and cross-spectra',
  'time-reversal': 'draws of a time-reversal null',
  'matched-power': 'simulations of independent sources with matched power',
};

function phraseOf({ description }: AppliedStep): string {
  return description.replace(/\.$/, '').replace(/^[A-Z](?=[a-z]{3})/, (letter) => letter.toLowerCase());
}

function describeSteps(phrases: readonly string[]): string {
  return phrases.length ? `Preprocessing: ${phrases.join('; ')}.` : 'The signals were not preprocessed.';
}

function describeTests({ findings = [], subjects }: StoredResult): string[] {
  const nulls = findings
    .filter(({ verdict }) => verdict !== 'untested')
    .map(({ null: { kind, draws } }) => {
      const name = NULLS[kind] ?? `draws of a ${kind} null`;
      return `${formatNumber(draws)} ${subjects ? `random combinations of the recordings' own ${name}` : name}`;
    });
  return [...new Set(nulls)].map((kind) => {
    const count = nulls.filter((other) => other === kind).length;
    return `We tested ${counted(count, 'question')} against ${kind}.`;
  });
}

/** The channels and times that each recording lost are in its own report. */
function describeGroupSteps(recordings: readonly (readonly AppliedStep[])[]): string {
  if (recordings.length === 0) return '';
  const phrases = recordings.map((steps) =>
    steps
      .filter(({ kind }) => kind !== 'select')
      .map((step) =>
        step.kind === 'clean'
          ? 'automatic removal of artefacts'
          : step.kind === 'atlas'
            ? `regions of ${titleOf(step.atlas)}`
            : phraseOf(step),
      ),
  );
  const all = [...new Set(phrases.toSorted((a, b) => b.length - a.length).flat())];
  return describeSteps(
    all.map((phrase) => {
      const count = phrases.filter((own) => own.includes(phrase)).length;
      return count < recordings.length ? `${phrase} (in ${counted(count, 'recording')})` : phrase;
    }),
  );
}

/** The steps of each recording of a group, for one method. */
type StepsOf = (method: string) => (readonly AppliedStep[])[];

function describeMethod({ method, stored }: Done, stepsOf?: StepsOf): string {
  const { results, options, inputs, preprocessing, subjects, channels } = stored;
  const sentences = [
    `${method.title} (${citeInText(method.citation)}).`,
    `This used ${counted(channels.length, 'channel')}${subjects ? ` of ${subjects.length} recordings` : ''}.`,
    stepsOf
      ? describeGroupSteps(stepsOf(method.name))
      : describeSteps(preprocessing.filter(({ kind }) => kind !== 'clean' && kind !== 'atlas').map(phraseOf)),
    // The first release did not store which further inputs stood in for a step.
    (inputs || !method.inputs) &&
      method.procedure?.(results, parseOptions(method.options, options), Object.keys(inputs ?? {})),
    ...describeTests(stored),
  ];
  return sentences.filter(Boolean).join(' ');
}

/** `opening` describes the data, and `command` is the host's way to repeat the analysis. */
export function manuscriptChapter(
  outcomes: readonly Outcome[],
  { opening, command, stepsOf }: { opening: string; command?: string; stepsOf?: StepsOf },
): Chapter[] {
  const done = outcomes.filter((outcome) => outcome.status === 'done');
  const analyses = done.filter(({ method }) => isAnalysis(method));
  if (analyses.length === 0) return [];
  const cleaned = done.find(({ method }) => method === cleaning)?.stored;
  const usedIca = !!(cleaned?.results as CleaningResult | undefined)?.ica;
  const regions = done.find(({ method }) => method === atlasRecord)?.stored;
  const atlas = analyses[0].stored.cortex?.atlas;
  const isTested = analyses.some(({ stored }) => describeTests(stored).length > 0);
  const seeds = [...new Set(analyses.map(({ stored }) => stored.seed))].join(', ');
  const first = [
    opening,
    `Analyses used Restwave ${version}, with seed ${seeds}.`,
    usedIca && `Artefacts were separated by independent component analysis (${citeInText(cleaning.citation)}).`,
    ...[cleaned, regions].flatMap((record) => record?.preprocessing.map(({ description }) => description) ?? []),
    atlas && `The atlas is that of ${citeInText(atlasCitation(atlas))}.`,
  ];
  const last = [
    stepsOf && "A group's statistic was the mean over its recordings.",
    `Within each method, p-values were corrected over all questions by the maximum statistic (${citeInText(CORRECTION)}), at a level of 0.05.`,
  ];
  const paragraphs = [first, ...analyses.map((one) => [describeMethod(one, stepsOf)]), ...(isTested ? [last] : [])];
  const citations = [
    ...(usedIca ? [cleaning.citation] : []),
    ...(atlas ? [atlasCitation(atlas)] : []),
    ...analyses.map(({ method }) => method.citation),
    ...(isTested ? [CORRECTION] : []),
  ];
  const text = paragraphs.map((sentences) => sentences.filter(Boolean).join(' ')).join('\n\n');
  const listings = [
    { title: 'Methods', text, file: 'methods.txt' },
    {
      title: 'References, as BibTeX',
      text: [...new Set(citations.map(toBibtex))].join('\n\n'),
      file: 'references.bib',
    },
    ...(command ? [{ title: 'The command that repeats this analysis', text: command }] : []),
  ];
  const lead = 'Written from what was done. Add how the data were recorded.';
  return [{ id: 'rw-manuscript', title: 'For a manuscript', lead, sections: [], listings }];
}
