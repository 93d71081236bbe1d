import { deepEqual, ok } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { tooNew } from "./too-new.js";

/** What an old browser lacks without harm, and why. */
const HARMLESS = [
  // Each engine has its own name for a slider's handle, and both are styled.
  /slider-thumb|range-thumb/,
  // Safari has no forced colours, and does not anchor a scroll.
  /safari .* (forced-color-adjust|overflow-anchor)/,
  // The list measures itself with a scroll bar in place.
  /safari .* scrollbar-gutter/,
  // The scroll bar keeps its usual width, and on paper the list may begin on the page after its name.
  /scrollbar-width|break-after/,
];

test("the built styles suit the oldest browsers", () => {
  const page = readFileSync(new URL("../../www/dist/index.html", import.meta.url), "utf8");
  const [, sheet] = /<style[^>]*>(.*?)<\/style>/s.exec(page);
  ok(sheet.length > 5000);
  deepEqual(
    tooNew(sheet).filter((fault) => !HARMLESS.some((pattern) => pattern.test(fault))),
    [],
  );
});

test("the check finds each kind of thing that is too new, unless it is asked for", () => {
  for (const [sheet, fault] of [
    ["a{text-decoration:underline 2px red}", "safari 16.4 lacks a length in text-decoration"],
    ["@media screen and (not (min-width:9em)){a{top:0}}", "chrome 97 lacks not or or in @media"],
    ["@media (width<9em){a{top:0}}", "chrome 97 lacks a range in @media"],
    ["@container (min-width:9em){a{top:0}}", "chrome 97 lacks @container"],
    ["a:has(b){top:0}", "firefox 113 lacks :has"],
    ["a{& b{top:0}}", "chrome 97 lacks a nested rule"],
    ["a{text-wrap:balance}", "safari 16.4 lacks text-wrap"],
    ["a{grid-template-rows:subgrid}", "chrome 97 lacks grid-template-rows: subgrid"],
    ["a{color:color-mix(in srgb,red,blue)}", "chrome 97 lacks color-mix()"],
    ["a{--screen:100svh}", "chrome 97 lacks svh"],
  ]) {
    ok(tooNew(sheet).includes(fault), `${sheet} gave ${tooNew(sheet)}`);
    deepEqual(tooNew(`@supports (top:0){${sheet}}`), []);
  }
});
