// What Recent keeps, and what a tab opens on. `wandering.spec.js` tries the same at random.

import { expect, test } from "@playwright/test";
import { Browser, padded, SAMPLE_1, SAMPLE_5 } from "./browser.js";

const MINE = "77 9 13 2 20 41";
const titles = (browser) => browser.recent().map(({ title }) => title);
const plans = (browser) => browser.recent().map(({ plan }) => plan);

/** A tab in which `MINE` has stood with this plan. */
async function planned(browser, plan) {
  const tab = await browser.open();
  tab.paste(MINE);
  tab.plan(plan);
  await browser.settle(3000);
  return tab;
}

test("a plan's last keys outlast another tab's Undo, and a reload shows them", async () => {
  const browser = new Browser();
  const [first, second] = [await browser.open(), await browser.open()];
  first.paste("77 9 13 2 20 41");
  for (const plan of ["2", "20", "20 7"]) first.plan(plan);
  second.paste(SAMPLE_5);
  await browser.settle();
  for (let count = 0; count < 4; count++) second.walkHistory(-1);
  expect(second.damage()).toBe(29);
  expect((await first.reload()).work().plan).toBe("20 7");
});

test("a plan that a second tab shows outlasts the first tab's change, and both tabs", async () => {
  const browser = new Browser();
  const first = await planned(browser, "20 7");
  const second = await browser.open();
  expect(second.work().plan).toBe("20 7");
  first.plan("20 8");
  for (const tab of [first, second]) tab.close();
  expect(plans(browser)).toEqual(["20 8", "20 7", ""]);
  expect((await browser.open()).rows()).toHaveLength(1);
});

test("a plan outlasts a sample, Undo past it and a reload", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  tab.plan("15 2");
  tab.paste(SAMPLE_5);
  for (const by of [-1, -1]) tab.walkHistory(by);
  expect((await tab.reload()).work().plan).toBe("");
  expect(browser.recent()).toMatchObject([{ title: "Sample 1", plan: "15 2", damage: "29" }]);
});

const THREE_WAITS = "0 1\n20 7\n41 2";
const shrinking = (cut) => [...THREE_WAITS].map((_, count) => cut(count + 1));

for (const [way, texts] of Object.entries({
  "is typed over": ["0", "0 ", "0 5"],
  "a held Backspace empties": shrinking((count) => THREE_WAITS.slice(0, -count)),
  "a held Delete empties": shrinking((count) => THREE_WAITS.slice(count)),
})) {
  test(`a plan that ${way} stays whole in Recent, and nothing that was on the way`, async () => {
    const browser = new Browser();
    const tab = await planned(browser, THREE_WAITS);
    for (const text of texts) {
      tab.plan(text);
      await browser.settle(30);
    }
    expect((await tab.reload()).work().plan).toBe(texts.at(-1));
    expect(plans(browser).toSorted()).toEqual([...new Set(["", THREE_WAITS, texts.at(-1)])].sort());
  });
}

test("adding 21 shelters with a pause in each deletes no plan, and says so of none", async () => {
  const browser = new Browser();
  const tab = await planned(browser, "20 7");
  let shelters = "20 41";
  for (let count = 3; count < 24; count++) {
    for (const added of ["", ` ${count + 40}`]) {
      shelters += added;
      tab.typeInput(`77 9 13 ${count} ${shelters}`, {}, false);
      await browser.settle(3000);
      expect(tab.state().notice).toBeUndefined();
    }
  }
  const unreadable = tab.rows().filter(([{ damage }]) => damage === undefined);
  expect([tab.rows().length, unreadable.map((row) => row.length)]).toEqual([23, [21]]);
});

test("an input is in Recent without an answer file that was only tried on it", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  tab.typeInput(MINE, {}, false);
  await tab.drop({ "2.ans": "18" });
  await tab.drop({ "2.in": "18 4 0 2 8 15" });
  expect(tab.finding()).toBe("Agrees with the expected answer in “2.ans”");
  tab.walkHistory(-1);
  expect([tab.work().input, tab.finding()]).toEqual([MINE, undefined]);
  tab.walkHistory(1);
  await tab.openEntry(tab.rows()[1][0]);
  expect([tab.work().input, tab.finding()]).toEqual([MINE, undefined]);
});

for (const [what, bring] of Object.entries({
  "an input with its plan": (tab) => tab.bringInput({ input: MINE, rival: "plan", plan: "20 7" }),
  "a sample": (tab) => tab.paste(SAMPLE_5),
  "the first sample": (tab) => tab.paste(SAMPLE_1),
  "a generated input": (tab) =>
    tab.bringInput({ input: tab.generate(7, "medium", "5"), name: "group-7-medium-5.in" }),
})) {
  test(`after a mistaken paste and Undo, a new tab opens on ${what}`, async () => {
    const browser = new Browser();
    const tab = await browser.open();
    bring(tab);
    const wanted = tab.work();
    tab.paste("see you at lunch?");
    tab.walkHistory(-1);
    tab.close();
    expect((await browser.open()).work()).toEqual(wanted);
    expect(titles(browser)[0]).toBe("see you at lunch?");
  });
}

test("a tab that is closed out of sight is not what was last on show", async () => {
  const browser = new Browser();
  const behind = await planned(browser, "20 7");
  await behind.hide();
  const front = await browser.open();
  front.paste(SAMPLE_5);
  for (const tab of [front, behind]) tab.close();
  expect((await browser.open()).work().input).toBe(SAMPLE_5);
});

