/** The answer and its make-up, what is found of a number that came with it, and a line on the second route. */

import { button, byId, digits, element, routeName, show } from "../base/dom";
import { grouped } from "../base/numbers";
import { setHitDamage } from "../model/looking";
import { watch } from "../model/store";
import { openPanel } from "./tools/tabs";

/** The sizes to try for the type, as shares of the usual one. The styles keep it from going under 12 px. */
const SHRINKING = [1, 0.92, 0.84, 0.76];
/** The classes to try, each of which gives up more words than the one before. */
const GIVING_WAY = ["", "crowded", "crowded bare"];
/** Browsers lay out in sixtieths of a pixel, or finer. */
const ROUNDING = 0.02;

const box = byId("answer", HTMLElement);
const damage = byId("damage", HTMLElement);

export function mountAnswer(): void {
  watch(
    ({ answer, shown, refusal }) => [answer, shown, refusal],
    (answer, shown, refusal) => {
      document.body.classList.toggle("stale", answer !== shown);
      if (answer) damage.dataset.value = String(answer.price.damage);
      else delete damage.dataset.value;
      show("damage", answer ? digits(answer.price.damage) : "–");
      show("make-up", answer ? `= ${answer.price.makeUp}` : refusal ? "no answer for this input" : "");
      show("benefit", answer?.benefit ?? "");
    },
  );
  watch(
    ({ answer, finding }) => [answer, finding],
    (answer, finding) => {
      byId("agreement", HTMLElement).className = answer?.isVaried ? "note" : (finding?.tone ?? "");
      if (!answer?.isVaried) return show("agreement", ...(finding ? [verdict(finding.sentence)] : []));
      const { hitDamage, inputHitDamage } = answer;
      const reset = button(`Back to the input’s ${grouped(inputHitDamage)}`, () =>
        setHitDamage(inputHitDamage),
      );
      show("agreement", `With d = ${grouped(hitDamage)}. `, reset);
    },
  );
  watch(
    ({ answer, picture }) => [answer && picture?.standing],
    (rival) => {
      byId("versus", HTMLElement).hidden = !rival;
      if (!rival) return;
      const margin = element("b", "", `(${rival.margin})`);
      show(
        "versus",
        routeName(rival.name),
        element("span", "", ": ", digits(rival.price.damage), " ", margin),
      );
    },
  );
  watch(({ answer, finding, canvas }) => [answer, finding, canvas], shrinkToFit);
}

function verdict(sentence: string): HTMLElement {
  const made = button(sentence, () => openPanel("check"), "quiet verdict");
  made.title = "Open Check";
  return made;
}

/** Long numbers get smaller type, so that the answer keeps its height and the diagram under it holds still. */
function shrinkToFit(): void {
  const fitsAt = (share: number): boolean => {
    box.style.setProperty("--shrink", String(share));
    const room = Number.parseFloat(getComputedStyle(box).minHeight);
    return box.getBoundingClientRect().height < room + ROUNDING;
  };
  for (const giving of GIVING_WAY) {
    box.className = `answer ${giving}`;
    if (SHRINKING.some(fitsAt)) return;
  }
}
