// What stays with an input, what starts another, and what Undo does.

import { expect, test } from "@playwright/test";
import { Browser, fixture, SAMPLE_1, SAMPLE_5 } from "./browser.js";

const EDITED = ". The input has been edited since that number came";
const LINK = fixture("link-1.txt");

async function showing(input) {
  const tab = await new Browser().open();
  tab.paste(input);
  return tab;
}

test("an input that is mended keeps its name, its answer file and an output in its text", async () => {
  const tab = await new Browser().open();
  await tab.drop({ "5.in": SAMPLE_5.replace("25", "2S"), "5.ans": "172" });
  // Half way through, it is another problem that can be read.
  const mend = (ending) =>
    ["2", "25"].map((it) => tab.changeWork({ input: SAMPLE_5.replace("25", it) + ending }));
  mend("");
  expect([tab.work().name, tab.finding()]).toEqual(["5.in", "Agrees with the expected answer in “5.ans”"]);
  tab.paste("65 20 100 3\n14\n2S\n33\nYour output: 172");
  mend("Your output: 172");
  expect(tab.finding()).toBe("The pasted output, 172, is right");
});

test("a letter that is typed and deleted changes nothing, whatever the line ends", async () => {
  const tab = await new Browser().open();
  await tab.drop({ "5.in": SAMPLE_5.replaceAll("\n", "\r\n"), "5.ans": "172" });
  tab.changeWork({ claim: "173" });
  for (const input of [`x${SAMPLE_5}`, SAMPLE_5]) tab.changeWork({ input });
  expect(tab.finding()).toBe("Your output, 173, is 1 too high");
  expect(tab.work().outputs).toHaveLength(1);
});

test("a space in the input leaves the number, the files, d and the view as they are", async () => {
  const tab = await new Browser().open();
  await tab.drop({ "5.in": SAMPLE_5, "5.ans": "172" });
  tab.changeWork({ claim: "172" });
  tab.setHitDamage(50);
  tab.act({ zoom: 2 });
  tab.changeWork({ input: ` ${SAMPLE_5}` });
  expect(tab.work()).toMatchObject({ name: "5.in", claim: "172", outputs: [{ text: "172" }] });
  expect([tab.damage(), tab.state().picture.view.from, tab.finding()]).toEqual([
    122,
    18,
    "Your output, 172, is right",
  ]);
  tab.changeWork({ input: `1${SAMPLE_5}` });
  expect([tab.damage(), tab.state().picture.view.from], "another problem has its own d").toEqual([772, 18]);
});

for (const [way, give] of Object.entries({
  typed: (tab) => tab.changeWork({ claim: "173" }),
  pasted: (tab) => tab.paste(`${SAMPLE_5}Your output\n173`),
  opened: (tab) => tab.drop({ "5.in": SAMPLE_5, "5.out": "173" }),
})) {
  test(`a number that is ${way} is held against the text as it stands, and an edit since is said`, async () => {
    let tab = await showing(SAMPLE_5);
    await give(tab);
    const { input } = tab.work();
    tab.changeWork({ input: `x${input}` });
    tab.changeWork({ input: `1${input}` });
    tab = await tab.reload();
    const linked = await new Browser().open(await tab.linkToWork());
    for (const it of [tab, linked]) expect(it.finding()).toContain(`173, is 599 too low${EDITED}`);
    tab.changeWork({ input });
    expect(tab.finding()).toMatch(/173, is 1 too high$/);
    tab.paste(SAMPLE_1);
    expect(tab.finding()).toBeUndefined();
    tab.walkHistory(-1);
    expect(tab.finding()).toMatch(/173, is 1 too high$/);
  });
}

test("a number that comes after an edit is for the edited problem", async () => {
  const tab = await showing(SAMPLE_5);
  for (const part of [{ claim: "172" }, { input: `1${SAMPLE_5}` }, { claim: "772" }]) tab.changeWork(part);
  expect(tab.finding()).toBe("Your output, 772, is right");
});

