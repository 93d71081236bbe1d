/** Actions on how the work is looked at: the viewport, the pointer, the list and d. */

import type { Explorer, Refusal } from "../base/core";
import { solved, vary } from "./solver";
import type { Given, Point } from "./state";
import { update } from "./store";

/** For the model's actions on the picture, which do nothing while there is none. */
export function explore<Result>(change: (explorer: Explorer, given: Given) => Result): Result | undefined {
  return update((given) => {
    const { explorer } = solved;
    if (!explorer) return undefined;
    const { viewFrom, viewUntil } = explorer;
    const result = change(explorer, given);
    // Once the picture moves, the pointer's figures are wrong.
    if (viewFrom !== explorer.viewFrom || viewUntil !== explorer.viewUntil) given.pointer = undefined;
    return result;
  });
}

export const fit = (): void => explore((explorer) => explorer.fit());
export const zoom = (factor: number): void => explore((explorer) => explorer.zoom(factor));
/** By a share of what is in view. */
export const pan = (share: number): void => explore((explorer) => explorer.pan(share));
export const slide = (right: number, down: number): void => explore((explorer) => explorer.drag(right, down));

export function zoomAt(factor: number, { x, y }: Point): void {
  explore((explorer) => explorer.zoomAt(factor, x, y));
}

export function showFrom(time: number): void {
  explore((explorer) => explorer.show(time, time + explorer.viewUntil - explorer.viewFrom));
}

/** Tells the model of something that needs no more than to be known. */
export function set(change: Partial<Pick<Given, "canvas" | "pointer" | "list" | "isPrinting">>): void {
  update((given) => Object.assign(given, change));
}

export function setHitDamage(hitDamage: string | number): Refusal | undefined {
  return explore(() => (solved.isCurrent ? vary(hitDamage) : undefined));
}
