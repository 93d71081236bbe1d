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
const touchScreen = matchMedia("(hover: none)");
const OFFSET = 12;

/** The picture that the tooltip was made for. Once that moves, its figures are wrong. */
let madeFor = "";
let moment: Moment | undefined;

export function mountTooltip(): void {
  diagram.addEventListener("pointermove", (event) => event.buttons === 0 && show(pointIn(diagram, event)));
  // A finger leaves as soon as it lifts, and its tooltip should stay.
  diagram.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && hide());
  diagram.addEventListener("blur", hide);
  diagram.addEventListener("keydown", (event) => event.key === "Escape" && hide());
  tapped.listen(show);
  viewChanged.listen(() => madeFor !== picture() && hide());
}

/** A click may bring another second route while the tooltip is up. */
export function refreshTooltip(): void {
  if (moment && !tooltip.hidden) fill({ ...moment, rival: state.explorer?.moment(moment.time).rival });
}

export function figuresOf({ time, position, damage }: Moment): string[] {
  return [`Time ${grouped(time)}`, `position ${grouped(position)}`, `damage ${grouped(damage)}`];
}

function picture(): string {
  return [state.explorer?.viewFrom, state.explorer?.viewUntil, state.explorer?.answer.damage].join();
}

function show({ x, y }: Point): void {
  madeFor = picture();
  moment = changeView((explorer) => explorer.hover(x, y));
  if (!moment) return;
  fill(moment);
  tooltip.hidden = false;
  // The route rises to the right, so the space below it is clear. Below a chance there may be the route.
  const [below, above] = [y + 2 * OFFSET, y - 2 * OFFSET - tooltip.offsetHeight];
  const top = moment.miss || below + tooltip.offsetHeight > diagram.clientHeight ? Math.max(0, above) : below;
  const left = Math.min(x + OFFSET, diagram.clientWidth - tooltip.offsetWidth);
  tooltip.style.transform = isTappedShelter(moment)
    ? ""
    : `translate(${Math.round(left)}px, ${Math.round(top)}px)`;
  legHovered.send(moment.leg);
}

/** A finger's tooltip stays, so it is brief and keeps to a corner: the shelter's route is about to show. */
function isTappedShelter({ entry }: Moment): boolean {
  return touchScreen.matches && entry !== undefined;
}

function fill(shown: Moment): void {
  const [time, position, damage] = figuresOf(shown);
  const line = (className: string, text: string | undefined): HTMLElement[] =>
    text ? [element("span", className, text)] : [];
  const ofRoute = [
    element("b", "", `${time}, ${position}`),
    ...line("", `${shown.sentence} So far: ${damage}.`),
    ...line("chance", shown.miss),
  ];
  tooltip.replaceChildren(
    ...(isTappedShelter(shown) ? [] : ofRoute),
    ...line("chance", shown.entry),
    ...line("rival", shown.rival),
  );
}

function hide(): void {
  if (tooltip.hidden) return;
  tooltip.hidden = true;
  changeView((explorer) => explorer.unhover());
  legHovered.send(undefined);
}
