// The event browser: a list, two buttons and the timeline all choose the event that is drawn.
import { drawRing, findArea } from './area';
import { all, button, unpack } from './dom';
import { drawEvent, numbersOfEvent, type EventKind } from './event-drawing';
import { addHover } from './hover';
import { addFigureButtons } from './save';

export async function addEventBrowser(figure: HTMLElement): Promise<void> {
  const kinds = await unpack<EventKind[]>(figure.dataset.events);
  const choices = kinds.flatMap((kind, lane) => kind.events.map((event) => ({ event, kind, lane })));
  const lanes = all('.rw-panel', figure.previousElementSibling ?? figure);
  const areas = lanes.map(findArea);
  const [title] = all('.rw-figure-title', figure);
  const [grid] = all('.rw-panels', figure);
  const marker = document.createElementNS('http://www.w3.org/2000/svg', 'g');
  const select = Object.assign(document.createElement('select'), { ariaLabel: 'Event' });
  select.append(...choices.map(({ event }) => new Option(event.title)));

  function choose(index: number): void {
    select.selectedIndex = (index + choices.length) % choices.length;
    const { event, kind, lane } = choices[select.selectedIndex];
    title.textContent = event.title;
    grid.innerHTML = drawEvent(event, kind);
    const panels = all('.rw-panel', grid);
    for (const panel of panels) panel.tabIndex = 0;
    addHover(panels[1], async () => numbersOfEvent(event, kind)[1]);
    const at = areas[lane]?.place(...event.at);
    marker.innerHTML = at ? drawRing(at, 7) : '';
    areas[lane]?.group.append(marker);
  }

  for (const [lane, area] of areas.entries()) {
    lanes[lane].addEventListener('click', (click) => {
      const distances = choices.map((choice) => {
        const at = choice.lane === lane ? area?.place(...choice.event.at) : undefined;
        const pointer = area?.locate(click);
        return at && pointer ? Math.hypot(at.x - pointer.x, at.y - pointer.y) : Infinity;
      });
      const least = Math.min(...distances);
      if (least < Infinity) choose(distances.indexOf(least));
    });
  }
  select.addEventListener('change', () => choose(select.selectedIndex));
  const controls = Object.assign(document.createElement('div'), { className: 'rw-choice' });
  controls.append(
    button('Previous', () => choose(select.selectedIndex - 1)),
    button('Next', () => choose(select.selectedIndex + 1)),
    select,
  );
  figure.before(controls);
  addFigureButtons(figure, async () => {
    const { event, kind } = choices[select.selectedIndex];
    return numbersOfEvent(event, kind);
  });
  choose(Number(figure.dataset.first));
}
