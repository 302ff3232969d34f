const PAGE = `
:root{color-scheme:light dark;--rw-paper:#fff;--ink:#1c2026;--soft:#555d68;--line:#d9dde3;--link:#00639b;--tint:#f4f6f8;--warn:#fdf3e1;--null:#c3c9d2;scroll-padding-top:3.5rem}
@media screen and (prefers-color-scheme:dark){:root{--rw-paper:#16181d;--ink:#e4e7eb;--soft:#a9b1bc;--line:#363b44;--link:#6fbdf0;--tint:#1f232a;--warn:#33290f;--null:#525a67}}
*{box-sizing:border-box}
[hidden]{display:none!important}
body{max-width:1040px;margin:0 auto;padding:1rem clamp(12px,3vw,25px) 2rem;background:var(--rw-paper);color:var(--ink);font:15px/1.5 system-ui,Helvetica,Arial,sans-serif;overflow-wrap:break-word;-webkit-text-size-adjust:100%}
header{display:flex;flex-wrap:wrap;gap:0 1rem;align-items:baseline}
header>*{min-width:0;margin:0}
h1,h2,h3{line-height:1.25;break-after:avoid}
h1{font-size:1.6rem}
h2{margin:2rem 0 .3rem;padding-top:1rem;border-top:2px solid var(--line);font-size:1.4rem}
h3{margin:1.2rem 0 .3rem;font-size:1.1rem}
p{margin:.5rem 0}
a{color:var(--link)}
:focus-visible{outline:2px solid var(--link);outline-offset:1px}
.rw-subtitle,.rw-lead,.rw-small,footer{color:var(--soft)}
.rw-small{font-size:.85rem}
.rw-warnings{margin:.6rem 0;padding:.4rem .8rem;border-left:4px solid #e69f00;background:var(--warn);font-size:.875rem;break-inside:avoid}
.rw-warnings ul{margin:0;padding-left:1.2rem}
main .rw-figure{margin:1rem 0}
summary{padding:.2rem 0;color:var(--soft);font-size:.875rem;font-weight:600;cursor:pointer}
.rw-section{border-top:1px solid var(--line)}
.rw-section>summary{padding:.35rem 0}
summary h3{display:inline;color:var(--ink);font-size:1rem}
.rw-section>div{scroll-margin-top:2.5rem}
.rw-notes{display:flex;flex-wrap:wrap;gap:0 1.5rem;font-size:.875rem}
.rw-notes>[open]{width:100%}
footer{margin-top:2rem;padding-top:1rem;border-top:1px solid var(--line);font-size:.875rem}
`;

/** A bar at the top, and on a wide screen a column at the left. */
const CONTENTS = `
nav{position:sticky;top:0;z-index:2;overflow:auto;border-bottom:1px solid var(--line);background:var(--rw-paper);font-size:.85rem;scrollbar-width:thin}
nav ol{display:flex;margin:0;padding:0;list-style:none;white-space:nowrap}
nav a{display:block;padding:.55rem .6rem;color:var(--ink);text-decoration:none}
nav a:hover{text-decoration:underline}
nav a:focus-visible{outline-offset:-2px}
nav [aria-current]{background:var(--tint);color:var(--link);box-shadow:inset 0 -2px}
nav small{display:none;font-size:.8rem}
@media screen and (min-width:1200px){
:root{scroll-padding-top:0}
body{max-width:1260px;padding-left:235px}
nav{position:fixed;bottom:0;width:200px;margin-left:-222px;padding:1rem 0;border:0}
nav ol{display:block;white-space:normal;line-height:1.3}
nav li>a{padding:.35rem .6rem;font-weight:600}
nav [aria-current]{box-shadow:inset 2px 0}
nav [aria-current]+small{display:block}
nav small a{padding:.27rem 0 .27rem 1.3rem;color:var(--soft)}
}
`;

