import type { Hemisphere } from './anatomy';
import type { Matrix } from './matrix';
import type { Position } from './positions';

/** Numbers to draw. NaN leaves a gap. */
export type Series = ArrayLike<number>;

/** A named axis. */
export interface Axis {
  readonly label: string;
  /** Shown after the label. Leave it out for counts and pure numbers. */
  readonly unit?: string;
  /** Default `linear`. A log axis leaves out values that are not positive. */
  readonly scale?: 'linear' | 'log';
  readonly domain?: readonly [number, number];
  /** Names for the values 0, 1, 2 and so on. On a heat map's y axis they run downward. */
  readonly categories?: readonly string[];
  /** For each category, its group. Where the categories are too many to name, each run of one group is named. */
  readonly groups?: readonly string[];
}

/** How values become colours. */
export interface ColorScale {
  readonly label: string;
  readonly unit?: string;
  /** Default `sequential`. A `diverging` scale is centred on zero. */
  readonly scheme?: 'sequential' | 'diverging' | 'cyclic';
  readonly scale?: 'linear' | 'log';
  /** Values outside it take the end colours. */
  readonly domain?: readonly [number, number];
}

/** What every layer may have. */
export interface LayerStyle {
  /** Its entry in the legend. Layers with one label share a colour throughout a figure. */
  readonly label?: string;
  /** An index into a palette that suits colour-blind readers, or a neutral tone. By default it follows the label. */
  readonly color?: number | 'ink' | 'muted';
  readonly dashed?: boolean;
}

/** One set of marks on x and y axes. `error` is the half-width of a band or bar around y. */
export type Layer = LayerStyle &
  (
    | {
        readonly mark: 'line' | 'points' | 'bars';
        readonly x: Series;
        readonly y: Series;
        readonly error?: Series;
        /** What each value belongs to, such as a subject or a channel. A report shows it on hover. */
        readonly names?: readonly string[];
      }
    | { readonly mark: 'band'; readonly x: Series; readonly low: Series; readonly high: Series }
    | { readonly mark: 'histogram'; readonly edges: Series; readonly y: Series }
    /** Lines across the panel, at these values of that axis. */
    | { readonly mark: 'rules'; readonly axis: 'x' | 'y'; readonly at: Series }
    /** Shaded ranges of the x axis. */
    | { readonly mark: 'spans'; readonly from: Series; readonly to: Series }
    | { readonly mark: 'text'; readonly x: Series; readonly y: Series; readonly text: readonly string[] }
  );

/** What every panel may have. */
export interface PanelLayout {
  readonly title?: string;
  /** The number of the figure's columns that it takes. Default 1. */
  readonly span?: number;
  /** Height over width, where the default does not suit. */
  readonly aspect?: number;
}

/** Lines, points and bars. */
export interface ChartPanel extends PanelLayout {
  readonly kind: 'chart';
  readonly x: Axis;
  readonly y: Axis;
  readonly layers: readonly Layer[];
}

/** A matrix as colours: rows along y, columns along x. An axis gives its cells' centres as `values`, or `categories`. */
export interface HeatmapPanel extends PanelLayout {
  readonly kind: 'heatmap';
  readonly x: Axis & { readonly values?: Series };
  readonly y: Axis & { readonly values?: Series };
  readonly values: Matrix;
  readonly color: ColorScale;
  /** Drawn on top. */
  readonly layers?: readonly Layer[];
}

/** A sensor to draw. A `Channel` is one. */
export interface Site {
  readonly name: string;
  readonly position?: Position;
}

/** The regions of an atlas in the lateral and medial view of each hemisphere. Outlines are SVG path data. */
export interface CortexMap {
  readonly atlas: string;
  readonly width: number;
  readonly height: number;
  readonly silhouette: string;
  /** In order of hemisphere and network. */
  readonly regions: readonly {
    readonly name: string;
    readonly hemisphere: Hemisphere;
    readonly network: string;
    readonly outline: string;
    /** A point inside it; `null` if no view shows it. */
    readonly at: readonly [number, number] | null;
  }[];
}

/** One value for each sensor, interpolated over the scalp. Where positions are lacking it is drawn as bars. */
export interface ScalpPanel extends PanelLayout {
  readonly kind: 'scalp';
  readonly sites: readonly Site[];
  readonly values: Series;
  readonly color: ColorScale;
  /** Indices of sites to ring and name. */
  readonly marked?: readonly number[];
  /** With this, the sites are its regions, and the values are drawn on the cortex. */
  readonly cortex?: CortexMap;
}

/** A small plot for each sensor, at its place on the scalp. They share their axes and colour scale. */
export interface ScalpGridPanel extends PanelLayout {
  readonly kind: 'scalp-grid';
  readonly sites: readonly Site[];
  readonly panels: readonly ChartPanel[] | readonly HeatmapPanel[];
}

/** Values at points inside the head, projected onto one plane. The largest magnitude along each line of sight shows. */
export interface HeadPanel extends PanelLayout {
  readonly kind: 'head';
  readonly view: 'top' | 'side' | 'back';
  readonly points: readonly Position[];
  readonly values: Series;
  readonly color: ColorScale;
  /** Named places, such as seeds. */
  readonly markers?: readonly { readonly name: string; readonly position: Position }[];
  /** Lines between markers, by index. */
  readonly links?: readonly (readonly [number, number])[];
}

/** Histograms of an angle, in equal bins from −π to π. */
export interface PolarPanel extends PanelLayout {
  readonly kind: 'polar';
  readonly angle: Pick<Axis, 'label'>;
  readonly radius: Pick<Axis, 'label' | 'unit'>;
  readonly layers: readonly (LayerStyle & { readonly values: Series })[];
}

/** One plot. */
export type Panel = ChartPanel | HeatmapPanel | ScalpPanel | ScalpGridPanel | HeadPanel | PolarPanel;

/** Plots as plain data, which `@restwave/plot` draws. */
export interface Figure {
  readonly title: string;
  readonly caption?: string;
  readonly panels: readonly Panel[];
  /** Panels in a row on a wide screen. By default up to three. */
  readonly columns?: number;
  /** One of a method's two or three main figures. A report folds away the others; if none is main, it shows all. */
  readonly main?: boolean;
  /** It shows samples of the recording, so a report for sharing leaves it out. */
  readonly excerpt?: boolean;
}

/** Named columns of equal length. `null` and NaN are missing values. */
export interface Table {
  /** Also the stem of its CSV file. */
  readonly name: string;
  readonly columns: Readonly<Record<string, ArrayLike<number | string | boolean | null>>>;
}

/** Part of a report: plain text, then short tables, then figures. */
export interface Section {
  readonly title: string;
  readonly paragraphs: readonly string[];
  readonly tables?: readonly Table[];
  readonly figures?: readonly Figure[];
  /** The ids of the findings whose evidence it holds. The report's summary links them here. */
  readonly findings?: readonly string[];
}
