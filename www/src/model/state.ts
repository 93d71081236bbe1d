/** What the page knows. Actions change the facts, and the rest is derived from those. */

import type { Explorer, Finding, List, Refusal, Solved, Summary, View, Words } from "../base/core";
import type { Panel, Preferences, TextFile, Work } from "../work/fields";
import type { History } from "../work/history";
import type { Row } from "../work/recent";

/** Changed by hand, brought in whole, reached by Undo, or read back from storage. */
export type Origin = "typed" | "brought" | "walked" | "opened";

/** How the work is being looked at. It lasts until another input takes the place of this one. */
export interface Look {
  /** The range of time, the rover and the pointer. */
  view: View;
  /** The d in force, if one has been asked for. */
  d?: number | undefined;
  /** Those that came with a link or a reload. They stand in for the user's own. */
  preferences?: Preferences | undefined;
}

/** The last row that was deleted from Recent, with what it takes to put it back. */
export interface Deletion {
  row: Row;
  /** Each of its entries as it was stored, and their long texts. */
  stored: unknown[];
  texts: Promise<Map<string, unknown>>;
  isUndone: boolean;
}

export interface Facts {
  history: History;
  /** How the work last changed. Changes that follow each other with the same `run` are one step of Undo. */
  change: { origin: Origin; run?: unknown };
  look: Look;
  ownPreferences: Preferences;
  isCoreLoaded: boolean;
  /** The diagram's own pixels, and how many CSS pixels each has. */
  canvas: { width: number; height: number; magnification: number };
  panel: Panel;
  isSpoilerOpen?: boolean;
  /** Answer files that came before their input. */
  waitingFiles: TextFile[];
  /** The rows of Recent, while its list is open. */
  recent?: Row[] | undefined;
  deletion?: Deletion | undefined;
  isPrinting: boolean;
  /** These two stay until the input changes, unless the page has failed for good. */
  notice?: { kind: "note" | "error"; text: string } | undefined;
  failure?: { text: string; isForGood: boolean } | undefined;
  storageWarning?: string | undefined;
}

/** One problem, solved for the d in force. Its fingerprint is that of the input as it is written. */
export interface Answer extends Summary {
  solved: Solved;
  hitDamage: number;
  inputHitDamage: number;
  /** Whether it is for another d than the input's own. */
  isVaried: boolean;
}

/** The routes on show, how they are looked at, and what there is to say about that. */
export interface Picture extends Words {
  /** The work's own routes, and the same with what the chosen shelter adds. */
  compared: Explorer;
  explorer: Explorer;
  view: Required<View>;
}

export interface Derived {
  /** What is on show. */
  work: Work;
  preferences: Preferences;
  /** The two lists share one table, which holds the itinerary unless the other is open. */
  list: List;
  /** The answer to the work, or else why there is none. */
  answer?: Answer | undefined;
  refusal?: Refusal | undefined;
  /** These two are of the last input that could be read. It stays on show while the text is half typed. */
  shown?: Answer | undefined;
  picture?: Picture | undefined;
  /** Why the second route cannot be drawn. */
  rivalRefusal?: Refusal | undefined;
  /** The user's own number, wherever it came from, and what there is to say of it or of the jury's. */
  printed: string;
  finding?: Finding | undefined;
}

export type State = Readonly<Facts & Derived>;
