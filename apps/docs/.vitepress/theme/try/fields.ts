import type { InputSpecs } from '@restwave/core';
import type { OptionSpec } from '@restwave/pipeline';
import { h, type VNode } from 'vue';
import type { Attached, Entered, Form, Typed } from './messages';

const FORMATS = {
  matrix: 'NPY, MAT or a table of text',
  positions: 'A montage file or a table of coordinates',
  annotations: 'EDF+ or a table of events',
};

function field(form: string, name: string, spec: OptionSpec, typed: Typed): VNode {
  const usual = String(spec.default ?? '');
  const set = ({ target }: Event): void => {
    const { value } = target as HTMLInputElement;
    if (value.trim()) typed[name] = value;
    else Reflect.deleteProperty(typed, name);
  };
  const shared = { name: `${form}.${name}`, value: typed[name] ?? '', onInput: set };
  const choices = spec.type === 'boolean' ? ['true', 'false'] : spec.enum?.map(String);
  const input = choices
    ? h('select', shared, [
        h('option', { value: '' }, usual ? `${usual} (default)` : 'default'),
        ...choices.filter((choice) => choice !== usual).map((choice) => h('option', choice)),
      ])
    : h('input', { ...shared, placeholder: usual, spellcheck: false, autocapitalize: 'off' });
  const listed = spec.items?.enum ? `: any of ${spec.items.enum.join(', ')}` : '';
  return h('label', [h('code', name), input, h('small', `${spec.description ?? ''}${listed}`)]);
}

function fileField(form: string, name: string, { type, help }: InputSpecs[string], attached: Attached): VNode {
  const title = h('code', name);
  const hint = h('small', `${help}. ${FORMATS[type]}`);
  if (attached[name]) {
    const onClick = (): boolean => Reflect.deleteProperty(attached, name);
    const remove = h('button', { 'aria-label': `Remove ${attached[name].name}`, onClick }, 'Remove');
    return h('div', [title, h('span', { class: 'attached' }, [attached[name].name, remove]), hint]);
  }
  const onChange = ({ target }: Event): void => {
    const file = (target as HTMLInputElement).files?.[0];
    if (file) attached[name] = file;
  };
  return h('label', [title, h('input', { type: 'file', name: `${form}.${name}`, onChange }), hint]);
}

/** A folded group with a field for each option and further input. It writes into `typed` and `attached`. */
export function fieldsOf({ name, title, options, inputs = {} }: Form, { typed, attached }: Entered): VNode {
  const fields = [
    ...Object.entries(options).map(([option, spec]) => field(name, option, spec, typed)),
    ...Object.entries(inputs).map(([input, spec]) => fileField(name, input, spec, attached)),
  ];
  const changed = Object.keys({ ...typed, ...attached }).join(', ');
  const summary = h('summary', [title, changed && h('small', ` Set: ${changed}`)]);
  return h('details', { key: name }, [summary, h('div', { class: 'fields' }, fields)]);
}
