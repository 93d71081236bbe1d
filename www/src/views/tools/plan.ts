/** The box of the user's own plan. A large plan stays out of it, as a large input does. */

import { byId, download, fill, onClick, show } from "../../base/dom";
import { countLines, isLarge } from "../../base/lines";
import { grouped } from "../../base/numbers";
import { changeWork } from "../../model/editing";
import { state, watch } from "../../model/store";
import { onTyping } from "../input/typing";

const box = byId("plan", HTMLTextAreaElement);
const summary = byId("large-plan", HTMLElement);

export function mountPlan(): void {
  onTyping(box, (plan, run) => changeWork({ plan }, run));
  onClick("download-plan", () => download("plan.txt", state().work.plan, "text/plain"));
  watch(
    ({ work, picture }) => [work.plan, picture?.view.edit?.seconds],
    (plan, draggedSeconds) => {
      const { picture } = state();
      if (draggedSeconds === undefined) showPlan(plan);
      // The text follows a drag only while it is short, so that a step costs no more than a frame.
      else if (summary.hidden) showPlan(picture?.explorer.editedPlan(picture.view, plan) ?? plan);
    },
  );
}

function showPlan(plan: string): void {
  summary.hidden = plan === box.value || !isLarge(plan);
  fill(box, summary.hidden ? plan : "");
  box.placeholder = summary.hidden ? "" : "Or paste another plan";
  show(
    "plan-size",
    summary.hidden ? "" : `This plan has ${grouped(countLines(plan))} lines, too many for the box.`,
  );
}
