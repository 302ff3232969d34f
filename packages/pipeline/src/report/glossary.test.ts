import { expect, test } from 'vitest';
import { GLOSSARY } from './glossary';

// After a change to the list, run this file with --update.
test("the docs' glossary is that of the report", async () => {
  const entries = GLOSSARY.map(({ term, definition }) => `**${term}.** ${definition}\n`);
  const page = [
    '---\norder: 50\n---\n',
    '# Glossary\n',
    'Each report also defines the terms that it uses.\n',
    ...entries,
  ];
  await expect(page.join('\n')).toMatchFileSnapshot('../../../../apps/docs/guide/glossary.md');
});
