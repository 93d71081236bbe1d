/** Starts the page. The saved input is opened even if the solver fails to load. */

import { mountAnswer } from "./answer";
import { coreLoaded } from "./core";
import { mountControls } from "./diagram/controls";
import { mountGestures } from "./diagram/gestures";
import { mountItinerary } from "./diagram/itinerary";
import { mountOverview } from "./diagram/overview";
import { mountPainter } from "./diagram/painter";
import { mountPlayback } from "./diagram/playback";
import { mountTooltip } from "./diagram/tooltip";
import { mountEditor } from "./input/editor";
import { mountIntake } from "./input/intake";
import { mountKeeper, reopen } from "./input/keeper";
import { mountSamples } from "./input/samples";
import { mountUndo } from "./input/undo";
import { mountMessages, reportFailure } from "./messages";
import { setSource, startSolving, state } from "./model";
import { mountCheck } from "./tools/check";
import { mountCompare } from "./tools/compare";
import { mountExports } from "./tools/exports";
import { mountGroups } from "./tools/groups";
import { mountShare } from "./tools/share";
import { mountVary } from "./tools/vary";

addEventListener("error", (event) => reportFailure("Something went wrong", event.error ?? event.message));
addEventListener("unhandledrejection", (event) => reportFailure("Something went wrong", event.reason));

for (const mount of [
  ...[mountMessages, mountEditor, mountIntake, mountSamples, mountUndo, mountKeeper, mountAnswer],
  ...[mountPainter, mountGestures, mountTooltip, mountOverview, mountControls, mountPlayback, mountItinerary],
  ...[mountCompare, mountCheck, mountVary, mountGroups, mountExports, mountShare],
]) {
  mount();
}

await coreLoaded.then(startSolving, (error: unknown) =>
  reportFailure("The solver could not be loaded", error),
);
// Someone quick may have pasted while the solver was loading.
if (state.source.text === "") await reopen();
else setSource(state.source, "typed");
