/** Brings the explorer up to date with what is given, and works out all that the views show. */

import { attempt, type Explorer, isRefusal, type Moment, type Pasted } from "../base/core";
import { memo } from "../base/memo";
import { grouped } from "../base/numbers";
import type { TextFile, View, Work } from "../work/fields";
import { isJurys } from "../work/work";
import { rememberLook, solved, vary } from "./solver";
import type { Answer, Derived, Given, Point } from "./state";

/** A new answer or a new number also ends whatever in `given` was about the one `before`. */
export function derive(given: Given, before: Derived): Derived {
  const { work } = given.history.present;
  const preferences = (work.link !== undefined && given.linkedPreferences) || given.ownPreferences;
  const { explorer, isCurrent, refusal } = solved;
  if (!explorer) {
    moveOn(given);
    return { work, preferences, refusal, printed: "" };
  }

  if (isCurrent) chooseLook(explorer, given, before);
  const shown = answerOf(explorer, solved.variations);
  const answer = isCurrent ? shown : undefined;
  if (answer !== before.answer) moveOn(given);
  if (answer !== before.answer || work !== before.work) given.drag = undefined;
  if (!given.drag) explorer.release();
  if (given.isPrinting) given.pointer = undefined;
  explorer.resize(given.canvas.width, given.canvas.height);
  explorer.showChances(preferences.chances);
  explorer.showHandles(isCurrent && !given.isPrinting);
  const rival = answer && rivalOf(explorer, answer, work.rival, work.rival === "via" ? work.via : work.plan);
  const [standing, rivalRefusal] = isRefusal(rival) ? [undefined, rival] : [rival, undefined];
  const [printed = "", verdict] = isCurrent ? checkOf(explorer, work) : [];
  const hover = withRival(explorer, hoverOf(explorer, shown, given.pointer), standing);
  const status = statusOf(explorer, given, standing);
  rememberLook(explorer);
  return {
    work,
    preferences,
    answer,
    refusal,
    shown,
    standing,
    rivalRefusal,
    printed,
    verdict,
    hover,
    status,
  };
}

function chooseLook(explorer: Explorer, given: Given, before: Derived): void {
  const { work } = given.history.present;
  if (given.linkedView) {
    showLinkedView(explorer, given, given.linkedView);
  } else if (explorer.hitDamage !== explorer.inputHitDamage && work !== before.work) {
    // A new number asks for a verdict, and is meant for the input's own d.
    const [printed] = checkOf(explorer, work);
    if (printed !== "" && printed !== before.printed) vary(explorer.inputHitDamage);
  }
}

function showLinkedView(
  explorer: Explorer,
  given: Given,
  { d = explorer.inputHitDamage, from, until }: View,
): void {
  given.linkedView = undefined;
  const refusal = d === explorer.hitDamage ? undefined : vary(d);
  if (refusal) given.notice = { kind: "error", text: `This link is damaged: ${refusal.message}` };
  explorer.show(from ?? 0, until ?? explorer.arrival);
}

function moveOn(given: Given): void {
  given.isPlaying = false;
  if (given.subject !== "shelter") given.subject = "rover";
  // A mouse still rests where it was, but a finger has long been lifted.
  if (given.pointer?.isFinger) given.pointer = undefined;
}

const answerOf = memo((explorer: Explorer, _: number): Answer => {
  const { answer, fingerprint: problem, hitDamage, inputHitDamage, benefit, notes, pasted } = explorer;
  const isVaried = hitDamage !== inputHitDamage;
  return { ...answer, explorer, problem, hitDamage, inputHitDamage, isVaried, benefit, notes, pasted };
});

const rivalOf = memo((explorer: Explorer, _: Answer, kind: Work["rival"], text: string) =>
  attempt(() => explorer.compare(kind === "via" && text.trim() === "" ? "none" : kind, text)),
);

/** The numbers in an input's text, as `outdated` holds them. */
export function outputsIn({ printed, expected }: Pasted): string | undefined {
  return (printed ?? expected) === undefined ? undefined : [printed, expected].join();
}

function checkOf(explorer: Explorer, { claim, outputs, outdated }: Work): ReturnType<Explorer["check"]> {
  return checkOnce(explorer, explorer.hitDamage, claim, outputs, outdated);
}

/** Looking for slips solves the input several times over. */
const checkOnce = memo(
  (explorer: Explorer, _: number, claim: string = "", files: TextFile[] = [], outdated?: string) => {
    const [own, jurys] = [files.find((file) => !isJurys(file)), files.find(isJurys)];
    return explorer.check(claim, own, jurys, outputsIn(explorer.pasted) === outdated);
  },
);

const hoverOf = memo((explorer: Explorer, _: Answer, pointer: Point | undefined) =>
  pointer ? explorer.hover(pointer.x, pointer.y) : void explorer.unhover(),
);

/** A click may bring another second route, and so other axes. The tooltip stays about what was clicked. */
const withRival = memo(
  (explorer: Explorer, moment: Moment | undefined, _: Derived["standing"]) =>
    moment && { ...moment, rival: explorer.moment(moment.time).rival },
);

function statusOf(
  explorer: Explorer,
  { subject, drag }: Given,
  standing: Derived["standing"],
): string | undefined {
  if (drag) return `${drag.trial.wait}.`;
  if (typeof subject === "object") return subject.remark;
  if (subject === "shelter" && standing?.entry) return `${standing.entry} ${standing.verdict}`;
  if (explorer.roverTime === undefined) return undefined;
  const { time, position, damage, sentence, race = "" } = explorer.moment(explorer.roverTime);
  return `Time ${grouped(time)}, position ${grouped(position)}, damage ${grouped(damage)}. ${sentence} ${race}`.trim();
}
