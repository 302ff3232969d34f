export function all<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found[] {
  return [...within.querySelectorAll<Found>(selector)];
}

export function button(text: string, action: () => unknown, label?: string): HTMLButtonElement {
  const control = Object.assign(document.createElement('button'), { type: 'button', textContent: text });
  if (label) control.ariaLabel = label;
  control.addEventListener('click', action);
  return control;
}

/** The data that the report's writer packed into an attribute. */
export async function unpack<Value>(packed = ''): Promise<Value> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).json();
}
