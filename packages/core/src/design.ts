/** Factors and covariates by name. `null` is a missing value. */
export type Variables = Readonly<Record<string, string | number | null>>;

/** One row of a design table. A row without a `recording` speaks of all its subject's recordings. */
export interface DesignRow {
  readonly recording?: string;
  readonly subject?: string;
  readonly variables: Variables;
  /** Where it is written, for messages: `row 3 of design.csv`. */
  readonly place?: string;
}

/** A recording's place in a study. */
export interface DesignEntry extends DesignRow {
  readonly recording: string;
  readonly subject: string;
  /** For a part of a recording, such as one sleep stage: the name of the whole. */
  readonly partOf?: string;
}

/** The items of each person, in order of first appearance. An item without a `person` is alone. */
export function groupByPerson<Item extends { readonly person?: string }>(items: readonly Item[]): Item[][] {
  const people = new Map<string | Item, Item[]>();
  for (const item of items) {
    const key = item.person ?? item;
    people.set(key, [...(people.get(key) ?? []), item]);
  }
  return [...people.values()];
}

/** An average in which each person counts once: it is taken of each person's items, and then of those averages. */
export function averagePeople<Item extends { readonly person?: string }, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value | null,
  average: (values: Value[]) => Value,
): Value {
  const people = groupByPerson(items).map((own) => own.map(valueOf).filter((value) => value !== null));
  return average(people.filter((own) => own.length).map((own) => (own.length > 1 ? average(own) : own[0])));
}
