/** What links and saved work have in common. `docs/formats.md` gives the format. */

import { type Comparison, NO_COMPARISON, RIVALS } from "../model";

export interface Work
  extends Pick<Comparison, "rival" | "plan">,
    Partial<Pick<Comparison, "via" | "chances">> {
  input: string;
  name?: string | undefined;
  /** For changes to a link's work, the fragment that they started from. */
  link?: string | undefined;
}

export function isWork(value: unknown): value is Work {
  const {
    input,
    plan,
    rival,
    name = "",
    via = "",
    chances = true,
  } = Object(value) as Record<string, unknown>;
  const hasTexts = [input, plan, name, via].every((text) => typeof text === "string");
  return hasTexts && typeof chances === "boolean" && RIVALS.some((known) => known === rival);
}

export function comparisonOf({
  rival,
  plan,
  via = NO_COMPARISON.via,
  chances = NO_COMPARISON.chances,
}: Work): Comparison {
  return { rival, plan, via, chances };
}
