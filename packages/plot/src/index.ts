export { onCortex } from './cortex';
export { outlineCortex } from './cortex-outlines';
export { renderFigure } from './figure';
export { renderPanel, type PanelOptions } from './panel';
export { renderReport } from './report';
export { drawAhead } from './report/figure';
export type { Chapter, EventBrowser, Report, Summary, Term } from './report/types';
export { figureCss } from './styles';
export { renderTable } from './table';
