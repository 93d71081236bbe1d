/** The test groups that the input is in, and a generator for each. */

import { attempt, generate, isRefusal, type Membership } from "../core";
import { byId, element, onSubmit } from "../dom";
import { setSource } from "../model";
import { reminderOfD, showResult, whileOpen } from "./panel";

export function mountGroups(): void {
  whileOpen("groups", () =>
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
      setSource({ text, name: `group-${group}-${size}-${seed}.in`, isGenerated: true }, "brought");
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
