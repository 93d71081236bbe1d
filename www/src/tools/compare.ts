/** A second route over the best one, which may be the user's own plan. */

import type { Explorer, Price } from "../core";
import { refreshTooltip } from "../diagram/tooltip";
import { byId, digits, element } from "../dom";
import { comparisonChanged, type Origin, RIVALS, routeChanged, setComparison, state } from "../model";
import { showResult } from "./panel";

export const panel = byId("compare", HTMLDetailsElement);
const fields = { plan: byId("plan", HTMLTextAreaElement), via: byId("via", HTMLInputElement) };
const choices = [...byId("rival", HTMLElement).querySelectorAll("input")];
const chances = byId("chances", HTMLInputElement);

let shownRival = state.comparison.rival;

export function mountCompare(): void {
  for (const [index, rival] of RIVALS.entries()) {
    choices[index]?.addEventListener("change", () => setComparison({ rival }, "typed"));
  }
  for (const [key, field] of Object.entries(fields)) {
    field.addEventListener("input", () => setComparison({ [key]: field.value }, "typed"));
  }
  chances.addEventListener("change", () => setComparison({ chances: chances.checked }, "typed"));
  comparisonChanged.listen(showChoice);
  comparisonChanged.listen(compare);
  comparisonChanged.listen(refreshTooltip);
  routeChanged.listen(compare);
}

function showChoice(origin: Origin): void {
  const { rival, plan, via } = state.comparison;
  for (const choice of choices) choice.checked = choice.value === rival;
  if (fields.plan.value !== plan) fields.plan.value = plan;
  if (fields.via.value !== via) fields.via.value = via;
  chances.checked = state.comparison.chances;
  byId("planning", HTMLElement).hidden = rival !== "plan";
  byId("choosing", HTMLElement).hidden = rival !== "via";
  if (rival !== "none" && (rival !== shownRival || origin === "opened")) panel.open = true;
  shownRival = rival;
}

function compare(): void {
  const { rival, plan, via, chances } = state.comparison;
  state.explorer?.showChances(chances);
  showResult("comparison", (explorer: Explorer) => {
    const isUnchosen = rival === "via" && via.trim() === "";
    const second = explorer.compare(isUnchosen ? "none" : rival, rival === "via" ? via : plan);
    const hint = explorer.hasShelters
      ? "Click a shelter or a chance in the picture."
      : "This input has no shelters.";
    if (!second) return isUnchosen ? [element("p", "hint", hint)] : [];
    return [
      priced("The best route", explorer.answer),
      priced(`With ${second.name}`, second.price),
      element("p", second.ties ? "good" : "note", second.verdict),
      ...(second.entry ? [element("p", "hint", second.entry)] : []),
    ];
  });
}

function priced(name: string, { damage, makeUp }: Price): HTMLElement {
  return element("p", "price", element("small", "", name), element("b", "", digits(damage)), ` = ${makeUp}`);
}
