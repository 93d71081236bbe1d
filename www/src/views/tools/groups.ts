/** The test groups that the input is in, and a generator for each. */

import { attempt, generate, isRefusal, type Membership } from "../../base/core";
import { byId, element, onSubmit, show, showResult } from "../../base/dom";
import { grouped } from "../../base/numbers";
import { bringInput } from "../../model/editing";
import { noAnswerYet, whileOpen } from "./panel";

export function mountGroups(): void {
  whileOpen("check", (answer) => {
    if (!answer) return show("memberships", noAnswerYet());
    // Without this line the groups would seem to be those of the input as it is typed.
    const reminder = `With d = ${grouped(answer.hitDamage)}, not the input’s ${grouped(answer.inputHitDamage)}:`;
    show(
      "memberships",
      answer.isVaried ? element("b", "", reminder) : "",
      ...answer.solved.groups().map(membership),
    );
  });
  onSubmit("generator", () => {
    const [group, size] = [byId("group", HTMLSelectElement).value, byId("size", HTMLSelectElement).value];
    const seed = byId("seed", HTMLInputElement).value.trim();
    const text = attempt(() => generate(Number(group), size, seed));
    if (isRefusal(text)) return showResult("generator-result", element("p", "error", text.message));
    show("generator-result");
    // The old input's plan and verdict go from above the button, which must stay under the hand.
    const top = (): number => byId("generator", HTMLElement).getBoundingClientRect().top;
    const before = top();
    bringInput({ input: text, name: `group-${group}-${size}-${seed}.in` });
    scrollBy(0, top() - before);
  });
}

function membership({ points, belongs, reason }: Membership, index: number): HTMLElement {
  const name = element(belongs ? "b" : "span", "", `${belongs ? "In" : "Not in"} group ${index + 1}`);
  return element("p", "membership", name, element("small", "", ` (worth ${points}): ${reason}`));
}
