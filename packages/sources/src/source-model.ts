import {
  findChannels,
  parseOptions,
  passWarnings,
  RestwaveError,
  rowsOf,
  takeAlong,
  type ForwardModel,
  type Channel,
  type InputSpecs,
  type Matrix,
  type RunContext,
  type WarningOptions,
} from '@restwave/core';
import { z } from 'zod';
import { createHeadModel, importHeadModel, placedElectrodes, type HeadModel } from './head-model';
import { createInverse, type InverseOperator } from './inverse';
import { gridOptions, inverseOptions, parcelsSchema, regionRadiusSchema, shellOptions } from './options';
import { ballRegions, labelledRegions, tileRegions, type Region } from './regions';

/** The options of {@link createSourceModel}, with their help, for a method or a command to offer as flags. */
export const sourceOptions = z.strictObject({
  ...gridOptions.shape,
  ...shellOptions.shape,
  ...inverseOptions.shape,
  regionRadius: regionRadiusSchema,
  parcels: parcelsSchema
    .optional()
    .describe('Divide the outer brain into this many regions, in place of the default seven'),
});

/** The files that {@link createSourceModel} can use, as a method's further inputs. */
export const sourceInputs = {
  points: { type: 'positions', help: 'Source points in place of the grid; a column of labels makes them regions' },
  regions: { type: 'positions', help: 'Names and centres of regions, in place of the default seven' },
  leadfield: { type: 'matrix', help: "MNE's -fwd.fif, or a matrix of sensors × 3·points, which needs the points" },
  radii: { type: 'matrix', help: 'Outer radii of brain, skull and scalp under each electrode, in metres' },
  sensors: { type: 'positions', help: 'Names the rows of the leadfield or radii; by default they follow the channels' },
} as const satisfies InputSpecs;

type Inputs = RunContext<typeof sourceInputs>['inputs'];

/** Those of `sourceOptions`, and the contents of any of `sourceInputs`. */
export type SourceModelOptions = z.input<typeof sourceOptions> & Inputs & WarningOptions;

/** All that turns sensors into region signals. It depends on the montage alone, so recordings can share it. */
export interface SourceModel {
  readonly inverse: InverseOperator;
  readonly regions: readonly Region[];
  readonly warnings: readonly string[];
}

function rowsFor(
  matrix: Matrix,
  what: string,
  channels: readonly Channel[],
  sensors?: readonly { readonly name: string }[],
): Matrix {
  const [rows] = matrix.shape;
  const names = channels.map(({ name }) => name);
  if (rows === (sensors ?? channels).length)
    return sensors ? takeAlong(matrix, findChannels(sensors, names), [0]) : matrix;
  const other = sensors
    ? `${sensors.length} sensors are named`
    : `${channels.length} channels are analysed. Name its rows with "sensors"`;
  throw new RestwaveError('invalid-input', `The ${what} has ${rows} rows, but ${other}.`);
}

function sphericalHead(given: readonly Channel[], options: z.output<typeof sourceOptions>, inputs: Inputs): HeadModel {
  if (given.some(({ type }) => type !== 'eeg'))
    throw new RestwaveError('not-applicable', 'The spherical head is for EEG alone; other sensors need a leadfield.');
  const left: string[] = [];
  const channels = placedElectrodes(given, (warning) => left.push(warning));
  const placed = channels.map(({ name }) => given.findIndex((channel) => channel.name === name));
  const table = inputs.radii && takeAlong(rowsFor(inputs.radii, 'table of radii', given, inputs.sensors), placed, [0]);
  if (table && table.shape[1] !== 3)
    throw new RestwaveError('invalid-input', `The table of radii has ${table.shape[1]} columns, but needs three.`);
  const { gridPoints, shells, conductivities, headShape } = options;
  const radii = table && rowsOf(table).map(([brain, skull, scalp]) => [brain, skull, scalp] as const);
  const head = createHeadModel(channels, {
    gridPoints,
    shells,
    conductivities,
    headShape,
    points: inputs.points,
    radii,
  });
  return { ...head, warnings: [...left, ...head.warnings] };
}

function importedHead(channels: readonly Channel[], leadfield: Matrix | ForwardModel, inputs: Inputs): HeadModel {
  const forward = 'points' in leadfield ? leadfield : undefined;
  const { points = forward?.points, sensors = forward?.rowNames.map((name) => ({ name })), radii } = inputs;
  if (!points) throw new RestwaveError('invalid-option', 'A leadfield needs its source points. Give "points" too.');
  if (radii) throw new RestwaveError('invalid-option', 'Give a leadfield or radii, not both.');
  return importHeadModel(channels, { leadfield: rowsFor(leadfield, 'leadfield', channels, sensors), points });
}

/**
 * A head model, its inverse and its regions in one step. The regions are the given `regions` or `parcels`, or else the
 * labels of the `points`, or else the default seven.
 */
export function createSourceModel(channels: readonly Channel[], options: SourceModelOptions = {}): SourceModel {
  const { points, regions: places, leadfield, radii, sensors, onWarning, ...own } = options;
  const parsed = parseOptions(sourceOptions, own);
  const { inverse, regularisation, orientation, regionRadius: radius, parcels } = parsed;
  if (places && parcels) throw new RestwaveError('invalid-option', 'Give regions or a number of parcels, not both.');
  const inputs = { points, radii, sensors };
  const head = leadfield ? importedHead(channels, leadfield, inputs) : sphericalHead(channels, parsed, inputs);
  const labelled = places ? [] : labelledRegions(head);
  const regions = parcels
    ? tileRegions(head, { count: parcels })
    : labelled.length
      ? labelled
      : ballRegions(head, { places, radius });
  const warnings = [...head.warnings];
  if (regions.length >= head.channels.length)
    warnings.push(`${head.channels.length} sensors cannot give ${regions.length} independent region signals.`);
  return passWarnings(
    { inverse: createInverse(head, { inverse, regularisation, orientation }), regions, warnings },
    onWarning,
  );
}
