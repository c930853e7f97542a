// The rows behind a panel or a subpanel, for whoever points at it.
import type { PacketData } from "./context.ts";
import type { Variables } from "./display.ts";
import type { Grouping } from "./packet-data.ts";
import type { Source } from "./split/source.ts";

export interface Backing {
  readonly source: Source;
  readonly grouping: Grouping | null;
  readonly timeZone: string;
  readonly variables: Variables;
  /** Whether the variables lie along the panel's own axes, rather than being projected. */
  readonly isFlat: boolean;
  /** Gathered again on each call, so that a plot that is only saved keeps none of it. */
  data(): PacketData;
}
