import { formatNumber, listNames, type Finding, type Section, type Table } from '@restwave/core';
import type { Chapter } from '@restwave/plot';
import { version } from '../../package.json';
import { counted } from '../log';
import {
  contrastNames,
  differs,
  type ComparedMap,
  type ComparedMeasure,
  type Comparison,
  type ComparisonResult,
} from '../study/result';
import { tableOf, type Row } from '../study/tables';
import { mapFigures, measurePanel } from './comparison-figures';
import { isAnalysis, sectionsOnCortex } from './chapters';
import { renderPage, type ReportOptions } from './page';

const READING =
  'The table holds what was found; the chapters show every test. The null is the same data with their labels rearranged, and its bar holds 95% of the arrangements. A verdict rests on a p that is corrected over all measures and maps, so without any true difference one comparison in twenty finds something. “Not found” does not show that there is no difference.';

function interval({ low, high }: { low: number; high: number }): string {
  return `${formatNumber(low, 2)}\u00a0to\u00a0${formatNumber(high, 2)}`;
}

function effectSizeName({ levels, paired }: ComparisonResult): string {
  return levels.length === 0 ? 'Partial r' : paired ? 'Cohen’s dz' : 'Cohen’s d';
}

/** One table for one contrast. With more levels, the test and each contrast have their own. */
function measureTables(measures: readonly ComparedMeasure[], result: ComparisonResult): Table[] {
  const { levels, paired } = result;
  const names = contrastNames(result);
  const nameOf = ({ label, unit }: ComparedMeasure): Row => ({ Measure: unit ? `${label} (${unit})` : label });

  function contrastOf({ effect }: ComparedMeasure, k: number): Row {
    const own = effect?.contrasts[k];
    return {
      [names[k]]: own?.difference,
      '95% interval': own && interval(own),
      [effectSizeName(result)]: own?.effectSize,
    };
  }

  const rows = measures.map((measure) => {
    const { effect } = measure;
    return {
      ...nameOf(measure),
      ...Object.fromEntries(levels.map((level, i) => [`Mean, ${level}`, effect?.means[i]])),
      ...(names.length > 1 ? { 'Partial η²': effect?.etaSquared } : contrastOf(measure, 0)),
      n: effect && effect.observations / ((paired && levels.length) || 1),
      p: effect?.p,
      'Corrected p': effect?.pCorrected,
    };
  });
  const contrasts = names.map((name, k) =>
    tableOf(
      `Contrast: ${name}`,
      measures.map((measure) => ({ ...nameOf(measure), ...contrastOf(measure, k) })),
    ),
  );
  return [tableOf('', rows), ...(names.length > 1 ? contrasts : [])];
}

function describeUntested(tests: readonly (ComparedMeasure | ComparedMap)[]): string[] {
  return [...new Set(tests.flatMap(({ reason }) => reason ?? []))].map((reason) => {
    const names = tests.filter((test) => test.reason === reason).map((test) => test.name.slice(test.method.length + 1));
    return `Untested: ${listNames(names)}. ${reason}`;
  });
}

function measureSection(measures: readonly ComparedMeasure[], result: ComparisonResult): Section {
  const tested = measures.filter(({ effect }) => effect);
  const trend = result.levels.length ? 'a bar is the mean' : 'the straight line has the fitted slope';
  const caption = `A point is a subject, ${result.paired ? 'grey lines join those of one subject, ' : ''}and ${trend}. Each p is corrected; the table's intervals are not.${result.paired ? ' A subject who lacks a value is drawn, but not tested.' : ''}`;
  const panels = tested.map((measure) => measurePanel(measure, result));
  return {
    title: 'Measures',
    paragraphs: describeUntested(measures),
    tables: tested.length ? measureTables(tested, result) : [],
    figures: tested.length ? [{ title: 'Every subject', caption, columns: 4, panels }] : [],
    findings: measures.map(({ name }) => name),
  };
}

function methodChapter(method: string, result: ComparisonResult, findings: readonly Finding[]): Chapter {
  const measures = result.measures.filter((measure) => measure.method === method);
  const maps = result.maps.filter((map) => map.method === method);
  const tested = [...measures, ...maps].filter(({ effect }) => effect);
  const found = tested.filter(differs).map(({ name }) => name);
  const mapSection: Section = {
    title: 'Maps',
    paragraphs: describeUntested(maps),
    figures: maps.flatMap((map) => mapFigures(map, result)),
    findings: maps.map(({ name }) => name),
  };
  return {
    id: method,
    title: result.methods[method],
    status: `${found.length} of ${counted(tested.length, 'test')} found a difference.`,
    findings: findings.filter(({ id }) => found.includes(id)),
    sections: [measureSection(measures, result), ...(maps.length ? [mapSection] : [])],
  };
}

