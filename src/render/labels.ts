import { numberAt, type TextMark } from "../scene/marks.ts";
import { BASELINE, textHeight, typeset } from "../scene/text.ts";
import { pixelX, pixelY } from "./runs.ts";
import { snap } from "./snap.ts";
import { contains, grown, isVisible, type Surface, type View } from "./surface.ts";

/** How far along a piece of text each alignment's fixed point lies. */
export const ALIGNMENT = { left: 0, center: 0.5, right: 1 };

export function paintText(mark: TextMark, view: View, surface: Surface): void {
  const { font, anchor, angle } = mark;
  const height = textHeight(font);
  const baseline = BASELINE * font.size - anchor[1] * height;
  const align = anchor[0] < 0.25 ? "left" : anchor[0] > 0.75 ? "right" : "center";
  for (let i = 0; i < mark.x.length; i++) {
    const color = numberAt(mark.color, i);
    const spans = typeset(mark.labels[i] ?? "", font).filter((piece) => piece.width > 0);
    const width = spans.reduce((sum, piece) => sum + piece.width, 0);
    const reach = (width + height) * (1 + Math.abs(anchor[0]) + Math.abs(anchor[1]));
    let [x, y] = [pixelX(mark, i, view), pixelY(mark, i, view)];
    if (spans.length === 0 || !isVisible(color) || !contains(grown(view.bounds, reach), x, y)) continue;

    // Letters are sharper when their baseline lies between two rows of pixels.
    const down = Math.sin((angle * Math.PI) / 180) * baseline;
    if (view.grid && angle === 0) y = snap(y + baseline, 1, view.grid) - baseline;
    if (view.grid && Math.abs(angle) % 180 === 90) x = snap(x + down, 0, view.grid) - down;

    let left = -anchor[0] * width;
    const pieces = spans.map((piece) => {
      const placed = { ...piece, x: left + ALIGNMENT[align] * piece.width, y: baseline - piece.rise };
      left += piece.width;
      return placed;
    });
    surface.label({ x, y, angle, color, align, pieces });
  }
}
