import type { Choices } from "../choices";
import type { Host } from "../host";

/** What the parts of a page need besides their own data. */
export interface PageContext {
  host: Host;
  choices: Choices;
  /** The page is being printed, so it shows everything, whatever the reader has chosen. */
  onPaper: boolean;
  /** The figure of the chart with this id, unless it is drawn elsewhere. */
  figure: (id: string) => HTMLElement | undefined;
  /** A fold has opened, and its charts may be still to draw. */
  unfolded: () => void;
  /** The reader has chosen the other view. */
  viewChanged: () => void;
}
