import { optionsFromText, optionSpecs, type OptionSpec } from '@restwave/core';
import { Option, type Command } from 'commander';
import type { z } from 'zod';
import { kebab } from './usage';

export type Values = Record<string, unknown>;

function placeholder(spec: OptionSpec): string {
  if (spec.anyOf) return spec.anyOf.length === 1 ? placeholder(spec.anyOf[0]) : 'value';
  if (spec.prefixItems) return spec.prefixItems.length === 2 ? 'low,high' : spec.prefixItems.map(placeholder).join(',');
  if (spec.type === 'array') return 'a,b';
  return spec.enum ? 'choice' : spec.type === 'string' ? 'text' : spec.type === 'integer' ? 'n' : 'number';
}

function flagFor(name: string, spec: OptionSpec): Option {
  const help = (spec.description ?? '').replace(/\.$/, '');
  if (spec.type === 'boolean')
    return new Option(`--${spec.default ? 'no-' : ''}${kebab(name)}`, spec.default ? `Turn off: ${help}` : help);
  const choices = (spec.enum ?? spec.items?.enum)?.join(', ');
  const usual = spec.default === undefined ? '' : String(spec.default);
  const notes = [choices, usual && `default: ${usual.length > 70 ? `${usual.slice(0, 70)}…` : usual}`]
    .filter(Boolean)
    .join('; ');
  return new Option(`--${kebab(name)} <${placeholder(spec)}>`, notes ? `${help} (${notes})` : help);
}

/** Adds a kebab-case flag for each option of a schema, under a heading in the help. */
export function addFlags(command: Command, schema: z.ZodObject, heading: string): Command {
  for (const [name, spec] of Object.entries(optionSpecs(schema)))
    command.addOption(flagFor(name, spec).helpGroup(`${heading}:`));
  return command;
}

/** The named options that were typed on the command line, as typed. */
export function typedFlags(command: Command, names: readonly string[]): Values {
  return Object.fromEntries(
    names.flatMap((name) =>
      command.getOptionValueSource(name) === 'cli' ? [[name, command.getOptionValue(name)]] : [],
    ),
  );
}

/** A schema's options from the command line, over those of a config file. */
export function collectFlags(command: Command, schema: z.ZodObject, config: Values = {}): Values {
  const names = Object.keys(schema.shape);
  const configured = Object.fromEntries(Object.entries(config).filter(([name]) => names.includes(name)));
  return optionsFromText(schema, { ...configured, ...typedFlags(command, names) });
}
