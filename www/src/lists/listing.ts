/** What the list needs to know of the rows that it shows. */

import type { Explorer } from "../core";

export interface Marks {
  chosen?: number | undefined;
  /** A row to bring into sight, and one to have in sight with it if there is room. */
  sight?: [row: number, companion: number] | undefined;
  /** The first and the last row that have each class. */
  ranges: Record<string, (number | undefined)[]>;
}

export interface Listing {
  /** Its tab is `#NAME-tab`. */
  name: string;
  headings: string[];
  count(explorer: Explorer): number;
  row(explorer: Explorer, index: number): HTMLTableRowElement;
  /** Rows that no other is longer than. */
  longestRows(explorer: Explorer): HTMLTableRowElement[];
  marks(explorer: Explorer): Marks;
  choose(index: number): void;
}
