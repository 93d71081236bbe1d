/** The menu of second routes, and what the chosen one costs beside the best. */

import type { Price } from "../../base/core";
import { byId, digits, element, fill, show } from "../../base/dom";
import { changeWork } from "../../model/editing";
import { typeShelter } from "../../model/planning";
import { state, watch } from "../../model/store";
import { RIVALS } from "../../work/fields";
import { noAnswerYet } from "./panel";

const menu = byId("rival", HTMLSelectElement);
const viaField = byId("via", HTMLInputElement);

export function mountCompare(): void {
  menu.addEventListener("change", () => changeWork({ rival: RIVALS[menu.selectedIndex] ?? "none" }, menu));
  viaField.addEventListener("input", () => typeShelter(viaField.value));
  watch(
    ({ work, picture }) => [picture?.view.edit ? "plan" : work.rival, work.via],
    (rival, via) => {
      menu.value = rival;
      fill(viaField, via);
      byId("planning", HTMLElement).hidden = rival !== "plan";
      byId("choosing", HTMLElement).hidden = rival !== "via";
    },
  );
  // A shelter has its row in the Table instead.
  watch(
    ({ work }) => [work.rival, work.link],
    (rival) => {
      if (rival !== "none" && rival !== "via") byId("compare", HTMLDetailsElement).open = true;
    },
  );
  watch(
    ({ answer, picture, rivalRefusal, work }) => [answer, picture?.standing, rivalRefusal, work.rival],
    () => show("comparison", ...comparison()),
  );
}

function comparison(): HTMLElement[] {
  const { answer, picture, rivalRefusal, work } = state();
  if (!answer) return [noAnswerYet()];
  const rival = picture?.standing;
  if (rival) return [priced("the best route", answer.price), priced(rival.name, rival.price)];
  if (rivalRefusal) return [element("p", "error", rivalRefusal.message)];
  const [, , , shelters] = answer.header;
  const hint = shelters ? "Type its position, or click it in the picture." : "This input has no shelters.";
  return work.rival === "via" ? [element("p", "hint", hint)] : [];
}

function priced(name: string, { damage, makeUp }: Price): HTMLElement {
  return element("p", "price", element("small", "", name), element("b", "", digits(damage)), ` = ${makeUp}`);
}
