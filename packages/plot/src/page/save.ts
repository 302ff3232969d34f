// Saves a figure as SVG, PNG or CSV, and a listing as text.
import { element, textElement } from '../markup';
import { all, button } from './dom';
import { toCsv, type PanelNumbers } from './numbers';

/** A figure of the usual width then has 300 dots an inch on a page, and more. */
const PNG_SCALE = 3;

function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The panels as they lie on the screen, in black on white whatever the page's colours. */
function composeSvg(figure: HTMLElement, title: string): string {
  const plots = all<SVGSVGElement>('svg.rw-plot', figure);
  const boxes = plots.map((plot) => plot.getBoundingClientRect());
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  const width = Math.ceil(Math.max(...boxes.map((box) => box.right)) - left);
  const height = Math.ceil(Math.max(...boxes.map((box) => box.bottom)) - top);
  const panels = plots.map((plot, i) => {
    const copy = plot.cloneNode(true) as SVGSVGElement;
    for (const ring of all('[data-area],.rw-ring', copy)) ring.remove();
    const place = { x: boxes[i].left - left, y: boxes[i].top - top, width: boxes[i].width, height: boxes[i].height };
    for (const [name, value] of Object.entries(place)) copy.setAttribute(name, value.toFixed(1));
    return new XMLSerializer().serializeToString(copy);
  });
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}`, color: '#000' };
  return element('svg', root, [
    textElement('title', title),
    element('rect', { width, height, fill: '#fff' }),
    ...panels,
  ]);
}

async function toPng(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

function toolbar(...buttons: HTMLElement[]): HTMLElement {
  const bar = Object.assign(document.createElement('div'), { className: 'rw-tools' });
  bar.append(...buttons);
  return bar;
}

export function addFigureButtons(figure: HTMLElement, load: () => Promise<readonly PanelNumbers[]>): void {
  const title = (): string => figure.querySelector('.rw-figure-title')?.textContent ?? 'Figure';
  const save = (text: string, extension: string, make: () => Blob | Promise<Blob>): HTMLElement => {
    const stem = (): string => `${document.title} ${title()}`.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'figure';
    return button(text, async () => download(`${stem()}.${extension}`, await make()), `Save as ${text}`);
  };
  const csv = 'reduced' in figure.dataset ? 'CSV, reduced' : 'CSV';
  figure.prepend(
    toolbar(
      save('SVG', 'svg', () => new Blob([composeSvg(figure, title())], { type: 'image/svg+xml' })),
      save('PNG', 'png', () => toPng(composeSvg(figure, title()))),
      // The mark at the start makes a spreadsheet read UTF-8.
      save(csv, 'csv', async () => new Blob(['\ufeff', toCsv(await load())], { type: 'text/csv' })),
    ),
  );
}

export function addListingButton(listing: HTMLElement): void {
  const { file = '' } = listing.dataset;
  listing.after(button(`Save ${file}`, () => download(file, new Blob([`${listing.textContent}\n`]))));
}
