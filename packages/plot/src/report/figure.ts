import type { Figure } from '@restwave/core';
import { drawFigure } from '../figure';
import { numbersOf } from './figure-numbers';
import { pack } from './pack';

const drawn = new WeakMap<Figure, string>();

/** A copy of a figure that is drawn now, so that a report which is given that very copy need not draw it. */
export function drawAhead(figure: Figure): Figure {
  const copy = { ...figure };
  drawn.set(copy, renderWithNumbers(figure));
  return copy;
}

/** A figure that carries its numbers, for the page's script. */
export function renderWithNumbers(figure: Figure): string {
  return (
    drawn.get(figure) ??
    drawFigure(figure, () => {
      const { panels, reduced } = numbersOf(figure);
      return { 'data-numbers': pack(panels), 'data-reduced': reduced ? '' : undefined };
    })
  );
}
