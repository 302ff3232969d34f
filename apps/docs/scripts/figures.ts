// Computes the named reproductions, prints their claims and writes a page to look at.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { figureCss } from '@restwave/plot';
import { labelText, problemOf } from '../harness/claims';
import { claimRows, claimsTable, escapeHtml } from '../harness/claims-html';
import type { Output } from '../harness/evaluate';
import { CACHE, DOCS, figureIds, methodsWithFigures, writeWhole } from '../harness/files';
import { nameFigures, type Outcome } from '../harness/reproduction';
import { failuresOf, openRunner } from '../harness/runner';

const USAGE = 'Usage: pnpm figures METHOD|METHOD/ID...';

function select(names: readonly string[]): Map<string, string[]> {
  const known = methodsWithFigures().flatMap((method) => figureIds(method).map((id) => [method, id]));
  const chosen = new Map<string, string[]>();
  for (const name of names) {
    const wanted = name.replace(/^(.*\/)?figures\/|\.ts$|\/$/g, '');
    const matches = known.filter(([method, id]) => wanted === method || wanted === `${method}/${id}`);
    if (matches.length === 0) {
      throw new Error(`There is no "${name}". There are: ${known.map((pair) => pair.join('/')).join(', ') || 'none'}.`);
    }
    for (const [method, id] of matches) chosen.set(method, [...new Set([...(chosen.get(method) ?? []), id])]);
  }
  return chosen;
}

function describe({ ours, holds }: Outcome): string {
  return `${ours} (${holds ? 'holds' : 'does not hold'})`;
}

function print(name: string, output: Output): void {
  console.log(
    `\n${name}: ${output.title} (${output.skipped ? `skipped. ${output.skipped}` : `${output.seconds.toFixed(1)} s`})`,
  );
  for (const claim of output.claims) {
    const verdict = problemOf(claim, output.datasets.length > 0) ? 'FAIL' : 'ok  ';
    console.log(
      `  ${verdict} [${labelText(claim)}] ${claim.statement}\n       paper: ${claim.paper}\n       ours:  ${describe(claim)}`,
    );
    if (claim.onNull) console.log(`       null:  ${describe(claim.onNull)}`);
  }
  for (const failure of failuresOf(output)) console.log(`  FAIL ${failure}`);
}

function writePreview(name: string, outputs: readonly Output[]): string {
  const css = readFileSync(join(DOCS, '.vitepress/theme/claims.css'), 'utf8');
  const page = `:root{color-scheme:light dark;--rw-paper:Canvas}body{max-width:1000px;margin:auto;padding:12px;font:15px/1.5 Arial,sans-serif}`;
  const sections = outputs.map(({ title, paperFigures, summary, html, claims }) => {
    const heading = [nameFigures(paperFigures), title].filter(Boolean).join(': ');
    return `<h2>${escapeHtml(heading)}</h2><p>${escapeHtml(summary)}</p>${html}${claimsTable(claimRows(claims))}`;
  });
  const path = join(CACHE, 'preview', `${name}.html`);
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(name)}</title>`;
  writeWhole(path, `<!doctype html>${head}<style>${page}${figureCss}${css}</style>${sections.join('\n')}`);
  return path;
}

async function run(method: string, ids: string[]): Promise<void> {
  const runner = await openRunner(method, { ids });
  const outputs: Output[] = [];
  for (const id of ids) {
    try {
      const output = await runner.compute(id);
      print(`${method}/${id}`, output);
      if (failuresOf(output).length) process.exitCode = 1;
      if (output.skipped) continue;
      outputs.push(output);
      writePreview(`${method}/${id}`, [output]);
    } catch (error) {
      console.log(`\n${method}/${id}: FAIL ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
  runner.close();
  const total = (withData: boolean): string =>
    outputs
      .reduce((sum, { seconds, datasets }) => sum + (datasets.length > 0 === withData ? seconds : 0), 0)
      .toFixed(1);
  console.log(`\n${method}: ${total(false)} s without public data, ${total(true)} s on it`);
  console.log(`Preview: ${writePreview(method, outputs)}`);
}

try {
  const { positionals } = parseArgs({ allowPositionals: true });
  if (positionals.length === 0) throw new Error(USAGE);
  for (const [method, ids] of select(positionals)) await run(method, ids);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
