/** The page's address, which holds a link only for as long as the work is that link's, as it was sent. */

import { replaceHistory } from "../base/storage";
import { isLink } from "../work/link";
import { state } from "./store";

export function showAddress(): void {
  const { link } = state().work;
  if (link === undefined ? isLink(location.hash) : link !== location.hash)
    replaceHistory(history.state, location.href.split("#")[0] + (link ?? ""));
}
