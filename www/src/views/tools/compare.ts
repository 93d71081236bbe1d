/** A second route over the best one, which may be the user's own plan. */

import type { Price } from "../../base/core";
import { byId, digits, element, fill, show } from "../../base/dom";
import { isLarge } from "../../base/lines";
import { choose } from "../../model/choosing";
import { changeWork } from "../../model/editing";
import { state, watch } from "../../model/store";
import { RIVALS } from "../../work/fields";
import { onTyping } from "../input/undo";
import { noAnswerYet } from "./panel";

const menu = byId("rival", HTMLSelectElement);
const planField = byId("plan", HTMLTextAreaElement);
const viaField = byId("via", HTMLInputElement);

export function mountCompare(): void {
  menu.addEventListener("change", () => changeWork({ rival: RIVALS[menu.selectedIndex] ?? "none" }));
  onTyping(planField, (typing) => changeWork({ plan: planField.value }, typing));
  viaField.addEventListener("input", () => choose(viaField.value));
  watch(
    ({ work, drag }) => [drag?.plan === undefined ? work.rival : "plan", drag?.plan ?? work.plan, work.via],
    (rival, plan, via) => {
      menu.value = rival;
      fill(planField, plan);
      fill(viaField, via);
      byId("planning", HTMLElement).hidden = rival !== "plan";
      byId("choosing", HTMLElement).hidden = rival !== "via";
    },
  );
  // A shelter has its row in the Table instead, and a long plan would make its box slow.
  watch(
    ({ work }) => [work.rival, work.link],
    (rival) => {
      if (rival !== "none" && rival !== "via" && !isLarge(state().work.plan))
        byId("compare", HTMLDetailsElement).open = true;
    },
  );
  watch(
    ({ answer, standing, rivalRefusal, drag, work }) => [answer, standing, rivalRefusal, drag, work.rival],
    () => show("comparison", ...comparison()),
  );
}

function comparison(): HTMLElement[] {
  const { answer, standing, rivalRefusal, drag, work } = state();
  if (!answer) return [noAnswerYet()];
  const best = priced("The best route", answer);
  if (drag) return [best, priced("With your plan", drag.trial.price)];
  if (rivalRefusal) return [element("p", "error", rivalRefusal.message)];
  if (standing) {
    const verdict = element("p", standing.ties ? "good" : "note", standing.verdict);
    return [best, priced(standing.heading, standing.price), verdict];
  }
  const hint = answer.explorer.shelterCount
    ? "Click a shelter in the picture, or a row of the Table."
    : "This input has no shelters.";
  return work.rival === "via" ? [element("p", "hint", hint)] : [];
}

function priced(name: string, { damage, makeUp }: Price): HTMLElement {
  return element("p", "price", element("small", "", name), element("b", "", digits(damage)), ` = ${makeUp}`);
}
