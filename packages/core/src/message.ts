/** An option that a message names, perhaps with the value to give it. */
export interface OptionField {
  readonly option: string;
  readonly value?: string | number;
}

/** Text, or text around fields that each host words in its own way. */
export type Message =
  string | readonly (string | OptionField | { readonly path: string } | { readonly dataset: string })[];

/** How a host words the fields of a message. */
export interface Wording {
  /** By default `option "sampleRate"`. A command line would give its flag. */
  option?(field: OptionField): string;
  /** By default the whole path. */
  path?(path: string): string;
  /** How to fetch a dataset: by default `fetchDataset('caps')`. A command line would give its command. */
  dataset?(name: string): string;
}

function wordOption({ option, value }: OptionField, first: boolean): string {
  const named = `${first ? 'Option' : 'option'} "${option}"`;
  return value === undefined ? named : `${named} as ${JSON.stringify(value)}`;
}

/** A message as text, in a host's words. */
export function wordMessage(message: Message, wording: Wording = {}): string {
  if (typeof message === 'string') return message;
  const words = message.map((part, i) => {
    if (typeof part === 'string') return part;
    if ('path' in part) return wording.path?.(part.path) ?? part.path;
    if ('dataset' in part) return wording.dataset?.(part.dataset) ?? `fetchDataset('${part.dataset}')`;
    return wording.option?.(part) ?? wordOption(part, i === 0);
  });
  return words.join('');
}
