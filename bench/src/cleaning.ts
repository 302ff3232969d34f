// Measures cleaning on public recordings, and prints the tables of the guide.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatNumber, mean, sum } from '@restwave/core';
import { readRecording } from '@restwave/io/node';
import { matchEeglab, raceIca } from './cleaning/ica';
import { EVENTS, measurePeaks, type EventKind, type Peaks } from './cleaning/peaks';
import { HELD_OUT, measureRecovery, type Recovery } from './cleaning/recovery';
import { findPython } from './processes';
import { markdown } from './tables';

const data = process.env.RESTWAVE_DATA ?? '';
const TUTORIAL = 'formats/eeglab/test_raw.set';
const TUTORIAL_ICA = 'ica/eeglab_data_epochs_ica.set';

const percent = (share: number): string => `${(100 * share).toFixed(1).replace('-', '−')}%`;

function isThere(path: string): boolean {
  const found = existsSync(join(data, path));
  if (!found) console.error(`Left out ${path}: it is not in RESTWAVE_DATA.`);
  return found;
}

function filesIn(folder: string, pattern: RegExp): string[] {
  const names = isThere(folder) ? readdirSync(join(data, folder)) : [];
  return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
}

async function recovery(): Promise<string> {
  const subjects: Recovery[] = [];
  for (const subject of HELD_OUT) subjects.push(await measureRecovery(data, subject));
  const change = (name: string, state: keyof Recovery): string => {
    const changes = subjects.map((subject) => subject[state][name] / subject.original[name] - 1);
    return `${percent(mean(changes))} (${percent(mean(changes.map(Math.abs)))})`;
  };
  return markdown([
    [
      'Measure',
      'With artefacts',
      'With artefacts, cleaned',
      'The same, no dead electrode',
      'Original, one electrode rebuilt',
      'Original, cleaned',
    ],
    ...Object.keys(subjects[0].original).map((name) => [
      name,
      change(name, 'spoilt'),
      change(name, 'spoiltCleaned'),
      change(name, 'liveCleaned'),
      change(name, 'rebuilt'),
      change(name, 'originalCleaned'),
    ]),
  ]);
}

function peakRow(name: string, all: readonly Peaks[]): string[] {
  const found = all.filter(({ count, uncut }) => count > 0 && uncut > 0);
  const heights = found.map(({ height }) => height);
  const count = sum(all.map((peaks) => peaks.count));
  const cut = 1 - sum(found.map((peaks) => peaks.count * peaks.uncut)) / count;
  const range = `${percent(Math.min(...heights))} to ${percent(Math.max(...heights))}`;
  return [name, String(found.length), String(count), percent(mean(heights)), range, percent(cut)];
}

async function peaks(): Promise<string> {
  const tutorialBlinks = { ...EVENTS.blinks, sites: ['ch1'] };
  const tutorialAlpha = { ...EVENTS.alpha, sites: ['ch30', 'ch31', 'ch32'] };
  const groups: [string[], Record<string, EventKind>][] = [
    [filesIn('eegmmidb', /R01\.edf$/), { 'Blinks, eegmmidb': EVENTS.blinks, 'Alpha, eyes open': EVENTS.alpha }],
    [[TUTORIAL].filter(isThere), { 'Blinks, EEGLAB': tutorialBlinks, 'Alpha, EEGLAB': tutorialAlpha }],
    [filesIn('eegmmidb', /R02\.edf$/), { 'Alpha, eyes closed': EVENTS.alpha }],
    // The rules were tuned on S00 to S02.
    [filesIn('nrem', /^S(?!0[0-2])\d+_N[23]\.edf$/), { 'Slow waves': EVENTS.slowWaves, Spindles: EVENTS.spindles }],
  ];
  const rows = [['Events', 'Recordings', 'Peaks', 'Height left', 'Range of recordings', 'Cut out']];
  for (const [files, kinds] of groups.filter(([own]) => own.length > 0)) {
    const measured: Peaks[][] = [];
    for (const file of files)
      measured.push(await measurePeaks(await readRecording(join(data, file)), Object.values(kinds)));
    rows.push(
      ...Object.keys(kinds).map((name, k) =>
        peakRow(
          name,
          measured.map((own) => own[k]),
        ),
      ),
    );
  }
  return markdown(rows);
}

async function ica(): Promise<string> {
  const python = findPython('mne, scipy');
  if (!python) return 'The comparison needs Python with MNE; PYTHON may name one.';
  const folder = mkdtempSync(join(tmpdir(), 'restwave-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const rows = [['Recording', 'Components × samples', 'MNE', 'Restwave', 'Ratio', 'Likelihood: MNE, ours']];
  for (const file of ['eegmmidb/S003R01.edf', 'eegmat/Subject04_1.edf', TUTORIAL].filter(isThere)) {
    const race = await raceIca(await readRecording(join(data, file)), python, folder);
    rows.push([
      file,
      `${race.components} × ${formatNumber(race.samples)}`,
      `${formatNumber(race.mneSeconds, 2)} s`,
      `${formatNumber(race.seconds, 2)} s`,
      `${formatNumber(race.mneSeconds / race.seconds, 2)}×`,
      `${race.mneLikelihood.toFixed(4)}, ${race.likelihood.toFixed(4)}`,
    ]);
  }
  const matches = isThere(TUTORIAL_ICA) ? await matchEeglab(join(data, TUTORIAL_ICA)) : [];
  const lines = matches.map(({ number, peak, r }) => `EEGLAB's component ${number}, at ${peak}: r = ${r.toFixed(3)}`);
  return [markdown(rows), ...lines].join('\n');
}

const PARTS: Record<string, () => Promise<string>> = { recovery, peaks, ica };
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!data || names.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`RESTWAVE_DATA=FOLDER npm run bench:cleaning -- [${Object.keys(PARTS).join('|')}]...`);
  process.exit(2);
}
for (const name of names) console.log(`${await PARTS[name]()}\n`);
