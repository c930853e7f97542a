// The parts of a mounted plot that are elements: the tooltip, the key's buttons and the pager.
import { clamp } from "../base/lists.ts";
import type { KeyEntry } from "../layout/book.ts";
import { grown } from "../render/surface.ts";
import { append, FONT, placed } from "./dom.ts";

export interface Tooltip {
  show(text: string, x: number, y: number): void;
  hide(): void;
}

const OFFSET = 14;

export function tooltipIn(root: HTMLElement): Tooltip {
  const element = append(
    root,
    "div",
    {
      position: "absolute",
      display: "none",
      zIndex: "1",
      width: "max-content",
      maxWidth: "min(24em, 90%)",
      padding: "5px 8px",
      borderRadius: "4px",
      background: "#24292f",
      color: "#ffffff",
      boxShadow: "0 0 0 1px #ffffff55",
      font: FONT,
      textAlign: "left",
      whiteSpace: "pre-wrap",
      overflowWrap: "anywhere",
      pointerEvents: "none",
    },
    { role: "tooltip" },
  );
  return {
    show(text, x, y) {
      if (element.textContent !== text) element.textContent = text;
      element.style.display = "block";
      // It goes below and to the right of the pointer, unless only the other side has room.
      const beside = (at: number, length: number, room: number): string =>
        `${clamp(at + OFFSET + length <= room ? at + OFFSET : at - OFFSET - length, 0, room - length)}px`;
      const { offsetWidth, offsetHeight } = element;
      Object.assign(element.style, {
        left: beside(x, offsetWidth, root.clientWidth),
        top: beside(y, offsetHeight, root.clientHeight),
      });
    },
    hide: () => void (element.style.display = "none"),
  };
}

export interface KeyButtons {
  /** Lays an unseen button over each entry. Buttons are kept from one drawing to the next, and so keep the focus. */
  place(entries: readonly KeyEntry[], isPressed: (entry: KeyEntry) => boolean): void;
}

export function keyButtonsIn(root: HTMLElement, press: (index: number) => void): KeyButtons {
  const holder = append(root, "div", {}, { role: "group", "aria-label": "Highlight a group" });
  const buttons: HTMLButtonElement[] = [];
  return {
    place(entries, isPressed) {
      holder.hidden = entries.length === 0;
      for (const spare of buttons.splice(entries.length)) spare.remove();
      entries.forEach((entry, i) => {
        if (!buttons[i]) {
          const css = {
            margin: "0",
            padding: "0",
            minWidth: "0",
            minHeight: "0",
            border: "0",
            borderRadius: "3px",
            cursor: "pointer",
          };
          buttons[i] = append(holder, "button", css, { type: "button" });
          buttons[i].addEventListener("click", () => press(i));
        }
        const { y, height } = entry.box;
        const pressed = isPressed(entry);
        Object.assign(buttons[i].style, placed({ ...grown(entry.box, 3), y, height }), {
          background: pressed ? "#80808033" : "none",
        });
        buttons[i].setAttribute("aria-label", entry.label);
        buttons[i].setAttribute("aria-pressed", String(pressed));
      });
    },
  };
}

export const PAGER_HEIGHT = 32;

export interface Pager {
  show(page: number, pageCount: number, colors: { background: string; color: string }): void;
}

const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  PageUp: -1,
  ArrowRight: 1,
  PageDown: 1,
  Home: -Infinity,
  End: Infinity,
};

export function pagerIn(root: HTMLElement, turn: (step: number) => void): Pager {
  const bar = append(
    root,
    "div",
    {
      position: "absolute",
      inset: "auto 0 0",
      height: `${PAGER_HEIGHT}px`,
      alignItems: "center",
      justifyContent: "center",
      gap: "10px",
      font: FONT,
    },
    { role: "group", "aria-label": "Pages" },
  );
  function button(label: string, sign: string, step: number): HTMLButtonElement {
    const css = {
      width: "30px",
      height: "24px",
      padding: "0",
      border: "1px solid #80808080",
      borderRadius: "4px",
      background: "none",
      color: "inherit",
      font: "16px/1 Arial, sans-serif",
      cursor: "pointer",
    };
    const element = append(bar, "button", css, { type: "button", "aria-label": label });
    element.textContent = sign;
    element.addEventListener("click", () => turn(step));
    return element;
  }
  const previous = button("Previous page", "‹", -1);
  const status = append(bar, "span", {}, { role: "status" });
  const next = button("Next page", "›", 1);
  bar.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(STEPS, event.key)) return;
    event.preventDefault();
    turn(STEPS[event.key]);
  });

  return {
    show(page, pageCount, colors) {
      Object.assign(bar.style, colors, { display: pageCount > 1 ? "flex" : "none" });
      status.textContent = `Page ${page + 1} of ${pageCount}`;
      // A button that was really disabled would drop the focus.
      for (const [element, isAtEnd] of [
        [previous, page === 0],
        [next, page === pageCount - 1],
      ] as const) {
        element.setAttribute("aria-disabled", String(isAtEnd));
        element.style.opacity = isAtEnd ? "0.35" : "1";
      }
    },
  };
}
