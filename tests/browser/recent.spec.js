// Recent, Undo and reloads in the real storage of each engine. `tests/unit` holds the rules.

import { dropOn, expectOf, inEachEngine, paste } from "./everywhere.js";
import { alwaysWaiting, expect, fixture, SAMPLE_5 } from "./support.js";

const MINE = "77 9 13 2 20 41";
const expectDamage = (page, damage) =>
  expect
    .poll(() => page.evaluate(() => document.querySelector("#damage").dataset.value))
    .toBe(String(damage));

async function typePlan(page, plan) {
  await page.click("#compare-tab");
  await page.selectOption("#rival", "plan");
  await page.focus("#plan");
  await page.keyboard.type(plan);
}

async function openTab(page) {
  const [address, tab] = [await page.evaluate(() => location.href), await page.context().newPage()];
  await tab.goto(address);
  await expectOf(tab, "#input", "placeholder").not.toBe("");
  return tab;
}

/** Waits until work with this plan has stood for long enough. */
function expectStored(page, plan) {
  const stored = () => page.evaluate(() => Object.values(localStorage).join());
  return expect.poll(stored).toContain(JSON.stringify(plan));
}

/** For each row of Recent, the title and the facts of each version. The list is left open. */
async function expectRows(page, expected) {
  if (await page.evaluate(() => document.querySelector("#recent").hidden)) await page.click("#show-recent");
  const rows = () =>
    [...document.querySelectorAll("#entries > li:not(.hint)")].map((row) =>
      [...row.querySelectorAll("[data-open]")].map((version) =>
        ["b", "small"].map((part) => version.querySelector(part).textContent).join(" "),
      ),
    );
  await expect.poll(() => page.evaluate(rows)).toEqual(expected);
}

/** The number of things in a database, whose store is made if it is not there. `put` goes in first. */
function countIn(page, name, store, put) {
  return page.evaluate(
    ([name, store, put]) =>
      new Promise((resolve) => {
        const opening = indexedDB.open(name);
        opening.onupgradeneeded = () => opening.result.createObjectStore(store);
        opening.onsuccess = () => {
          const things = opening.result.transaction(store, "readwrite").objectStore(store);
          if (put) things.put(put, "own");
          things.count().onsuccess = ({ target }) => resolve(target.result);
        };
      }),
    [name, store, put],
  );
}

