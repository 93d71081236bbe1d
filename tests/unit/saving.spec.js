// Documents in several tabs over one storage, and what earlier releases left there.

import { deflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { Browser, fixture, padded, SAMPLE_1, SAMPLE_5 } from "./browser.js";

const LINK = fixture("link-1.txt");
const linkTo = (content) => `#v1.${deflateSync(JSON.stringify(content)).toString("base64url")}`;
const summary = ({ input, plan, claim = "" }) => [input.slice(0, 20), plan.slice(0, 20), claim].join("|");

/** Whole numbers below a bound, the same for the same seed. */
function seeded(seed) {
  let state = seed * 7919;
  return (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
}

test("whatever two tabs do, the last state of every document that was changed can be reached", async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const [browser, below] = [new Browser(), seeded(seed)];
    const tabs = [await browser.open(), await browser.open()];
    // What was last typed into each document, until some tab changes or undoes that very state.
    const owed = new Set();
    for (let turn = 100; turn < 160; turn++) {
      const side = below(2);
      const tab = tabs[side];
      const text = (short) => (below(4) ? short : padded(short));
      const changing = (change) => () => {
        owed.delete(summary(tab.work()));
        change();
        owed.add(summary(tab.work()));
      };
      const reopen = async (opening) => {
        tabs[side] = await opening;
      };
      const walk = (by) => {
        const [before, { document }] = [summary(tab.work()), tab.state().history.present];
        if (tab.walkHistory(by) && tab.state().history.present.document === document) owed.delete(before);
      };
      const actions = [
        changing(() => tab.changeWork({ input: text(`${turn} 7 0 0`) })),
        changing(() => tab.changeWork({ plan: text(`0 ${turn}`) }, "typing")),
        changing(() => tab.changeWork({ claim: String(turn) })),
        () => {
          tab.paste(text(`${turn} 9 0 0`));
          owed.add(summary(tab.work()));
        },
        () => tab.paste(below(2) ? SAMPLE_1 : SAMPLE_5),
        () => tab.visit(below(2) ? LINK : linkTo({ input: `${turn} 3 0 0` })),
        () => tab.leaveLink(),
        () => walk(-1),
        () => walk(below(2) ? 1 : -1),
        async () => {
          const before = tab.work();
          await reopen(tab.reload());
          if (owed.has(summary(before)))
            expect(tabs[side].reachable().map(summary)).toContain(summary(before));
        },
        () => reopen(tab.close().then(() => browser.open(below(3) ? "" : LINK))),
      ];
      await actions[below(actions.length)]();
      // Half of the time the other tab acts before it has heard of this.
      await browser.settle(below(2) === 0);
    }
    for (const tab of tabs) await tab.close();
    const reached = (await browser.open()).reachable().map(summary);
    expect(owed.size).toBeGreaterThan(3);
    expect(
      [...owed].filter((it) => !reached.includes(it)),
      `seed ${seed}`,
    ).toEqual([]);
  }
});

for (const [kind, hash] of Object.entries({ "a link": LINK, "the same input": "" })) {
  test(`a line added to a plan outlasts a tab that had ${kind} open meanwhile`, async () => {
    const browser = new Browser();
    const first = await browser.open();
    first.bringInput({ input: padded("30 7 9 0"), rival: "plan", plan: "0 1" });
    await browser.settle();
    const second = await browser.open(hash);
    first.changeWork({ plan: "0 1\n5 2" });
    await browser.settle();
    second.leaveLink();
    for (const tab of [first, second]) await tab.close();
    expect((await browser.open()).work().plan).toBe("0 1\n5 2");
  });
}

test("if two tabs change one document, each keeps its version and can reach the other's", async () => {
  const browser = new Browser();
  const tabs = [await browser.open(), await browser.open()];
  for (const round of ["a", "b"]) {
    for (const [index, tab] of tabs.entries()) tab.changeWork({ claim: round + index }, "typing");
    await browser.settle();
  }
  for (const [index, tab] of tabs.entries()) {
    expect(tab.reachable().map(({ claim }) => claim)).toEqual(expect.arrayContaining(["b0", "b1"]));
    expect((await tab.reload()).work().claim).toBe(`b${index}`);
  }
  expect(Object.keys(browser.local).filter((key) => key.startsWith("tycho.document"))).toHaveLength(2);
});

test("a new tab opens what was last chosen, and a link that was only opened displaces nothing", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  for (const input of ["21 7 0 0", "22 7 0 0"]) tab.paste(input);
  tab.walkHistory(-1);
  const linked = await browser.open(LINK);
  expect((await browser.open()).damage()).toBe(21);
  linked.changeWork({ plan: "14 6" });
  const reloaded = await linked.reload();
  expect([reloaded.work().plan, reloaded.damage()]).toEqual(["14 6", 122]);
  await reloaded.close();
  expect((await browser.open()).work().plan).toBe("14 6");
  expect((await tab.reload()).damage()).toBe(21);
});

