import { element, escapeText, textElement } from '../markup';
import { fold } from './parts';
import type { Term } from './types';

/** Turns plain text into markup in which the first use of each term leads to its definition. */
export type Linker = (text: string) => string;

export const GLOSSARY = { id: 'rw-glossary', title: 'Glossary' };

export interface Glossary {
  /** A linker that has met no term yet. Each chapter takes its own. */
  createLinker(): Linker;
  /** The definitions of the terms that were linked; nothing if there are none. */
  render(): string;
}

export function createGlossary(terms: readonly Term[]): Glossary {
  const forms = new Map(
    terms.flatMap(({ term, forms = [] }, i) => [term, ...forms].map((form) => [form.toLowerCase(), i])),
  );
  const choices = [...forms.keys()]
    .sort((a, b) => b.length - a.length)
    .map((form) => form.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const pattern = new RegExp(`(?<![\\p{L}\\d-])((?:${choices.join('|') || '(?!)'})s?)(?![\\p{L}\\d-])`, 'iu');
  const used = new Set<number>();
  return {
    createLinker() {
      const linked = new Set<number>();
      const mark = (piece: string, place: number): string => {
        const word = piece.toLowerCase();
        const index = place % 2 ? (forms.get(word) ?? forms.get(word.slice(0, -1))) : undefined;
        if (index === undefined || linked.has(index)) return escapeText(piece);
        linked.add(index);
        used.add(index);
        return textElement('a', piece, { class: 'rw-term', href: `#rw-term-${index}`, title: terms[index].definition });
      };
      return (text) => text.split(pattern).map(mark).join('');
    },
    render() {
      if (used.size === 0) return '';
      const entries = terms.map(({ term, definition }, i) =>
        used.has(i) ? textElement('dt', term, { id: `rw-term-${i}` }) + textElement('dd', definition) : '',
      );
      const definitions = fold('The terms in this report', element('dl', { class: 'rw-terms' }, entries));
      return element('section', { id: GLOSSARY.id }, textElement('h2', GLOSSARY.title) + definitions);
    },
  };
}