test("a tab that comes back without its session storage finds its own work and view", async () => {
  const browser = new Browser();
  const tab = await planned(browser, "20 7");
  tab.act({ choose: 41 });
  tab.set({ panel: "table" });
  await tab.hide();
  (await browser.open()).paste("21 7 0 0");
  const { work, panel, picture } = (await tab.restore()).state();
  expect([work.input, work.plan, panel, picture.view.chosen]).toEqual([MINE, "20 7", "table", 41]);
});

test("the newest entry is on top when the clock has been set back, and shows the clock's time", async () => {
  const browser = new Browser();
  let tab = await browser.open();
  tab.paste("21 7 0 0");
  browser.clockError = -3_600_000;
  tab = await tab.reload();
  tab.paste("22 7 0 0");
  const [[newer], [older]] = tab.rows();
  expect([newer.title, older.title]).toEqual(["22 7 0 0", "21 7 0 0"]);
  expect(Math.round((older.time - newer.time) / 60_000)).toBe(60);
});

test("a tab that is closed before its long text is stored leaves the next on the newest whole entry", async () => {
  const browser = new Browser();
  const first = await browser.open();
  for (const input of ["21 7 0 0", padded("22 7 0 0")]) first.paste(input);
  first.close();
  const tab = await browser.open();
  expect([tab.damage(), tab.state().notice.text]).toEqual([
    21,
    expect.stringContaining("has not kept the long input"),
  ]);
  await tab.openEntry(tab.entries()[0]);
  expect(tab.damage()).toBe(21);
});

test("typing makes an entry only of what has stood, in one row for each problem", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  tab.typeInput("7", {}, true);
  for (const keys of ["7 9", " 13 2 20 41", " # mine", "\n"]) {
    tab.type(keys);
    await browser.settle(3000);
  }
  tab.typeInput("77 9 13 2 2x 41", {}, false);
  await browser.settle(3000);
  expect(tab.rows().map((row) => row.map(({ input }) => input))).toEqual([
    ["77 9 13 2 2x 41", "77 9"],
    [`${MINE} # mine\n`, `${MINE} # mine`, MINE],
  ]);
});

test("a blank, a twin, a sample, a generated input and a large refused file are not saved, but reloaded", async () => {
  const browser = new Browser();
  let tab = await browser.open();
  for (const source of [
    { input: "21 7 0 0" },
    { input: " \n" },
    { input: SAMPLE_5 },
    { input: "21 7 0 0" },
    { input: padded("22 7 0 0"), name: "group-7-full-1.in" },
    { input: "a log ".repeat(5000), name: "build.log" },
  ]) {
    tab.bringInput(source);
    tab = await tab.reload();
    expect([tab.work().input, tab.state().storageWarning]).toEqual([source.input, undefined]);
  }
  expect([titles(browser), browser.texts.size]).toEqual([["21 7 0 0"], 0]);
});

test("opening a row moves none, and start-up reads only the long text that it shows", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  for (const base of [21, 22, 23]) tab.paste(padded(`${base} 7 0 0`));
  await browser.settle();
  const before = browser.recent();
  for (const entry of tab.entries()) await tab.openEntry(entry);
  expect(tab.damage()).toBe(21);
  tab.close();
  browser.reads = [];
  expect((await browser.open()).damage()).toBe(21);
  expect([browser.recent(), browser.reads.length]).toEqual([before, 1]);
});

test("the versions of a long input share one copy of it", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  tab.paste(padded("21 7 0 0"));
  for (let seconds = 1; seconds <= 5; seconds++) {
    tab.plan(`0 ${seconds}`);
    await browser.settle(3000);
  }
  expect([tab.rows()[0].length, [...browser.texts.values()]]).toEqual([5, [tab.work().input]]);
});

for (const [full, input, warning] of [
  [{ local: true }, "21 7 0 0", "lasts only as long as this tab"],
  [{ database: true }, padded("21 7 0 0"), "lasts only as long as this tab"],
  [{ database: true, session: true }, padded("21 7 0 0"), "a reload will lose it"],
]) {
  test(`with ${Object.keys(full).join(" and ")} storage full, the warning is as true as the input is safe`, async () => {
    const browser = Object.assign(new Browser(), { full });
    let tab = await browser.open();
    tab.paste(input);
    await browser.settle();
    expect([tab.state().storageWarning, browser.recent()]).toEqual([expect.stringContaining(warning), []]);
    tab = await tab.reload();
    await browser.settle(2500);
    expect([tab.damage(), tab.state().storageWarning]).toEqual(
      full.session ? [29, undefined] : [21, expect.stringContaining(warning)],
    );
    tab.paste(full.local ? SAMPLE_5 : "22 7 0 0");
    await browser.settle();
    expect(tab.state().storageWarning).toBeUndefined();
  });
}

test("an entry whose long text the browser has cleared away says so, and still gives its plan", async () => {
  const browser = new Browser();
  const first = await browser.open();
  await first.drop({ "a.in": padded("21 7 0 0") });
  first.plan("0 1");
  await browser.settle(3000);
  browser.texts.clear();
  const tab = await browser.open();
  expect(tab.state().notice.text).toBe("The browser has not kept the long input from “a.in”.");
  await tab.drop({ "a.in": padded("21 7 0 0") });
  await browser.settle();
  expect([tab.work().plan, tab.state().notice, tab.state().storageWarning]).toEqual([
    "0 1",
    undefined,
    undefined,
  ]);
  expect(browser.recent()).toMatchObject([{ input: padded("21 7 0 0"), plan: "0 1" }]);
});
