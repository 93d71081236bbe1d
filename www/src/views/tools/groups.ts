/** The test groups that the input is in, and a generator for each. */

import { attempt, generate, isRefusal } from "../../base/core";
import { byId, element, onSubmit, show, showResult } from "../../base/dom";
import { grouped, ungrouped } from "../../base/numbers";
import { bringInput } from "../../model/editing";
import { state } from "../../model/store";
import { whileOpen } from "./panel";

const seedField = byId("seed", HTMLInputElement);

export function mountGroups(): void {
  whileOpen("check", (answer) => {
    const numbers = answer?.solved.groups();
    const subject = answer?.isVaried ? `With d = ${grouped(answer.hitDamage)}, this input` : "This input";
    show("groups", numbers ? `${subject} is in ${named(numbers)}.` : "");
  });
  onSubmit("generator", makeAnother);
  seedField.addEventListener("input", () => show("generator-result"));
}

/** The field's seed is used, unless its input is the one on show. Then the field goes on to the next. */
function makeAnother(): void {
  const [group, size] = [byId("group", HTMLSelectElement).value, byId("size", HTMLSelectElement).value];
  const seed = seedField.value.trim();
  const text = attempt(() => generate(Number(group), size, seed));
  if (isRefusal(text)) {
    showResult("generator-result", element("p", "error", text.message));
  } else if (text === state().work.input) {
    // A seed has 32 bits.
    seedField.value = String((Number(ungrouped(seed)) + 1) >>> 0);
    makeAnother();
  } else {
    const { top } = seedField.getBoundingClientRect();
    bringInput({ input: text, name: `group-${group}-${size}-${seed}.in` });
    // The old input's verdict has gone from above the form, which should stay under the hand.
    scrollBy(0, seedField.getBoundingClientRect().top - top);
  }
}

function named(groups: Uint8Array): string {
  const [others, last] = [groups.slice(0, -1).join(", "), groups.at(-1)];
  if (!last) return "no test group, since it breaks the contest’s rules";
  return others ? `test groups ${others} and ${last}` : `test group ${last} only`;
}
