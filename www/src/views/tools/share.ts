/** Makes a link to what is on show. */

import { button, byId, element, onClick, show, showResult } from "../../base/dom";
import { linkToWork } from "../../model/opening";
import { watch } from "../../model/store";
import { downloadInput } from "../input/summary";

const field = byId("link", HTMLInputElement);

export function mountShare(): void {
  onClick("share", share);
  watch(
    ({ work, preferences, answer }) => [work, preferences, answer],
    () => {
      field.hidden = true;
      show("share-result");
    },
  );
}

async function share(): Promise<void> {
  const link = linkToWork().then((fragment) => fragment && new URL(fragment, location.href).href);
  const [url, isCopied] = await Promise.all([link, copy(link)]);
  if (!url) {
    const offer = button("Download the input", downloadInput);
    showResult(
      "share-result",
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
  showResult(
    "share-result",
    element("p", "good", `${outcome} The link holds the input, your number, the plan and the view.${reach}`),
  );
}

/** Safari allows a write only during the click itself, so the clipboard is handed a promise of the text. */
async function copy(link: Promise<string | undefined>): Promise<boolean> {
  const text = link.then((url) => url ?? Promise.reject(new Error("There is no link.")));
  const blob = text.then((url) => new Blob([url], { type: "text/plain" }));
  // Where the write fails first, nothing else would handle this, and it would count as a failure of the page.
  blob.catch(() => undefined);
  try {
    if (typeof ClipboardItem === "undefined") await navigator.clipboard.writeText(await text);
    else await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    return true;
  } catch {
    // The clipboard may be denied, and on plain HTTP there is none.
    return false;
  }
}
