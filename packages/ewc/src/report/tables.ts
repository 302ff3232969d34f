import { finiteOrNull, mean, type Channel, type Matrix, type Table } from '@restwave/core';
import { netOutflow } from '../comparison';
import type { EwcGroup } from '../method/group';
import { MEASURES, type EwcResult } from '../method/result';
import { computedIn, magnitudesOf, shareWhere, usedCells, type Computed } from './summaries';

function pairTables(
  computed: Computed,
  channels: readonly Channel[],
  more: readonly (readonly [string, Matrix])[],
): Table[] {
  const n = channels.length;
  const cells = [...Array(n * n).keys()].filter((cell) => cell % (n + 1) !== 0);
  const columns = [...computed, ...more].map(([name, { data }]) => [name, cells.map((cell) => data[cell])]);
  return [
    {
      name: 'pairs',
      columns: {
        source: cells.map((cell) => channels[Math.floor(cell / n)].name),
        target: cells.map((cell) => channels[cell % n].name),
        ...Object.fromEntries(columns),
      },
    },
    {
      name: 'outflow',
      columns: {
        channel: channels.map(({ name }) => name),
        ...Object.fromEntries(computed.map(([name, matrix]) => [name, netOutflow(matrix)])),
      },
    },
  ];
}

export function resultTables(result: EwcResult, channels: readonly Channel[]): Table[] {
  const { source, epoch, time } = result.events;
  const tests = MEASURES.flatMap((name) =>
    result.levels[name]?.p ? [[`${name}P`, result.levels[name].p] as const] : [],
  );
  return [
    ...pairTables(computedIn(result), channels, [['delay', result.delays], ...tests]),
    { name: 'events', columns: { channel: Array.from(source, (index) => channels[index].name), epoch, time } },
  ];
}

export function groupTables(group: EwcGroup, channels: readonly Channel[]): Table[] {
  return pairTables(
    magnitudesOf(group),
    channels,
    MEASURES.flatMap((name) => (group.levels[name] ? [[`${name}Sem`, group.levels[name].sem] as const] : [])),
  );
}

/** Each measure's mean magnitude over pairs, and the share of pairs whose PC has p ≤ 0.05. */
export function measuresOf(result: EwcResult, channels: readonly Channel[]): Record<string, number | null> {
  const p = result.levels.pc?.p;
  return {
    eventsPerEpoch: result.events.time.length / result.epochOnsets.length / channels.length,
    ...Object.fromEntries(
      computedIn(result).map(([name, matrix]) => [name, finiteOrNull(mean(usedCells(result, matrix).map(Math.abs)))]),
    ),
    significantShare: p ? shareWhere(usedCells(result, p), (value) => value <= 0.05) : null,
    agreementTe: result.agreement.te,
    agreementGc: result.agreement.gc,
  };
}
