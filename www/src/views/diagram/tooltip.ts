/** The exact figures for the second under the pointer. */

import type { Moment } from "../../base/core";
import { byId, element } from "../../base/dom";
import { grouped } from "../../base/numbers";
import { set } from "../../model/looking";
import { state, watch } from "../../model/store";
import { diagram } from "./canvases";

const OFFSET = 12;

const tooltip = byId("tooltip", HTMLElement);

export function mountTooltip(): void {
  const hide = (): void => state().pointer && set({ pointer: undefined });
  // A finger leaves as soon as it lifts, and its tooltip should stay.
  diagram.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && hide());
  diagram.addEventListener("blur", hide);
  diagram.addEventListener("keydown", (event) => event.key === "Escape" && hide());
  addEventListener("scroll", hide);
  watch(
    ({ hover }) => [hover],
    (moment) => {
      tooltip.hidden = !moment;
      if (!moment) return;
      fill(moment);
      place(moment);
    },
  );
}

function fill({ time, position, damage, sentence, miss, entry, rival }: Moment): void {
  const line = (className: string, text: string | undefined): HTMLElement[] =>
    text ? [element("span", className, text)] : [];
  const ofRoute = [
    element("b", "", `Time ${grouped(time)}, position ${grouped(position)}`),
    ...line("", `${sentence} So far: damage ${grouped(damage)}.`),
    ...line("chance", miss),
  ];
  // A finger's tooltip stays, so for a shelter it keeps to what the shelter's route needs.
  const isBrief = state().pointer?.isFinger && entry !== undefined;
  tooltip.replaceChildren(...(isBrief ? [] : ofRoute), ...line("chance", entry), ...line("rival", rival));
}

/** On a touch screen the styles put it beside the picture instead. */
function place({ miss }: Moment): void {
  const { pointer, shown, canvas } = state();
  const [x = 0, y = 0, highest = 0] = [pointer?.x, pointer?.y, shown?.explorer.diagramTop].map(
    (length = 0) => length * canvas.magnification,
  );
  // The route rises to the right, so the space below it is clear. Below a chance there may be the route.
  const [below, above] = [y + 2 * OFFSET, y - 2 * OFFSET - tooltip.offsetHeight];
  const top = Math.max(highest, miss || below + tooltip.offsetHeight > diagram.clientHeight ? above : below);
  const left = Math.min(x + OFFSET, diagram.clientWidth - tooltip.offsetWidth);
  tooltip.style.setProperty("--shift", `translate(${Math.round(left)}px, ${Math.round(top)}px)`);
}
