/** The parts of the page. They know of each other only through the model, so any order will do. */

import { mountAnswer } from "./answer";
import { mountControls } from "./diagram/controls";
import { mountGestures } from "./diagram/gestures";
import { mountOverview } from "./diagram/overview";
import { mountPainter } from "./diagram/painter";
import { mountPlayback } from "./diagram/playback";
import { mountFailures } from "./failures";
import { mountEditor } from "./input/editor";
import { mountIntake } from "./input/intake";
import { mountMessages } from "./input/messages";
import { mountRecent } from "./input/recent";
import { mountSources } from "./input/sources";
import { mountUndo } from "./input/undo";
import { mountGo } from "./lists/go";
import { mountList } from "./lists/list";
import { mountCheck } from "./tools/check";
import { mountCompare } from "./tools/compare";
import { mountExports } from "./tools/exports";
import { mountGroups } from "./tools/groups";
import { mountPlan } from "./tools/plan";
import { mountShare } from "./tools/share";
import { mountTabs } from "./tools/tabs";
import { mountVary } from "./tools/vary";
import { holdEarlyForms, keepFieldsOverBack } from "./untimely";

export const PARTS: (() => void)[] = [
  ...[mountAnswer, mountFailures, mountGo, mountList, mountTabs],
  ...[mountControls, mountGestures, mountOverview, mountPainter, mountPlayback],
  ...[mountEditor, mountIntake, mountMessages, mountRecent, mountSources, mountUndo],
  ...[mountCheck, mountCompare, mountExports, mountGroups, mountPlan, mountShare, mountVary],
  ...[holdEarlyForms, keepFieldsOverBack],
];
