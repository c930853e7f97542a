import { TrellisError } from "../base/error.ts";
import { shown } from "../base/wording.ts";
import type { Scene } from "../scene/scene.ts";
import { drawScene } from "./canvas.ts";
import type { CanvasLike, ContextLike } from "./context.ts";
import { installFonts } from "./host.ts";
import { devicePixels } from "./surface.ts";

/** A canvas or its 2D context: the browser's, an `OffscreenCanvas`, node-canvas's or that of a library like it. */
export type DrawTarget = CanvasLike | ContextLike;

interface Size {
  readonly width: number;
  readonly height: number;
}

export interface OpenTarget extends Size {
  readonly scale: number;
  draw(scene: Scene): void;
}

/**
 * Finds the size to lay out for, in CSS pixels. Only a canvas element is ever resized, to be sharp on its screen. A
 * canvas is cleared under the plot; a context is drawn on as it stands.
 */
export function openTarget(target: DrawTarget, wanted: Partial<Size & { scale: number }> = {}): OpenTarget {
  const context = contextOf(target);
  const element = isElement(target) ? target : undefined;
  const scale = wanted.scale ?? element?.ownerDocument.defaultView?.devicePixelRatio ?? 1;
  const own = element ? elementSize(element) : roomIn(context, scale);
  const { width = own.width, height = own.height } = wanted;
  if (!(width >= 1 && height >= 1)) {
    throw new TrellisError("bad-option", "The canvas has no room to draw in. Give it, or draw, a width and a height.");
  }
  const draw = (scene: Scene): void => {
    installFonts(scene);
    if (element) fitElement(element, scene, scale);
    if (context !== target)
      context.clearRect(0, 0, devicePixels(scene.width, scale), devicePixels(scene.height, scale));
    drawScene(context, scene, scale);
  };
  return { width, height, scale, draw };
}

function contextOf(target: unknown): ContextLike {
  const given = (target ?? {}) as Partial<CanvasLike & ContextLike>;
  if (typeof given.fillText === "function") return target as ContextLike;
  if (typeof given.getContext !== "function") {
    const hint = target == null ? " Check that the canvas exists by the time it is looked for." : "";
    throw new TrellisError("bad-option", `draw takes a canvas or its 2D context, not ${shown(target)}.${hint}`);
  }
  const context = given.getContext("2d");
  if (context) return context;
  throw new TrellisError("bad-option", "The canvas has no 2D context, because it has another kind. Use a new canvas.");
}

/** What is left of the canvas to the right of the context's origin and below it. */
function roomIn(context: ContextLike, scale: number): Size {
  const { width = 0, height = 0 } = context.canvas ?? {};
  const { a = 1, d = 1, e = 0, f = 0 } = context.getTransform?.() ?? {};
  if (!(a > 0 && d > 0)) return { width: width / scale, height: height / scale };
  return { width: (width - e) / a / scale, height: (height - f) / d / scale };
}

function isElement(target: DrawTarget): target is HTMLCanvasElement {
  return "ownerDocument" in target && "style" in target;
}

/** Its size on the page or, if it is not shown, the size that it would have. */
function elementSize(element: HTMLCanvasElement): Size {
  const side = (name: keyof Size): number => {
    const styled = element.style[name].endsWith("px") ? parseFloat(element.style[name]) : 0;
    return shownLength(element, name) || styled || element[name];
  };
  return { width: side("width"), height: side("height") };
}

/** A side of the element within its padding, or 0 if it is not shown. */
function shownLength(element: HTMLCanvasElement, side: keyof Size): number {
  const style = element.ownerDocument.defaultView?.getComputedStyle(element);
  const [outer, ...padding] =
    side === "width"
      ? [element.clientWidth, style?.paddingLeft, style?.paddingRight]
      : [element.clientHeight, style?.paddingTop, style?.paddingBottom];
  return Math.max(0, Math.round(padding.reduce((rest, length) => rest - (parseFloat(length ?? "") || 0), outer)));
}

/** Sets the backing store. A side is fixed in the element's style only if the page's own styles do not hold it. */
function fitElement(element: HTMLCanvasElement, size: Size, scale: number): void {
  element.width = devicePixels(size.width, scale);
  element.height = devicePixels(size.height, scale);
  for (const side of ["width", "height"] as const) {
    if (Math.abs(elementSize(element)[side] - size[side]) < 1) continue;
    element.style[side] = `${size[side]}px`;
    const shortfall = size[side] - elementSize(element)[side];
    if (shortfall >= 1) element.style.boxSizing = "content-box";
  }
}
