import { expect, test } from 'vitest';
import { citeInText, toBibtex } from './references';

test.each([
  ['Seeber and Michel', 'Seeber and Michel', 'Seeber and Michel'],
  [
    'Dellavale D, Troisi Lopez EA, Romano A',
    'Dellavale et al.',
    'Dellavale, D. and Troisi Lopez, E. A. and Romano, A.',
  ],
  ['Madan Mohan et al.', 'Madan Mohan et al.', '{Madan Mohan} and others'],
])('the authors %s are cited in text and as BibTeX', (authors, short, bibtex) => {
  const citation = { authors, year: 2020, title: 'R&D {of} 5%', journal: 'PLoS ONE 15(5), e1' };
  expect(citeInText(citation)).toBe(`${short}, 2020`);
  expect(toBibtex(citation)).toContain(
    `author = {${bibtex}},\n  title = {{R\\&D of 5\\%}},\n  journal = {PLoS ONE},\n  volume = {15},\n  number = {5},\n  pages = {e1},`,
  );
});
