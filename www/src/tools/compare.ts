/** A second route over the best one, which may be the user's own plan. */

import type { Explorer, Price, Standing } from "../core";
import { byId, digits, element, fill } from "../dom";
import { changeWork, routeChanged, state, workChanged } from "../model";
import { onTyping } from "../work/undo";
import { RIVALS } from "../work/work";
import { showResult } from "./panel";

export const panel = byId("compare", HTMLDetailsElement);
const planField = byId("plan", HTMLTextAreaElement);
const viaField = byId("via", HTMLInputElement);
const choices = [...byId("rival", HTMLElement).querySelectorAll("input")];

/** How the second route stands to the best, if there is one. */
export let standing: Standing | undefined;

export function mountCompare(): void {
  for (const [index, rival] of RIVALS.entries()) {
    choices[index]?.addEventListener("change", () => changeWork({ rival }));
  }
  onTyping(planField, (typing) => changeWork({ plan: planField.value }, typing));
  viaField.addEventListener("input", () => changeWork({ via: viaField.value }));
  workChanged.listen(({ origin, before }) => {
    const { input, rival, plan, via } = state.work;
    for (const choice of choices) choice.checked = choice.value === rival;
    fill(planField, plan);
    fill(viaField, via);
    byId("planning", HTMLElement).hidden = rival !== "plan";
    byId("choosing", HTMLElement).hidden = rival !== "via";
    // A shelter has its row in the table instead.
    if (rival !== "none" && rival !== "via" && (rival !== before.rival || origin === "opened"))
      panel.open = true;
    // Another input is a new route, which is about to be announced.
    if (input === before.input && (rival !== before.rival || plan !== before.plan || via !== before.via))
      compare();
  });
  routeChanged.listen(compare);
}

function compare(): void {
  const { rival, plan, via } = state.work;
  standing = undefined;
  showResult("comparison", (explorer: Explorer) => {
    const isUnchosen = rival === "via" && via.trim() === "";
    standing = explorer.compare(isUnchosen ? "none" : rival, rival === "via" ? via : plan);
    const hint = explorer.shelterCount
      ? "Click a shelter in the picture, or a row of the table."
      : "This input has no shelters.";
    if (!standing) return isUnchosen ? [element("p", "hint", hint)] : [];
    return [
      priced("The best route", explorer.answer),
      priced(`With ${standing.name}`, standing.price),
      element("p", standing.ties ? "good" : "note", standing.verdict),
    ];
  });
}

function priced(name: string, { damage, makeUp }: Price): HTMLElement {
  return element("p", "price", element("small", "", name), element("b", "", digits(damage)), ` = ${makeUp}`);
}
