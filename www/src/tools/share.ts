/** Makes a link to what is on show. */

import { button, byId, element, onClick } from "../dom";
import { downloadInput } from "../input/summary";
import { current, isVaried, routeChanged, state, workChanged } from "../model";
import { ownOutput } from "../verdict";
import { type Linked, writeLink } from "../work/link";

const field = byId("link", HTMLInputElement);
const result = byId("share-result", HTMLElement);

export function mountShare(): void {
  onClick("share", share);
  routeChanged.listen(forget);
  workChanged.listen(forget);
}

function forget(): void {
  field.hidden = true;
  result.replaceChildren();
}

function onShow(): Linked {
  // A link has no files, so a number from one goes as if it had been typed.
  const { text, isFile } = ownOutput();
  const [work, explorer] = [isFile ? { ...state.work, claim: text } : state.work, current()];
  if (!explorer) return { work, view: {} };
  const { hitDamage, viewFrom, viewUntil } = explorer;
  const d = isVaried(explorer) ? hitDamage : undefined;
  return { work, view: { d, from: Math.round(viewFrom), until: Math.round(viewUntil) } };
}

async function share(): Promise<void> {
  const link = writeLink(onShow()).then((fragment) => fragment && new URL(fragment, location.href).href);
  const [url, isCopied] = await Promise.all([link, copy(link)]);
  if (!url) {
    const offer = button("Download the input", downloadInput);
    result.replaceChildren(
      element("p", "note", "This is too large for a link. ", offer, " and send the file instead."),
    );
    return;
  }
  field.value = url;
  field.hidden = false;
  field.select();
  const outcome = isCopied ? "Copied." : "Copy it from the box.";
  const reach =
    location.protocol === "file:"
      ? " It names a file on this computer: for others, make it on a hosted copy of the page."
      : "";
  result.replaceChildren(
    element("p", "good", `${outcome} The link holds the input, your number, the plan and the view.${reach}`),
  );
}

/** Safari allows a write only during the click itself, so the clipboard is handed a promise of the text. */
async function copy(link: Promise<string | undefined>): Promise<boolean> {
  const text = link.then((url) => url ?? Promise.reject(new Error("There is no link.")));
  const blob = text.then((url) => new Blob([url], { type: "text/plain" }));
  // Or, where the write fails first, this would count as a failure of the page.
  blob.catch(() => undefined);
  try {
    if (typeof ClipboardItem === "undefined") await navigator.clipboard.writeText(await text);
    else await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    // Denied, or missing altogether on plain HTTP.
    return false;
  }
}
