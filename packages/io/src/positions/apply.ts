import { matchNames, RestwaveError, type Channel, type InputValues } from '@restwave/core';
import type { OpenedRecording } from '../recording/assemble';

/** Channels with their places, and the EEG channels that still have none. */
export interface PlacedChannels<Placed extends Channel = Channel> {
  readonly channels: Placed[];
  /** Names, in the order of the channels. */
  readonly unplaced: string[];
}

/**
 * Gives each channel the position listed under its name. Failing that, names are compared by electrode, so that
 * `EEG Fp1-REF` finds `Fp1` and `T3` finds `T7`. A channel that is not listed keeps the position it has.
 */
export function applyPositions<Placed extends Channel>(
  channels: readonly Placed[],
  positions: InputValues['positions'],
): PlacedChannels<Placed> {
  const indices = matchNames(
    positions.map(({ name }) => name),
    channels.map(({ name }) => name),
  );
  // EGI's nets are recorded against the vertex, which their layouts call Cz.
  const vertex = positions.find(({ name }) => name === 'Cz');
  const placed = channels.map((channel, i) => {
    const position = (positions[indices[i]] ?? (channel.name === 'VREF' ? vertex : undefined))?.position;
    return position ? { ...channel, position } : channel;
  });
  return {
    channels: placed,
    unplaced: placed.filter(({ type, position }) => type === 'eeg' && !position).map(({ name }) => name),
  };
}

/**
 * The recording with these positions alone, since its own may be in another frame. It warns of EEG channels that are
 * left without one, and refuses a list that names no channel; `origin` starts that message.
 */
export function withPositions(
  recording: OpenedRecording,
  positions: InputValues['positions'],
  origin = 'The list of positions',
): OpenedRecording {
  // The whole cap shows what reference its names share.
  const cap = applyPositions(
    (recording.fileChannels ?? []).map(({ position, ...channel }): Channel => channel),
    positions,
  );
  const places = new Map(cap.channels.map(({ name, position }) => [name, position]));
  const bare = recording.channels.map(({ position: _own, ...channel }): Channel => {
    const position = places.get(channel.name);
    return position ? { ...channel, position } : channel;
  });
  const { channels, unplaced } = applyPositions(bare, positions);
  if (!channels.some(({ position }) => position)) {
    const [theirs, ours] = [positions, channels].map((list) =>
      list
        .slice(0, 5)
        .map(({ name }) => name)
        .join(', '),
    );
    throw new RestwaveError(
      'missing-positions',
      `${origin} names none of the channels: it begins ${theirs}, and they begin ${ours}.`,
    );
  }
  const missing = unplaced.length ? [`The positions file has no place for ${unplaced.join(', ')}.`] : [];
  return { ...recording, channels, warnings: [...recording.warnings, ...missing] };
}
