import { check, where } from "../base/check.ts";
import type { Figure } from "../plot/figure.ts";
import { MountedPlot } from "./mounted-plot.ts";
import type { Mounted, MountOptions } from "./options.ts";

/**
 * Draws a plot in an element, and keeps it fitted to the element's size and the screen's density. The plot answers to
 * hovering, brushing and clicks on its key. An element with no height of its own gets three quarters of its width.
 *
 * @example mount(document.querySelector("#plot"), splom(iris), { onBrush: (rows) => console.log(rows) })
 */
export function mount(element: Element | null, plot: Figure, options: MountOptions = {}): Mounted {
  const canHold = (value: unknown): boolean =>
    (value as Node | null)?.nodeType === 1 && !/^(canvas|img|svg)$/.test((value as Element).localName);
  check(element, where("an element that can hold others, such as a div", canHold), "The first argument of mount");
  const mounted = new MountedPlot(element as HTMLElement);
  try {
    mounted.update(plot, options);
  } catch (error) {
    mounted.destroy();
    throw error;
  }
  return mounted;
}
