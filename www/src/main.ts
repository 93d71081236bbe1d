/** Starts the page. */

import "./views/saved-copy";
import { byId } from "./base/dom";
import { start } from "./model/opening";
import { isTooOld } from "./views/failures";
import { PARTS } from "./views/parts";
import { holdEarlyForms, keepFieldsOverBack } from "./views/untimely";

if (!isTooOld) {
  for (const mount of PARTS) mount();
  holdEarlyForms();
  keepFieldsOverBack();
  void start(byId("input", HTMLTextAreaElement).value);
}
