// What goes when Recent is full.

import { expect, test } from "@playwright/test";
import { Browser, padded } from "./browser.js";

const titlesIn = (tab) => tab.rows().map(([{ title }]) => title);

async function bring(browser, tab, input, plan = "") {
  tab.bringInput({ input, plan });
  await browser.settle();
}

test("a problem keeps its last 30 versions, and so do the texts that cannot be read", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  for (let count = 1; count <= 40; count++) {
    await bring(browser, tab, "21 7 0 0", `0 ${count}`);
    await bring(browser, tab, `word ${count}`, `0 ${count}`);
  }
  const last30 = Array.from({ length: 30 }, (_, age) => `0 ${40 - age}`);
  expect(tab.rows().map((row) => row.map(({ plan }) => plan))).toEqual([last30, last30]);
  expect(tab.state().notice).toBeUndefined();
});

test("a version that later ones have pushed out comes back from Undo, and from a tab that still shows it", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  await bring(browser, tab, "21 7 0 0", "0 1");
  const idle = await browser.open();
  for (let count = 2; count <= 35; count++) await bring(browser, tab, "21 7 0 0", `0 ${count}`);
  for (let count = 0; count < 33; count++) tab.walkHistory(-1);
  for (const it of [tab, idle]) it.close();
  const [newest, next] = browser.recent();
  expect([newest.plan, next.plan]).toEqual(["0 1", "0 2"]);
});

test("past 400 problems the oldest without a plan goes, and a plan never in silence", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  await bring(browser, tab, "a word");
  for (let base = 100; base < 500; base++)
    await bring(browser, tab, `${base} 7 0 0`, base === 102 ? "" : "0 1");
  expect(tab.rows()).toHaveLength(401);
  await bring(browser, tab, "500 7 0 0", "0 1");
  expect(titlesIn(tab).slice(-4)).toEqual(["103 7 0 0", "101 7 0 0", "100 7 0 0", "a word"]);
  expect(tab.state().notice).toBeUndefined();
  await bring(browser, tab, "501 7 0 0");
  expect([tab.rows().length, titlesIn(tab)[0], tab.state().notice.text]).toEqual([
    401,
    "501 7 0 0",
    "Recent is full, so the plan for “100 7 0 0” has been deleted.",
  ]);
});

test("when long texts are too much in all, the longest without a plan goes, and a shared one counts once", async () => {
  const browser = new Browser();
  for (const [time, [title, length, plan]] of [
    ["small", 15_000, ""],
    ["planned", 66e6, "0 1"],
    ["planned", 66e6, "0 2"],
    ["large", 65e6, ""],
    ["less large", 64e6, ""],
    ["least large", 4.98e6, ""],
  ].entries()) {
    const input = { key: `text-1-2-${length}` };
    const entry = { version: 3, title, problem: title, damage: "1", time, input, plan };
    browser.local[`tycho.entry.${time}`] = JSON.stringify(entry);
  }
  const tab = await browser.open();
  tab.bringInput({ input: padded("21 7 0 0"), name: "new" });
  await browser.settle();
  expect(titlesIn(tab)).toEqual(["new", "least large", "less large", "planned", "small"]);
});

test("when Recent has filled the browser's room, old problems make way, those without a plan first", async () => {
  const browser = Object.assign(new Browser(), { room: 1_200_000 });
  const tab = await browser.open();
  const bulky = (base) => `${base} 7 0 0\n# ${"x".repeat(9800)}`;
  await bring(browser, tab, bulky(100), "0 1");
  for (let base = 101; base <= 230; base++) await bring(browser, tab, bulky(base));
  const titles = titlesIn(tab);
  expect([titles[0], titles.at(-1), tab.state().storageWarning]).toEqual([
    "230 7 0 0",
    "100 7 0 0",
    undefined,
  ]);
  expect(titles).not.toContain("101 7 0 0");
  expect(titles.length).toBeGreaterThan(115);
});

test("nothing is deleted where something else has filled the browser's room", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  await bring(browser, tab, "21 7 0 0");
  browser.full.local = true;
  await bring(browser, tab, "22 7 0 0");
  expect([titlesIn(tab), tab.state().storageWarning]).toEqual([
    ["21 7 0 0"],
    expect.stringContaining("could not be saved"),
  ]);
});
