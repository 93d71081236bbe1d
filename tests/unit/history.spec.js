// The model of the work and its history, under seeded sequences of steps.

import { expect, test } from "@playwright/test";
import {
  absorb,
  amend,
  begin,
  behind,
  edit,
  replace,
  resume,
  retype,
  walk,
} from "../../www/src/work/history.ts";
import { SAMPLES } from "../../www/src/work/samples.ts";
import { NO_WORK, withSource } from "../../www/src/work/work.ts";

/** A function that gives whole numbers below its argument. */
function seeded(seed) {
  let state = seed * 7919;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

/** All that Undo and redo reach from here. */
function reach(history) {
  const works = [history.present.work];
  for (const by of [-1, 1])
    for (let at = walk(history, by); at; at = walk(at, by)) works.push(at.present.work);
  return works;
}

/** Each takes a history and a text that has not been used before. The first five begin a new input. */
const STEPS = {
  otherTab: (history, input) => absorb(history, STEPS.paste(history, input).entries),
  paste: (history, input) => replace(history, withSource(history.present.work, { input })),
  sample: (history, text) => STEPS.paste(history, SAMPLES[text.length % SAMPLES.length]),
  link: (history, input) => replace(history, { ...NO_WORK, input, plan: input, link: `#v1.${input}` }),
  retype: (history, input) => retype(history, withSource(history.present.work, { input })),
  type: (history, text) =>
    edit(history, { ...history.present.work, input: history.present.work.input + text }),
  plan: (history, plan) => edit(history, { ...history.present.work, plan }),
  claim: (history, claim) => edit(history, { ...history.present.work, claim }),
  compare: (history) => amend(history, { ...history.present.work, rival: "straight" }),
  undo: (history) => walk(history, -1) ?? history,
  redo: (history) => walk(history, 1) ?? history,
  reload: (history) => {
    const [own, present] = [{ ...history.own }, { ...history.present }];
    return resume(behind(history), own, history.present === history.own ? undefined : present);
  },
};
const NAMES = Object.keys(STEPS);

test("nothing that was typed, pasted or opened is out of reach within ten new inputs", () => {
  for (let seed = 1; seed <= 400; seed++) {
    const random = seeded(seed);
    let [history, inputs] = [begin({ ...NO_WORK, input: SAMPLES[0] }), 0];
    const [steps, owed] = [[], []];
    while (steps.length < 80) {
      const name = NAMES[random(NAMES.length)];
      const text = `<${steps.push(name)}>`;
      if (NAMES.indexOf(name) < 5 && ++inputs > 10) break;
      history = STEPS[name](history, text);
      const { input, plan, claim = "", link } = history.present.work;
      owed.push(...(name === "otherTab" ? [text] : [input, plan, claim]).filter((it) => it.includes(text)));

      const reached = reach(history).flatMap((work) => [work.input, work.plan, work.claim]);
      const lost = owed.filter((it) => !reached.includes(it));
      const isOwnSound =
        history.own.work.link === undefined && (link !== undefined || history.own === history.present);
      if (lost.length > 0 || !isOwnSound)
        expect({ lost, isOwnSound }, steps.join()).toEqual({ lost: [], isOwnSound: true });
    }
    expect(owed).not.toEqual([]);
  }
});

test("redo takes back any number of undos", () => {
  for (let seed = 1; seed <= 100; seed++) {
    const random = seeded(seed);
    let history = begin(NO_WORK);
    for (let step = 0; step < 60; step++) history = STEPS[NAMES[random(NAMES.length)]](history, `<${step}>`);
    let [at, undos] = [history, 0];
    for (; undos < 1 + random(20) && walk(at, -1); undos++) at = walk(at, -1);
    while (undos-- > 0) at = walk(at, 1);
    expect(at.present).toBe(history.present);
  }
});

test("keeps the last ten inputs however much is typed, and one's own behind any number of links", () => {
  let history = begin(NO_WORK);
  for (let input = 0; input < 30; input++) {
    history = STEPS.paste(history, `${input}:`);
    for (let letter = 0; letter < 50; letter++) history = STEPS.type(history, "x");
  }
  const inputs = reach(history).map((work) => work.input);
  for (let input = 19; input < 30; input++)
    expect(inputs).toEqual(expect.arrayContaining([`${input}:`, `${input}:${"x".repeat(50)}`]));
  expect(inputs.length).toBe(122);
  for (let link = 0; link < 30; link++) history = STEPS.link(history, `link ${link}`);
  expect(reach(history).map((work) => work.input)).toContain(`29:${"x".repeat(50)}`);
});
