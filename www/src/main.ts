/** Starts the page. */

import "./views/saved-copy";
import { byId } from "./base/dom";
import { start } from "./model/opening";
import { isTooOld } from "./views/failures";
import { PARTS } from "./views/parts";

if (!isTooOld) {
  for (const mount of PARTS) mount();
  void start(byId("input", HTMLTextAreaElement).value);
}
