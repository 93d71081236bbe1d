// The four rules of saved work, in several tabs over one storage.

import { deepEqual, ok } from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { Browser, fixture, padded, SAMPLE_1, SAMPLE_5 } from "./browser.js";

const linkTo = (content) => `#v1.${deflateSync(JSON.stringify(content)).toString("base64url")}`;
const summary = ({ input, plan, claim = "" }) =>
  [input, plan, claim].map((it) => `${it?.slice(0, 24)}:${it?.length}`).join("|");
const titles = (browser) => browser.recent().map(({ title }) => title);
const isOwn = ({ input, plan, claim }) => plan || claim || ![SAMPLE_1, SAMPLE_5].includes(input);

/** Whole numbers below a bound, the same for the same seed. */
function seeded(seed) {
  let state = seed * 7919;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}

/** All that a reload must bring back. */
function onShow(tab) {
  const { work, panel, answer, picture, preferences } = tab.state();
  const view = answer && [
    Math.round(picture.view.from),
    Math.round(picture.view.until),
    answer.hitDamage,
    picture.view.chosen,
    picture.view.lesson,
  ];
  return [summary(work), work.rival, panel, view, preferences.chances];
}

// Playwright's own `expect` is too slow for thousands of checks.
test("whatever two tabs do, each owns what it shows, Recent only gains, and Undo walks one tab's steps", async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const [browser, below] = [new Browser(), seeded(seed)];
    /** A tab, with the steps that it should have, and the work that has counted in its present stay. */
    const sideOf = (tab) => ({ tab, steps: [summary(tab.work())], at: 0, stay: {}, counted: undefined });
    const sides = [sideOf(await browser.open()), sideOf(await browser.open())];
    /** The last work of every stay that is over, and the stay that made each entry. */
    const [owed, makers] = [new Set(), new Map()];

    for (let turn = 100; turn < 170; turn++) {
      const [index, first] = [below(2), browser.changes.length];
      const [side, other] = [sides[index], sides[1 - index]];
      const [{ tab, stay }, othersBefore, said] = [side, onShow(other.tab), `seed ${seed}, turn ${turn}`];
      const text = (short) => (below(4) ? short : padded(short));
      const count = () => Object.assign(side, { counted: side.isNew ? tab.work() : side.counted });
      const endStay = () => {
        if (side.counted && isOwn(side.counted)) owed.add(summary(side.counted));
        Object.assign(side, { stay: {}, counted: undefined });
      };
      const step = async (change, { isOtherStay, countsAtOnce }) => {
        if (isOtherStay) endStay();
        await change();
        side.steps = [...side.steps.slice(0, ++side.at), summary(tab.work())];
        side.isNew = true;
        if (countsAtOnce) count();
      };
      const edit = (part) => step(() => tab.changeWork(part), { countsAtOnce: true });
      const bring = (change) => count() && step(change, { isOtherStay: true, countsAtOnce: true });
      const walk = (by) => {
        const { work, history } = tab.state();
        tab.walkHistory(by);
        side.isNew ||= side.steps[side.at + by] !== undefined;
        side.at = Math.max(0, Math.min(side.at + by, side.steps.length - 1));
        deepEqual(summary(tab.work()), side.steps[side.at], `${said}: Undo`);
        if (
          tab.work().input !== work.input ||
          (work.plan && !tab.work().plan) ||
          tab.state().history.present.source !== history.present.source
        )
          endStay();
      };
      const leave = async (reopen) => {
        count();
        endStay();
        sides[index] = sideOf(await reopen());
      };
      const actions = [
        () =>
          step(() => tab.typeInput(text(`${turn} 7 ${below(3) ? "1 0" : "x"}`), {}, false), {
            isOtherStay: true,
          }),
        () => edit({ rival: "plan", plan: text(`0 ${turn}`) }),
        () => edit({ claim: String(turn) }),
        () => bring(() => tab.paste(text(`${turn} 9 ${below(3) ? "1 0" : "y"}`))),
        () => bring(() => tab.paste(below(2) ? SAMPLE_1 : SAMPLE_5)),
        () => bring(() => tab.visit(linkTo({ input: `${turn} 3 0 0`, plan: "0 1", d: 7 }))),
        async () => {
          const rows = tab.entries();
          if (rows.length === 0) return;
          count();
          await step(() => tab.openEntry(rows[below(rows.length)]), { isOtherStay: true });
          side.isNew = false;
        },
        () => walk(-1),
        () => walk(below(2) ? 1 : -1),
        () => {
          tab.act({ zoom: 2 });
          tab.set({ panel: below(2) ? "table" : "export", isSpoilerOpen: below(2) === 0 });
          tab.act({ nextShelter: true });
          tab.prefer({ chances: below(2) === 0 });
        },
        async () => {
          const before = onShow(tab);
          await leave(tab.reload);
          deepEqual(onShow(sides[index].tab), before, `${said}: a reload`);
        },
        async () => {
          // Closing a tab for good cuts off the storing of a long text, so this one is given a moment.
          tab.listeners.visibilitychange();
          await browser.settle();
          await leave(() => tab.close() ?? browser.open());
          const [newest = { input: SAMPLE_1, plan: "" }] = browser.recent();
          deepEqual(summary(sides[index].tab.work()), summary(newest), `${said}: a new tab`);
        },
      ];
      await actions[below(actions.length)]();
      const mine = browser.changes.length;
      // Each tab's work stands long enough to count, or the next thing happens at once.
      const isSlow = below(3) === 0;
      await browser.settle(isSlow ? 2500 : 0);
      for (const it of sides) if (isSlow && it.isNew) it.counted = it.tab.work();

      deepEqual(onShow(other.tab), othersBefore, `${said}: the other tab`);
      for (const [at, { key, tab: writer }] of [...browser.changes.entries()].slice(first)) {
        if (!key.startsWith("tycho.entry.")) continue;
        // An action may save the stay that it ends, and begin another.
        const open = [
          sides.find((it) => it.tab === writer)?.stay,
          ...(writer === tab && at < mine ? [stay] : []),
        ];
        if (!makers.has(key)) makers.set(key, open.filter(Boolean));
        ok(
          makers.get(key).some((it) => open.includes(it)),
          `${said}: a closed entry is written`,
        );
      }
      const stored = browser.recent().map(summary);
      deepEqual(
        [...owed].filter((it) => !stored.includes(it)),
        [],
        `${said}: work is lost`,
      );
      deepEqual(new Set(stored).size, stored.length, `${said}: twins`);
      ok(browser.recent().every(isOwn), `${said}: a sample is saved`);
    }
    expect(owed.size).toBeGreaterThan(8);
  }
});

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

