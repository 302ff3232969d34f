import {
  createMatrix,
  type Compensation,
  type MegSensor,
  type MegSystem,
  type Position,
  type RigidTransform,
} from '@restwave/core';
import { cross, dot, minus, times, unitVector } from '../../positions/frame';
import { SENSOR_KINDS, withoutSerial, type Resources, type Sensor } from './resources';

/** FIF's numbers for CTF's sensors. */
const COIL_TYPES = { gradiometer: 5001, referenceMagnetometer: 5002, referenceAxial: 5003, referencePlanar: 5004 };
const { meg: MEG, referenceMagnetometer, referenceGradiometer } = SENSOR_KINDS;

export function isReferenceSensor({ kind }: Sensor): boolean {
  return kind === referenceMagnetometer || kind === referenceGradiometer;
}

/** A round coil has no x axis of its own, so any direction across it will do. */
function axesAround(z: Position, across: Position = Math.abs(z[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]): MegSensor['axes'] {
  const x = unitVector(minus(across, times(z, dot(across, z))));
  return [x, cross(z, x), z];
}

function describeSensor(sensor: Sensor): MegSensor {
  const { name, kind, coils } = sensor;
  const [{ position, normal }, second] = coils;
  const described = { name, isReference: isReferenceSensor(sensor), position, axes: axesAround(normal), coils };
  if (kind === MEG) return { ...described, coilType: COIL_TYPES.gradiometer };
  if (kind === referenceMagnetometer || !second) return { ...described, coilType: COIL_TYPES.referenceMagnetometer };
  const baseline = minus(position, second.position);
  if (Math.abs(dot(unitVector(baseline), normal)) > 0.5) return { ...described, coilType: COIL_TYPES.referenceAxial };
  // Its coils lie side by side, and its place is between them.
  const middle = minus(position, times(baseline, 0.5));
  return { ...described, coilType: COIL_TYPES.referencePlanar, position: middle, axes: axesAround(normal, baseline) };
}

function compensationOf({ sensors, balances }: Resources, grade: number): Compensation[] {
  const weightsOf = new Map(
    balances.filter(({ kind }) => kind === `G${grade}BR`).map(({ sensor, weights }) => [sensor, weights]),
  );
  const rows = sensors.filter(({ kind, name }) => kind === MEG && weightsOf.has(withoutSerial(name)));
  if (rows.length === 0) return [];
  const used = new Set([...weightsOf.values()].flatMap((weights) => [...weights.keys()]));
  const columns = sensors.filter(({ name }) => used.has(withoutSerial(name)));
  const weights = createMatrix(rows.length, columns.length, (i, j) => {
    const inQuanta = weightsOf.get(withoutSerial(rows[i].name))?.get(withoutSerial(columns[j].name)) ?? 0;
    return (inQuanta * columns[j].properGain) / rows[i].properGain;
  });
  return [{ grade, sensors: rows.map(({ name }) => name), references: columns.map(({ name }) => name), weights }];
}

export function describeMegSystem(resources: Resources, deviceToHead?: RigidTransform): MegSystem | undefined {
  const sensors = resources.sensors.filter(
    (each) => (each.kind === MEG || isReferenceSensor(each)) && each.coils.length > 0,
  );
  if (sensors.length === 0) return undefined;
  return {
    sensors: sensors.map(describeSensor),
    deviceToHead,
    compensationGrade: sensors.find(({ kind }) => kind === MEG)?.grade ?? 0,
    compensations: [1, 2, 3].flatMap((grade) => compensationOf(resources, grade)),
  };
}
