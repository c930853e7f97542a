// Turns the pointer's events into hovering, dragging and clicking, in the plot's own pixels.
import type { Point } from "../layout/text/block.ts";
import type { Box } from "../scene/scene.ts";

export interface Gestures {
  /** `null` when the pointer has left. */
  hover(at: Point | null): void;
  /** Whether a drag may start at a point. */
  canDrag(at: Point): boolean;
  /** Called at most once a frame, and once more when the drag is over. */
  drag(from: Point, box: Box, isOver: boolean): void;
  /** The drag was taken over, as by scrolling. */
  cancel(): void;
  click(): void;
}

/** A press that moves fewer pixels than this is a click. */
const SLOP = 4;

export function followPointer(surface: HTMLElement, gestures: Gestures, signal: AbortSignal): void {
  let press: { readonly from: Point; box?: Box } | undefined;
  let frame = 0;
  const on = (
    type: `pointer${"down" | "move" | "up" | "cancel" | "leave"}`,
    listener: (event: PointerEvent, at: Point) => void,
  ): void => surface.addEventListener(type, (event) => listener(event, [event.offsetX, event.offsetY]), { signal });
  function release(): void {
    cancelAnimationFrame(frame);
    [press, frame] = [undefined, 0];
  }
  signal.addEventListener("abort", release);

  on("pointerdown", (event, at) => {
    if (event.button !== 0 || !event.isPrimary) return;
    gestures.hover(at);
    press = { from: at };
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
  });
  on("pointermove", (_, [x, y]) => {
    const current = press;
    const [left, top] = current?.from ?? [x, y];
    if (!current || (!current.box && (Math.hypot(x - left, y - top) < SLOP || !gestures.canDrag(current.from))))
      return gestures.hover([x, y]);
    gestures.hover(null);
    current.box = { x: Math.min(x, left), y: Math.min(y, top), width: Math.abs(x - left), height: Math.abs(y - top) };
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      gestures.drag(current.from, current.box!, false);
    });
  });
  on("pointerup", () => {
    const last = press;
    release();
    if (last?.box) gestures.drag(last.from, last.box, true);
    else if (last) gestures.click();
  });
  on("pointercancel", () => {
    if (press?.box) gestures.cancel();
    release();
    gestures.hover(null);
  });
  // A finger leaves as soon as it lifts, and its tooltip should stay.
  on("pointerleave", (event) => event.pointerType !== "touch" && gestures.hover(null));
}
