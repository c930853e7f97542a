// The state of a plot on a web page, and what changes it.
import { check, checkOptions, listOf, orNull, where, whole } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { clamp } from "../base/lists.ts";
import type { Point } from "../layout/text/block.ts";
import { Figure } from "../plot/figure.ts";
import { checkPage } from "../plot/output.ts";
import { contains, overlap } from "../render/surface.ts";
import { toCss } from "../scene/color.ts";
import type { Box } from "../scene/scene.ts";
import type { Area } from "./areas.ts";
import { keyButtonsIn, PAGER_HEIGHT, pagerIn, tooltipIn } from "./controls.ts";
import { append, placed } from "./dom.ts";
import type { Hit } from "./finder.ts";
import { highlightLayers, outlineLayer } from "./highlight.ts";
import { type Mounted, type MountOptions, mountSchema } from "./options.ts";
import { followPointer } from "./pointer.ts";
import { brushed, emptySelection, type Group, rowsOf, type Selection } from "./selection.ts";
import { stageIn } from "./stage.ts";
import { followSurroundings } from "./surroundings.ts";
import { type View, viewOf } from "./view.ts";

/** In a smaller element, as in one that is hidden, nothing is drawn until it grows. */
const SMALLEST = 60;

export class MountedPlot implements Mounted {
  readonly #life = new AbortController();
  readonly #root;
  readonly #stage;
  readonly #brushBox;
  readonly #keys;
  readonly #pager;
  readonly #tooltip;

  #figure: Figure | undefined;
  #options: MountOptions = {};
  #page = 0;
  #view: View | undefined;
  /** The size and density that the view was made for. */
  #fit = "";
  #hit: Hit | null = null;
  #selection: Selection | null = null;
  /** At most one of the selection and the group is set. */
  #group: Group | null = null;

  constructor(element: HTMLElement) {
    const { signal } = this.#life;
    const css = {
      position: "relative",
      width: "100%",
      height: "100%",

      overflow: "hidden",
      outline: "none",
    };
    this.#root = append(element, "div", css, { tabindex: "-1" });
    // This gives a height to an element that has none. Unlike aspect-ratio, it never widens one that has.
    append(this.#root, "div", { paddingTop: "75%" });
    this.#stage = stageIn(this.#root);
    this.#brushBox = append(this.#root, "div", {
      display: "none",
      boxSizing: "border-box",
      border: "1px solid #808080",
      background: "#80808018",
      pointerEvents: "none",
    });
    this.#keys = keyButtonsIn(this.#root, (index) => this.#pickGroup(this.#view!.entries[index]));
    this.#pager = pagerIn(this.#root, (step) => this.#turn(step));
    this.#tooltip = tooltipIn(this.#root);

    followSurroundings(this.#root, () => this.#fitOf().key !== this.#fit && this.#draw(), signal);
    this.#root.addEventListener("keydown", (event) => event.key === "Escape" && this.#clear(), { signal });
    followPointer(
      this.#stage.canvas,
      {
        hover: (at) => this.#hover(at),
        canDrag: (at) => this.#options.brush !== false && this.#areaAt(at) !== undefined,
        drag: (from, box, isOver) => this.#brush(from, box, isOver),
        cancel: () => this.#clear(),
        click: () => this.#clear(),
      },
      signal,
    );
  }

  get page(): number {
    return this.#page;
  }

