// The cross, Put back and Delete all.

import { expect, test } from "@playwright/test";
import { Browser, fixture, padded, SAMPLE_1 } from "./browser.js";

const plansIn = (tab) => tab.rows().map((row) => row.map(({ plan }) => plan));
const deleteRow = (tab, index) => tab.deleteProblem(tab.rows()[index][0]);

/** A tab with two problems in Recent. The one on show is long, and has three versions. */
async function withTwoRows(browser) {
  const tab = await browser.open();
  tab.bringInput({ input: "22 7 0 0", plan: "0 9" });
  tab.paste(padded("21 7 0 0"));
  await browser.settle();
  tab.compareWith("plan");
  for (const plan of ["0 1", "0 2"]) {
    tab.plan(plan);
    await browser.settle(3000);
  }
  expect(plansIn(tab)).toEqual([["0 2", "0 1", ""], ["0 9"]]);
  return tab;
}

test("the cross deletes all versions, and no tab, reload or Undo adds them again until they are changed", async () => {
  const browser = new Browser();
  const tab = await withTwoRows(browser);
  const idle = await browser.open();
  await deleteRow(tab, 0);
  for (const by of [-1, -1, -1, 1]) {
    tab.walkHistory(by);
    await browser.settle(3000);
  }
  await idle.hide();
  const reloaded = await (await idle.reload()).reload();
  tab.close();
  await browser.settle(3000);
  expect([reloaded.work().plan, plansIn(reloaded), browser.texts.size]).toEqual(["0 2", [["0 9"]], 0]);
  expect((await browser.open()).damage(), "nor does a new tab open on them").toBe(22);
  reloaded.plan("0 3");
  await browser.settle(3000);
  expect([plansIn(reloaded), browser.texts.size]).toEqual([[["0 3"], ["0 9"]], 1]);
});

test("a deleted input that is pasted anew is kept", async () => {
  const tab = await new Browser().open();
  for (let count = 0; count < 2; count++) {
    tab.paste("21 7 0 0");
    expect(tab.rows()).toHaveLength(1);
    await deleteRow(tab, 0);
    expect(tab.rows()).toEqual([]);
  }
});

test("Put back returns the last row alone, as it was and where it was", async () => {
  const browser = new Browser();
  const tab = await withTwoRows(browser);
  const before = browser.recent();
  await deleteRow(tab, 0);
  await tab.putBack();
  expect(browser.recent()).toEqual(before);
  for (const index of [1, 0]) await deleteRow(tab, index);
  for (let count = 0; count < 2; count++) await tab.putBack();
  expect(browser.recent()).toEqual(before.slice(0, 3));
});

test("a row that there is no room to put back can be tried again", async () => {
  for (const store of ["local", "database"]) {
    const browser = new Browser();
    const tab = await withTwoRows(browser);
    const before = browser.recent();
    await deleteRow(tab, 0);
    browser.full[store] = true;
    await tab.putBack();
    expect(tab.state().notice.text).toContain("no room");
    browser.full = {};
    await tab.putBack();
    expect(browser.recent()).toEqual(before);
  }
});

test("Delete all is final: the tab is as on a first visit, and no idle tab writes anything back", async () => {
  const browser = new Browser();
  browser.databases.tycho.set("own", { input: "20 7 0 0" });
  const tab = await withTwoRows(browser);
  const idle = await browser.open();
  await deleteRow(tab, 1);
  await tab.visit(fixture("link-1-lesson.txt"));
  await tab.drop({ "1.ans": "30" });
  tab.prefer({ chances: true });
  await tab.deleteAll();
  await tab.putBack();
  for (const by of [-1, 1]) tab.walkHistory(by);
  await browser.settle(3000);

  const looksOf = ({ work, panel, preferences, picture, isSpoilerOpen, waitingFiles, history }) => [
    [work, panel, preferences, picture.view, isSpoilerOpen],
    [waitingFiles, history.steps.length],
  ];
  const firstVisit = looksOf((await new Browser().open()).state());
  expect([looksOf(tab.state()), tab.location.hash]).toEqual([firstVisit, ""]);
  expect(looksOf((await tab.reload()).state())).toEqual(firstVisit);
  expect(JSON.stringify(tab.session)).not.toMatch(/21 7|22 7|65 20/);
  const reloaded = await idle.reload();
  expect(reloaded.work().plan).toBe("0 2");
  reloaded.close();
  await browser.settle(3000);
  expect([browser.local, browser.texts.size, browser.databases.tycho.size]).toEqual([{}, 0, 0]);
  expect((await browser.open()).work().input).toBe(SAMPLE_1);
});

test("a long text that is on its way to the store does not outlast Delete all", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  tab.paste(padded("21 7 0 0"));
  tab.showRecent(true);
  await tab.deleteAll();
  await browser.settle();
  expect([browser.local, browser.texts.size]).toEqual([{}, 0]);
});

test("an earlier page of the tab, which Back brings to life, heeds a later page's Delete all", async () => {
  const browser = new Browser();
  const earlier = await withTwoRows(browser);
  for (const type of ["pagehide", "pageshow", "pagehide"]) await earlier.fire(type);
  expect(earlier.damage()).toBe(21);
  await (await browser.open("", earlier.session)).deleteAll();
  for (const type of ["visibilitychange", "pageshow"]) await earlier.fire(type);
  await browser.settle();
  expect([earlier.work().input, browser.local]).toEqual([SAMPLE_1, {}]);
  expect(JSON.stringify(earlier.session)).not.toContain("21 7");
});
