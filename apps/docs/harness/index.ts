export { analyzeCohort, loadAvalanches, loadCohort, memoise, type CohortAnalysis } from './cohorts';
export type { Dataset } from './datasets';
export { defineReproduction, type Claim, type Findings, type Label, type Reproduction } from './reproduction';
export type { Subject } from './subjects';
