import type { Spectra } from '../spectra';

/** How the regions were estimated from the sensors. */
export interface Estimate {
  readonly sensors: readonly string[];
  /** The number of independent signals among them. */
  readonly rank: number;
  readonly points: number;
  /** For each region, the share of its estimate's power that comes from other regions, if all are equally active. */
  readonly crossTalk: Float64Array;
}

/** What `atlas/result.json` holds under `results`. */
export interface AtlasResult extends Spectra {
  /** `null` for signals that were estimated elsewhere. */
  readonly estimate: Estimate | null;
}
