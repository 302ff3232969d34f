/** The null recordings on which each claim is computed a second time. */
export const NULLS = {
  'shared-phase':
    'one shared-phase surrogate of each recording. It keeps every spectrum and all volume conduction, and has no bursts',
  'independent-sources':
    'Gaussian noise from independent dipoles in a spherical head, with their power matched to each recording in five ' +
    'bands. It keeps the volume conduction, and has no coupling',
} as const;

export type NullKind = keyof typeof NULLS;

/** A shared-phase surrogate keeps every cross-spectrum, so it is no null for a method that measures linear coupling. */
export function nullOf(method: string): NullKind {
  return ['ewc', 'synchrony'].includes(method) ? 'independent-sources' : 'shared-phase';
}
