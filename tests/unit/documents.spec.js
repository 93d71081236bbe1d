// An input is a document: what stays with it, what starts another, and what Undo does.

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
  expect([tab.damage(), tab.state().picture.view.from], "another problem opens afresh").toEqual([772, 0]);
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

test("a key at a chosen shelter adds to the plan that the shelter had taken the place of", async () => {
  const tab = await showing(SAMPLE_5);
  tab.changeWork({ rival: "plan", plan: "14 2" });
  tab.choose({ choose: 25 });
  tab.nudge(true, false);
  expect(tab.work()).toMatchObject({ rival: "plan", plan: "14 2\n25 1\n" });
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

test("a shelter takes the plan's place only until it is let go, and Undo brings the plan back too", async () => {
  const tab = await showing(SAMPLE_5);
  const second = () => tab.state().picture.standing?.name;
  tab.nudge(true, false);
  for (const comeBack of [[tab.letGo], [() => tab.walkHistory(-1)], [tab.letGo, () => tab.walkHistory(-1)]]) {
    for (const shelter of [14, 25]) tab.choose({ choose: shelter });
    expect(second()).toBe("sheltering at 25");
    for (const step of comeBack) step();
    expect([second(), tab.work().plan]).toEqual(["your plan", "0 7\n33 1\n"]);
  }
});

test("once a shelter is let go or an input is brought, there is nothing more to tell", async () => {
  const tab = await showing(SAMPLE_5);
  for (const end of [tab.letGo, () => tab.paste(SAMPLE_5)]) {
    tab.choose({ nextShelter: true });
    expect(tab.state().picture.line).toContain("shelter 14");
    end();
    expect(tab.state().picture.line).toBeUndefined();
  }
});

test("a change after an undo drops nothing", async () => {
  const tab = await showing("21 7 0 0");
  for (const input of ["22 7 0 0", "23 7 0 0"]) tab.changeWork({ input });
  tab.walkHistory(-1);
  tab.changeWork({ input: "24 7 0 0" });
  const walked = [];
  while (tab.walkHistory(-1)) walked.push(tab.damage());
  expect(walked).toEqual([22, 23, 22, 21, 29]);
});

test("a tour of the samples pushes nothing out, and long typing keeps its first text", async () => {
  const tab = await showing("21 7 0 0");
  for (let count = 0; count < 150; count++) tab.changeWork({ input: `${100 + count} 7 0 0` });
  for (let count = 0; count < 250; count++) tab.paste(count % 2 ? SAMPLE_1 : SAMPLE_5);
  const inputs = tab.reachable().map(({ input }) => input);
  expect([inputs.length, inputs[0], ...inputs.slice(-3)]).toEqual([
    103,
    "21 7 0 0",
    "249 7 0 0",
    SAMPLE_5,
    SAMPLE_1,
  ]);
});

test("a generated input and a text that was typed over both outlast a reload", async () => {
  let tab = await showing("21 7 0 0");
  tab.retypeInput("2", "run");
  tab.changeWork({ input: "22 7 0 0" }, "run");
  tab.bringInput({ input: "23 7 0 0", name: "group-7-small-5.in" });
  tab.paste(SAMPLE_5);
  tab = await tab.reload();
  const walked = [];
  while (tab.walkHistory(-1)) walked.push(tab.work().name ?? tab.damage());
  expect(walked).toEqual(["group-7-small-5.in", 22, 21, 29]);
});

test("Back to mine opens the latest of my own, without the link's d, view or chances", async () => {
  const tab = await showing("21 7 0 0");
  tab.paste(SAMPLE_5);
  await tab.visit(LINK);
  expect([tab.damage(), tab.state().preferences.chances]).toEqual([122, true]);
  tab.leaveLink();
  const { picture, preferences } = tab.state();
  expect([tab.damage(), picture.view.from, preferences.chances, tab.location.hash]).toEqual([
    172,
    0,
    false,
    "",
  ]);

  await tab.visit(LINK);
  while (tab.walkHistory(-1));
  tab.walkHistory(tab.reachable().length - 1);
  expect(tab.location.hash).toBe(LINK);
  tab.leaveLink();
  expect(tab.work()).toMatchObject({ input: SAMPLE_5, link: undefined });
});

test("#top leaves a link's work on show, and the bare address leaves the link", async () => {
  const tab = await showing("21 7 0 0");
  await tab.visit(LINK);
  await tab.visit("#top");
  expect([tab.damage(), tab.location.hash]).toEqual([122, LINK]);
  await tab.visit("");
  expect(tab.damage()).toBe(21);
});

test("a link that is followed again shows its own work, with the changes behind Undo", async () => {
  const tab = await new Browser().open(LINK);
  tab.changeWork({ plan: "14 6" });
  tab.paste(SAMPLE_1);
  await tab.visit(LINK);
  expect([tab.work().plan, tab.state().notice.text]).toEqual([
    "0 6 # början",
    expect.stringContaining("Undo goes"),
  ]);
  tab.walkHistory(-1);
  expect(tab.work().plan).toBe("14 6");
});
