import { z } from 'zod';

/** The part of JSON Schema that describes an option. */
export interface OptionSpec {
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly default?: unknown;
  readonly enum?: readonly unknown[];
  readonly items?: OptionSpec;
  readonly prefixItems?: readonly OptionSpec[];
  readonly anyOf?: readonly OptionSpec[];
}

/** Each option's type, default and help, for a host that makes flags or a form of them. */
export function optionSpecs(schema: z.ZodObject): Record<string, OptionSpec> {
  return (z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }).properties ?? {}) as Record<
    string,
    OptionSpec
  >;
}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Text as the type that an option wants. Text that does not fit stays text, for the schema to refuse by name. */
function fromText(text: string, spec: OptionSpec = {}): unknown {
  const choices = spec.anyOf ?? [spec];
  const accepts = (type: string): OptionSpec | undefined =>
    choices.find((choice) => [choice.type].flat().includes(type));
  const word = text.trim();
  if ((accepts('number') ?? accepts('integer')) && NUMBER.test(word)) return Number(word);
  if (accepts('boolean') && (word === 'true' || word === 'false')) return word === 'true';
  const list = accepts('array');
  if (!list || choices.some((choice) => choice.enum?.includes(word))) return word;
  return word ? word.split(',').map((part, i) => fromText(part, list.prefixItems?.[i] ?? list.items)) : [];
}

/** Converts the values that are text, as typed into a flag or a form, to their options' types. Lists have commas. */
export function optionsFromText(
  schema: z.ZodObject,
  values: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  const specs = optionSpecs(schema);
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      typeof value === 'string' ? fromText(value, specs[name]) : value,
    ]),
  );
}
