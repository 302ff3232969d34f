import type { Figure, Method, Section } from '@restwave/core';
import { drawAhead } from '@restwave/plot';
import { sectionsOf, type Described } from './chapters';

/** Whether two pieces of plain data hold the same. */
function isSame(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true;
  if (!(first instanceof Object && second instanceof Object) || first.constructor !== second.constructor) return false;
  if (first instanceof Float64Array || first instanceof Float32Array) {
    const others = second as typeof first;
    if (first.length !== others.length) return false;
    for (let i = 0; i < first.length; i++) if (!Object.is(first[i], others[i])) return false;
    return true;
  }
  const entries = Object.entries(first);
  return (
    entries.length === Object.keys(second).length &&
    entries.every(([key, value]) => key in second && isSame(value, Reflect.get(second, key)))
  );
}

/**
 * Gives a function that draws a method's figures for a report, as an outcome's `sections`. It pauses before each, so
 * that threads can be given more work. It may be called with a result before its test, and again with the findings: a
 * figure is drawn again only if they change it. An earlier call that is still at work then gives nothing, and so does one
 * that fails: the report says why.
 */
export function createChapterDrawer(method: Method): (stored: Described) => Promise<Section[] | undefined> {
  const drawn: Figure[] = [];
  let latest: Described;
  async function draw(stored: Described): Promise<Section[] | undefined> {
    latest = stored;
    const isOvertaken = (): Promise<boolean> => new Promise((resume) => setTimeout(() => resume(latest !== stored)));
    if (await isOvertaken()) return undefined;
    const sections: Section[] = [];
    for (const section of sectionsOf(method, stored)) {
      const figures: Figure[] = [];
      for (const figure of section.figures ?? []) {
        if (await isOvertaken()) return undefined;
        figures.push(drawn.find((known) => isSame(known, figure)) ?? drawn[drawn.push(drawAhead(figure)) - 1]);
      }
      sections.push({ ...section, figures });
    }
    return sections;
  }
  return (stored) => draw(stored).catch(() => undefined);
}
