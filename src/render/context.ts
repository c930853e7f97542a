// The little that is needed of a canvas, so that any library's will do without a cast.
import type { PathBuilder } from "./points.ts";

/** A canvas of the browser, of node-canvas or of any library like them. */
export interface CanvasLike {
  width: number;
  height: number;
  getContext(kind: "2d"): ContextLike | null;
}

/** The 2D context of such a canvas. */
export interface ContextLike extends PathBuilder {
  /** Gives the default size. */
  readonly canvas?: { readonly width: number; readonly height: number };
  fillStyle: unknown;
  strokeStyle: unknown;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  lineDashOffset: number;
  shadowColor: string;
  font: string;
  textAlign: string;
  textBaseline: string;
  save(): void;
  restore(): void;
  getTransform?(): { a: number; b: number; c: number; d: number; e: number; f: number };
  translate(x: number, y: number): void;
  scale(x: number, y: number): void;
  rotate(angle: number): void;
  beginPath(): void;
  rect(x: number, y: number, width: number, height: number): void;
  clip(): void;
  fill(): void;
  stroke(): void;
  setLineDash(segments: number[]): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number, maxWidth?: number): void;
}
