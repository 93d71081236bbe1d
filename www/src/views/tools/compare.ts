/** The menu of second routes, and what the chosen one costs beside the best. */

import type { Choice, Price } from "../../base/core";
import { button, byId, digits, element, routeName, show } from "../../base/dom";
import { act } from "../../model/looking";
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
  const { answer, picture, rivalRefusal, work } = state();
  if (!answer || !picture) return [element("p", "hint", "The input has no answer yet.")];
  const { standing, view } = picture;
  const error = rivalRefusal && !view.edit ? [element("p", "error", rivalRefusal.message)] : [];
  if (!standing) return error;
  const isPlanOnShow = view.edit || (work.rival === "plan" && !rivalRefusal);
  const remark = view.chosen && !isPlanOnShow ? [standIn()] : [];
  return [...error, ...remark, priced("the best route", answer.price), priced(standing.name, standing.price)];
}

function standIn(): HTMLElement {
  const way = button("Let go of the shelter", () => {
    // This button is about to go.
    menu.focus();
    act("clear");
  });
  return element("p", "hint", "The chosen shelter’s route is shown instead. ", way);
}

function priced(name: string, { damage, makeUp }: Price): HTMLElement {
  const label = element("small", "", routeName(name));
  return element("p", "price", label, element("b", "", digits(damage)), ` = ${makeUp}`);
}
