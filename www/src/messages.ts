/** Everything that the page has to say about the input, and about itself. */

import { button, byId, element } from "./dom";
import { pointAtLine } from "./input/editor";
import { current, routeChanged, state, workChanged } from "./model";

const messages = byId("messages", HTMLElement);

let failure: HTMLElement | undefined;
let failsForGood = false;
/** Stays until the input changes. */
let notice: HTMLElement | undefined;
let storageWarning: HTMLElement | undefined;

export function mountMessages(): void {
  workChanged.listen(({ origin, before }) => {
    if (origin === "typed" && before.input === state.work.input) return;
    notice = undefined;
    if (!failsForGood) failure = undefined;
    render();
    if (origin === "brought" && state.refusal) revealMessages();
  });
  routeChanged.listen(render);
}

/** An empty text takes the warning away. */
export function warnOfStorage(text: string): void {
  if (text === (storageWarning?.textContent ?? "")) return;
  storageWarning = text ? element("p", "note", text) : undefined;
  render();
}

/** Only the first is shown, since the others follow from it. */
export function showFailure(message: HTMLElement, lasts: "until-next-input" | "for-good"): void {
  failure ??= message;
  failsForGood ||= lasts === "for-good";
  messages.prepend(failure);
}

export function notify(kind: "note" | "error", text: string): void {
  notice = element("p", kind, text);
  render();
  if (kind === "error") revealMessages();
}

/** A paste or a drop works anywhere, so what is said of it may have scrolled out of sight. */
export function revealMessages(): void {
  messages.scrollIntoView({ block: "nearest" });
}

function render(): void {
  const { refusal } = state;
  const refused = refusal && aboutLine("error", refusal.line, refusal.reason);
  const notes = current()?.notes.map((note) => aboutLine("note", note.line, note.text)) ?? [];
  messages.replaceChildren(
    ...[failure, notice, refused, ...notes, storageWarning].filter((message) => message !== undefined),
  );
}

function aboutLine(kind: string, line: number | undefined, text: string): HTMLElement {
  const where = line === undefined ? [] : [button(`Line ${line}`, () => pointAtLine(line)), ": "];
  return element("p", kind, ...where, text);
}
