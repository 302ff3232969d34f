import { RestwaveError, type MegSensor, type Position } from '@restwave/core';
import { moved, weightedSum } from './vectors';

/** A sensor reads the weighted sum of the field along its z axis at some points. */
export interface CoilPoint {
  readonly position: Position;
  readonly weight: number;
}

/** A loop's points in the sensor's own frame, in millimetres. Four are exact for a field that is cubic across it. */
type Loop = readonly Position[];

function rectangle(width: number, height = width): Loop {
  const gauss = 1 / Math.sqrt(12);
  return [-gauss, gauss].flatMap((x) => [-gauss, gauss].map((y): Position => [x * width, y * height, 0]));
}

function disc(diameter: number): Loop {
  return rectangle((diameter * Math.sqrt(3)) / 2);
}

function magnetometer(loop: Loop, shift: Position = [0, 0, 0], gain = 1): CoilPoint[] {
  return loop.map((point) => ({ position: moved(point, shift, 1), weight: gain / loop.length }));
}

/** In tesla: the field in the lower loop, less that in the upper. */
function axial(loop: Loop, baseline: number): CoilPoint[] {
  return [...magnetometer(loop), ...magnetometer(loop, [0, 0, baseline], -1)];
}

function sideBySide(loop: Loop, baseline: number, gain = 1): CoilPoint[] {
  return [1, -1].flatMap((side) => magnetometer(loop, [(side * baseline) / 2, 0, 0], side * gain));
}

/** In tesla per metre: the two halves of a square chip. */
function planar(size: number, baseline: number): CoilPoint[] {
  return sideBySide(rectangle(size - baseline, size), baseline, 1000 / baseline);
}

/** By FIF's numbers, with the makers' sizes in millimetres. */
function designOf(coilType: number): CoilPoint[] | undefined {
  const designs: [types: number[], points: CoilPoint[]][] = [
    // Point magnetometers, and optically pumped ones, whose cells are 2 mm at most.
    [[2000, 8001, 8002, 8101, 8201], magnetometer([[0, 0, 0]])],
    // Neuromag
    [[2], planar(27.89, 16.2)],
    [[3011, 3012, 3013, 3014, 3015], planar(26.39, 16.8)],
    [[3021, 3022, 3023], magnetometer(rectangle(25.8))],
    [[3024], magnetometer(rectangle(21))],
    [[3025], magnetometer(rectangle(28))],
    // 4D, and then its reference sensors
    [[4001], magnetometer(disc(23))],
    [[4002], axial(disc(18), 50)],
    [[4003], magnetometer(rectangle(30))],
    [[4004], axial(rectangle(80), 135)],
    [[4005], sideBySide(rectangle(80), 135)],
    // CTF, and then its reference sensors
    [[5001], axial(disc(18), 50)],
    [[5002], magnetometer(disc(16))],
    [[5003], axial(disc(34.4), 78.6)],
    [[5004], sideBySide(disc(34.4), 78.6)],
    // KIT
    [[6001], axial(disc(15.5), 50)],
  ];
  return designs.find(([types]) => types.includes(coilType))?.[1];
}

/** The points over which a sensor integrates, in the device's frame. */
export function coilPoints({ name, coilType, position: origin, axes }: MegSensor): CoilPoint[] {
  const design = designOf(coilType);
  if (!design) {
    const problem = `Sensor ${name} has coil type ${coilType}, whose shape is not known. Give a forward model from MNE as `;
    throw new RestwaveError('not-applicable', [problem, { option: 'forward' }, '.']);
  }
  return design.map(({ position, weight }) => ({
    position: moved(origin, weightedSum(axes, position), 0.001),
    weight,
  }));
}
