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
  const { answer, picture, rivalRefusal, work } = state();
  if (!answer) return [element("p", "hint", "The input has no answer yet.")];
  const rival = picture?.standing;
  if (!rival) return rivalRefusal ? [element("p", "error", rivalRefusal.message)] : [];
  const isStandingIn =
    picture.view.chosen && !picture.view.edit && ["straight", "start"].includes(work.rival);
  const remark = isStandingIn
    ? [element("p", "hint", "The chosen shelter’s route is shown instead, until you let go of it.")]
    : [];
  return [...remark, priced("the best route", answer.price), priced(rival.name, rival.price)];
}

function priced(name: string, { damage, makeUp }: Price): HTMLElement {
  return element("p", "price", element("small", "", name), element("b", "", digits(damage)), ` = ${makeUp}`);
}
