import type { Series, Site } from './figure';
import type { Matrix } from './matrix';

/** Values of one recording that a comparison tests place by place. NaN marks a place without an estimate. */
export type ResultMap = {
  /** Unique within the method: `sgdcByChannel`. */
  readonly name: string;
  /** What the values are: `Group delay consistency`. */
  readonly label: string;
  readonly unit?: string;
} & (
  | { readonly by: 'channel'; readonly sites: readonly Site[]; readonly values: Series }
  /** In hertz, ascending. Only those that every recording has are compared, so use a fixed grid. */
  | { readonly by: 'frequency'; readonly frequencies: Series; readonly values: Series }
  /** Site × site. Unless the rows are sources and the columns targets, only the upper triangle counts. */
  | { readonly by: 'pair'; readonly sites: readonly Site[]; readonly values: Matrix; readonly directed?: boolean }
);
