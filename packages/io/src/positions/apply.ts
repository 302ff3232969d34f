import { electrodeKey, RestwaveError, type Channel, type InputValues } from '@restwave/core';
import type { OpenedRecording } from '../recording/assemble';

/** Channels with their places, and the EEG channels that still have none. */
export interface PlacedChannels<Placed extends Channel = Channel> {
  readonly channels: Placed[];
  /** Names, in the order of the channels. */
  readonly unplaced: string[];
}

/**
 * Gives each channel the position listed under its name. Failing that, names are compared by `electrodeKey`, so that
 * `EEG Fp1-REF` finds `Fp1` and `T3` finds `T7`. A channel that is not listed keeps the position it has.
 */
export function applyPositions<Placed extends Channel>(
  channels: readonly Placed[],
  positions: InputValues['positions'],
): PlacedChannels<Placed> {
  const firstWins = positions.toReversed();
  const byName = new Map(firstWins.map(({ name, position }) => [name.toLowerCase(), position]));
  const byKey = new Map(firstWins.map(({ name, position }) => [electrodeKey(name), position]));
  const placed = channels.map((channel) => {
    const position = byName.get(channel.name.toLowerCase()) ?? byKey.get(electrodeKey(channel.name));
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
  const bare = recording.channels.map(({ position, ...channel }): Channel => channel);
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
