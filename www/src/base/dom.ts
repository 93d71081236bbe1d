/** Small helpers for the page. Text only ever goes in as text, never as markup. */

import { grouped } from "./numbers";

export function byId<T extends HTMLElement>(id: string, kind: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no #${id}.`);
  return found;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function onClick(id: string, action: (event: MouseEvent) => void): void {
  byId(id, HTMLButtonElement).addEventListener("click", action);
}

export function onSubmit(id: string, action: () => void): void {
  byId(id, HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}

export function button(label: string, action: () => void, className = "quiet"): HTMLButtonElement {
  const made = element("button", className, label);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

/** A number that reads in groups of three and copies as plain digits. */
export function digits(number: bigint): HTMLElement {
  return element(
    "span",
    "digits",
    ...grouped(number)
      .split(",")
      .map((group) => element("span", "", group)),
  );
}

/** A route's name, which may be the user's own text. Its direction and its length leave its neighbours alone. */
export function routeName(name: string): HTMLElement {
  return element("bdi", "route-name", name);
}

export function download(name: string, content: BlobPart, type: string): void {
  const link = element("a", "");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.click();
  // Nothing says when the browser has finished with it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A turn of the wheel in pixels, whichever unit the browser reports. */
export function wheelPixels({ deltaX, deltaY, deltaMode }: WheelEvent): { across: number; down: number } {
  const unit = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32;
  return { across: deltaX * unit, down: deltaY * unit };
}

/** Whether text can be typed into it. */
export function isField(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches("textarea, [type=text]:not([readonly])");
}

/** Assigning the same text would still move the caret. */
export function fill(field: HTMLTextAreaElement | HTMLInputElement, text: string): void {
  if (field.value !== text) field.value = text;
}

/** Fills `#id`. A screen reader would say the same words again, so those are left as they are. */
export function show(id: string, ...children: (Node | string)[]): void {
  const [place, wanted] = [byId(id, HTMLElement), element("div", "", ...children)];
  if (place.innerHTML !== wanted.innerHTML) place.replaceChildren(...children);
}

/** Fills `#id` with what a button has led to, and brings that into sight. */
export function showResult(id: string, result: HTMLElement): void {
  byId(id, HTMLElement).replaceChildren(result);
  result.scrollIntoView({ block: "nearest" });
}