test("a new tab changes a copy of the newest entry, and a duplicated one a copy of its original", async () => {
  const browser = new Browser();
  const first = await browser.open();
  first.paste("77 9 13 2 20 41");
  first.plan("20 7");
  (await browser.open()).plan("20 8");
  const duplicate = await first.duplicate();
  expect(duplicate.work().plan).toBe("20 7");
  duplicate.plan("20 9");
  expect(browser.recent().map(({ plan }) => plan)).toEqual(["20 9", "20 8", "20 7"]);
  expect((await first.reload()).work().plan).toBe("20 7");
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

for (const [way, erase] of Object.entries({
  Undo: (tab) => tab.walkHistory(-1),
  Backspace: (tab) => ["20 ", "20", "2", ""].map(tab.plan),
})) {
  test(`a plan that ${way} has emptied stays in Recent`, async () => {
    const browser = new Browser();
    const tab = await browser.open();
    tab.paste("77 9 13 2 20 41");
    tab.plan("20 7");
    erase(tab);
    expect((await tab.reload()).work().plan).toBe("");
    expect(browser.recent().map(({ plan }) => plan)).toEqual(["", "20 7"]);
  });
}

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

test("typing makes an entry only of what has stood, and unreadable text takes no other's place", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  tab.typeInput("7", {}, true);
  for (const [keys, expected] of [
    ["7 9", ["77 9"]],
    [" 13 2 20 41", ["77 9 13 2 20 41"]],
    [" # mine", ["77 9 13 2 20 41 # mine"]],
  ]) {
    tab.type(keys);
    await browser.settle(2500);
    expect(titles(browser)).toEqual(expected);
  }
  tab.typeInput("77 9 13 2 2x 41", {}, false);
  await browser.settle(2500);
  expect(browser.recent().map(({ damage }) => damage)).toEqual([undefined, expect.any(String)]);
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
  expect((await browser.open()).damage()).toBe(23);
  expect([browser.recent(), browser.reads.length]).toEqual([before, 1]);
});

test("keys in a long input leave one copy of it", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  tab.paste(padded("21 7 0 0"));
  for (let count = 0; count < 20; count++) {
    tab.type("x");
    await browser.settle(count % 2 ? 2500 : 100);
  }
  expect([...browser.texts.values()]).toEqual([tab.work().input]);
});

