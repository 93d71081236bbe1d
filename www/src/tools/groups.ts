/** The test groups that the input is in, and a generator for each. */

import { attempt, type Explorer, generate, isRefusal, type Membership } from "../core";
import { byId, element, grouped, onSubmit } from "../dom";
import { bringInput, isVaried } from "../model";
import { showResult, whileOpen } from "./panel";

export function mountGroups(): void {
  whileOpen("check", () =>
    showResult("memberships", (explorer) => [...reminderOfD(explorer), ...explorer.groups().map(membership)]),
  );
  onSubmit("generator", () => {
    const [group, size] = [byId("group", HTMLSelectElement).value, byId("size", HTMLSelectElement).value];
    const seed = byId("seed", HTMLInputElement).value.trim();
    const text = attempt(() => generate(Number(group), size, seed));
    byId("generator-result", HTMLElement).replaceChildren(
      ...(isRefusal(text) ? [element("p", "error", text.message)] : []),
    );
    if (!isRefusal(text))
      bringInput({ input: text, name: `group-${group}-${size}-${seed}.in`, isGenerated: true });
  });
}

function membership({ points, belongs, reason }: Membership, index: number): HTMLElement {
  const verdict = element("b", "", belongs ? "Yes" : "No");
  const name = ` Group ${index + 1}, ${points} points `;
  return element(
    "p",
    belongs ? "membership belongs" : "membership",
    verdict,
    name,
    element("small", "", reason),
  );
}

/** A line for results that would otherwise seem to be about the input as it is typed. */
function reminderOfD(explorer: Explorer): Node[] {
  if (!isVaried(explorer)) return [];
  const { hitDamage, inputHitDamage } = explorer;
  const text = `With d = ${grouped(hitDamage)}, not the input’s ${grouped(inputHitDamage)}:`;
  return [element("p", "", element("b", "", text))];
}
