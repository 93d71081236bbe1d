/** What the page knows. Actions write the `Given` part, and the rest is derived from it. */

import type { Explorer, Moment, Note, Pasted, Price, Refusal, Standing, Trial, Verdict } from "../base/core";
import type { Preferences, View, Work } from "../work/fields";
import type { History } from "../work/history";

/** In the diagram's own pixels. */
export interface Point {
  x: number;
  y: number;
}

/** Changed by hand, brought in whole, reached by Undo, or opened from storage or a link. */
export type Origin = "typed" | "brought" | "walked" | "opened";

export interface Given {
  history: History;
  /** How the work last changed. Each change has an object of its own. */
  change: { origin: Origin };
  ownPreferences: Preferences;
  /** These stand in for the user's own while the work is a link's. */
  linkedPreferences?: Preferences | undefined;
  /** A link's view, until there is an explorer to show it. */
  linkedView?: View | undefined;
  isCoreLoaded: boolean;
  /** The diagram's own pixels, and how many CSS pixels each has. */
  canvas: { width: number; height: number; magnification: number };
  pointer?: (Point & { isFinger: boolean }) | undefined;
  /** What the line under the picture is about. */
  subject: "rover" | "shelter" | { remark: string };
  /** The wait that is being dragged, and the plan's text while that is short enough to follow it. */
  drag?: { trial: Trial; plan: string | undefined } | undefined;
  list: "itinerary" | "table";
  isPlaying: boolean;
  isPrinting: boolean;
  /** These two stay until the input changes, unless the page has failed for good. */
  notice?: { kind: "note" | "error"; text: string } | undefined;
  failure?: { text: string; isForGood: boolean } | undefined;
  storageWarning?: string | undefined;
}

/** One problem, solved for one d. */
export interface Answer extends Price {
  explorer: ExplorerToRead;
  /** Tells this problem from others, whatever their text. */
  problem: bigint;
  hitDamage: number;
  inputHitDamage: number;
  /** Whether it is for another d than the input's own. */
  isVaried: boolean;
  /** What the waiting buys, in a line. */
  benefit: string;
  notes: Note[];
  pasted: Pasted;
}

export interface Derived {
  /** The history's present. */
  work: Work;
  preferences: Preferences;
  /** The answer to the work, or else why there is none. */
  answer?: Answer | undefined;
  refusal?: Refusal | undefined;
  /** The answer to the last input that could be read. It stays on show while the text is half typed. */
  shown?: Answer | undefined;
  /** How the second route stands to the best, or why it cannot be drawn. */
  standing?: Standing | undefined;
  rivalRefusal?: Refusal | undefined;
  /** The user's own number, wherever it came from. */
  printed: string;
  verdict?: Verdict | undefined;
  /** What is under the pointer. */
  hover?: Moment | undefined;
  /** The line under the picture, once there is something to tell. */
  status?: string | undefined;
}

export type State = Readonly<Given & Derived>;

/** What may be called outside the model. None of these changes anything. */
export type ExplorerToRead = Readonly<
  Pick<
    Explorer,
    | (
        | "header"
        | "arrival"
        | "endTime"
        | "viewFrom"
        | "viewUntil"
        | "roverTime"
        | "groups"
        | "hitDamageRange"
      )
    | ("paint" | "paintOverview" | "overviewTime" | "diagramTop" | "shelterAt" | "handleAt")
    | ("legCount" | "legAt" | "row" | "longestRows")
    | ("shelterCount" | "entry" | "largestEntry" | "isInBestChain" | "chosenEntries" | "roverRow")
    | ("svg" | "paintExport" | "csv" | "json" | "tableCsv")
  >
>;
