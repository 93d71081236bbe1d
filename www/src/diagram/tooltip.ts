/** The exact figures for the second under the pointer. */

import type { Moment } from "../core";
import { byId, element, grouped } from "../dom";
import { changeView, current, routeChanged, state, viewChanged, workChanged } from "../model";
import { tapped } from "./gestures";
import { diagram, magnification, type Point, painted, pointIn } from "./painter";

/** The row of the itinerary that is pointed at in the picture, if any. */
export let hoveredLeg: number | undefined;

const tooltip = byId("tooltip", HTMLElement);
const touchScreen = matchMedia("(hover: none)");
const OFFSET = 12;

/** The picture that the tooltip was made for. Once that moves, its figures are wrong. */
let madeFor = "";
let moment: Moment | undefined;
/** Where the pointer rests, and whether the route under it has changed since. */
let pointer: Point = { x: 0, y: 0 };
let isOutdated = false;

export function mountTooltip(): void {
  diagram.addEventListener("pointermove", (event) => event.buttons === 0 && show(pointIn(diagram, event)));
  // A finger leaves as soon as it lifts, and its tooltip should stay.
  diagram.addEventListener("pointerleave", (event) => event.pointerType !== "touch" && hide());
  diagram.addEventListener("blur", hide);
  diagram.addEventListener("keydown", (event) => event.key === "Escape" && hide());
  tapped.listen(show);
  addEventListener("scroll", hide);
  viewChanged.listen(() => madeFor !== picture() && hide());
  routeChanged.listen(() => {
    isOutdated = (isOutdated || !tooltip.hidden) && !touchScreen.matches;
    hide();
  });
  // Only once it is painted does a new route know where its parts are.
  painted.listen(() => isOutdated && current() && diagram.matches(":hover") && show(pointer));
  // A click may bring another second route while the tooltip is up.
  workChanged.listen(({ before }) => {
    if (moment && !tooltip.hidden && before.input === state.work.input)
      fill({ ...moment, rival: state.explorer?.moment(moment.time).rival });
  });
}

export function figuresOf({ time, position, damage }: Moment): string[] {
  return [`Time ${grouped(time)}`, `position ${grouped(position)}`, `damage ${grouped(damage)}`];
}

function picture(): string {
  return [state.explorer?.viewFrom, state.explorer?.viewUntil].join();
}

function show(at: Point): void {
  [pointer, madeFor, isOutdated] = [at, picture(), false];
  changeView((explorer) => {
    moment = explorer.hover(at.x, at.y);
    hoveredLeg = moment.leg;
  });
  if (!moment || !state.explorer) return;
  fill(moment);
  tooltip.hidden = false;
  const [x = 0, y = 0, highest = 0] = [at.x, at.y, state.explorer.diagramTop].map((it) => it * magnification);
  // The route rises to the right, so the space below it is clear. Below a chance there may be the route.
  const [below, above] = [y + 2 * OFFSET, y - 2 * OFFSET - tooltip.offsetHeight];
  const isAbove = moment.miss || below + tooltip.offsetHeight > diagram.clientHeight;
  const [left, top] = isTappedShelter(moment)
    ? [0, 0]
    : [Math.min(x + OFFSET, diagram.clientWidth - tooltip.offsetWidth), isAbove ? above : below];
  tooltip.style.transform = `translate(${Math.round(left)}px, ${Math.round(Math.max(highest, top))}px)`;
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
  hoveredLeg = undefined;
  changeView((explorer) => explorer.unhover());
}
