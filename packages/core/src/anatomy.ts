import type { Matrix } from './matrix';
import type { Position } from './positions';

/** Left or right, as FreeSurfer and MNE write them. */
export type Hemisphere = 'lh' | 'rh';

/** A rigid change of frame: a point becomes `rotation` times the point, plus `translation`. */
export interface RigidTransform {
  /** Row by row. */
  readonly rotation: readonly [Position, Position, Position];
  /** In metres. */
  readonly translation: Position;
}

/** The nasion and the points before the ears, which define the head frame. */
export type Fiducials = Readonly<Record<'nasion' | 'left' | 'right', Position>>;

/** A mesh of triangles. */
export interface Surface {
  /** Vertices × 3, in metres. */
  readonly vertices: Matrix;
  /** Three vertex indices for each triangle, anticlockwise as seen from outside. */
  readonly triangles: Uint32Array;
}

/** The cortex of one hemisphere, divided by an atlas. */
export interface CorticalSurface {
  /** The boundary of the white matter, on which the dipoles lie. */
  readonly white: Surface;
  /** The same vertices with the folds smoothed out, for pictures. */
  readonly inflated?: Surface;
  /** For each vertex; positive in a sulcus. */
  readonly sulcalDepth?: Float64Array;
  /** For each vertex, its region's index in the cortex's `regions`, or -1 on the medial wall. */
  readonly labels: Int32Array;
}

/** Both hemispheres, divided by one atlas. */
export interface Cortex extends Readonly<Record<Hemisphere, CorticalSurface>> {
  /** Such as `desikan`. */
  readonly atlas: string;
  /** Named as MNE names them, such as `cuneus-lh`. The left hemisphere's come first. */
  readonly regions: readonly string[];
}

/** A template's or a person's head. All places are in its MRI frame, in metres. */
export interface Anatomy {
  /** Such as `fsaverage`. */
  readonly subject: string;
  /** A template is scaled to the head that it stands for. A person's own head keeps its size. */
  readonly isTemplate?: boolean;
  readonly cortex: Cortex;
  readonly scalp: Surface;
  readonly innerSkull: Surface;
  readonly outerSkull?: Surface;
  readonly fiducials?: Fiducials;
  /** From a recording's head frame, where it was coregistered elsewhere. Sensors are then not fitted again. */
  readonly headToMri?: RigidTransform;
  /** The 10-05 electrodes on this scalp, where they are known. */
  readonly electrodes?: readonly { readonly name: string; readonly position: Position }[];
}

/** A leadfield of sensors × 3·points that was made elsewhere, with its points. All is in the MRI frame. */
export interface ForwardModel extends Matrix {
  /** The sensors. */
  readonly rowNames: readonly string[];
  readonly points: readonly {
    readonly position: Position;
    /** These two are absent for a point in a volume. */
    readonly normal?: Position;
    /** Its `index` among so many vertices of the white surface. */
    readonly vertex?: { readonly hemisphere: Hemisphere; readonly index: number; readonly among: number };
  }[];
}

/** Keeps matrices that are slow to make, by a key of letters, digits and hyphens. A `Map` is one. */
export interface MatrixCache {
  get(key: string): Matrix | undefined | Promise<Matrix | undefined>;
  set(key: string, matrix: Matrix): unknown;
}