function reliabilityChapters({ measures, repeats }: ComparisonResult): Chapter[] {
  const rows = measures.flatMap(({ name, reliability: own }) =>
    own
      ? [
          {
            Measure: name,
            ICC: own.icc,
            '95% interval': interval(own),
            Consistency: own.consistency,
            Subjects: own.subjects,
          },
        ]
      : [],
  );
  if (!repeats || rows.length === 0) return [];
  const meaning = repeats.sameCondition
    ? 'Below 0.5, a measure says more about the occasion than about the person.'
    : 'It is a reliability only if the levels are repeats of one condition.';
  return [
    {
      id: 'reliability',
      title: repeats.sameCondition ? 'Reliability' : 'Agreement between the levels',
      lead: `The intraclass correlation (ICC) of each measure across ${repeats.across}, for absolute agreement of single recordings. Consistency ignores a shift that all subjects share. ${meaning}`,
      index: {
        table: tableOf(
          '',
          rows.sort((a, b) => b.ICC - a.ICC),
        ),
      },
      sections: [],
    },
  ];
}

function describeProcedure(result: ComparisonResult, subjects: number): string {
  const { by, levels, paired, exact, arrangements, covariates, measures, maps, observations } = result;
  const [measureCount, mapCount] = [measures, maps].map((tests) => tests.filter(({ effect }) => effect).length);
  const names = listNames(Object.keys(covariates));
  const question = levels.length ? `compared between the levels of ${by} (${levels.join(', ')})` : `regressed on ${by}`;
  return [
    `With Restwave ${version}, ${counted(measureCount, 'measure')} and ${counted(mapCount, 'map')} of ${subjects} subjects were ${question}.`,
    observations.some(({ recordings }) => recordings.length > 1) &&
      `A subject's recordings at one value of ${by} were averaged first.`,
    `${levels.length > 2 ? 'F' : 'Two-sided t'} statistics were tested by permutation ${paired ? 'within' : 'between'} subjects,`,
    exact
      ? `over all ${formatNumber(arrangements)} arrangements.`
      : `with ${formatNumber(arrangements - 1)} random arrangements.`,
    names && `The model allowed for ${names}, and its residuals were permuted (Freedman and Lane, 1983).`,
    mapCount &&
      'Maps over frequencies or neighbouring sites were tested by cluster mass, at a forming threshold of p = 0.05 (Maris and Oostenveld, 2007), and others by their largest statistic.',
    'The family-wise error over all tests was held at 0.05 by their strongest statistic in each arrangement (Westfall and Young, 1993).',
  ]
    .filter(Boolean)
    .join(' ');
}

/** A comparison's report: what was found, every subject's values, the maps of the differences, and reliability. */
export function reportComparison(
  { results, warnings, findings = [], cortex }: Comparison,
  { command }: Pick<ReportOptions, 'command'> = {},
): string {
  const { by, levels, paired, observations, covariates } = results;
  const subjects = new Set(observations.map(({ subject }) => subject)).size;
  const sizes = levels.map((level) => ({
    label: `Subjects, ${level}`,
    value: String(observations.filter(({ value }) => value === level).length),
  }));
  const facts = [
    ...(paired || levels.length === 0 ? [{ label: 'Subjects', value: String(subjects) }] : sizes),
    { label: 'Recordings', value: String(observations.flatMap(({ recordings }) => recordings).length) },
    { label: 'Design', value: paired ? 'Paired' : 'Unpaired' },
    { label: 'Covariates', value: listNames(Object.keys(covariates)) || 'None' },
    { label: 'Tests', value: String(findings.filter(({ verdict }) => verdict !== 'untested').length) },
  ];
  const rows = observations.map(({ subject, value, recordings }) => ({
    Subject: subject,
    [by]: value,
    Recordings: recordings.join(', '),
  }));
  const design: Chapter = {
    id: 'design',
    title: 'Design and method',
    lead: describeProcedure(results, subjects),
    index: { table: { name: '', columns: { ...tableOf('', rows).columns, ...covariates } } },
    sections: [],
    listings: command ? [{ title: 'The command that repeats this comparison', text: command }] : [],
  };
  // What describes the recordings themselves comes after the methods.
  const isLate = (method: string): number => Number(!isAnalysis({ name: method }));
  const methods = Object.keys(results.methods)
    .sort((a, b) => isLate(a) - isLate(b))
    .map((method) => methodChapter(method, results, findings))
    .map((chapter) => ({ ...chapter, sections: sectionsOnCortex(chapter.sections, cortex) }));
  return renderPage({
    title: levels.length ? `${by}: ${levels.join(', ')}` : `Change with ${by}`,
    subtitle: 'Restwave comparison',
    summary: { facts, warnings, paragraphs: [READING] },
    chapters: [...methods, ...reliabilityChapters(results), design],
  });
}
