// The small text files of a CTF dataset.
import type { Annotation, Fiducials, HeadShape, Position, RigidTransform } from '@restwave/core';
import { applyTransform, transformToHead } from '../../positions/frame';

/** The time in the file of a moment in a trial, which counts from 0. It is NaN for a trial that is not there. */
export type TimeInTrial = (trial: number, seconds: number) => number;

function numberRows(text: string): number[][] {
  const rows = text.split('\n').map((line) => line.trim().split(/\s+/));
  return rows
    .filter(([first]) => first)
    .map((cells) => cells.map(Number))
    .filter((row) => row.every(Number.isFinite));
}

/** The classes of `MarkerFile.mrk` and `ClassFile.cls`: each has a name, and ends in a list of numbers. */
function classesOf(text: string): { name: string; rows: number[][] }[] {
  return text
    .split(/^NAME:[ \t]*\n/m)
    .slice(1)
    .map((part) => ({
      name: part.split('\n', 1)[0].trim(),
      rows: numberRows(part.split(/^LIST OF \w+:/m)[1]?.split('CLASSGROUPID', 1)[0] ?? ''),
    }));
}

/** From the `.hc` file: the three head coils as measured in the dewar's frame, or in CTF's own head frame. */
function headCoils(text: string, frame: 'dewar' | 'head'): Fiducials {
  const [nasion, left, right] = ['nasion', 'left ear', 'right ear'].map((coil): Position => {
    const pattern = `measured ${coil} coil position relative to ${frame} \\(cm\\):${'\\s+[xyz] = (\\S+)'.repeat(3)}`;
    const [, x, y, z] = new RegExp(pattern).exec(text) ?? [];
    return [Number(x) / 100, Number(y) / 100, Number(z) / 100];
  });
  return { nasion, left, right };
}

export function headTransform(text: string, frame: 'dewar' | 'head'): RigidTransform | undefined {
  const { nasion, left, right } = headCoils(text, frame);
  return transformToHead(nasion, left, right);
}

/** The head coils stand for the landmarks. */
export function headShapeOf(text: string, toHead: RigidTransform): HeadShape {
  const coils = headCoils(text, 'dewar');
  const [nasion, left, right] = [coils.nasion, coils.left, coils.right].map((coil) => applyTransform(toHead, coil));
  return { fiducials: { nasion, left, right }, points: [] };
}

export function markersOf(text: string, timeOf: TimeInTrial): Annotation[] {
  return classesOf(text).flatMap(({ name, rows }) =>
    rows.map(([trial, seconds]) => ({ onset: timeOf(trial, seconds), duration: 0, description: name })),
  );
}

/** `bad.segments` counts trials from 1. */
export function badSegmentsOf(text: string, timeOf: TimeInTrial): Annotation[] {
  return numberRows(text).map(([trial, start, end]) => ({
    onset: timeOf(trial - 1, start),
    duration: Math.max(0, end - start),
    description: 'BAD_segment',
  }));
}

/** The trials in each class whose name begins with BAD. */
export function badTrialsOf(text: string): number[] {
  return classesOf(text).flatMap(({ name, rows }) => (/^bad/i.test(name) ? rows.map(([trial]) => trial) : []));
}
