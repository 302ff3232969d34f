// The report's script. It only adds to a page that reads without it. `npm run script` bundles it into script.json.
import { addNavigation } from './contents';
import { all, unpack } from './dom';
import { addEventBrowser } from './events';
import { addHover } from './hover';
import { expand, type PanelNumbers } from './numbers';
import { addFigureButtons, addListingButton } from './save';
import { addSorting } from './sort';

function addFigureTools(figure: HTMLElement): void {
  let numbers: Promise<PanelNumbers[]> | undefined;
  const load = (): Promise<PanelNumbers[]> =>
    (numbers ??= unpack<PanelNumbers[]>(figure.dataset.numbers).then((panels) =>
      panels.map((panel) => ({ ...panel, parts: panel.parts.map(expand) })),
    ));
  addFigureButtons(figure, load);
  all('.rw-panel', figure).forEach((panel, i) => addHover(panel, async () => (await load())[i]));
}

for (const region of all('.rw-panel,.rw-table')) region.tabIndex = 0;
all('[data-numbers]').forEach(addFigureTools);
all('[data-events]').forEach(addEventBrowser);
all('pre[data-file]').forEach(addListingButton);
all<HTMLTableElement>('.rw-sortable').forEach(addSorting);
addNavigation();
