/** Makes a link to what is on show. */

import { button, element, onClick, show, showResult } from "../../base/dom";
import { onShow } from "../../model/describing";
import { linkToWork } from "../../model/sharing";
import { watch } from "../../model/store";
import { downloadInput } from "../input/summary";

export function mountShare(): void {
  onClick("share", share);
  watch(
    ({ work, preferences }) => [work, preferences, JSON.stringify(onShow().view)],
    () => show("share-result"),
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
  const field = Object.assign(element("input", ""), { id: "link", type: "text", readOnly: true, value: url });
  field.setAttribute("aria-label", "The link");
  const outcome = isCopied ? "Copied." : "Copy it from the box.";
  const warning =
    location.protocol === "file:"
      ? " It names a file on this computer: for others, make it on a hosted copy of the page."
      : "";
  showResult("share-result", element("div", "result", field, element("p", "good", outcome + warning)));
  field.focus({ preventScroll: true });
  field.select();
}

/** Says whether it could. The clipboard may be denied, and on plain HTTP there is none. */
function copy(link: Promise<string | undefined>): Promise<boolean> {
  const text = link.then((url) => url ?? Promise.reject(new Error("There is no link.")));
  return writeWhenReady(text)
    .catch(async () => navigator.clipboard.writeText(await text))
    .then(
      () => true,
      () => false,
    );
}

/** Safari allows a write only during the click, so it is handed a promise. Chrome 97 and older Firefoxes refuse one. */
async function writeWhenReady(text: Promise<string>): Promise<void> {
  const blob = text.then((url) => new Blob([url], { type: "text/plain" }));
  // If the write fails first, nothing else handles this rejection, and it would count as a failure of the page.
  blob.catch(() => undefined);
  await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}
