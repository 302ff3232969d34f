// Shows the value under the pointer, or the one that the arrow keys have reached.
import { drawRing, findArea, type Area } from './area';
import { cellAt, countRows, rounded, valueAt, type PanelNumbers, type Part } from './numbers';

interface Target {
  readonly part: Part;
  readonly row: number;
  readonly at: DOMPoint;
}

const DIRECTIONS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function targetsOf({ parts }: PanelNumbers, area: Area): Target[] {
  return parts.flatMap((part) =>
    Array.from({ length: part.placed ? countRows(part) : 0 }).flatMap((_, row) => {
      const [x, y] = part.columns.map((column) => Number(valueAt(column, row) ?? NaN));
      const at = area.place(x, y);
      return at ? [{ part, row, at }] : [];
    }),
  );
}

function cheapest(targets: readonly Target[], costOf: (at: DOMPoint) => number): Target | undefined {
  let best: Target | undefined;
  let least = Infinity;
  for (const target of targets) {
    const cost = costOf(target.at);
    if (cost >= least) continue;
    best = target;
    least = cost;
  }
  return best;
}

/** The nearest target in a direction. One that lies to the side counts as farther. */
function next(targets: readonly Target[], from: Target, [dx, dy]: readonly [number, number]): Target {
  const costOf = ({ x, y }: DOMPoint): number => {
    const ahead = (x - from.at.x) * dx + (y - from.at.y) * dy;
    const aside = Math.abs((x - from.at.x) * dy) + Math.abs((y - from.at.y) * dx);
    return ahead > 0.01 ? ahead + 2 * aside : Infinity;
  };
  return cheapest(targets, costOf) ?? from;
}

function describe({ part, row }: Target): string {
  const lines = part.columns
    .filter(({ hidden }) => !hidden)
    .map((column) => {
      const cell = cellAt(column, row);
      const text = typeof cell === 'number' && Math.abs(cell) < 1000 ? rounded(cell, 4) : cell;
      return `${column.heading}: ${text ?? 'no value'}`;
    });
  return [part.series, ...lines].filter(Boolean).join('\n');
}

const tip = Object.assign(document.createElement('div'), { className: 'rw-tip', role: 'status' });
const ring = document.createElementNS('http://www.w3.org/2000/svg', 'g');
ring.classList.add('rw-ring');

function hide(): void {
  tip.textContent = '';
  ring.remove();
}

function show(target: Target, { group }: Area): void {
  ring.innerHTML = drawRing(target.at, 4);
  group.append(ring);
  tip.textContent = describe(target);
  const { x, y } = target.at.matrixTransform(group.getScreenCTM() ?? undefined);
  const left = Math.min(x + 12, document.documentElement.clientWidth - tip.offsetWidth - 4);
  const top = y > tip.offsetHeight + 60 ? y - tip.offsetHeight - 12 : y + 12;
  tip.style.translate = `${Math.max(0, left) + scrollX}px ${top + scrollY}px`;
}

export function addHover(panel: HTMLElement, load: () => Promise<PanelNumbers>): void {
  const area = findArea(panel);
  if (!area) return;
  if (!tip.isConnected) document.body.append(tip);
  let targets: Target[] | undefined;
  let current: Target | undefined;
  // The numbers are unpacked on first use, by when the pointer may have left.
  let isActive = false;
  const choose = async (pick: (all: readonly Target[]) => Target | undefined): Promise<void> => {
    isActive = true;
    const numbers = await load();
    current = pick((targets ??= targetsOf(numbers, area)));
    if (!isActive) return;
    if (current) show(current, area);
    else hide();
  };
  const leave = (): void => {
    isActive = false;
    hide();
  };
  const point = (event: MouseEvent): void => {
    const at = area.locate(event);
    void choose((all) => (area.contains(at) ? cheapest(all, ({ x, y }) => Math.hypot(x - at.x, y - at.y)) : undefined));
  };
  // A tap gives a mouse move too.
  panel.addEventListener('mousemove', point);
  panel.addEventListener('mouseleave', leave);
  panel.addEventListener('blur', leave);
  panel.addEventListener('keydown', (event) => {
    const direction = DIRECTIONS[event.key];
    if (event.key === 'Escape') leave();
    if (!direction) return;
    event.preventDefault();
    void choose((all) => (current ? next(all, current, direction) : all[0]));
  });
}
