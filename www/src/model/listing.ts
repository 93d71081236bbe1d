/** Keeps the open list of Recent in step with what is stored. */

import { entries, type Row, rowsOf } from "../work/recent";
import { state, update } from "./store";

const keysIn = (rows: Row[]): string => rows.flatMap((row) => row.map(({ key }) => key)).join();

/** It is drawn anew only if it has changed, since that would spoil a click that has begun. */
export function refreshRecent(): void {
  const { recent } = state();
  if (!recent) return;
  const rows = rowsOf(entries());
  if (keysIn(rows) !== keysIn(recent)) update({ recent: rows });
}
