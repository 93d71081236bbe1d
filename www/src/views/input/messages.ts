/** Everything that the page has to say about the input, and about itself. */

import { button, byId, element } from "../../base/dom";
import { state, watch } from "../../model/store";
import { pointAtLine } from "./editor";

const messages = byId("messages", HTMLElement);

export function mountMessages(): void {
  watch(
    ({ failure, notice, refusal, answer, storageWarning }) => [
      failure,
      notice,
      refusal,
      answer?.notes,
      storageWarning,
    ],
    (failure, notice, refusal, notes = [], storageWarning) =>
      messages.replaceChildren(
        ...message("error", failure?.text),
        ...message(notice?.kind ?? "", notice?.text),
        ...message("error", refusal?.reason, refusal?.line),
        ...notes.flatMap(({ text, line }) => message("note", text, line)),
        ...message("note", storageWarning),
      ),
  );
  // A paste or a drop works anywhere, so what is said of it may be out of sight.
  watch(
    ({ notice, refusal }) => [notice, refusal],
    (notice, refusal) => {
      if (notice || (refusal && state().change.origin === "brought"))
        queueMicrotask(() => messages.scrollIntoView({ block: "nearest" }));
    },
  );
}

function message(kind: string, text: string | undefined, line?: number): HTMLElement[] {
  const where = line === undefined ? [] : [button(`Line ${line}`, () => pointAtLine(line)), ": "];
  return text === undefined ? [] : [element("p", kind, ...where, text)];
}
