/** The test groups that the input is in, and a generator for each. */

import { attempt, generate, isRefusal } from "../../base/core";
import { byId, element, onSubmit, show, showResult } from "../../base/dom";
import { grouped } from "../../base/numbers";
import { bringInput } from "../../model/editing";
import { whileOpen } from "./panel";

export function mountGroups(): void {
  whileOpen("check", (answer) => {
    const numbers = answer?.solved.groups();
    const subject = answer?.isVaried ? `With d = ${grouped(answer.hitDamage)}, this input` : "This input";
    show("groups", numbers ? `${subject} is in ${named(numbers)}.` : "");
  });
  onSubmit("generator", () => {
    const [group, size] = [byId("group", HTMLSelectElement).value, byId("size", HTMLSelectElement).value];
    const seed = byId("seed", HTMLInputElement).value.trim();
    const text = attempt(() => generate(Number(group), size, seed));
    if (isRefusal(text)) return showResult("generator-result", element("p", "error", text.message));
    show("generator-result");
    bringInput({ input: text, name: `group-${group}-${size}-${seed}.in` });
  });
}

function named(groups: Uint8Array): string {
  const [others, last] = [groups.slice(0, -1).join(", "), groups.at(-1)];
  if (!last) return "no test group, since it breaks the contest’s rules";
  return others ? `test groups ${others} and ${last}` : `test group ${last} only`;
}
