/** Tells the parts that draw for a screen when they must draw for paper. */

import { Signal } from "./signal";

export const printingChanged = new Signal();
export let isPrinting = false;

export function mountPrinting(): void {
  const set = (value: boolean): void => {
    isPrinting = value;
    printingChanged.send();
  };
  // Browsers differ in which of these they send, and in what order.
  addEventListener("beforeprint", () => set(true));
  addEventListener("afterprint", () => set(false));
  matchMedia("print").addEventListener("change", ({ matches }) => set(matches));
}
