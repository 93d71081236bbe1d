/** Starts the page. The saved work is opened without waiting for the solver, which may fail to load. */

import { mountAnswer } from "./answer";
import { coreLoaded } from "./core";
import { mountChances } from "./diagram/chances";
import { mountControls } from "./diagram/controls";
import { mountGestures } from "./diagram/gestures";
import { mountOverview } from "./diagram/overview";
import { mountPainter } from "./diagram/painter";
import { mountPlayback } from "./diagram/playback";
import { mountTooltip } from "./diagram/tooltip";
import { isTooOld, mountFailures, reportUnloaded } from "./failures";
import { mountEditor } from "./input/editor";
import { mountIntake } from "./input/intake";
import { mountSamples } from "./input/samples";
import { mountList } from "./lists/list";
import { mountTabs } from "./lists/tabs";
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
import { mountKeeper } from "./work/keeper";
import { mountUndo } from "./work/undo";

/** They hear of a change in this order, so those that set the explorer up come before those that read it. */
const PARTS = [
  ...[mountFailures, mountCompare, mountChances, mountList, mountTabs],
  ...[mountMessages, mountEditor, mountIntake, mountSamples, mountUndo, mountAnswer],
  ...[mountPainter, mountGestures, mountTooltip, mountOverview, mountControls, mountPlayback],
  ...[mountShelterChoice, mountCheck, mountVary, mountGroups, mountExports, mountShare],
  ...[mountPrinting, mountKeeper],
];

coreLoaded.then(isTooOld ? undefined : startSolving, reportUnloaded);
if (!isTooOld) for (const mount of PARTS) mount();
