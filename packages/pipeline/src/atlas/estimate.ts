// From EEG or MEG sensors to the signals of an atlas's regions.
import {
  compareRegions,
  findChannels,
  loadRecording,
  parseRegionName,
  rowsOf,
  selectPart,
  takeAlong,
  type Anatomy,
  type ChannelType,
  type Recording,
  type RecordingSource,
} from '@restwave/core';
import { createCorticalModel, fitRegionFilters, type CorticalModel } from '@restwave/sources';
import { chooseChannels, filterChannels, modalityOf } from '../channels';
import { emptyLog, type PreparationLog } from '../log';
import { preprocess } from '../prepare';
import type { SharedRecording, SharedSettings } from '../shared';
import { loadOpening } from '../spectra';
import { applyStep } from '../steps';
import { mixLazily } from '../mixing';
import { regionChannels, titleOf } from './named-regions';
import type { Estimate } from './result';
import { modelOptionsOf } from './settings';

export interface EstimatedRegions {
  readonly regions: RecordingSource;
  /** The good sensors and times, with the average reference for EEG. */
  readonly sensors: RecordingSource;
  /** Its regions are in the order of the channels of `regions`. */
  readonly model: CorticalModel;
  readonly record: Estimate;
  readonly description: string;
}

const MEG: readonly ChannelType[] = ['mag', 'grad'];
/** The regions' weights are fitted in this band, so that drifts and hum do not choose them. */
const FITTED_BAND = { kind: 'filter', low: 1, high: 40 } as const;
const INVERSES = {
  'minimum-norm': 'the minimum norm',
  dspm: 'dSPM',
  sloreta: 'sLORETA',
  laura: 'LAURA',
  lcmv: 'an LCMV beamformer',
};

/** Both kinds of MEG sensor together, unless only one was cleaned. A rebuilt electrode has no signal of its own. */
function chooseSensors(
  { source, cleaning }: SharedRecording,
  settings: SharedSettings,
  log: PreparationLog,
): RecordingSource {
  const main = chooseChannels(source, false, emptyLog()).channels[0].type;
  const wanted = settings.atlasSensors ?? cleaning?.type ?? (MEG.includes(main) ? 'meg' : main);
  if (cleaning && wanted !== cleaning.type)
    log.warnings.push(`Cleaning took the ${cleaning.type} channels alone, so the others still have their artefacts.`);
  const types = wanted === 'meg' ? MEG : [wanted];
  const alike = filterChannels(source, ({ type }) => types.includes(type));
  // Without such channels, the model names the cause.
  if (alike.channels.length === 0) return source;
  return filterChannels(chooseChannels(alike, wanted === 'meg', log), ({ name }) => !cleaning?.rebuilt.includes(name));
}

async function filteredOpening(source: RecordingSource): Promise<Recording> {
  return loadRecording(await applyStep(await loadOpening(source), FITTED_BAND, emptyLog()));
}

function describeHead({ subject, isTemplate }: Anatomy, settings: SharedSettings, isEeg: boolean): string {
  if (settings.forward) return 'a forward model that was read from a file';
  const spheres =
    modelOptionsOf(settings).megHead === 'overlapping-spheres' ? 'overlapping spheres' : 'a single sphere';
  const room = settings.emptyRoom ? ', and the noise of an empty room' : '';
  return `${isEeg ? 'a boundary-element model' : spheres} of ${isTemplate ? `the ${subject} template` : "the person's head"}${room}`;
}

/** Sorted by hemisphere and network. */
function inOrder(model: CorticalModel): { order: number[]; model: CorticalModel } {
  const names = model.regions.flatMap(({ name }) => parseRegionName(name) ?? []);
  const order = [...names.keys()].sort((a, b) => compareRegions(names[a], names[b]));
  return {
    order,
    model: {
      ...model,
      regions: order.map((i) => model.regions[i]),
      crossTalk: takeAlong(model.crossTalk, order, [0, 1]),
    },
  };
}

export async function estimateRegions(
  recording: SharedRecording,
  anatomy: Anatomy,
  settings: SharedSettings,
  log: PreparationLog,
): Promise<EstimatedRegions> {
  const chosen = chooseSensors(recording, settings, log);
  const isEeg = modalityOf(chosen.channels) === 'eeg';
  const sensors = await preprocess(chosen, isEeg ? [{ kind: 'average-reference' }] : [], log, settings.signal);
  const fitted = await filteredOpening(sensors);
  const options = modelOptionsOf(settings);
  const { forward, cache } = settings;
  const emptyRoom =
    settings.emptyRoom && (await filteredOpening(filterChannels(settings.emptyRoom, ({ type }) => MEG.includes(type))));
  const { order, model } = inOrder(
    await createCorticalModel(fitted, anatomy, { ...options, forward, emptyRoom, cache }),
  );
  log.warnings.push(...model.warnings);
  if (options.inverse === 'lcmv')
    log.warnings.push('A beamformer cancels sources that are in step, so it hides synchrony between regions.');
  const places = regionChannels(anatomy.cortex, model.inverse.unit ?? 'A m');

  const { head, weights } = fitRegionFilters(fitted, model.inverse, model.regions);
  const names = head.channels.map(({ name }) => name);
  const used = selectPart(sensors, { channels: findChannels(sensors.channels, names) });
  const crossTalk = Float64Array.from(rowsOf(model.crossTalk), (row, i) => 1 - row[i]);
  const dipoles = options.orientation === 'normal' ? 'normal to the cortex' : 'of free orientation';
  return {
    regions: mixLazily(
      used,
      weights,
      order.map((i) => places[i]),
    ),
    sensors: used,
    model,
    record: { sensors: names, rank: model.rank, points: head.points.length, crossTalk },
    description:
      `Sources were estimated from ${names.length} ${isEeg ? 'electrodes' : 'MEG sensors'} by ${INVERSES[options.inverse]}, with ${describeHead(anatomy, settings, isEeg)} and dipoles ${dipoles}. ` +
      `Each of the ${order.length} regions of ${titleOf(anatomy.cortex.atlas)} is the first principal component of its points.`,
  };
}
