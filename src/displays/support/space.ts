// What cloud and wireframe share. x and y are the pipeline's own axes, but the panel draws them, on the edges of a box.
import { boolean, either, fields, number, orNull, positive, type Schema } from "../../base/check.ts";
import { clamp } from "../../base/lists.ts";
import { mapValues } from "../../base/records.ts";
import { MARGIN, type SpaceAxisOptions, type SpaceTitle } from "../../panels/space/axes.ts";
import { drawBox } from "../../panels/space/box.ts";
import { viewSchema, type ViewSettings } from "../../panels/space/view.ts";
import { prepanelXyplot } from "../../panels/xyplot.ts";
import { label } from "../../scene/math.ts";
import { lineSchema, type LineStyle, textSchema } from "../../scene/style.ts";
import type { Options, Row, TrellisOptions } from "../../trellis/options/common.ts";
import { axisSchema, type Relation } from "../../trellis/options/scales.ts";
import type { Split } from "../../trellis/split/split.ts";
import type { Definition } from "./define.ts";
import { type HeightOptions, heightSchema, scalesOf, spaceVariables, threeSided, variableNames } from "./surfaces.ts";

export interface SpaceScales extends SpaceAxisOptions {
  /** For the x axis alone. A string is its `relation`. */
  readonly x?: SpaceAxisOptions | Relation;
  /** For the y axis alone. A string is its `relation`. */
  readonly y?: SpaceAxisOptions | Relation;
  /** All panels share it. */
  readonly z?: Omit<SpaceAxisOptions, "relation">;
}

interface BoxOptions extends ViewSettings, Pick<HeightOptions, "zlim"> {
  /** Options for all three axes, with those of `x`, `y` and `z` laid over them. */
  readonly scales?: SpaceScales | Relation;
  /** The title along the x edge of the box. */
  readonly xlab?: SpaceTitle;
  /** The title along the y edge of the box. */
  readonly ylab?: SpaceTitle;
  /** The title along the z edge of the box. */
  readonly zlab?: SpaceTitle;
  /** A panel's height over its width. The default is 1. */
  readonly panelAspect?: number;
  /** Whether the walls of the box are ruled at the ticks, as they are by default. */
  readonly grid?: boolean;
  /** The style of the box's edges. */
  readonly parBox?: LineStyle;
}

export interface SpaceOptions<R = Row, Panel extends string = never>
  extends Omit<TrellisOptions<R, Panel>, keyof BoxOptions | "axis">, BoxOptions {}

const { alternating, relation, ...plain } = { ...axisSchema, arrows: boolean };
const title = orNull(either(label, fields({ label, ...textSchema, rot: number })));

const boxSchema: Schema<BoxOptions> = {
  ...viewSchema,
  zlim: heightSchema.zlim,
  scales: scalesOf({ ...plain, relation }, { ...plain, relation }, plain),
  xlab: title,
  ylab: title,
  zlab: title,
  panelAspect: positive,
  grid: boolean,
  parBox: fields(lineSchema),
};

const IN_SPACE = "Draw it in a panel function, with project().";

/** The parts of a display that draws in a box. `axs` says whether the box is padded about the data. */
export function inSpace<O extends SpaceOptions<Row, string>>(
  axs: "r" | "i",
  schema: Definition<O>["schema"],
): Omit<Definition<O>, "name" | "panel" | "panels"> {
  return {
    schema: { ...boxSchema, ...schema },
    refuses: { abline: IN_SPACE, axis: IN_SPACE },
    sides: threeSided,
    variables: spaceVariables,
    settle: (split, { scales }) => settled(split, typeof scales === "object" ? scales : {}, axs) as Partial<O>,
    staging: ({ panelAspect }) => ({
      aspect: panelAspect,
      xlab: null,
      ylab: null,
      scales: { x: { draw: false }, y: { draw: false } },
    }),
    margin: MARGIN,
    underlay: drawBox,
    overlay() {},
    prepanel: prepanelXyplot,
    prepanels: {},
  };
}

function settled(split: Split, { x, y, z, relation, ...shared }: SpaceScales, axs: "r" | "i"): Options {
  const padding = mapValues(split.frame.variables, () => ({ axs: shared.axs ?? axs }));
  return {
    panelAspect: 1,
    variableNames: variableNames(split),
    scales: { ...padding, z: { ...shared, ...padding.z } } as Options["scales"],
  };
}

/** The box of a matrix has the matrix's shape. */
export function boxOfMatrix(rows: number, columns: number): Pick<ViewSettings, "aspect"> {
  const depth = clamp(columns / rows, 0.2, 5);
  return { aspect: [depth, Math.min(1, depth)] };
}