const SUMMARY = `
.rw-facts{display:flex;flex-wrap:wrap;gap:6px;margin:.6rem 0}
.rw-facts div{flex:1 1 auto;padding:.3rem .7rem;border-radius:6px;background:var(--tint)}
.rw-facts dt{color:var(--soft);font-size:.75rem}
.rw-facts dd{margin:0;font-weight:600}
.rw-findings{width:100%;border-collapse:collapse;font-size:.875rem;line-height:1.25;font-variant-numeric:tabular-nums}
.rw-findings :is(th,td){padding:.17rem .5rem;font-weight:400;text-align:left}
.rw-findings tr{border-bottom:1px solid var(--line);break-inside:avoid}
.rw-findings td{white-space:nowrap}
.rw-findings :is(small,thead th){color:var(--soft);font-size:.75rem}
.rw-findings small{display:block}
.rw-findings a{color:inherit;text-decoration-color:var(--null)}
.rw-method{background:var(--tint)}
.rw-method a{display:inline-block;padding:.2rem 0;font-weight:600;text-decoration:none}
.rw-method .rw-flag{margin-left:.8rem;padding:.2rem .5rem;border-left:3px solid #e69f00;background:var(--warn);font-size:.75rem;font-weight:400}
.rw-strip{display:block;width:150px;fill:var(--rw-paper);stroke:var(--ink);stroke-width:1.3}
.rw-strip line{stroke:var(--line)}
.rw-strip rect{fill:var(--null);stroke:none}
.rw-strip.rw-found{fill:var(--link);stroke:var(--link)}
.rw-verdict.rw-found{padding:0 .45rem;border-radius:4px;background:var(--link);color:var(--rw-paper);font-weight:600;print-color-adjust:exact}
@media screen and (max-width:640px){
.rw-findings thead{display:none}
.rw-findings tr{display:grid;grid-template-columns:30% 1fr 27%;align-items:center;padding:.2rem 0}
.rw-findings th{grid-column:1/-1}
.rw-findings td{white-space:normal}
.rw-strip{width:100%}
}
`;

const CONTROLS = `
button,select{min-height:24px;padding:0 .5rem;border:1px solid var(--null);border-radius:4px;background:var(--rw-paper);color:var(--soft);font:inherit;font-size:.75rem;cursor:pointer}
button:hover{color:var(--link)}
header button{margin-left:auto}
.rw-tools{display:flex;float:right;gap:4px;margin-left:.5rem}
.rw-panels{clear:both}
.rw-choice{display:flex;gap:6px}
.rw-choice>*{min-width:0;min-height:30px;color:var(--ink);font-size:.875rem}
.rw-choice button{flex:none}
.rw-tip{position:absolute;top:0;left:0;z-index:3;max-width:90vw;padding:.25rem .5rem;border-radius:4px;background:var(--ink);color:var(--rw-paper);font-size:.75rem;line-height:1.35;white-space:pre-line;pointer-events:none}
.rw-tip:empty{padding:0}
.rw-sortable th button{padding:0;border:0;color:inherit;font:inherit;text-align:inherit}
.rw-sortable th button::after{content:"\\a0↕";color:var(--soft)}
.rw-sortable [aria-sort=ascending] button::after{content:"\\a0↑"}
.rw-sortable [aria-sort=descending] button::after{content:"\\a0↓"}
.rw-table .rw-sortable :is(th,td){padding:.25rem .4rem;font-size:.8rem}
a.rw-term{color:inherit;text-decoration:underline dotted var(--soft)}
.rw-terms dt{margin-top:.5rem;font-weight:600}
.rw-terms dd{margin:0}
.rw-terms :target{color:var(--link)}
pre{margin:.3rem 0;padding:.6rem .8rem;border-radius:6px;background:var(--tint);font-size:.8rem;white-space:pre-wrap;overflow-wrap:anywhere}
`;

const PRINT = `
@page{margin:15mm}
@media print{:root{color-scheme:light}body{max-width:none;padding:0;font-size:10pt}nav,header button,pre+button,.rw-tools,.rw-choice,.rw-tip{display:none}}
`;

/** The report's style sheet, beside that of its figures. */
export const reportCss: string = PAGE + CONTENTS + SUMMARY + CONTROLS + PRINT;
