/** The answer, its make-up, and how a number that came with the input stands to it. */

import { attempt, type Explorer, isRefusal } from "./core";
import { button, byId, digits, grouped } from "./dom";
import { isJurys } from "./input/files";
import { current, routeChanged, setHitDamage, state, type TextFile } from "./model";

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
      makeUp.textContent = state.refusal ? "no answer for this input" : "";
    }
  });
}

function show(explorer: Explorer): void {
  const { answer, hitDamage, inputHitDamage, pasted } = explorer;
  const file = state.source.outputs?.[0];
  damage.dataset.value = String(answer.damage);
  damage.replaceChildren(digits(answer.damage));
  makeUp.textContent = `= ${answer.makeUp}`;
  if (hitDamage !== inputHitDamage) {
    const reset = button(`Back to the input’s ${grouped(inputHitDamage)}`, () =>
      setHitDamage(String(inputHitDamage)),
    );
    remark("note", `With d = ${grouped(hitDamage)}. `, reset);
  } else if (file) {
    checkFile(explorer, file);
  } else if (pasted) {
    remark(pasted.agrees ? "good" : "error", pasted.remark);
  }
}

function checkFile(explorer: Explorer, file: TextFile): void {
  const name = `“${file.name}”`;
  const verdict = attempt(() => explorer.judge(file.text));
  if (isRefusal(verdict)) remark("error", `${name} holds no answer: ${verdict.reason}`);
  else if (verdict.right) remark("good", `Agrees with the expected answer in ${name}`);
  else if (isJurys(file)) remark("error", `Differs from the expected answer in ${name}, ${file.text}`);
  else remark("error", `${name} is ${verdict.sentence.replace("Too", "too")}`);
}

function remark(className: string, ...content: (Node | string)[]): void {
  agreement.className = className;
  agreement.replaceChildren(...content);
}
