/** All that a user puts into the page, and where it came from. `docs/formats.md` gives the format. */

import { isSample } from "./samples";

export const RIVALS = ["none", "straight", "start", "via", "plan"] as const;

export interface TextFile {
  name: string;
  text: string;
}

/** An input, and what belongs to it alone. */
export interface Source {
  input: string;
  /** The file that it came from. */
  name?: string | undefined;
  /** The .ans and .out files that came with it. */
  outputs?: TextFile[] | undefined;
  /** The user's own number as it was typed, which stands before one in a file or in the text. */
  claim?: string | undefined;
  /** The outputs in the text, if they were there before the input was changed. */
  outdated?: string | undefined;
  /** The fragment of the link that it came from. Without one, it is the user's own. */
  link?: string | undefined;
  /** The size of a file that was too large to open. */
  unreadBytes?: number | undefined;
  isGenerated?: boolean | undefined;
}

/** What is drawn beside the best route. */
export interface Comparison {
  rival: (typeof RIVALS)[number];
  plan: string;
  /** The shelter at which the rival `via` catches a pulse, as it was typed. */
  via: string;
  chances: boolean;
}

export type Work = Readonly<Source & Comparison>;

export const NO_WORK: Work = { input: "", rival: "none", plan: "", via: "", chances: true };

/** Checks what was stored or linked, and fills in what an earlier release left out. */
export function toWork(value: unknown): Work | undefined {
  const stored = Object(value) as Work;
  const { input, plan, rival, via = "", chances = true, name, outputs, claim, outdated, link } = stored;
  if (!Array.isArray(outputs ?? []) || typeof chances !== "boolean" || !RIVALS.includes(rival))
    return undefined;
  const ofOutputs = outputs?.flatMap((file: TextFile | null) => [file?.name, file?.text]) ?? [];
  const optional = [name, claim, outdated, link].map((text) => text ?? "");
  if (![input, plan, via, ...optional, ...ofOutputs].every((text) => typeof text === "string"))
    return undefined;
  return {
    input,
    plan,
    rival,
    via,
    chances,
    name,
    outputs,
    claim,
    outdated,
    link,
    isGenerated: stored.isGenerated,
  };
}

/** Another input under the same comparison. A plan may suit it, but a shelter belongs to its own. */
export function withSource({ rival, plan, chances }: Work, source: Source): Work {
  return { rival: rival === "via" ? "none" : rival, plan, via: "", chances, ...source };
}

/** Whether nothing is lost if `work` gives way to `other`. A sample or a seed is a click away. */
export function isHeldBy(work: Work, other: Work): boolean {
  const hasSameInput = work.input === other.input;
  const numbers = ({ claim, outputs }: Work): string => (claim ?? "") + JSON.stringify(outputs ?? []);
  return (
    (hasSameInput || work.input === "" || isSample(work.input) || work.isGenerated === true) &&
    (work.plan === "" || work.plan === other.plan) &&
    (numbers(work) === numbers(NO_WORK) || (hasSameInput && numbers(work) === numbers(other)))
  );
}

export function isSame(first: Work, second: Work): boolean {
  return first.input === second.input && isHeldBy(first, second) && isHeldBy(second, first);
}
