import type { Fiducials, RigidTransform } from './anatomy';
import type { Matrix } from './matrix';
import type { Position } from './positions';

/** One loop of a sensor. The sensor reads the sum over its coils of the field along `normal`. */
export interface Coil {
  readonly position: Position;
  readonly normal: Position;
  /** In square metres. */
  readonly area: number;
  readonly turns: number;
}

/** One MEG channel's sensor, in the device's frame and in metres. */
export interface MegSensor {
  /** Of its channel. */
  readonly name: string;
  /** It lies far from the head, and measures the noise of the room. */
  readonly isReference: boolean;
  /** FIF's number for its design: 3012 is a planar gradiometer, and 5001 CTF's axial one. */
  readonly coilType: number;
  readonly position: Position;
  /** Its x, y and z axes. The field is measured along z, and a planar gradient along x. */
  readonly axes: readonly [Position, Position, Position];
  /** Where the file describes each loop, as CTF's does. */
  readonly coils?: readonly Coil[];
}

/** A synthetic gradiometer: at this grade, each sensor is its raw signal minus the weighted reference signals. */
export interface Compensation {
  readonly grade: number;
  readonly sensors: readonly string[];
  readonly references: readonly string[];
  /** Sensor × reference, for signals in tesla. */
  readonly weights: Matrix;
}

/** What a head model needs to know of an MEG system. It lists every sensor of the file, chosen or not. */
export interface MegSystem {
  readonly sensors: readonly MegSensor[];
  /** Absent where the head was not located. */
  readonly deviceToHead?: RigidTransform;
  /** The grade of compensation that the stored samples have. 0 is none. */
  readonly compensationGrade: number;
  /** The grades whose weights were read. */
  readonly compensations: readonly Compensation[];
}

/** What was digitised on a head, in the head frame. */
export interface HeadShape {
  readonly fiducials?: Fiducials;
  /** On the scalp, with any electrodes and head coils. */
  readonly points: readonly Position[];
}

/** Patterns over the sensors. Each vector has a weight for each named channel. */
export interface SensorMaps {
  readonly name: string;
  readonly channels: readonly string[];
  readonly vectors: readonly (readonly number[])[];
}

/** What a head model needs beyond the channels. It names its channels, so it holds for any choice of them. */
export interface SensorDetails {
  /** The MEG sensors and the head's place among them, from a CTF or FIF file. */
  readonly meg?: MegSystem;
  readonly headShape?: HeadShape;
  /** Those of a FIF file. Reading does not apply them; `@restwave/clean` and an inverse do. */
  readonly projectors?: readonly (SensorMaps & { readonly applied: boolean })[];
  /** The maps whose signals cleaning took out or replaced. They no longer say anything about the brain. */
  readonly removedMaps?: readonly SensorMaps[];
}

/** A recording's {@link SensorDetails} alone. `infoOf` leaves them out, so that stored results stay small. */
export function sensorDetailsOf({ meg, headShape, projectors, removedMaps }: SensorDetails): SensorDetails {
  return Object.fromEntries(Object.entries({ meg, headShape, projectors, removedMaps }).filter(([, value]) => value));
}
