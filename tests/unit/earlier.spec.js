// What earlier releases stored opens as entries of Recent.

import { expect, test } from "@playwright/test";
import { Browser, fixture, padded, SAMPLE_5 } from "./browser.js";

const documentsIn = ({ local }) => Object.keys(local).filter((key) => /document|latest/.test(key));

function version2() {
  const { localStorage, texts } = JSON.parse(fixture("storage-2.json"));
  const browser = Object.assign(new Browser(), { local: localStorage });
  browser.databases["tycho-texts"] = new Map([
    ...Object.entries(texts),
    ["1000-left", "a copy that no document names"],
  ]);
  return browser;
}

test("all that version 1 stored opens, once, with every step of its Undo", async () => {
  const { localStorage, sessionStorage, indexedDB } = JSON.parse(fixture("storage-1.json"));
  const stored = [localStorage, sessionStorage].flatMap((store) =>
    ["tycho.replaced", "tycho.tab", "tycho.work"].flatMap((key) => JSON.parse(store[key] ?? "[]")),
  );
  const browser = Object.assign(new Browser(), { local: localStorage });
  browser.databases.tycho = new Map(Object.entries(indexedDB));
  const untouched = Object.assign(new Browser(), {
    local: { ...localStorage },
    databases: browser.databases,
  });
  const first = await browser.open("", sessionStorage);
  const recent = browser.recent();
  expect([(await first.reload()).work().plan, browser.recent()]).toEqual(["0 6 # början\n33 1", recent]);
  for (const entry of stored) {
    const { version, thread, isGenerated, outdated, via, link, ...work } = entry.large
      ? indexedDB[entry.key]
      : entry;
    expect(recent).toContainEqual(expect.objectContaining(work));
  }
  expect((await untouched.open()).work()).toMatchObject({ claim: "12345", name: "group-7-small-1.in" });
  expect(Object.keys(browser.local)).not.toContain("tycho.work");
});

test("documents of version 2 open with their long texts, each in the tab that had it on show", async () => {
  const browser = version2();
  expect((await browser.open()).work()).toMatchObject({
    input: padded("30 7 9 0"),
    rival: "plan",
    plan: "0 1",
  });
  const tab = await browser.open("", { "tycho.shown": "tycho.document.e3cwyb3ffs" });
  expect([tab.work().name, tab.finding()]).toEqual([
    "5.in",
    expect.stringMatching(/173, is 599 too low.*edited/),
  ]);
  expect(browser.recent().map(({ damage }) => damage)).toEqual(["66", "772"]);
  expect([documentsIn(browser), browser.texts.size]).toEqual([[], 1]);
});

for (const store of ["local", "database"]) {
  test(`a document that the ${store} storage has no room for still opens, and moves once there is`, async () => {
    const browser = Object.assign(version2(), { full: { [store]: true } });
    const shown = { "tycho.shown": "tycho.document.vytqgu4g56" };
    expect((await browser.open("", shown)).work().input).toBe(padded("30 7 9 0"));
    browser.full = {};
    await browser.open();
    expect(browser.recent().map(({ input }) => input)).toContain(padded("30 7 9 0"));
    expect([browser.recent().length, documentsIn(browser)]).toEqual([2, []]);
  });
}

test("an output that an earlier release had marked as outdated is said to be", async () => {
  const tab = await new Browser().open(fixture("link-1-outdated.txt"));
  expect(tab.finding()).toMatch(/^The pasted output, 57, .* edited since that number/);
});

for (const name of ["work-1.json", "work-1-via.json", "work-1-claim.json"]) {
  test(`${name} opens from web storage, and from behind a pointer without a key`, async () => {
    const { version, thread, chances, via, rival, ...work } = JSON.parse(fixture(name));
    for (const stored of [fixture(name), '{"version":1,"large":true}']) {
      const browser = new Browser();
      browser.local["tycho.work"] = stored;
      browser.databases.tycho.set("own", JSON.parse(fixture(name)));
      const tab = await browser.open("", { "tycho.replaced": '["30 4 5 1 7"]' });
      expect(tab.work()).toMatchObject(work);
      expect(tab.state().picture.standing?.name).toBe(
        { via: `sheltering at ${via}`, plan: "your plan" }[rival],
      );
      expect(browser.recent()[1].input).toBe("30 4 5 1 7");
    }
  });
}

test("a link and a tab that have the zoom of a row's picture open on that row, and drop the zoom", async () => {
  const { sessionStorage } = JSON.parse(fixture("storage-3.json"));
  const view = { ...JSON.parse(sessionStorage["tycho.own.view"]), lesson: "recurrence", reach: 12 };
  for (const tab of [
    await new Browser().open(fixture("link-1-reach.txt")),
    await new Browser().open("", { ...sessionStorage, "tycho.own.view": JSON.stringify(view) }),
  ]) {
    const { panel, picture, look } = tab.state();
    expect([tab.work().input, panel, picture.view.chosen]).toEqual([SAMPLE_5, "table", 25]);
    expect(look.view).not.toHaveProperty("reach");
    tab.close();
    expect(JSON.stringify(tab.session)).not.toContain("reach");
  }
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

test("entries of version 3 that name no problem share its row with new ones, and stay as they are", async () => {
  const { localStorage, texts } = JSON.parse(fixture("storage-3.json"));
  const browser = Object.assign(new Browser(), { local: { ...localStorage } });
  browser.databases["tycho-texts"] = new Map(Object.entries(texts));
  const tab = await browser.open();
  tab.plan("0 2");
  tab.paste("65 20 100 3 14 25 33");
  await browser.settle();
  expect(tab.rows().map((row) => row.map(({ damage, plan }) => [damage, plan].join()))).toEqual([
    ["172,", "172,"],
    ["66,0 2", "66,0 1"],
  ]);
  expect(browser.local).toMatchObject(localStorage);
});

test("a Recent of version 3 that was as full as it could be loses nothing when it is opened", async () => {
  const browser = new Browser();
  for (let time = 0; time < 440; time++) {
    const input = time < 40 ? `word ${time}` : `${time} 7 0 0`;
    const damage = time < 40 ? undefined : String(time);
    const entry = { version: 3, title: input, damage, time, size: 9, input, rival: "none", plan: "0 1" };
    browser.local[`tycho.entry.${time}`] = JSON.stringify(entry);
  }
  const tab = await (await browser.open()).reload();
  tab.plan("0 2");
  await browser.settle(3000);
  expect([browser.recent().length, tab.rows().length, tab.state().notice]).toEqual([441, 401, undefined]);
});
