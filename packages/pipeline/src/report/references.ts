import type { Citation } from '@restwave/core';

/** From `Seeber and Michel`, `A, B and C` or `Dellavale D, Troisi Lopez E`. */
function authorsOf({ authors }: Citation): { family: string; initials: string }[] {
  return authors
    .replace(/,? et al\.?$/, ', others')
    .split(/,? and |,? & |[,;] /)
    .map((name) => {
      const [, family = name, initials = ''] = /^(.+) (\p{Lu}{1,3})$/u.exec(name) ?? [];
      return { family, initials };
    });
}

export function citeInFull({ authors, year, title, journal, doi }: Citation): string {
  return [`${authors} (${year})`, title, journal, doi && `doi:${doi}`].filter(Boolean).join('. ');
}

/** `Seeber and Michel, 2021`, or `Lombardi et al., 2023`. */
export function citeInText(citation: Citation): string {
  const names = authorsOf(citation).map(({ family }) => family);
  return `${names.length > 2 || names[1] === 'others' ? `${names[0]} et al.` : names.join(' and ')}, ${citation.year}`;
}

function escapeTex(text: string): string {
  return text.replace(/[\\{}]/g, '').replace(/[&%$#_]/g, '\\$&');
}

export function toBibtex(citation: Citation): string {
  const { year, title, journal = '', doi } = citation;
  const authors = authorsOf(citation);
  const names = authors.map(({ family, initials }) => {
    const name = escapeTex(family);
    if (initials) return `${name}, ${[...initials].join('. ')}.`;
    return name.includes(' ') ? `{${name}}` : name;
  });
  const [, name = journal, volume, number, pages] = /^(.+?) (\d+)(?:\((\w+)\))?(?:, (\S+))?$/.exec(journal) ?? [];
  const fields = {
    author: names.join(' and '),
    // The inner braces keep its capitals.
    title: `{${escapeTex(title)}}`,
    journal: escapeTex(name),
    volume,
    number,
    pages,
    year,
    doi,
  };
  const lines = Object.entries(fields).flatMap(([field, value]) => (value ? [`  ${field} = {${value}}`] : []));
  const key = `${authors[0].family}${year}${title.split(/\W/)[0]}`.normalize('NFD').replace(/\W/g, '').toLowerCase();
  return `@${journal ? 'article' : 'misc'}{${key},\n${lines.join(',\n')}\n}`;
}
