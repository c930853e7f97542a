// What layout makes of a plot, at one size.
import type { Box, Layer, Scene } from "../scene/scene.ts";
import type { Cell, Grid, Size } from "../trellis/grid.ts";
import type { ColorKey } from "../trellis/keys/color-key.ts";
import type { Key } from "../trellis/keys/key.ts";
import type { Grouping } from "../trellis/packet-data.ts";
import type { PlannedPanel } from "../trellis/plan.ts";

export interface PlacedPanel {
  readonly panel: PlannedPanel;
  readonly cell: Cell;
  /** The scene's layer that holds its marks. */
  readonly layer: Layer;
  /** Those of its subpanels, which lie under it. */
  readonly sublayers: readonly Layer[];
}

/** A row of a key that stands for a group. */
export interface KeyEntry {
  readonly box: Box;
  readonly label: string;
  readonly grouping: Grouping;
  readonly level: number;
}

export interface Page {
  readonly scene: Scene;
  readonly grid: Grid;
  readonly panels: readonly PlacedPanel[];
  readonly entries: readonly KeyEntry[];
  readonly warnings: readonly string[];
}

export interface Book extends Size {
  readonly pageCount: number;
  /** Pages are drawn only when asked for. */
  page(index: number): Page;
  readonly xlab: string | null;
  readonly ylab: string | null;
  readonly keys: readonly (Key | ColorKey)[];
}