test("where only the expected answer is older than an edit, that is the one named", async () => {
  const tab = await new Browser().open();
  await tab.drop({ "5.in": SAMPLE_5, "5.ans": "172" });
  for (const part of [{ input: `1${SAMPLE_5}` }, { claim: "172" }]) tab.changeWork(part);
  expect(tab.finding()).toMatch(/edited since the expected answer came$/);
});

test("a plan stays with its own input, and Undo goes back to it", async () => {
  const tab = await showing(SAMPLE_1);
  tab.nudge(true, false);
  tab.paste(SAMPLE_5);
  expect([tab.work().plan, tab.state().picture.standing]).toEqual(["", undefined]);
  tab.walkHistory(-1);
  expect(tab.work()).toMatchObject({ input: SAMPLE_1, rival: "plan", plan: "0 1\n15 1\n" });
});

test("a held key is one step of Undo", async () => {
  const tab = await showing(SAMPLE_5);
  tab.changeWork({ rival: "plan", plan: "0 2 # typed" });
  for (let press = 0; press < 120; press++) tab.nudge(true, false);
  expect(tab.work().plan).toBe("0 122 # typed\n");
  tab.walkHistory(-1);
  expect(tab.work().plan).toBe("0 2 # typed");
});

test("Undo and Redo walk the steps in the order in which they happened", async () => {
  const tab = await showing("21 7 0 0");
  tab.changeWork({ input: "22 7 0 0" });
  for (const input of [SAMPLE_1, "21 7 0 0", "23 7 0 0"]) tab.paste(input);
  tab.walkHistory(-1);
  tab.changeWork({ input: "24 7 0 0" });
  const walked = (by) =>
    Array.from({ length: 6 }, () => {
      tab.walkHistory(by);
      return tab.damage();
    });
  expect(walked(-1)).toEqual([21, 29, 22, 21, 29, 29]);
  expect(walked(1)).toEqual([21, 22, 29, 21, 24, 24]);
});

for (const [way, wipe] of Object.entries({
  "is typed over": (tab) => tab.typeInput("3", {}, true),
  "is deleted key by key": (tab) => {
    const run = {};
    for (let end = SAMPLE_5.length - 2; end >= 0; end--)
      tab.typeInput(`${SAMPLE_5.slice(0, end)}\n`, run, false);
    tab.type("3");
  },
})) {
  test(`a file that ${way} takes its name, its numbers and its plan with it`, async () => {
    const browser = new Browser();
    let tab = await browser.open();
    await tab.drop({ "5.in": SAMPLE_5, "5.ans": "172" });
    tab.plan("0 6");
    await browser.settle(3000);
    wipe(tab);
    tab.type("0 7 0 0");
    tab = await tab.reload();
    expect([tab.damage(), tab.work().name, tab.work().plan, tab.finding()]).toEqual([
      30,
      undefined,
      "",
      undefined,
    ]);
    expect(browser.recent()).toMatchObject([
      { damage: "30" },
      { input: SAMPLE_5, title: "5.in", plan: "0 6" },
      { input: SAMPLE_5, title: "5.in", plan: "" },
    ]);
  });
}

test("a file that is changed in part is said to be", async () => {
  const tab = await new Browser().open();
  await tab.drop({ "5.in": SAMPLE_5 });
  tab.typeInput(`1${SAMPLE_5}`, {}, false);
  expect(tab.titleOf(tab.work())).toBe("5.in, edited");
  tab.walkHistory(-1);
  expect(tab.titleOf(tab.work())).toBe("5.in");
});

test("a mended file of the same name keeps the answer file, the plan and the number", async () => {
  const tab = await new Browser().open();
  await tab.drop({ "t.in": SAMPLE_5.replace("25", "2S"), "t.ans": "171" });
  tab.changeWork({ rival: "plan", plan: "0 6", claim: "172" });
  await tab.drop({ "t.in": SAMPLE_5 });
  expect([tab.work().plan, tab.finding()]).toEqual([
    "0 6",
    "Your output, 172, is right. The expected answer in “t.ans”, 171, differs from ours",
  ]);
  await tab.drop({ "t.in": SAMPLE_1, "t.ans": "29" });
  expect(tab.finding()).toBe(`Your output, 172, is 143 too high${EDITED}`);
  await tab.drop({ "u.in": SAMPLE_1 });
  expect([tab.work().plan, tab.finding()]).toEqual(["", undefined]);
});

