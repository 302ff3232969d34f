import { PALETTE, PAPER } from './palette';

const BLUE = `light-dark(${PALETTE[0]},#2b93d9)`;

/** A shadow at a side where more can be scrolled into view. The cover over it moves with the content. */
function scrollHint(side: 'left' | 'right'): string {
  const fade = (color: string): string => `linear-gradient(to ${side},#0000,${color})`;
  return `${fade(`var(--rw-paper,${PAPER}) 50%`)} ${side}/24px 100% no-repeat local,${fade('#8888')} ${side}/10px 100% no-repeat`;
}

/**
 * The style sheet for `renderFigure` and `renderTable`. Plots take the colour of the text around them; on a background
 * other than white, set `--rw-paper` to it.
 */
export const figureCss: string = `
.rw-figure{container-type:inline-size;margin:1.75rem 0;break-inside:avoid}
.rw-figure .rw-figure-title{margin:0 0 .6rem;font-weight:600;line-height:1.35;break-after:avoid}
.rw-figure figcaption{max-width:52rem;margin-top:.5rem;font-size:.875rem;line-height:1.5;opacity:.8}
.rw-panels{display:grid;grid-template-columns:repeat(var(--n0),minmax(0,1fr));gap:14px 4px;align-items:start}
.rw-panel{grid-column:span var(--s0);overflow-x:auto;break-inside:avoid}
.rw-panel>svg{display:block;width:100%;height:auto;margin:0 auto;min-width:calc(var(--w)*.62);max-width:calc(var(--w)*1.15)}
.rw-plot text{white-space:pre;text-rendering:geometricPrecision}
.rw-plot [stroke="${PAPER}"]{stroke:var(--rw-paper,${PAPER})}
.rw-plot [fill="${PAPER}"]{fill:var(--rw-paper,${PAPER})}
@media screen{
.rw-plot [stroke="${PALETTE[0]}"]{stroke:${BLUE}}
.rw-plot [fill="${PALETTE[0]}"]{fill:${BLUE}}
@container (max-width:620px){.rw-panel{background:${scrollHint('left')},${scrollHint('right')}}}
@container (max-width:700px){.rw-panels{grid-template-columns:repeat(var(--n1),minmax(0,1fr))}.rw-panel{grid-column:span var(--s1)}}
@container (max-width:620px){.rw-panels{grid-template-columns:repeat(var(--n2),minmax(0,1fr))}.rw-panel{grid-column:span var(--s2)}}
}
.rw-table{margin:1.25rem 0;overflow-x:auto}
.rw-table table{display:table;margin:0;border-collapse:collapse;font-size:.875rem;font-variant-numeric:tabular-nums}
.rw-table caption{padding-bottom:.3rem;font-weight:600;text-align:left}
.rw-table :is(th,td){padding:.3rem .7rem;border:0;border-bottom:1px solid #8884;text-align:left;vertical-align:top}
.rw-table th{border-bottom-color:#888;vertical-align:bottom}
.rw-table .rw-n{text-align:right}
.rw-table td.rw-n{white-space:nowrap}
.rw-table p{font-size:.875rem;opacity:.8}
@media print{.rw-panel,.rw-table{overflow:visible}.rw-panel>svg{min-width:0;max-height:23cm}.rw-table tr{break-inside:avoid}}
`;
