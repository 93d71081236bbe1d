/** Everything that the page has to say about the input, and about itself. */

import { button, byId, element } from "./dom";
import { pointAtLine } from "./input/editor";
import { current, routeChanged, sourceChanged, state } from "./model";

const messages = byId("messages", HTMLElement);

/** Stays until the page is reloaded. */
let failure: HTMLElement | undefined;
/** Stays until the input changes. */
let notice: HTMLElement | undefined;

export function mountMessages(): void {
  sourceChanged.listen(() => {
    notice = undefined;
  });
  routeChanged.listen(render);
}

export function reportFailure(what: string, error: unknown): void {
  const detail = error instanceof Error ? error.message : String(error);
  failure ??= element(
    "p",
    "error",
    `${what}, but your input is still here. Try reloading the page. (${detail})`,
  );
  messages.prepend(failure);
}

export function notify(kind: "note" | "error", text: string): void {
  notice = element("p", kind, text);
  render();
}

function render(): void {
  const { refusal } = state;
  const refused = refusal && aboutLine("error", refusal.line, refusal.reason);
  const notes = current()?.notes.map((note) => aboutLine("note", note.line, note.text)) ?? [];
  messages.replaceChildren(
    ...[failure, notice, refused, ...notes].filter((message) => message !== undefined),
  );
}

function aboutLine(kind: string, line: number | undefined, text: string): HTMLElement {
  const where = line === undefined ? [] : [button(`Line ${line}`, () => pointAtLine(line)), ": "];
  return element("p", kind, ...where, text);
}
