/** A second route over the best one, which may be the user's own plan. */

import { attempt, type Explorer, isRefusal, type Price } from "../core";
import { tapped } from "../diagram/gestures";
import { diagram, type Point, pointIn } from "../diagram/painter";
import { byId, digits, element, grouped } from "../dom";
import { comparisonChanged, current, RIVALS, routeChanged, setComparison, state } from "../model";
import { showResult } from "./panel";

const panel = byId("compare", HTMLDetailsElement);
const plan = byId("plan", HTMLTextAreaElement);
const choices = [...byId("rival", HTMLElement).querySelectorAll("input")];

export function mountCompare(): void {
  for (const [index, rival] of RIVALS.entries()) {
    choices[index]?.addEventListener("change", () => setComparison({ rival }, "typed"));
  }
  plan.addEventListener("input", () => setComparison({ plan: plan.value }, "typed"));
  comparisonChanged.listen(showChoice);
  comparisonChanged.listen(compare);
  routeChanged.listen(compare);

  tapped.listen(toggleWait);
  diagram.addEventListener("pointermove", (event) => {
    diagram.classList.toggle("over-shelter", shelterAt(pointIn(diagram, event)) !== undefined);
  });
}

function showChoice(): void {
  const { rival, plan: text } = state.comparison;
  for (const choice of choices) choice.checked = choice.value === rival;
  if (plan.value !== text) plan.value = text;
  byId("planning", HTMLElement).hidden = rival !== "plan";
  if (rival !== "none") panel.open = true;
}

function compare(): void {
  showResult("comparison", (explorer: Explorer) => {
    const second = explorer.compare(state.comparison.rival, state.comparison.plan);
    if (!second) return [];
    const excess = second.damage - explorer.answer.damage;
    const name = choices.find((choice) => choice.checked)?.parentElement?.textContent.trim() ?? "";
    const difference =
      excess > 0n ? `That is ${grouped(excess)} more than the best.` : "That is as good as the best.";
    return [
      priced("The best route", explorer.answer),
      priced(name, second),
      element("p", excess > 0n ? "note" : "good", difference),
    ];
  });
}

function priced(name: string, { damage, makeUp }: Price): HTMLElement {
  return element("p", "price", element("small", "", name), element("b", "", digits(damage)), ` = ${makeUp}`);
}

/** Shelters can be clicked only while the plan is on show. */
function shelterAt({ x, y }: Point): number | undefined {
  return state.comparison.rival === "plan" && panel.open ? current()?.shelterAt(x, y) : undefined;
}

function toggleWait(point: Point): void {
  const position = shelterAt(point);
  if (position === undefined) return;
  const edited = attempt(() => current()?.toggleWait(state.comparison.plan, position));
  // A plan that cannot be read already has its message, and is left as it was typed.
  if (edited !== undefined && !isRefusal(edited)) setComparison({ plan: edited }, "typed");
}
