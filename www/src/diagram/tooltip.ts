/** The exact figures for the second under the pointer. */

import type { Moment } from "../core";
import { byId, element, grouped } from "../dom";
import { changeView, state, viewChanged } from "../model";
import { Signal } from "../signal";
import { tapped } from "./gestures";
import { diagram, type Point, pointIn } from "./painter";

/** The row of the itinerary that is pointed at in the picture, if any. */
export const legHovered = new Signal<number | undefined>();

const tooltip = byId("tooltip", HTMLElement);
const OFFSET = 12;

/** The picture that the tooltip was made for. Once that moves, its figures are wrong. */
let madeFor = "";

export function mountTooltip(): void {
  diagram.addEventListener("pointermove", (event) => event.buttons === 0 && show(pointIn(diagram, event)));
  // A finger leaves as soon as it lifts, and its tooltip should stay.
  diagram.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && hide());
  diagram.addEventListener("blur", hide);
  diagram.addEventListener("keydown", (event) => event.key === "Escape" && hide());
  tapped.listen(show);
  viewChanged.listen(() => madeFor !== picture() && hide());
}

export function figuresOf({ time, position, damage }: Moment): string[] {
  return [`Time ${grouped(time)}`, `position ${grouped(position)}`, `damage ${grouped(damage)}`];
}

function picture(): string {
  return [state.explorer?.viewFrom, state.explorer?.viewUntil, state.explorer?.answer.damage].join();
}

function show({ x, y }: Point): void {
  madeFor = picture();
  const moment = changeView((explorer) => explorer.moment(explorer.hover(x, y)));
  if (!moment) return;
  const [time, position, damage] = figuresOf(moment);
  tooltip.replaceChildren(
    element("b", "", `${time}, ${position}`),
    `\n${moment.sentence}\nSo far: ${damage}`,
  );
  if (moment.rival) tooltip.append(element("span", "rival", `\n${moment.rival}`));
  tooltip.hidden = false;
  // The route rises to the right, so the space below the pointer is clear of it.
  const left = Math.min(x + OFFSET, diagram.clientWidth - tooltip.offsetWidth);
  tooltip.style.translate = `${Math.round(left)}px ${Math.round(y + 2 * OFFSET)}px`;
  legHovered.send(moment.leg);
}

function hide(): void {
  if (tooltip.hidden) return;
  tooltip.hidden = true;
  changeView((explorer) => explorer.unhover());
  legHovered.send(undefined);
}
