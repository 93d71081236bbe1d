/** The answer and its make-up, the one verdict beside it, and a line on another route. */

import { button, byId, digits, element, show } from "../base/dom";
import { grouped } from "../base/numbers";
import { setHitDamage } from "../model/looking";
import { watch } from "../model/store";

const damage = byId("damage", HTMLElement);

export function mountAnswer(): void {
  watch(
    ({ answer, shown, refusal }) => [answer, shown, refusal],
    (answer, shown, refusal) => {
      document.body.classList.toggle("stale", answer !== shown);
      if (answer) damage.dataset.value = String(answer.damage);
      else delete damage.dataset.value;
      show("damage", answer ? digits(answer.damage) : "–");
      show("make-up", answer ? `= ${answer.makeUp}` : refusal ? "no answer for this input" : "");
    },
  );
  watch(
    ({ answer, verdict }) => [answer, verdict],
    (answer, verdict) => {
      byId("agreement", HTMLElement).className = answer?.isVaried ? "note" : (verdict?.tone ?? "");
      if (!answer?.isVaried) return show("agreement", ...(verdict ? [verdict.sentence] : []));
      const { hitDamage, inputHitDamage } = answer;
      const reset = button(`Back to the input’s ${grouped(inputHitDamage)}`, () =>
        setHitDamage(inputHitDamage),
      );
      show("agreement", `With d = ${grouped(hitDamage)}. `, reset);
    },
  );
  watch(
    ({ answer, standing, drag }) => [answer, drag ? "your plan" : standing?.name, drag?.trial ?? standing],
    (answer, name, rival) => {
      show("benefit", answer?.benefit ?? "");
      byId("versus", HTMLElement).hidden = !rival;
      if (rival)
        show("versus", `${name}: `, element("b", "", digits(rival.price.damage)), `, ${rival.margin}`);
    },
  );
}
