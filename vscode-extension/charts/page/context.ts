import type { Choices } from "../choices";
import type { Host } from "../host";

/** What the parts of a page need besides their own data. */
export interface PageContext {
  host: Host;
  choices: Choices;
  /** The figure of the chart with this id, unless it is drawn elsewhere. */
  figure: (id: string) => HTMLElement | undefined;
}
