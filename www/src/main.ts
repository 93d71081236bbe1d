/** Starts the page. The saved work is opened without waiting for the solver, which may fail to load. */

import { mountAnswer } from "./answer";
import { coreLoaded } from "./core";
import { mountControls } from "./diagram/controls";
import { mountGestures } from "./diagram/gestures";
import { mountItinerary } from "./diagram/itinerary";
import { mountOverview } from "./diagram/overview";
import { mountPainter } from "./diagram/painter";
import { mountPlayback } from "./diagram/playback";
import { mountTooltip } from "./diagram/tooltip";
import { isTooOld, mountFailures, reportUnloaded } from "./failures";
import { mountEditor } from "./input/editor";
import { mountIntake } from "./input/intake";
import { mountKeeper } from "./input/keeper";
import { mountSamples } from "./input/samples";
import { mountUndo } from "./input/undo";
import { mountMessages } from "./messages";
import { startSolving } from "./model";
import { mountPrinting } from "./printing";
import { mountCheck } from "./tools/check";
import { mountCompare } from "./tools/compare";
import { mountExports } from "./tools/exports";
import { mountGroups } from "./tools/groups";
import { mountShare } from "./tools/share";
import { mountShelterChoice } from "./tools/shelter-choice";
import { mountVary } from "./tools/vary";

const PARTS = [
  ...[mountFailures, mountMessages, mountEditor, mountIntake, mountSamples, mountUndo, mountAnswer],
  ...[mountPainter, mountGestures, mountTooltip, mountOverview, mountControls, mountPlayback, mountItinerary],
  ...[mountCompare, mountShelterChoice, mountCheck, mountVary, mountGroups, mountExports, mountShare],
  ...[mountPrinting, mountKeeper],
];

coreLoaded.then(isTooOld ? undefined : startSolving, reportUnloaded);
if (!isTooOld) for (const mount of PARTS) mount();
