/** Works out all that the views show from the facts. It changes nothing. */

import { type Explorer, isRefusal, type Lesson, type Refusal, unlessFailing } from "../base/core";
import { NO_WORK } from "../work/work";
import { check } from "./checking";
import { choosing, explore, solve, vary } from "./solving";
import type { Answer, Derived, Facts, Picture } from "./state";

/** While the input cannot be read, the picture from `before` stays. */
export function derive(facts: Facts, before: Derived | undefined): Derived {
  const { work } = facts.history.present;
  const list = facts.panel === "table" ? ("table" as const) : ("itinerary" as const);
  const bare = { work, list, preferences: facts.look.preferences ?? facts.ownPreferences, printed: "" };
  const [outcome, lesson] = [outcomeOf(facts), lessonOf(facts, before)];
  const rest = unlessFailing(() => {
    if (!outcome || isRefusal(outcome)) {
      const compared = before?.picture?.compared;
      const picture = compared && pictureOf(compared, facts, lesson, false);
      return { refusal: outcome, shown: before?.shown, picture };
    }
    const answer = vary(outcome, facts.look.d ?? outcome.hitDamage);
    const plan = work.rival === "plan" ? work.plan : "";
    const [compared, rivalRefusal] = explore(answer.solved, work.rival, plan);
    const [printed, finding] = check(work, outcome);
    const picture = pictureOf(compared, facts, lesson, !facts.isPrinting);
    return { answer, shown: answer, picture, rivalRefusal, printed, finding };
  });
  return { ...bare, ...rest };
}

export function fingerprintOf(facts: Facts): string | undefined {
  const outcome = outcomeOf(facts);
  return isRefusal(outcome) ? undefined : outcome?.fingerprint;
}

function outcomeOf({ history, isCoreLoaded }: Facts): Answer | Refusal | undefined {
  const { work } = history.present;
  return isCoreLoaded && work !== NO_WORK ? solve(work.input, work.unreadBytes) : undefined;
}

/** Export keeps the picture that it was opened on, or a row could never be exported. */
function lessonOf({ panel, isSpoilerOpen, look }: Facts, before: Derived | undefined): Lesson {
  if (panel === "export") return before?.picture?.view.lesson ?? look.view.lesson ?? "closed";
  return panel !== "table" ? "closed" : isSpoilerOpen ? "ranges" : "recurrence";
}

function pictureOf(
  compared: Explorer,
  { look, ownPreferences, canvas }: Facts,
  lesson: Lesson,
  takesPointer: boolean,
): Picture {
  const { spot, handle, edit, ...still } = look.view;
  const explorer = choosing(compared, still.chosen, lesson !== "closed");
  const view = explorer.fitted({
    ...(takesPointer ? look.view : still),
    ...(look.preferences ?? ownPreferences),
    ...canvas,
    lesson,
  });
  return { ...explorer.words(view), compared, explorer, view };
}
