// The XML in recordings is flat and small, so its elements are found by name, without a tree.
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export function withoutComments(xml: string): string {
  return xml
    .split('<!--')
    .map((part, i) => (i === 0 ? part : part.slice(part.indexOf('-->') + 3)))
    .join('');
}

/** The content of each element of this name. Such elements must not lie inside each other. */
export function elementsOf(xml: string, tag: string): string[] {
  const end = new RegExp(`</(?:\\w+:)?${tag}\\s*>`, 'i');
  const parts = xml.split(new RegExp(`<(?:\\w+:)?${tag}(?:\\s[^<>]*)?>`, 'i')).slice(1);
  return parts.map((part) => part.split(end, 1)[0]);
}

/** The text of the first element of this name. */
export function elementText(xml: string, tag: string): string | undefined {
  const [, data, text] =
    new RegExp(`<(?:\\w+:)?${tag}(?:\\s[^<>]*)?>\\s*(?:<!\\[CDATA\\[(.{0,200}?)\\]\\]>|([^<]*))`, 'is').exec(xml) ?? [];
  const decode = (entity: string, name: string): string => {
    const code = name.startsWith('#') ? Number(name.replace('#', '0')) : NaN;
    return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? entity);
  };
  return (data ?? text?.replace(/&(#?\w+);/g, decode))?.trim();
}
