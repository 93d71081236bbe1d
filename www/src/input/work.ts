/** What links and saved work have in common. `docs/formats.md` gives the format. */

import { type Comparison, NO_COMPARISON, RIVALS, type TextFile } from "../model";

export interface Work
  extends Pick<Comparison, "rival" | "plan">,
    Partial<Pick<Comparison, "via" | "chances">> {
  input: string;
  name?: string | undefined;
  outputs?: TextFile[] | undefined;
  /** For changes to a link's work, the fragment that they started from. */
  link?: string | undefined;
}

export function isWork(value: unknown): value is Work {
  const { input, plan, rival, name = "", via = "", chances = true, outputs = [] } = Object(value) as Work;
  if (!Array.isArray(outputs) || typeof chances !== "boolean" || !RIVALS.includes(rival)) return false;
  const ofOutputs = outputs.flatMap((file: TextFile | null) => [file?.name, file?.text]);
  return [input, plan, name, via, ...ofOutputs].every((text) => typeof text === "string");
}

export function comparisonOf({
  rival,
  plan,
  via = NO_COMPARISON.via,
  chances = NO_COMPARISON.chances,
}: Work): Comparison {
  return { rival, plan, via, chances };
}
