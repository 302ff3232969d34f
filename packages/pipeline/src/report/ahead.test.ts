import { createRandom, createRecording, defineMethod } from '@restwave/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createChapterDrawer, reportRecording, runMethod } from '../index';

const figure = (title, values) => ({
  title,
  panels: [
    {
      kind: 'chart',
      x: { label: 'Time', unit: 's' },
      y: { label: 'Level', unit: 'V' },
      layers: [{ kind: 'line', x: [0, 1, 2], y: Float64Array.from(values) }],
    },
  ],
});
const method = defineMethod({
  name: 'level',
  title: 'Level',
  summary: '',
  version: '1.0.0',
  citation: { authors: 'Restwave', year: 2026, title: 'Level' },
  options: z.strictObject({}),
  preprocessing: () => [],
  run: async ({ data }) => ({ first: data[0][0] }),
  test: async () => ({
    questions: [{ id: 'high', statement: 'It is high', measure: 'Level', nullKind: 'shared-phase' }],
    observed: { high: 1 },
    async *draws(count) {
      for (let i = 0; i < count; i++) yield { high: i / 1000 };
    },
  }),
  describe: ({ first }, _channels, _options, findings = []) => [
    {
      title: 'Found',
      paragraphs: [`There are ${findings.length} findings.`],
      figures: [figure('Plain', [first, NaN, 1]), figure('Judged', [first, 0, findings.length])],
    },
  ],
  measures: () => ({}),
});
const recording = createRecording([createRandom(0).normals(500)], { sampleRate: 100 });

async function runInTwoSteps() {
  let untested;
  const stored = await runMethod(recording, method, { onUntested: (result) => (untested = result) });
  return { untested, stored };
}

test('figures that are drawn before the test are kept, unless its findings change them', async () => {
  const { untested, stored } = await runInTwoSteps();
  const draw = createChapterDrawer(method);
  const [early] = await draw(untested);
  const sections = await draw(stored);
  expect(sections[0].figures.map((own, i) => own === early.figures[i])).toEqual([true, false]);
  const outcome = { method, status: 'done', stored };
  expect(reportRecording('a', [{ ...outcome, sections }])).toBe(reportRecording('a', [outcome]));
});

test('a drawing that is overtaken gives nothing', async () => {
  const { untested, stored } = await runInTwoSteps();
  const draw = createChapterDrawer(method);
  const [early, late] = await Promise.all([draw(untested), draw(stored)]);
  expect(early).toBeUndefined();
  expect(late[0].paragraphs).toEqual(['There are 1 findings.']);
});
