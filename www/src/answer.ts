/** The answer, its make-up, and the one verdict beside it. */

import type { Explorer } from "./core";
import { button, byId, digits, grouped } from "./dom";
import { current, isVaried, resetHitDamage, routeChanged, state, workChanged } from "./model";
import { verdictOn } from "./verdict";

const damage = byId("damage", HTMLElement);
const makeUp = byId("make-up", HTMLElement);
const agreement = byId("agreement", HTMLElement);

export function mountAnswer(): void {
  routeChanged.listen(() => {
    const explorer = current();
    document.body.classList.toggle("stale", !explorer && state.explorer !== undefined);
    if (explorer) {
      const { answer } = explorer;
      damage.dataset.value = String(answer.damage);
      damage.replaceChildren(digits(answer.damage));
      makeUp.textContent = `= ${answer.makeUp}`;
    } else {
      delete damage.dataset.value;
      damage.textContent = "–";
      makeUp.textContent = state.refusal ? "no answer for this input" : "";
    }
    showVerdict();
  });
  workChanged.listen(showVerdict);
}

function showVerdict(): void {
  const explorer = current();
  if (explorer && isVaried(explorer)) {
    remindOfD(explorer);
    return;
  }
  const { tone = "", sentence = "" } = (explorer && verdictOn(explorer)) ?? {};
  agreement.className = tone;
  // A screen reader would say the same words again.
  if (agreement.textContent !== sentence) agreement.textContent = sentence;
}

/** In place of a verdict, since no number was meant for this d. */
function remindOfD({ hitDamage, inputHitDamage }: Explorer): void {
  const reset = button(`Back to the input’s ${grouped(inputHitDamage)}`, resetHitDamage);
  agreement.className = "note";
  agreement.replaceChildren(`With d = ${grouped(hitDamage)}. `, reset);
}