inEachEngine((test) => {
  test("nothing that another tab does changes this one, and both versions are in Recent", async ({ app }) => {
    await paste(app, MINE);
    await typePlan(app, "20 7");
    await expectStored(app, "20 7");
    const other = await openTab(app);
    await expectOf(other, "#plan", "value").toBe("20 7");
    await other.fill("#plan", "20 8");
    await other.click("#sample-5");
    for (let count = 0; count < 4; count++) await other.press("#diagram", "ControlOrMeta+z");
    await expectOf(other, "#plan", "value").toBe("20 7");
    await other.close();
    await app.bringToFront();
    await app.reload();
    await expectOf(app, "#plan", "value").toBe("20 7");
    const facts = [", with a plan: 20 8", ", with a plan: 20 7", ""];
    await expectRows(app, [facts.map((fact) => `${MINE} answer 172${fact}`)]);
    await app.click("#recent [data-open]");
    await expectOf(app, "#plan", "value").toBe("20 8");
    await app.click("#recent summary");
    await app.click("#recent details [data-open]");
    await expectOf(app, "#plan", "value").toBe("20 7");
  });

  test("a reload keeps the view, the number and the panel, and a paste of 100,000 shelters just before it", async ({
    app,
  }) => {
    const shown = () => {
      const value = (selector) => document.querySelector(selector).value;
      const { from, until } = document.querySelector("#diagram").dataset;
      const tab = document.querySelector("[role=tab][aria-selected=true]").id;
      return [
        value("#input"),
        value("#plan"),
        value("#claim"),
        from,
        until,
        tab,
        document.querySelector("#now").textContent,
      ];
    };
    await paste(app, SAMPLE_5);
    await typePlan(app, "0 6");
    await app.click("#check-tab");
    await app.fill("#claim", "173");
    await app.click("#zoom-in");
    await app.press("#diagram", "s");
    const before = await app.evaluate(shown);
    await app.reload();
    await expect.poll(() => app.evaluate(shown)).toEqual(before);

    await app.evaluate(() => {
      window.isOld = true;
      document.addEventListener("paste", () => location.reload());
    });
    await paste(app, alwaysWaiting(100_000));
    await expect.poll(() => app.evaluate(() => !window.isOld).catch(() => false)).toBe(true);
    await expectDamage(app, 5_000_000_010);
    await expect.poll(() => countIn(app, "tycho-texts", "texts")).toBe(1);
  });

  test("an input that is selected by mouse and typed over is in Recent, and takes its name along", async ({
    app,
  }) => {
    await dropOn(app, "#diagram", { "5.in": SAMPLE_5 });
    await expectOf(app, "title").toBe("5.in – Tycho");
    await app.focus("#input");
    await app.locator("#input").evaluate((box) => box.setSelectionRange(0, box.value.length - 1));
    await app.keyboard.type(MINE);
    await expectOf(app, "#name").toBe("");
    await app.reload();
    await expectOf(app, "title").toBe(`${MINE} – Tycho`);
    await expectRows(app, [[`${MINE} answer 172`], ["5.in answer 172"]]);
  });

  test("Undo and Redo are both in sight, and a plan that Undo has passed is in Recent", async ({ app }) => {
    for (const button of ["#undo", "#redo"]) await expectOf(app, button, "disabled").toBe(true);
    await typePlan(app, "15 2");
    await app.click("#sample-5");
    for (const button of ["#undo", "#redo"]) await app.click(button);
    await expectDamage(app, 172);
    await app.evaluate(() => [1, 2].map(() => document.querySelector("#undo").click()));
    await app.reload();
    await expectRows(app, [["Sample 1 answer 29, with a plan: 15 2"]]);
  });

  test("a plan that is selected and typed over at once is in Recent after a reload", async ({ app }) => {
    await typePlan(app, "0 1\n8 2\n15 3");
    await app.keyboard.press("ControlOrMeta+a");
    await app.keyboard.type("8 9");
    await app.reload();
    await expectOf(app, "#plan", "value").toBe("8 9");
    await expectRows(app, [
      ["8 9", "0 1; 8 2; 15 3"].map((plan) => `Sample 1 answer 29, with a plan: ${plan}`),
    ]);
  });

  test("Undo keeps the focus when it runs out of steps, and so does Redo", async ({ app }) => {
    await app.click("#sample-5");
    for (const [button, damage] of [
      ["#undo", 29],
      ["#redo", 172],
    ]) {
      await app.focus(button);
      for (let count = 0; count < 3; count++) await app.keyboard.press("Enter");
      await expectDamage(app, damage);
      await expectOf(app, `${button}:focus[aria-disabled=true]`, "tagName").toBe("BUTTON");
    }
    await app.focus("#input");
    await expectOf(app, "#redo", "disabled").toBe(true);
  });

  test("the list closes when the focus leaves it, and when the input changes", async ({ app }) => {
    for (const leave of [
      () => app.press("#delete-all", "Tab"),
      () => app.focus("#sample-5"),
      () => app.click("#input"),
      () => paste(app, "65 20 1OO"),
      () => app.keyboard.press("ControlOrMeta+z"),
    ]) {
      await app.click("#show-recent");
      await expectOf(app, "#recent", "hidden").toBe(false);
      await leave();
      await expectOf(app, "#recent", "hidden").toBe(true);
    }
  });

  test("a test's files open on the plan's box too, and a mended file keeps what was with it", async ({
    app,
  }) => {
    await typePlan(app, "15 2");
    await dropOn(app, "#plan", { "t.in": SAMPLE_5.replace("25", "2S"), "t.ans": "172" });
    await expectOf(app, "#name").toBe("t.in");
    await typePlan(app, "0 6");
    await dropOn(app, "#diagram", { "t.in": SAMPLE_5 });
    await expectOf(app, "#agreement").toBe("Agrees with the expected answer in “t.ans”");
    await expectOf(app, "#plan", "value").toBe("0 6");
  });

  test("the address drops a link whose plan has been changed", async ({ app }) => {
    await app.evaluate((hash) => void Object.assign(location, { hash }), fixture("link-1.txt"));
    await expectDamage(app, 122);
    await app.fill("#plan", "14 6");
    expect(await app.evaluate(() => location.hash)).toBe("");
  });

  test("a long input is stored once, a row can be deleted and put back, and deleting all leaves nothing", async ({
    app,
  }) => {
    await countIn(app, "tycho", "work", { input: MINE });
    await paste(app, MINE);
    await paste(app, alwaysWaiting(1600));
    await expect.poll(() => countIn(app, "tycho-texts", "texts")).toBe(1);
    await typePlan(app, "0 1");
    await expectStored(app, "0 1");
    await app.fill("#plan", "0 2");
    await app.click("#show-recent");
    const long = "79998410 50000 50000 1600 answer 80,000,010";
    const rows = [[`${long}, with a plan: 0 2`, `${long}, with a plan: 0 1`, long], [`${MINE} answer 172`]];
    await expectRows(app, rows);
    await expect.poll(() => countIn(app, "tycho-texts", "texts")).toBe(1);
    const idle = await openTab(app);
    await expectDamage(idle, 80_000_010);

    await app.bringToFront();
    await app.click("#recent [data-open] + button");
    await expectRows(app, rows.slice(1));
    await expect.poll(() => countIn(app, "tycho-texts", "texts")).toBe(0);
    await app.click("#recent-note button");
    await expectRows(app, rows);
    await expect.poll(() => countIn(app, "tycho-texts", "texts")).toBe(1);
    await app.evaluate(() => void Object.assign(window, { confirm: () => true }));
    await app.click("#delete-all");
    await expectDamage(app, 29);

    await idle.bringToFront();
    await idle.reload();
    await expectDamage(idle, 80_000_010);
    await idle.close();
    await app.bringToFront();
    const stored = [await countIn(app, "tycho-texts", "texts"), await countIn(app, "tycho", "work")];
    expect([...stored, await app.evaluate(() => localStorage.length)]).toEqual([0, 0, 0]);
  });
});
