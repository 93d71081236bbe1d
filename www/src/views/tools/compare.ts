/** The menu of second routes, and what the chosen one costs beside the best. */

import type { Choice, Price } from "../../base/core";
import { byId, digits, element, show } from "../../base/dom";
import { compareWith } from "../../model/planning";
import { state, watch } from "../../model/store";

const menu = byId("rival", HTMLSelectElement);

export function mountCompare(): void {
  menu.addEventListener("change", () => compareWith(menu.value as Choice));
  watch(
    ({ work, picture }) => [picture?.view.edit ? "plan" : work.rival],
    (rival) => {
      menu.value = rival;
      byId("planning", HTMLElement).hidden = rival !== "plan";
    },
  );
  watch(
    ({ answer, picture, rivalRefusal }) => [answer, picture?.standing, rivalRefusal],
    () => show("comparison", ...comparison()),
  );
}

function comparison(): HTMLElement[] {
  const { answer, picture, rivalRefusal } = state();
  if (!answer) return [element("p", "hint", "The input has no answer yet.")];
  const rival = picture?.standing;
  if (rival) return [priced("the best route", answer.price), priced(rival.name, rival.price)];
  return rivalRefusal ? [element("p", "error", rivalRefusal.message)] : [];
}

function priced(name: string, { damage, makeUp }: Price): HTMLElement {
  return element("p", "price", element("small", "", name), element("b", "", digits(damage)), ` = ${makeUp}`);
}