test("a tab writes only what it has changed, and a long text only once", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  tab.paste(padded("21 7 0 0"));
  await browser.settle();
  browser.written = [];
  tab.prefer({ chances: true });
  tab.act({ zoom: 2 });
  expect(browser.written).toEqual(["tycho.preferences"]);
  tab.changeWork({ plan: "0 1" });
  expect(browser.written.slice(1)).toEqual([browser.local["tycho.latest"], "tycho.latest"]);
  await browser.settle();
  expect(browser.databases["tycho-texts"].size).toBe(1);
  tab.walkHistory(-1);
  for (const it of [tab, await browser.open()]) expect(it.state().preferences.chances).toBe(true);
});

test("the oldest documents and their long texts make room, but not one that a tab has on show", async () => {
  const browser = new Browser();
  browser.databases["tycho-texts"].set("1000-old", "named by no document");
  const [still, busy] = [await browser.open(), await browser.open()];
  still.paste(padded("21 7 0 0"));
  await browser.settle();
  for (let base = 100; base < 310; base++) busy.paste(`${base} 7 0 0`);
  await browser.settle();
  expect((await still.reload()).damage()).toBe(21);
  expect(Object.keys(browser.local).length).toBeLessThanOrEqual(202);
  expect([...browser.databases["tycho-texts"].values()]).toEqual([padded("21 7 0 0")]);
});

test("with the shared store full, the warning is as true as the input is safe", async () => {
  const browser = new Browser();
  let tab = await browser.open();
  browser.isFull = true;
  tab.changeWork({ input: "21 7 0 0" });
  tab = await tab.reload();
  expect([tab.damage(), tab.state().storageWarning]).toEqual([
    21,
    expect.stringContaining("only as long as this tab"),
  ]);
  expect((await browser.open()).damage()).toBe(29);
});

test("all that the last release with threads stored opens, once, with every entry of Undo", async () => {
  const { address, localStorage, sessionStorage, indexedDB } = JSON.parse(fixture("storage-1.json"));
  const entries = [localStorage, sessionStorage].flatMap((store) =>
    ["tycho.replaced", "tycho.tab", "tycho.work"].flatMap((key) => JSON.parse(store[key] ?? "[]")),
  );
  const browser = new Browser();
  Object.assign(browser.local, localStorage);
  browser.databases.tycho = new Map(Object.entries(indexedDB));
  const first = await browser.open(address, sessionStorage);
  const count = first.reachable().length;
  const tab = await first.reload();
  expect([tab.work().plan, tab.damage(), tab.reachable().length]).toEqual(["0 6 # början\n33 1", 122, count]);
  for (const entry of entries) {
    const { version, thread, isGenerated, outdated, ...work } = entry.large ? indexedDB[entry.key] : entry;
    expect(tab.reachable()).toContainEqual(expect.objectContaining(work));
  }
  expect((await browser.open()).work()).toMatchObject({ claim: "12345", name: "group-7-small-1.in" });
  tab.leaveLink();
  expect(tab.work().claim).toBe("12345");
  expect(Object.keys(browser.local)).not.toContain("tycho.work");
});

test("documents of version 2 open, with their long texts", async () => {
  const { localStorage, texts } = JSON.parse(fixture("storage-2.json"));
  const browser = new Browser();
  Object.assign(browser.local, localStorage);
  browser.databases["tycho-texts"] = new Map(Object.entries(texts));
  const tab = await browser.open();
  expect(tab.work()).toMatchObject({ input: padded("30 7 9 0"), rival: "plan", plan: "0 1" });
  tab.walkHistory(-1);
  expect([tab.work().name, tab.finding()]).toEqual([
    "5.in",
    expect.stringMatching(/173, is 599 too low.*edited/),
  ]);
});

test("an output that an earlier release had marked as outdated is said to be", async () => {
  const tab = await new Browser().open(fixture("link-1-outdated.txt"));
  expect(tab.finding()).toMatch(/^The pasted output, 57, .* edited since that number/);
});

for (const name of ["work-1.json", "work-1-via.json", "work-1-claim.json"]) {
  test(`${name} opens from web storage, and from behind a pointer without a key`, async () => {
    const { version, thread, chances, ...work } = JSON.parse(fixture(name));
    for (const stored of [fixture(name), '{"version":1,"large":true}']) {
      const browser = new Browser();
      browser.local["tycho.work"] = stored;
      browser.databases.tycho.set("own", JSON.parse(fixture(name)));
      const tab = await browser.open("", { "tycho.replaced": '["30 4 5 1 7"]' });
      expect(tab.work()).toMatchObject(work);
      tab.walkHistory(-1);
      expect(tab.work(), "a bare text goes with the plan").toMatchObject({
        input: "30 4 5 1 7",
        plan: work.plan,
      });
    }
  });
}
