/** The room that a list's longest rows take, in whatever font and width the browser has. */

import { byId, element } from "../../base/dom";
import type { Answer } from "../../model/state";
import { headingCells, type Listing, tableRow } from "./listing";

export interface Sizes {
  width: number;
  columns: number[];
  rowHeight: number;
  headHeight: number;
}

/** Lays the rows out unseen: with all the width that they would like, or in what the list has. */
export function sizesOf(listing: Listing, answer: Answer, width: "max-content" | "100%"): Sizes {
  const [headings, rows] = [headingCells(listing), listing.longestLines(answer).map(tableRow)];
  const head = element("thead", "", element("tr", "", ...headings));
  const probe = element("table", listing.name, head, element("tbody", "", ...rows));
  probe.style.cssText = `width: ${width}; table-layout: auto; --row: auto`;
  byId("legs-window", HTMLElement).append(probe);
  const sizes = {
    width: probe.getBoundingClientRect().width,
    columns: headings.map((cell) => cell.getBoundingClientRect().width),
    // A hidden list has no heights.
    rowHeight: Math.ceil(Math.max(1, ...rows.map((row) => row.getBoundingClientRect().height))),
    headHeight: head.offsetHeight,
  };
  probe.remove();
  return sizes;
}
