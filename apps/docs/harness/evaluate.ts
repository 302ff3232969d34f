import type { Figure, Panel, Table } from '@restwave/core';
import { onCortex, renderFigure, renderPanel, renderTable } from '@restwave/plot';
import { isOnRecordings, problemsOf, type ScoredClaim } from './claims';
import { loadCohort, useDatasets } from './cohorts';
import { missingData, type Dataset } from './datasets';
import type { NullKind } from './nulls';
import type { Check, Claim, Reproduction } from './reproduction';

/** All that the tests and the site need from one reproduction, as JSON. */
export interface Output extends Pick<Reproduction, 'title' | 'paperFigures' | 'summary'> {
  readonly datasets: readonly Dataset[];
  /** Why it was not computed. Then it has no claims or plots. */
  readonly skipped?: string;
  readonly claims: readonly ScoredClaim[];
  /** What fails its test. */
  readonly problems: readonly string[];
  /** Its figures and tables. */
  readonly html: string;
  /** An SVG. */
  readonly thumbnail: string;
  readonly seconds: number;
}

function drawThumbnail(figures: readonly Figure[], [figure, index]: readonly [number, number]): string {
  const panel: Panel | undefined = figures[figure]?.panels[index];
  if (!panel) throw new Error(`The thumbnail is panel ${index} of figure ${figure}, which does not exist.`);
  const aspect = panel.kind === 'chart' ? 0.68 : undefined;
  return renderPanel({ ...panel, title: undefined, aspect }, { width: panel.kind === 'scalp-grid' ? 520 : 340 });
}

function checksTable(checks: readonly Check[]): Table {
  return {
    name: 'Our own checks, which are not claims of the paper',
    columns: { Check: checks.map(({ statement }) => statement), Value: checks.map(({ ours }) => ours) },
  };
}

/** Computes again with the null in place of each cohort, and gives each claim on recordings its outcome there. */
async function addNulls(reproduction: Reproduction, claims: readonly Claim[], kind: NullKind): Promise<ScoredClaim[]> {
  if (!reproduction.datasets?.length || !claims.some(isOnRecordings)) return [...claims];
  useDatasets(reproduction.datasets, kind, reproduction.atlas);
  const { claims: others } = await reproduction.compute();
  return claims.map((claim) => {
    const other = others.find(({ statement }) => statement === claim.statement);
    return other && isOnRecordings(claim) ? { ...claim, onNull: { ours: other.ours, holds: other.holds } } : claim;
  });
}

/** Computes, checks and draws the default export of a figure's module. */
export async function evaluate(reproduction: Reproduction | undefined, nullKind: NullKind): Promise<Output> {
  if (typeof reproduction?.compute !== 'function') {
    throw new Error('The module must default-export defineReproduction({ ... }). Other files belong in shared/.');
  }
  const { title, paperFigures, summary, atlas, thumbnail = [0, 0] } = reproduction;
  const datasets: readonly Dataset[] = [...(reproduction.datasets ?? []), ...(atlas ? (['fsaverage'] as const) : [])];
  const about = { title, paperFigures, summary, datasets };
  const skipped = missingData(datasets);
  if (skipped) return { ...about, skipped, claims: [], problems: [], html: '', thumbnail: '', seconds: 0 };
  useDatasets(datasets, undefined, atlas);
  const start = performance.now();
  const findings = await reproduction.compute();
  const { tables = [], checks = [] } = findings;
  const plain = typeof findings.figures === 'function' ? await findings.figures() : findings.figures;
  const cortex = atlas && (await loadCohort(datasets[0]))[0].atlas?.cortex;
  const figures = plain.map((figure) => onCortex(figure, cortex));
  const claims = await addNulls(reproduction, findings.claims, nullKind);
  const shown = checks.length ? [...tables, checksTable(checks)] : tables;
  return {
    ...about,
    claims,
    problems: problemsOf(claims, datasets.length > 0, checks),
    html: [...figures.map(renderFigure), ...shown.map(renderTable)].join('\n'),
    thumbnail: drawThumbnail(figures, thumbnail),
    seconds: (performance.now() - start) / 1000,
  };
}
