/** What the list needs to know of the rows that it shows, and how they become a table's. */

import { digits, element } from "../../base/dom";
import type { Answer, State } from "../../model/state";

export interface Line {
  cells: (string | bigint)[];
  className: string;
}

export interface Marks {
  chosen?: number | undefined;
  /** A row to bring into sight, and one to have in sight with it if there is room. */
  sight?: [row: number, companion: number] | undefined;
  /** The first and the last row that have each class. */
  ranges: Record<string, (number | undefined)[]>;
}

export interface Listing {
  name: State["list"];
  headings: string[];
  count(answer: Answer): number;
  line(answer: Answer, index: number): Line;
  /** No real line is longer than these, in any column. */
  longestLines(answer: Answer): Line[];
  marks(answer: Answer, state: State): Marks;
  choose(index: number): void;
}

export function headingCells({ headings }: Listing): HTMLTableCellElement[] {
  return headings.map((text) => Object.assign(element("th", "", text), { scope: "col" }));
}

export function tableRow({ cells, className }: Line): HTMLTableRowElement {
  const contents = cells.map((cell) => (typeof cell === "bigint" ? digits(cell) : cell));
  return element("tr", className, ...contents.map((content) => element("td", "", content)));
}
