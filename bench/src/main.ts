import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { COMMANDS, type CommandRow } from './commands';
import { timeEwcMeasures, type EwcTimes } from './ewc-times';
import { findPython } from './processes';
import { measureSizes, SIZES, type SizeRow } from './sizes';
import { geometricMean, measureSpeed, tunedGeometricMean, type SpeedRow } from './speed';
import { commandTable, ewcTable, sizeTable, speedTable } from './tables';
import { WORKLOADS } from './workloads';

const USAGE = `npm run bench -- [NAME...] [--sizes] [--repeats N] [--first-release FOLDER] [--json]
Workloads, all by default: ${Object.keys(WORKLOADS).join(', ')}
Commands: ${Object.keys(COMMANDS).join(', ')}
Sizes, all with --sizes: ${Object.keys(SIZES).join(', ')}
The measures of @restwave/ewc against each other: ewc-times`;

function refuse(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments(): { names: string[]; repeats: number; json: boolean; release?: string } {
  const options = {
    json: { type: 'boolean', default: false },
    sizes: { type: 'boolean' },
    'first-release': { type: 'string' },
    repeats: { type: 'string', default: '3' },
  } as const;
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find(
      (name) => name !== 'ewc-times' && !Object.hasOwn({ ...WORKLOADS, ...COMMANDS, ...SIZES }, name),
    );
    if (unknown) refuse(`There is nothing named ${unknown} to measure.`);
    if (!/^[1-9]\d*$/.test(values.repeats))
      refuse(`--repeats takes a positive whole number, but got ${values.repeats}.`);
    const names = [...positionals, ...Object.keys(values.sizes ? SIZES : positionals.length ? {} : WORKLOADS)];
    return { names, repeats: Number(values.repeats), json: values.json, release: values['first-release'] };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function firstRelease(): string {
  if (release && existsSync(join(release, 'packages/cli/dist'))) return release;
  return refuse('Give --first-release FOLDER: a checkout of commit 9c46aec, in which "npm run build" was run.');
}

function recording(): string {
  const path = join(process.env.RESTWAVE_DATA ?? '', 'eegmmidb/S001R02.edf');
  return existsSync(path) ? path : refuse('Set RESTWAVE_DATA, and run: restwave fetch eegmmidb');
}

const { names, repeats, json, release } = readArguments();
const commands: CommandRow[] = [];
const speed: SpeedRow[] = [];
const sizes: SizeRow[] = [];
let ewcTimes: EwcTimes | undefined;
const scratch = mkdtempSync(join(tmpdir(), 'restwave-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
for (const name of names) {
  console.error(`Measuring ${name}`);
  if (name === 'ewc-times') ewcTimes = await timeEwcMeasures(repeats);
  else if (name in COMMANDS)
    commands.push(...(await COMMANDS[name]({ folder: scratch, repeats, firstRelease, recording })));
  else if (name in SIZES) sizes.push(...(await measureSizes(name, scratch)));
  else
    speed.push(
      await measureSpeed(
        name,
        findPython('numpy, scipy') ?? refuse('The baseline needs Python with NumPy and SciPy; PYTHON may name one.'),
        scratch,
        repeats,
      ),
    );
}

const machine = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`;
if (json)
  console.log(
    JSON.stringify(
      {
        machine,
        repeats,
        speed,
        geometricMean: geometricMean(speed),
        tunedGeometricMean: tunedGeometricMean(speed),
        commands,
        sizes,
        ewcTimes,
      },
      null,
      2,
    ),
  );
else
  console.log(
    [
      machine,
      speed.length && speedTable(speed),
      commands.length && commandTable(commands),
      sizes.length && sizeTable(sizes),
      ewcTimes && ewcTable(ewcTimes),
    ]
      .filter(Boolean)
      .join('\n\n'),
  );
process.exitCode = speed.every(({ agrees }) => agrees) ? 0 : 1;
