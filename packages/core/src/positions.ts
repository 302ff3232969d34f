/** A point in the head frame, in metres: x to the right ear, y to the nose, z up. */
export type Position = readonly [x: number, y: number, z: number];

/** The radius in metres of the sphere that standard positions lie on. Its centre is the origin. */
export const HEAD_RADIUS = 0.095;

const DEGREE = Math.PI / 180;
/** 5% of the arc from nasion to inion, when the ring through Fpz, T7 and Oz is the equator. */
const STEP = 11.25 * DEGREE;

/** The rows between Fp and O. Where a row has two names, the second holds from column 7h outward. */
const ROWS = 'AFp AF AFF F FFC/FFT FC/FT FCC/FTT C/T CCP/TTP CP/TP CPP/TPP P PPO PO POO'.split(' ');
const OLD_NAMES = { T3: 'T7', T4: 'T8', T5: 'P7', T6: 'P8' };

/** On the unit sphere: the angle from the vertex, and the angle from the nose towards the right ear. */
function onSphere(polar: number, azimuth: number): Position {
  return [Math.sin(polar) * Math.sin(azimuth), Math.sin(polar) * Math.cos(azimuth), Math.cos(polar)];
}

/** A point part of the way from the midline to the right end, along the circle through both ends and the midline. */
function alongRow(middle: Position, end: Position, fraction: number): Position {
  const dy = middle[1] - end[1];
  const dz = middle[2] - end[2];
  const height = Math.hypot(dy, dz);
  const radius = (end[0] ** 2 + height ** 2) / (2 * height);
  const angle = fraction * Math.atan2(end[0], radius - height);
  const drop = (radius * (1 - Math.cos(angle))) / height;
  return [radius * Math.sin(angle), middle[1] - drop * dy, middle[2] - drop * dz];
}

/** The 10-05 system of Oostenveld and Praamstra (2001), which contains the 10-10 and 10-20 systems. */
function layOutSystem(): Map<string, Position> {
  const places = new Map<string, Position>();
  const put = (name: string, [x, y, z]: Position): void =>
    void places.set(name, [x * HEAD_RADIUS, y * HEAD_RADIUS, z * HEAD_RADIUS]);
  // Columns count half steps from the midline: 1h, 1, 3h, 3 and so on to the left; 2h, 2, 4h, 4 to the right.
  const putPair = (row: string, column: number, [x, y, z]: Position): void => {
    const even = column + (column % 2);
    const half = column % 2 ? 'h' : '';
    put(`${row}${even - 1}${half}`, [-x, y, z]);
    put(`${row}${even}${half}`, [x, y, z]);
  };
  ROWS.forEach((names, i) => {
    const [inner, outer = inner] = names.split('/');
    const middle = onSphere((7 - i) * STEP, 0);
    const azimuth = (27 + 9 * i) * DEGREE;
    put(`${inner}z`, middle);
    for (let column = 1; column <= 10; column++) {
      const place =
        column <= 8 ? alongRow(middle, onSphere(8 * STEP, azimuth), column / 8) : onSphere(column * STEP, azimuth);
      putPair(column < 7 ? inner : outer, column, place);
    }
  });
  for (const [below, [front, back]] of [
    ['Fp', 'O'],
    ['NFp', 'OI'],
    ['N', 'I'],
  ].entries()) {
    const polar = (8 + below) * STEP;
    put(`${front}z`, onSphere(polar, 0));
    put(`${back}z`, onSphere(polar, Math.PI));
    for (const column of [1, 2]) {
      putPair(front, column, onSphere(polar, 9 * column * DEGREE));
      putPair(back, column, onSphere(polar, Math.PI - 9 * column * DEGREE));
    }
  }
  return places;
}

let byName: Map<string, Position> | undefined;

/** Every electrode of the 10-05 system, on a sphere whose equator passes through Fpz, T7, Oz and T8. */
export function standardPositions(): Map<string, Position> {
  return layOutSystem();
}

/** A label reduced to what identifies its electrode: `EEG Fp1-REF` and `Fp1.` both give `fp1`, and `T3` gives `t7`. */
export function electrodeKey(label: string): string {
  const name = label
    .trim()
    .replace(/^EEG[ _:.-]+/i, '')
    .replace(/[-_:](REF\d*|LE|AR|AVG?|CAR|[AM][12]|A1\+?A2|M1\+?M2)$/i, '')
    .replace(/\.+$/, '')
    .toUpperCase();
  return (Object.hasOwn(OLD_NAMES, name) ? OLD_NAMES[name as keyof typeof OLD_NAMES] : name).toLowerCase();
}

/** The place of a 10-20, 10-10 or 10-05 electrode. A bipolar label such as `Fp1-F7` has none. */
export function standardPosition(label: string): Position | undefined {
  byName ??= new Map([...layOutSystem()].map(([name, place]) => [name.toLowerCase(), place]));
  return byName.get(electrodeKey(label));
}

/** The straight-line distance between two points. */
export function distance(a: Position, b: Position): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}
