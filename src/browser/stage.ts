// Three canvases, one over another, so that a highlight does not redraw the plot, nor a hover the highlight.
import { openTarget } from "../render/target.ts";
import { NO_COLOR } from "../scene/color.ts";
import type { Layer, Scene } from "../scene/scene.ts";
import { append } from "./dom.ts";

export interface Stage {
  /** The one that has the plot, and takes the pointer's events. */
  readonly canvas: HTMLCanvasElement;
  /** Clears the other two. */
  showPlot(scene: Scene, scale: number): void;
  showHighlight(layers: readonly Layer[]): void;
  showHover(layers: readonly Layer[]): void;
}

export function stageIn(root: HTMLElement): Stage {
  const css = {
    position: "absolute",
    left: "0",
    top: "0",
    margin: "0",
    padding: "0",
    border: "0",
    maxWidth: "none",
    background: "none",
  };
  const canvas = append(
    root,
    "canvas",
    { ...css, touchAction: "pan-y pinch-zoom", userSelect: "none" },
    { role: "img" },
  );
  const [highlight, hover] = [0, 1].map(() =>
    append(root, "canvas", { ...css, pointerEvents: "none" }, { "aria-hidden": "true" }),
  );
  let shown: { scene: Scene; scale: number } | undefined;

  function paint(target: HTMLCanvasElement, scene: Scene, scale: number): void {
    const { width, height } = scene;
    Object.assign(target.style, { width: `${width}px`, height: `${height}px` });
    openTarget(target, { width, height, scale }).draw(scene);
  }
  const overlay = (target: HTMLCanvasElement) => (layers: readonly Layer[]) => {
    target.style.display = layers.length > 0 ? "block" : "none";
    if (shown && layers.length > 0) paint(target, { ...shown.scene, background: NO_COLOR, layers }, shown.scale);
  };
  const [showHighlight, showHover] = [highlight, hover].map(overlay);
  return {
    canvas,
    showPlot(scene, scale) {
      shown = { scene, scale };
      paint(canvas, scene, scale);
      showHighlight([]);
      showHover([]);
    },
    showHighlight,
    showHover,
  };
}
