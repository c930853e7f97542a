// The colour key: a bar beside the panels, then its ticks, its labels and its title.
import { largest, sequence, times, total } from "../base/lists.ts";
import { NO_COLOR } from "../scene/color.ts";
import { letteringOf } from "../scene/lettering.ts";
import { textOf } from "../scene/math.ts";
import { cellsMark } from "../scene/record/cells.ts";
import type { Box } from "../scene/scene.ts";
import type { Theme } from "../scene/theme.ts";
import type { ColorKey } from "../trellis/keys/color-key.ts";
import { type BandMaker, isLevel } from "./bands.ts";
import { boxMarks, ruleMarks, type Sheet, strokeOf } from "./sheet.ts";
import { type Block, blockOf, type Point } from "./text/block.ts";
import { fitAll } from "./text/fit.ts";

const TICK = 3;
const GAP = 3;

export function colorKeyBand(key: ColorKey, theme: Theme, warn: (message: string) => void): BandMaker {
  const { space: side = "right", title, width = 2, height: share = 1 } = key.options;
  const level = isLevel(side);
  const isFar = side === "right" || side === "bottom";
  const labels = key.ticks.map(({ label }) => blockOf([textOf(label)], letteringOf(theme, theme.axisText, key.style)));
  const bar = Math.round(0.55 * width * theme.fontsize.text);
  const toTitle = bar + TICK + GAP + Math.ceil(largest(labels, (block) => (level ? block.height : block.width))) + GAP;

  function titleWithin(length: number): Block | null {
    if (title == null) return null;
    return fitAll([textOf(title)], letteringOf(theme, theme.parYlabText), {
      width: length,
      height: 3 * theme.fontsize.text,
    })[0];
  }

  return (room) => {
    const [span, depth] = level ? [room.width, room.height] : [room.height, room.width];
    const heading = titleWithin(0.8 * span);
    const thickness = toTitle + Math.ceil(heading?.height ?? 0);
    if (thickness > 0.4 * depth) {
      warn("The colour key has no room. Make the page larger, or set colorkey to false.");
      return null;
    }

    function draw(sheet: Sheet, box: Box): void {
      const length = share * (level ? box.width : box.height);
      /** A place along the bar, at a distance from the band's inner edge. */
      const at = (place: number, out: number): Point => {
        const across = isFar ? out : thickness - out;
        const along = (place - 0.5) * length;
        return level
          ? [box.x + box.width / 2 + along, box.y + across]
          : [box.x + across, box.y + box.height / 2 - along];
      };
      const [[x0, y0], [x1, y1]] = [at(0, 0), at(1, bar)];
      const frame = { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) };
      const edges = sequence(0, 1, key.bands.length + 1);
      const colors = key.bands.map(({ color }) => color);
      sheet.inset(frame, [level ? cellsMark(edges, [0, 1], colors) : cellsMark([0, 1], edges, colors)]);

      const shown = spaced(
        key.ticks.map(({ place }) => place * length),
        labels,
        level,
      );
      const stroke = strokeOf(theme.axisLine);
      const rules = shown.map((i) => [at(key.ticks[i].place, bar), at(key.ticks[i].place, bar + TICK)]);
      sheet.draw([...boxMarks([frame], NO_COLOR, stroke), ...ruleMarks(rules, stroke)]);
      const near = isFar ? 0 : 1;
      for (const i of shown) {
        const anchor: Point = level ? [0.5, near] : [near, 0.5];
        sheet.write({ role: "tick", block: labels[i], at: at(key.ticks[i].place, bar + TICK + GAP), anchor, angle: 0 });
      }
      if (heading)
        sheet.write({
          role: "title",
          block: heading,
          at: at(0.5, toTitle),
          anchor: [0.5, near],
          angle: level ? 0 : 90,
        });
    }
    return {
      side,
      thickness,
      length: null,
      gap: Math.round(theme.fontsize.text * (level ? 0.7 : 1.1)),
      just: 0.5,
      draw,
    };
  };
}

const MOST_LABELS = 12;

/** Every label, or every second, third and so on, until they are few and stand well apart. The roundest are kept. */
function spaced(pixels: readonly number[], labels: readonly Block[], level: boolean): number[] {
  const need = level ? largest(labels, ({ width }) => width) + 12 : 2 * largest(labels, ({ height }) => height);
  const roundness = labels.map(({ lines }) =>
    /^0(\.0*)?$/.test(String(lines[0])) ? 100 : /0*$/.exec(String(lines[0]))![0].length,
  );
  for (let step = 1; ; step++) {
    const choices = times(step, (first) => [...pixels.keys()].filter((i) => i % step === first));
    const [kept] = choices.sort((a, b) => total(b, (i) => roundness[i]) - total(a, (i) => roundness[i]));
    const isClear = kept.every((i, k) => k === 0 || Math.abs(pixels[i] - pixels[kept[k - 1]]) >= need);
    if (isClear && (kept.length <= MOST_LABELS || labels.some(({ lines }) => /\p{L}/u.test(String(lines[0])))))
      return kept;
  }
}
