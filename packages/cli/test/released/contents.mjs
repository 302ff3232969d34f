import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const SHARED = ['--config', 'options.json', '--jobs', '1'];

/** The arguments for each output folder. Region signals have keys of their own. */
export const RUNS = {
  cohort: ['analyze', 's1.edf', 's2.edf', ...SHARED],
  regions: [
    'synchrony',
    'cap1.edf',
    'cap2.edf',
    '--space',
    'source',
    '--grid-points',
    '200',
    '--surrogates',
    '1',
    ...SHARED,
  ],
};

/** The flags in a command's help, each with its choices. */
export function flagsIn(help) {
  const entries = help.split(/\n {2}(?=--[a-z])/).slice(1);
  return entries.flatMap((entry) => {
    const [flag] = entry.split(/\s/, 1);
    const choices = entry.includes('<choice>')
      ? /\(([^()]*?)(; default.*)?\)[^()]*$/.exec(entry.split('\n\n')[0].replace(/\s+/g, ' '))[1]
      : '';
    return [
      flag,
      ...choices
        .split(', ')
        .filter(Boolean)
        .map((choice) => `${flag} ${choice}`),
    ];
  });
}

/** The path to each value. The items of a list share one path, and an array counts as one value however it is stored. */
function pathsOf(value, path) {
  if (typeof value !== 'object' || value === null || 'npy' in value) return [path];
  if (Array.isArray(value)) return [path, ...value.flatMap((item) => pathsOf(item, path))];
  return [path, ...Object.entries(value).flatMap(([key, item]) => pathsOf(item, `${path}.${key}`))];
}

/** Every key of the results below a folder, and every column of their tables, by method. */
export function keysBelow(folder) {
  const keys = readdirSync(folder, { recursive: true }).flatMap((name) => {
    const [owner, ...rest] = name.split(sep);
    const prefix = `${owner === 'group' ? 'group/' : ''}${rest.join('/')}`;
    const read = () => readFileSync(join(folder, name), 'utf8');
    if (name.endsWith('.csv'))
      return read()
        .split('\n', 1)[0]
        .split(',')
        .map((column) => `${prefix}:${column}`);
    return name.endsWith('result.json') ? pathsOf(JSON.parse(read()), prefix.replace('/result.json', '')) : [];
  });
  return [...new Set(keys)].sort();
}
