// Two tabs, used at random, against what their user expects. Nothing here knows when or how the page saves.

import { deepEqual, equal, ok } from "node:assert/strict";
import { expect, test } from "@playwright/test";
import { Browser, linkTo, padded, SAMPLE_1, SAMPLE_5 } from "./browser.js";

const SEEDS = 80;
/** Too few to reach any of Recent's limits. */
const TURNS = 40;
const STOOD_MS = 3000;

/** What a user would tell one piece of work from another by. */
const gist = ({ input, plan, claim = "" }) =>
  [input, plan, claim].map((text) => `${text?.slice(0, 40)}:${text?.length}`).join("|");
const isUsers = ({ input, plan, claim }) =>
  Boolean(plan || claim) || ![SAMPLE_1, SAMPLE_5, ""].includes(input);

/** All that a reload must bring back. */
function screenOf(tab) {
  const { work, panel, answer, picture, preferences } = tab.state();
  const { from, until, chosen, lesson } = picture?.view ?? {};
  const view = answer && [Math.round(from), Math.round(until), answer.hitDamage, chosen, lesson];
  return [gist(work), work.rival, panel, view, preferences.chances];
}

/** Someone with two tabs, who remembers what they have seen and what they have deleted. */
class User {
  browser = new Browser();
  /** For each tab: the tab, since when its work has been on show, and the work that Undo should walk through. */
  sides = [];
  /** What must be in Recent, and what must not. */
  owed = new Set();
  deleted = new Set();
  /** Each entry as it was first stored. */
  written = new Map();
  /** No two texts that are made up are alike. */
  serial = 100;

  constructor(seed) {
    this.state = seed * 7919;
  }

  below(bound) {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state % bound;
  }

  /** One text in four is long. */
  text(short) {
    return this.below(4) ? short : padded(short);
  }

  sideOf(tab) {
    return { tab, since: this.browser.clock, steps: [gist(tab.work())], at: 0 };
  }

  expectKept(work) {
    if (isUsers(work) && !this.deleted.has(gist(work))) this.owed.add(gist(work));
  }

  /** One step of Undo. What the user makes or brings is theirs to keep, even if they have deleted the like before. */
  async step(side, change) {
    await change();
    side.since = this.browser.clock;
    side.steps = [...side.steps.slice(0, ++side.at), gist(side.tab.work())];
    this.deleted.delete(gist(side.tab.work()));
  }

  replace(side, change) {
    this.expectKept(side.tab.work());
    return this.step(side, change);
  }

  async leave(side, reopen) {
    this.expectKept(side.tab.work());
    Object.assign(side, this.sideOf(await reopen()));
  }

  async wait(milliseconds) {
    await this.browser.settle(milliseconds);
    for (const { tab, since } of this.sides)
      if (this.browser.clock - since >= STOOD_MS) this.expectKept(tab.work());
  }

  forget(entries) {
    for (const work of entries.map(gist)) {
      this.owed.delete(work);
      this.deleted.add(work);
    }
  }

  // Playwright's own `expect` is too slow for thousands of checks.
  checkRecent() {
    const stored = this.browser.recent().map(gist);
    const lost = [...this.owed].filter((work) => !stored.includes(work));
    const back = stored.filter((work) => this.deleted.has(work));
    deepEqual({ lost, back }, { lost: [], back: [] });
    equal(new Set(stored).size, stored.length, "the same work is there twice");
    ok(this.browser.recent().every(isUsers), "a sample is saved");
    for (const { key, value } of this.browser.changes.splice(0)) {
      if (!key.startsWith("tycho.entry.") || value === undefined) continue;
      equal(value, this.written.get(key) ?? value, "an entry is changed");
      this.written.set(key, value);
    }
  }
}

function walk(user, side, by) {
  side.tab.walkHistory(by);
  if (side.steps[side.at + by] !== undefined)
    Object.assign(side, { at: side.at + by, since: user.browser.clock });
  equal(gist(side.tab.work()), side.steps[side.at]);
}

/** Holds a key down until the plan is empty, or for a dozen letters. */
async function erase(user, side, cut) {
  for (let count = 0; count < 12 && side.tab.work().plan !== ""; count++) {
    await user.step(side, () => side.tab.plan(cut(side.tab.work().plan)));
    await user.wait(30);
  }
}

