/** The answer, its make-up, and whether it is the one that was expected. */

import type { Explorer } from "./core";
import { button, byId, digits, grouped } from "./dom";
import { current, routeChanged, setHitDamage, state } from "./model";

const damage = byId("damage", HTMLElement);
const makeUp = byId("make-up", HTMLElement);
const agreement = byId("agreement", HTMLElement);

export function mountAnswer(): void {
  routeChanged.listen(() => {
    const explorer = current();
    document.body.classList.toggle("stale", !explorer && state.explorer !== undefined);
    remark("");
    if (explorer) {
      show(explorer);
    } else {
      delete damage.dataset.value;
      damage.textContent = "–";
      makeUp.textContent = "no answer for this input";
    }
  });
}

function show({ answer, expected, hitDamage, inputHitDamage }: Explorer): void {
  damage.dataset.value = String(answer.damage);
  damage.replaceChildren(digits(answer.damage));
  makeUp.textContent = `= ${answer.makeUp}`;
  if (hitDamage !== inputHitDamage) {
    const reset = button(`Back to the input’s ${grouped(inputHitDamage)}`, () =>
      setHitDamage(String(inputHitDamage)),
    );
    remark("note", `With d = ${grouped(hitDamage)}. `, reset);
  } else if (expected === answer.damage) {
    remark("good", "Agrees with the expected answer");
  } else if (expected !== undefined) {
    remark("error", "Differs from the expected answer, ", digits(expected));
  }
}

function remark(className: string, ...content: (Node | string)[]): void {
  agreement.className = className;
  agreement.replaceChildren(...content);
}
