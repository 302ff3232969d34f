import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { timeEwcMeasures, type EwcTimes } from './ewc-times';
import { findPython } from './processes';
import { measureSizes, SIZES, type SizeRow } from './sizes';
import { geometricMean, measureSpeed, tunedGeometricMean, type SpeedRow } from './speed';
import { ewcTable, sizeTable, speedTable } from './tables';
import { WORKLOADS } from './workloads';

const USAGE = `npm run bench -- [NAME...] [--sizes] [--repeats N] [--json]
Workloads, all by default: ${Object.keys(WORKLOADS).join(', ')}
Sizes, all with --sizes: ${Object.keys(SIZES).join(', ')}
The measures of @restwave/ewc against each other: ewc-times`;

function refuse(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments(): { names: string[]; repeats: number; json: boolean } {
  const options = {
    json: { type: 'boolean', default: false },
    sizes: { type: 'boolean' },
    repeats: { type: 'string', default: '3' },
  } as const;
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find(
      (name) => name !== 'ewc-times' && !Object.hasOwn({ ...WORKLOADS, ...SIZES }, name),
    );
    if (unknown) refuse(`There is nothing named ${unknown} to measure.`);
    if (!/^[1-9]\d*$/.test(values.repeats))
      refuse(`--repeats takes a positive whole number, but got ${values.repeats}.`);
    const names = [...positionals, ...Object.keys(values.sizes ? SIZES : positionals.length ? {} : WORKLOADS)];
    return { names, repeats: Number(values.repeats), json: values.json };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { names, repeats, json } = readArguments();
const speed: SpeedRow[] = [];
const sizes: SizeRow[] = [];
let ewcTimes: EwcTimes | undefined;
const scratch = mkdtempSync(join(tmpdir(), 'restwave-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
for (const name of names) {
  console.error(`Measuring ${name}`);
  if (name === 'ewc-times') ewcTimes = await timeEwcMeasures(repeats);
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
        sizes,
        ewcTimes,
      },
      null,
      2,
    ),
  );
else
  console.log(
    [machine, speed.length && speedTable(speed), sizes.length && sizeTable(sizes), ewcTimes && ewcTable(ewcTimes)]
      .filter(Boolean)
      .join('\n\n'),
  );
process.exitCode = speed.every(({ agrees }) => agrees) ? 0 : 1;