  update(plot: Figure, options: MountOptions = {}): void {
    if (this.#life.signal.aborted)
      throw new TrellisError("bad-option", "This plot has been destroyed. Mount it again.");
    check(
      plot,
      where("a plot, such as xyplot returns", (value) => value instanceof Figure),
      "mount",
    );
    checkOptions(options, mountSchema, "mount");
    const page =
      options.page === undefined ? Math.min(this.#page, plot.pageCount - 1) : checkPage(options.page, plot.pageCount);
    this.#draw(plot, page, { ...this.#options, ...options });
  }

  select(rows: ArrayLike<number> | null): void {
    const backing = this.#figure && Figure.layoutOf(this.#figure).backing;
    if (!backing) return;
    const selection = emptySelection(backing);
    check(rows, orNull(listOf(whole(0, selection.mask.length - 1))), "select");
    for (const row of Array.from(rows ?? [])) selection.mask[row] = 1;
    this.#light(rows?.length ? selection : null, null);
  }

  destroy(): void {
    this.#life.abort();
    this.#root.remove();
    this.#figure = this.#view = undefined;
    this.#hit = this.#selection = this.#group = null;
  }

  #fitOf(figure: Figure | undefined = this.#figure) {
    const { clientWidth: width, clientHeight, ownerDocument } = this.#root;
    const height = clientHeight - ((figure?.pageCount ?? 1) > 1 ? PAGER_HEIGHT : 0);
    const scale = ownerDocument.defaultView!.devicePixelRatio;
    return { size: { width, height }, scale, key: `${width} ${height} ${scale}` };
  }

  /** Nothing changes until the new view is made, so a plot that cannot be laid out leaves the last one showing. */
  #draw(figure: Figure = this.#figure!, page: number = this.#page, options: MountOptions = this.#options): void {
    const { size, scale, key } = this.#fitOf(figure);
    const view = Math.min(size.width, size.height) >= SMALLEST ? viewOf(figure, page, size, scale) : undefined;
    this.#hover(null);
    const group = figure === this.#figure ? this.#group : null;
    [this.#figure, this.#page, this.#options, this.#view, this.#fit] = [figure, page, options, view, key];
    this.#root.style.visibility = view ? "" : "hidden";
    if (!view) return;

    const { scene, inks } = view;
    this.#stage.showPlot(scene, scale);
    this.#stage.canvas.setAttribute("aria-label", options.label ?? `${scene.title}. ${scene.description}`);
    this.#stage.canvas.style.cursor = options.brush === false ? "" : "crosshair";
    this.#pager.show(page, figure.pageCount, { background: toCss(scene.background), color: toCss(inks.ink) });
    this.#light(this.#selection, group);
  }

  #turn(step: number): void {
    const page = clamp(this.#page + step, 0, this.#figure!.pageCount - 1);
    if (page !== this.#page) this.#draw(this.#figure, page);
  }

  #areaAt([x, y]: Point): Area | undefined {
    return this.#view?.areas.find(({ layer }) => contains(layer.box, x, y));
  }

  #hover(at: Point | null): void {
    const view = this.#view;
    const { tooltip = true, onHover } = this.#options;
    const hit = (at && (tooltip || onHover) && view?.find(...at)) || null;
    const isNew = hit?.shape !== this.#hit?.shape || hit?.item !== this.#hit?.item;
    this.#hit = hit;
    const hover = hit && view!.hoverOf(hit);
    const text = hover && tooltip && (tooltip === true ? hover.text : tooltip(hover));
    if (text) this.#tooltip.show(String(text), ...at!);
    else this.#tooltip.hide();
    if (!isNew) return;
    this.#stage.showHover(hit ? [outlineLayer(hit.outline, view!.inks)] : []);
    onHover?.(hover);
  }

  #brush(from: Point, dragged: Box, isOver: boolean): void {
    const area = this.#areaAt(from);
    if (!area) return;
    const box = overlap(dragged, area.layer.box);
    this.#light(brushed(area, box), null);
    Object.assign(this.#brushBox.style, placed(box), { display: "block" });
    if (isOver) this.#announce(rowsOf(this.#selection!));
  }

  #pickGroup({ grouping, level }: Group): void {
    const isPicked = this.#group?.grouping === grouping && this.#group.level === level;
    this.#clear(isPicked ? null : { grouping, level });
  }

  #clear(group: Group | null = null): void {
    const hadRows = this.#selection !== null;
    this.#light(null, group);
    if (hadRows) this.#announce([]);
  }

  #light(selection: Selection | null, group: Group | null): void {
    [this.#selection, this.#group] = [selection, group];
    this.#brushBox.style.display = "none";
    if (!this.#view) return;
    const { areas, entries, inks } = this.#view;
    const picked = group ?? selection;
    this.#stage.showHighlight(picked ? highlightLayers(areas, picked, inks) : []);
    this.#keys.place(entries, (entry) => entry.grouping === group?.grouping && entry.level === group.level);
  }

  #announce(rows: number[]): void {
    this.#root.dispatchEvent(new CustomEvent("brush", { detail: { rows }, bubbles: true }));
    this.#options.onBrush?.(rows);
  }
}
