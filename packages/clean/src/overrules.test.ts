import { expect, it } from 'vitest';
import { parseOverrules } from '.';

it('reads lines as people type them', () => {
  const text =
    '\uFEFF# a note\r\nKeep channel EEG T7  # it looks fine\r\n\n\tremove span 12,5 - 14 s\nremove component 3\rkeep component 4 at Fp1';
  expect(parseOverrules(text)).toEqual([
    { action: 'keep', kind: 'channel', name: 'EEG T7' },
    { action: 'remove', kind: 'span', from: 12.5, to: 14 },
    { action: 'remove', kind: 'component', number: 3 },
    { action: 'keep', kind: 'component', number: 4, peak: 'Fp1' },
  ]);
});

it.each([
  'drop channel T7',
  'keep T7',
  'remove span 14 to 12',
  'remove span 12',
  'keep component 0',
  'keep component 2, 3',
])('refuses "%s" with its line', (line) =>
  expect(() => parseOverrules(`\n${line}`)).toThrow(`Line 2 of the overrules is "${line}"`),
);