const DEEDS = {
  "type in the input": (user, side) => {
    const input = user.text(`${user.serial++} 7 ${user.below(3) ? "1 0" : "x"}`);
    return user.step(side, () => side.tab.typeInput(input, {}, false));
  },
  "add a comment": (user, side) =>
    user.step(side, () => side.tab.typeInput(`# ${user.serial++}\n${side.tab.work().input}`, {}, false)),
  "write a plan": (user, side) => user.step(side, () => side.tab.plan(user.text(`0 ${user.serial++}`))),
  "add a wait": (user, side) =>
    user.step(side, () => side.tab.plan(`${user.serial++} 1;${side.tab.work().plan}`)),
  "hold Backspace": (user, side) => erase(user, side, (plan) => plan.slice(0, -1).trim()),
  "hold Delete": (user, side) => erase(user, side, (plan) => plan.slice(1).trim()),
  "choose a second route": (user, side) => user.step(side, () => side.tab.changeWork({ rival: "straight" })),
  "type a number": (user, side) => user.step(side, () => side.tab.changeWork({ claim: `${user.serial++}` })),
  paste: (user, side) =>
    user.replace(side, () => side.tab.paste(user.text(`${user.serial++} 9 ${user.below(3) ? "1 0" : "y"}`))),
  "pick a sample": (user, side) =>
    user.replace(side, () => side.tab.paste(user.below(2) ? SAMPLE_1 : SAMPLE_5)),
  "follow a link": (user, side) =>
    user.replace(side, () => side.tab.visit(linkTo({ input: `${user.serial++} 3 0 0`, plan: "0 1", d: 7 }))),
  async "open an entry"(user, side) {
    const all = side.tab.entries();
    if (all.length === 0) return;
    const index = user.below(all.length);
    const wanted = gist(user.browser.recent()[index]);
    await user.replace(side, () => side.tab.openEntry(all[index]));
    equal(gist(side.tab.work()), wanted);
  },
  async "delete a row"(user, { tab }) {
    tab.showRecent(true);
    await user.wait(200);
    const { recent } = tab.state();
    if (recent.length === 0) return;
    const row = recent[user.below(recent.length)];
    const doomed = user.browser.recent().filter(({ key }) => row.some((entry) => entry.key === key));
    await tab.deleteProblem(row[0]);
    if (user.below(3) === 0) await tab.putBack();
    else user.forget(doomed);
  },
  undo: (user, side) => walk(user, side, -1),
  "undo or redo": (user, side) => walk(user, side, user.below(2) ? 1 : -1),
  "look around"(user, { tab }) {
    tab.act({ zoom: 2 });
    tab.set({ panel: user.below(2) ? "table" : "export", isSpoilerOpen: user.below(2) === 0 });
    tab.act({ nextShelter: true });
    tab.prefer({ chances: user.below(2) === 0 });
  },
  "set the clock back": ({ browser }) => {
    browser.clockError -= 3_600_000;
  },
  async reload(user, side) {
    const before = screenOf(side.tab);
    await user.leave(side, side.tab.reload);
    deepEqual(screenOf(side.tab), before);
  },
  async "close the tab and open another"(user, side) {
    // The manual says that a long text takes a moment to store.
    await side.tab.hide();
    await user.wait(200);
    await side.tab.fire("visibilitychange");
    const shown = gist(side.tab.work());
    await user.leave(side, () => side.tab.close() ?? user.browser.open());
    if (!user.deleted.has(shown)) equal(gist(side.tab.work()), shown);
  },
};

test("whatever stood on a screen for three seconds is in Recent, unless the user deleted it", async () => {
  const names = Object.keys(DEEDS);
  const totals = { owed: 0, deleted: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    const user = new User(seed);
    for (let count = 0; count < 2; count++) user.sides.push(user.sideOf(await user.browser.open()));
    const story = [];
    try {
      for (let turn = 0; turn < TURNS; turn++) {
        const index = user.below(2);
        const name = names[user.below(names.length)];
        const other = user.sides[1 - index].tab;
        const othersBefore = screenOf(other);
        story.push(`${name} in tab ${index}`);
        await DEEDS[name](user, user.sides[index]);
        await user.wait([0, 0, 700, STOOD_MS][user.below(4)]);
        deepEqual(screenOf(other), othersBefore, "the other tab has changed");
        user.checkRecent();
      }
    } catch (error) {
      throw new Error(`Seed ${seed}: ${story.join(", ")}.\n${error.message}`);
    }
    totals.owed += user.owed.size;
    totals.deleted += user.deleted.size;
  }
  expect(totals.owed / SEEDS).toBeGreaterThan(8);
  expect(totals.deleted / SEEDS).toBeGreaterThan(1);
});
