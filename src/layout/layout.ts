// From a plan and a size to the scene of each page.
import { guard } from "../base/error.ts";
import { groupBy } from "../base/lists.ts";
import { toList } from "../base/records.ts";
import { count, listed } from "../base/wording.ts";
import { NO_COLOR } from "../scene/color.ts";
import type { Mark } from "../scene/marks.ts";
import { colorOf } from "../scene/paints.ts";
import { unitDrawing } from "../scene/record/recorder.ts";
import { plainText } from "../scene/text.ts";
import type { Size } from "../trellis/grid.ts";
import type { Plan } from "../trellis/plan.ts";
import type { TitleName } from "../trellis/titles.ts";
import type { Book, Page, PlacedPanel } from "./book.ts";
import { drawAxes, outermost } from "./draw-axes.ts";
import { type Geometry, LOST_CATEGORIES, LOST_STRIPS } from "./geometry.ts";
import { drawInside, isInside } from "./legends.ts";
import { fitPage } from "./page-size.ts";
import { panelPlacer } from "./place-panel.ts";
import { boxMarks, type Role, Sheet, strokeOf } from "./sheet.ts";
import { drawStrips } from "./strip-bands.ts";

export function layOut(plan: Plan, size: Partial<Size>): Book {
  const geometry = fitPage(plan, size);
  const { pageCount, perPage } = plan.arrangement;
  const pages = groupBy(plan.panels, ({ place }) => Math.floor(place / perPage));
  const place = panelPlacer(plan, geometry);
  return {
    ...geometry.size,
    pageCount,
    page: (index) => drawPage(plan, geometry, index, (pages.get(index) ?? []).map(place)),
    xlab: titleText(plan, "xlab"),
    ylab: titleText(plan, "ylab"),
    keys: [...plan.legends.filter((legend) => legend.kind === "key"), ...toList(plan.colorKey)],
  };
}

const LOSSES: Readonly<Partial<Record<Role, string>>> = {
  key: "Keys overlap, so some of their labels are left out. Move them apart.",
  title: "A title is left out, because a key covers it. Move the key.",
  strip: LOST_STRIPS,
  category: LOST_CATEGORIES,
};

function drawPage(plan: Plan, geometry: Geometry, index: number, panels: readonly PlacedPanel[]): Page {
  const {
    size,
    theme,
    panels: { axes, strips, grid },
  } = geometry;
  const { options } = plan;
  const warnings = [...geometry.warnings];
  const sheet = new Sheet(size);
  const boxes = panels.map(({ layer }) => layer.box);

  sheet.draw(boxMarks(boxes, colorOf(theme.panelBackground.col)));
  for (const { layer, sublayers } of panels) for (const each of [...sublayers, layer]) sheet.add(each);
  for (const side of ["top", "left"] as const) {
    const hosts = options.outerStrips ? outermost(panels, side) : panels;
    drawStrips(
      sheet,
      strips[side],
      hosts.map(({ panel, layer }) => ({ panel, box: layer.box })),
      theme,
    );
  }
  sheet.draw(boxMarks(boxes, NO_COLOR, strokeOf(theme.axisLine)));
  for (const axis of Object.values(axes)) {
    const standoff = axis.side === "top" || axis.side === "left" ? strips[axis.side].thickness : 0;
    drawAxes(sheet, axis, panels, standoff, theme, options.axis);
  }
  for (const { band, box } of geometry.bands) band.draw(sheet, box);
  for (const legend of plan.legends) {
    if (isInside(legend.options))
      drawInside(sheet, legend, theme, geometry.region, size, (message) => warnings.push(message));
  }

  const { layers, lost } = sheet.finish();
  const scene = {
    ...size,
    background: colorOf(theme.background.col),
    layers: [...layers, ...pageLayers(plan, size, index)],
    title: titleText(plan, "main") ?? plan.name,
    description: descriptionOf(plan, panels),
  };
  return {
    scene,
    grid,
    panels,
    entries: sheet.entries,
    warnings: [...warnings, ...[...lost].flatMap((role) => LOSSES[role] ?? [])],
  };
}

function pageLayers({ options, theme, arrangement }: Plan, size: Size, page: number): Page["scene"]["layers"] {
  const draw = options.page;
  if (!draw) return [];
  const marks: Mark[] = [];
  guard(
    () => `The page function failed on page ${page}`,
    () => draw({ ...unitDrawing(theme, marks), page, pageCount: arrangement.pageCount }),
  );
  return [{ box: { x: 0, y: 0, ...size }, xlim: [0, 1], ylim: [0, 1], clip: false, pointRadius: 3, marks }];
}

function titleText({ titles }: Plan, name: TitleName): string | null {
  const title = titles[name];
  return title?.kind === "heading" ? title.labels.map(plainText).join(", ") : null;
}

/** The page in words, for screen readers. */
function descriptionOf(plan: Plan, panels: readonly PlacedPanel[]): string {
  const axes = [titleText(plan, "ylab"), titleText(plan, "xlab")].filter(Boolean).join(" against ");
  const strips = panels.map(({ panel }) => panel.strips.texts.map(plainText).join(" / ")).filter(Boolean);
  return `${count(panels.length, "panel")}${axes && ` of ${axes}`}${strips.length > 0 ? `, for ${listed(strips, "and", 24)}` : ""}.`;
}