test("at the limit entries without a plan go first, only for their own kind, and a plan never in silence", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  const bring = async (input, plan = "") => {
    tab.bringInput({ input, plan });
    await browser.settle();
  };
  await bring("100 7 0 0", "0 1");
  for (let base = 101; base <= 300; base++) await bring(`${base} 7 0 0`, base > 102 ? "0 1" : "");
  expect([browser.recent().length, ...titles(browser).slice(-2)]).toEqual([200, "102 7 0 0", "100 7 0 0"]);
  for (let count = 0; count < 25; count++) await bring(`word ${count}`);
  await bring(padded("99 7 0 0"));
  expect([browser.recent().length, tab.state().notice]).toEqual([221, undefined]);
  await bring("301 7 0 0", "0 1");
  await bring("302 7 0 0");
  expect([titles(browser).at(-1), tab.state().storageWarning]).toEqual([
    "100 7 0 0",
    expect.stringContaining("as long as this tab"),
  ]);
  tab.plan("0 1");
  await browser.settle();
  expect([tab.state().notice.text, tab.state().storageWarning]).toEqual([
    "Recent is full, so the plan for “100 7 0 0” has been deleted.",
    undefined,
  ]);
});

test("when long texts are too much in all, the longest without a plan goes", async () => {
  const browser = new Browser();
  const entry = { version: 3, input: { key: "elsewhere" }, damage: "1" };
  for (const [time, [title, size, plan]] of [
    ["small", 15_000, ""],
    ["planned", 60e6, "0 1"],
    ["large", 39.98e6, ""],
  ].entries())
    browser.local[`tycho.entry.${title}`] = JSON.stringify({ ...entry, title, size, plan, time });
  (await browser.open()).bringInput({ input: padded("21 7 0 0"), name: "new" });
  await browser.settle();
  expect(titles(browser)).toEqual(["new", "planned", "small"]);
});

test("deleting all empties every store, no idle tab writes anything back, and it can be taken back", async () => {
  const browser = new Browser();
  browser.databases.tycho.set("own", { input: "20 7 0 0" });
  const [idle, tab] = [await browser.open(), await browser.open()];
  idle.bringInput({ input: padded("21 7 0 0"), plan: "0 1" });
  tab.typeInput("22 7 0 0", {}, false);
  await browser.settle();
  const putBack = await tab.deleteEntries();
  await browser.settle(2500);
  idle.act({ zoom: 2 });
  const reloaded = await idle.reload();
  expect(reloaded.damage()).toBe(21);
  reloaded.paste(SAMPLE_1);
  await browser.settle(2500);
  expect([browser.local, browser.texts.size, browser.databases.tycho.size]).toEqual([{}, 0, 0]);
  await putBack();
  expect(browser.recent()).toMatchObject([{ input: "22 7 0 0" }, { input: padded("21 7 0 0"), plan: "0 1" }]);
  await tab.deleteEntries(tab.entries()[1]);
  expect([titles(browser), browser.texts.size]).toEqual([["22 7 0 0"], 0]);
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
  await browser.settle();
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

test("the entries and the tab of version 3 open", async () => {
  const { localStorage, sessionStorage, texts } = JSON.parse(fixture("storage-3.json"));
  const browser = Object.assign(new Browser(), { local: localStorage });
  browser.databases["tycho-texts"] = new Map(Object.entries(texts));
  expect((await browser.open()).work()).toMatchObject({ input: padded("30 7 9 0"), plan: "0 1" });
  const tab = await browser.open("", sessionStorage);
  const { panel, picture } = tab.state();
  expect([tab.damage(), panel, picture.view.chosen, picture.view.from]).toEqual([122, "table", 25, 18]);
  await tab.openEntry(tab.entries()[1]);
  expect([tab.work().name, tab.finding()]).toEqual(["5.in", "Your output, 173, is 1 too high"]);
});
