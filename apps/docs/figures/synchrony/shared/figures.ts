import { elementOf, sliceOf, type Figure, type Layer, type Panel } from '@restwave/core';
import {
  excerptFigure,
  excessNetworkFigure,
  networkFigure,
  pairNames,
  phasePanel,
  regionFigure,
  type biasFigure,
  type SynchronyGroup,
} from '@restwave/synchrony';
import type { Cohort } from './cohorts';
import { ACROSS, ANTERIOR, POSTERIOR, present } from './findings';

export function figureOne({ group, first }: Cohort): Figure[] {
  const phases: Figure = {
    title: 'Phase differences between the hemispheres',
    columns: 2,
    panels: ACROSS.map((pair) => phasePanel(group, pair)),
  };
  return present(networkFigure(group), excessNetworkFigure(group), excerptFigure(first), phases);
}

/** The regions, then one of the package's figures of pairs for each network. */
export function byNetwork({ group }: Cohort, draw: typeof biasFigure): Figure[] {
  return present(
    { ...draw(group, POSTERIOR), title: 'The PCC network' },
    {
      ...draw(
        group,
        ANTERIOR.filter((pair) => pair < group.pairs.length),
      ),
      title: 'The SMA network',
    },
    regionFigure(group),
  );
}

export function figureSix({ group, first }: Cohort): Figure[] {
  return present(networkFigure(group, { surrogate: true }), excerptFigure(first, { surrogate: true }));
}

/** Each subject's excess over the bias, for each column of Table 1. */
export function excessFigure({ group, control }: Cohort): Figure {
  function points(
    { bySubject: { real, bias }, subjects, pairs }: SynchronyGroup,
    column: number,
    shift: number,
  ): { x: number[]; y: number[] } {
    const cells = subjects.flatMap((_, subject) => pairs.map((__, pair) => ({ subject, pair })));
    const at = (tensor: typeof bias, subject: number, pair: number): number =>
      tensor ? elementOf(sliceOf(tensor, subject), pair, column) : NaN;
    return {
      x: cells.map(({ subject, pair }) => pair + shift + 0.2 * (subject / subjects.length - 0.5)),
      y: cells.map(({ subject, pair }) => at(real, subject, pair) - at(bias, subject, pair)),
    };
  }
  const axes = [{ label: 'r − bias' }, { label: 'Alpha PLV − bias' }, { label: 'Epoch duration − bias', unit: 's' }];
  const panels = axes.map((y, column): Panel => {
    const layers: Layer[] = control
      ? [
          { mark: 'points', label: 'Planted', ...points(group, column, -0.18) },
          { mark: 'points', label: 'Control', ...points(control, column, 0.18) },
        ]
      : [{ mark: 'points', ...points(group, column, 0) }];
    return {
      kind: 'chart',
      x: { label: 'Pair', categories: pairNames(group) },
      y,
      layers: [{ mark: 'rules', axis: 'y', at: [0], color: 'muted' }, ...layers],
    };
  });
  return { title: 'Excess over the bias', caption: 'Each point is one subject.', panels };
}
