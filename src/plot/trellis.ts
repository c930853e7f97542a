import { type Check, checkOptions, isRecord } from "../base/check.ts";
import { TrellisError } from "../base/error.ts";
import { layOut } from "../layout/layout.ts";
import type { Display } from "../trellis/display.ts";
import { commonSchema, dataSchema, type Options } from "../trellis/options/common.ts";
import { mergeOptions } from "../trellis/options/merge.ts";
import { planPlot } from "../trellis/plan.ts";
import type { Source } from "../trellis/split/source.ts";
import { type Split, splitData } from "../trellis/split/split.ts";
import { Figure } from "./figure.ts";
import { summaryOf } from "./summary.ts";

/** All that a plot is made from. */
export interface Recipe {
  readonly display: Display;
  /** As the caller gave them, without the display's defaults. */
  readonly options: Options;
  readonly split: Split;
}

/** A plot. It never changes: `update` makes a new one. */
export class Trellis<O extends object = object> extends Figure {
  readonly #recipe: Recipe;

  /** @internal */
  constructor(recipe: Recipe) {
    const { display, options, split } = recipe;
    const plan = planPlot(display, split, withDisplayDefaults(display, options));
    super({
      pageCount: plan.arrangement.pageCount,
      warnings: plan.warnings,
      backing: plan.panels[0].backing,
      at: (size) => layOut(plan, size),
    });
    this.#recipe = recipe;
    Object.assign(this, split.findings);
    Object.defineProperty(this, Symbol.for("nodejs.util.inspect.custom"), { value: () => this.summary() });
  }

  /** @internal */
  static recipeOf(plot: Trellis<object>): Recipe {
    return plot.#recipe;
  }

  /**
   * A new plot with some options changed. The parts of `scales`, `parSettings` and the like are changed one by one, and
   * `undefined` restores a default. The data are split again only if an option that decides the packets changes.
   */
  update(changes: O): this {
    const { display, options: before, split } = this.#recipe;
    checkDisplayOptions(display, changes);
    const options = mergeOptions(before, changes ?? {});
    const resplits = [...Object.keys(dataSchema), ...(display.splitOptions ?? [])].some(
      (name) => options[name] !== before[name],
    );
    return (resplits ? plotOf(display, split.source, options) : new Trellis({ display, options, split })) as this;
  }

  /** The number of rows in each packet, by level. It is also what `console.log` shows. */
  summary(): string {
    return summaryOf(this.#recipe.display.name, this.#recipe.split);
  }

  override toString(): string {
    return this.summary();
  }
}

export function plotOf<O extends object>(display: Display, source: Source, options: Options): Trellis<O> {
  return new Trellis({ display, options, split: splitData(display, source, withDisplayDefaults(display, options)) });
}

/** lattice's arguments whose work is done in another way. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  subscripts: "A panel function always has p.subscripts.",
  latticeOptions: "Make a display with defaults of your own by withDefaults().",
  defaultScales: "Give scales to withDefaults().",
  defaultPrepanel: "Give prepanel to withDefaults().",
  xlabDefault: "Give xlab to withDefaults().",
  ylabDefault: "Give ylab to withDefaults().",
  plotArgs: "Place plots on a page with arrange().",
};

export function checkDisplayOptions(
  { name, schema, refuses = {}, panels, prepanels }: Display,
  options: unknown,
): void {
  const all: Record<string, Check> = { ...commonSchema(Object.keys(panels), Object.keys(prepanels)), ...schema };
  const remedies = { ...ELSEWHERE, ...refuses };
  for (const [key, value] of Object.entries(isRecord(options) ? options : {})) {
    if (value !== undefined && Object.hasOwn(remedies, key))
      throw new TrellisError("unknown-option", `${name} has no option "${key}". ${remedies[key]}`);
  }
  checkOptions(options, all, name);
}

function withDisplayDefaults({ defaults }: Display, options: Options): Options {
  return defaults ? mergeOptions(mergeOptions({}, defaults), options) : options;
}
