import type { Figure } from '@restwave/core';
import { drawFigure } from '../figure';
import { numbersOf } from './figure-numbers';
import { pack } from './pack';

/** A figure that carries its numbers, for the page's script. */
export function renderWithNumbers(figure: Figure): string {
  return drawFigure(figure, () => {
    const { panels, reduced } = numbersOf(figure);
    return { 'data-numbers': pack(panels), 'data-reduced': reduced ? '' : undefined };
  });
}
