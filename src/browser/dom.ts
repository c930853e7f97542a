// Elements are made and styled through the DOM alone, never from markup, so that a strict Content Security Policy allows them.
import type { Box } from "../scene/scene.ts";

export type Css = Partial<Record<keyof CSSStyleDeclaration & string, string>>;

export function append<K extends keyof HTMLElementTagNameMap>(
  parent: HTMLElement,
  tag: K,
  css: Css,
  attributes: Readonly<Record<string, string>> = {},
): HTMLElementTagNameMap[K] {
  const element = parent.ownerDocument.createElement(tag);
  Object.assign(element.style, css);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return parent.appendChild(element);
}

export function placed({ x, y, width, height }: Box): Css {
  return { position: "absolute", left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
}

export const FONT = "12px/1.4 Arimo, Arial, sans-serif";
