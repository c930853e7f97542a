import { boolean, callback, either, type Schema, string, whole } from "../base/check.ts";
import type { Figure } from "../plot/figure.ts";

/** What the pointer is over. */
export interface Hover {
  /** The row of the data, from 0, or `null` for a bar, box or the like that stands for several. */
  readonly row: number | null;
  /** The number of the panel's packet. */
  readonly packet: number;
  /** The label of its group, if it has one. */
  readonly group: string | null;
  /** The lines that the tooltip shows by default. */
  readonly text: string;
}

export interface MountOptions {
  /** The page to start on, from 0. */
  readonly page?: number;
  /** `false` shows no tooltip. A function gives its text, or `null` for none. It is never read as HTML. */
  readonly tooltip?: boolean | ((hover: Hover) => string | null);
  /** `false` turns off brushing. */
  readonly brush?: boolean;
  /** The text alternative for screen readers. By default it names the plot, its axes and its panels. */
  readonly label?: string;
  /** Called when the pointer comes to something, and with `null` when it leaves. */
  readonly onHover?: (hover: Hover | null) => void;
  /** Called with the rows, from 0 and in order, when a drag ends, and with none when the brush is cleared. */
  readonly onBrush?: (rows: number[]) => void;
}

export const mountSchema: Schema<MountOptions> = {
  page: whole(0),
  tooltip: either(boolean, callback),
  brush: boolean,
  label: string,
  onHover: callback,
  onBrush: callback,
};

/** A plot on a web page. */
export interface Mounted {
  /** The page that shows, from 0. */
  readonly page: number;
  /** Shows another plot, with any options changed. Brushed rows stay lit if its data are the same object. */
  update(plot: Figure, options?: MountOptions): void;
  /** Lights up some rows as a brush would, but calls no `onBrush`. `null` or no rows clears them. */
  select(rows: ArrayLike<number> | null): void;
  /** Takes the plot off the page, and stops following the element. */
  destroy(): void;
}
