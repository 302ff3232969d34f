// These were first released here. They live in core, so that a host can read its flags without loading the methods.
import { optionsFromText as fromText, optionSpecs as specs, type OptionSpec as Spec } from '@restwave/core';

/** The part of JSON Schema that describes an option. */
export type OptionSpec = Spec;

/** The same as in `@restwave/core`. */
export const optionSpecs: typeof specs = specs;

/** The same as in `@restwave/core`. */
export const optionsFromText: typeof fromText = fromText;