test("the files of a test open as a test on the plan's box too", async () => {
  for (const [files, damage, plan] of [
    [{ "5.in": SAMPLE_5, "5.ans": "172" }, 172, ""],
    [{ "five.txt": SAMPLE_5 }, 172, ""],
    [{ "mine.txt": "10 7\n15 0\n" }, 29, "10 7\n15 0\n"],
  ]) {
    const tab = await new Browser().open();
    await tab.openPlan(Object.entries(files).map(([name, text]) => new File([text], name)));
    expect([tab.damage(), tab.work().plan]).toEqual([damage, plan]);
  }
});

test("a file's name cannot turn the verdict around", async () => {
  for (const [name, shown] of [
    ["a\u202eb", "ab.out"],
    ["שלום", "\u2066שלום.out\u2069"],
  ]) {
    const tab = await new Browser().open();
    await tab.drop({ [`${name}.in`]: SAMPLE_1, [`${name}.out`]: "33" });
    expect([tab.finding(), tab.state().panel]).toEqual([`“${shown}”, 33, is 4 too high`, "check"]);
  }
});

test("#top leaves a link on show, and the bare address leads back, without the link's d or chances", async () => {
  const tab = await showing(SAMPLE_5);
  await tab.visit(LINK);
  await tab.visit("#top");
  expect([tab.damage(), tab.state().preferences.chances, tab.location.hash]).toEqual([122, true, LINK]);
  await tab.visit("");
  expect([tab.damage(), tab.state().preferences.chances, tab.location.hash]).toEqual([172, false, ""]);
});

test("the address has a link only while the work is as it was sent, and the link always opens so", async () => {
  const browser = new Browser();
  let tab = await browser.open(LINK);
  tab.plan("14 6");
  expect(tab.location.hash).toBe("");
  tab.walkHistory(-1);
  expect(tab.location.hash).toBe(LINK);
  tab.walkHistory(1);
  tab = await tab.reload();
  expect([tab.work().plan, tab.damage()]).toEqual(["14 6", 122]);
  await tab.visit(LINK);
  expect(tab.work().plan).toBe("0 6 # början");
  expect(browser.recent().map(({ plan }) => plan)).toContain("14 6");
});

test("a link carries the chosen shelter beside a plan, and the panel that draws its row", async () => {
  const tab = await showing(SAMPLE_5);
  tab.plan("14 6");
  tab.act({ choose: 25 });
  for (const [sent, opened] of [
    ["export", "compare"],
    ["table", "table"],
  ]) {
    tab.set({ panel: sent });
    const { picture, work, panel } = (await new Browser().open(await tab.linkToWork())).state();
    expect([picture.view.chosen, work.plan, panel]).toEqual([25, "14 6", opened]);
  }
});

test("a link brings back the spoiler as it was, also when it is made under Export", async () => {
  const [sender, receiver] = [await showing(SAMPLE_5), await showing(SAMPLE_1)];
  sender.act({ choose: 25 });
  for (const isSpoilerOpen of [true, false, true]) {
    sender.set({ panel: "table", isSpoilerOpen });
    sender.set({ panel: "export" });
    await receiver.visit(await sender.linkToWork());
    expect(receiver.state().isSpoilerOpen).toBe(isSpoilerOpen);
    expect([receiver.state().panel, receiver.state().picture.view.chosen]).toEqual(["table", 25]);
  }
});

test("the stored link to a lesson opens its spoiler, and one from before that key leaves it alone", async () => {
  const tab = await new Browser().open(fixture("link-1-shelter.txt"));
  expect(tab.state().picture.view.lesson).toBe("recurrence");
  for (const name of ["link-1-lesson.txt", "link-1-shelter.txt"]) {
    await tab.visit(fixture(name));
    expect(tab.state().picture.view).toMatchObject({ lesson: "ranges", chosen: 25 });
  }
});
