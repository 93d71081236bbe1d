// What is saved and linked.

import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { checked, PREFERENCES, VIEW, WORK } from "../../www/src/work/fields.ts";
import { readLink, writeLink } from "../../www/src/work/link.ts";
import { SAMPLES } from "../../www/src/work/samples.ts";
import { identityOf, isWorthSaving } from "../../www/src/work/versions.ts";
import { NO_WORK, toSaved } from "../../www/src/work/work.ts";

const fixture = (name) =>
  readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), "utf8").trim();
const contentOf = (fragment) => JSON.parse(inflateSync(Buffer.from(fragment.slice(4), "base64url")));

for (const name of [
  "link-1.txt",
  "link-1-via.txt",
  "link-1-claim.txt",
  "link-1-shelter.txt",
  "link-1-lesson.txt",
]) {
  test(`${name} is read whole, and written again with all that it had`, async () => {
    const written = await writeLink(await readLink(fixture(name)));
    const { via, ...content } = contentOf(fixture(name));
    const chosen = content.rival === "via" && { rival: "none", shelter: Number(via) };
    expect(contentOf(written)).toMatchObject({ ...content, ...chosen });
  });
}

test("an older link has a chosen shelter only where that was its second route", () => {
  const shelterOf = (rival, via) => toSaved({ input: "", rival, via }).view.shelter;
  expect(["25", " 1,000 ", "", "x"].map((via) => shelterOf("via", via))).toEqual([
    25,
    1000,
    undefined,
    undefined,
  ]);
  expect(shelterOf("plan", "25")).toBeUndefined();
});

test("a value of the wrong kind is refused in every field", () => {
  for (const fields of [WORK, PREFERENCES, VIEW])
    for (const key of Object.keys(fields))
      for (const value of [0.5, [null], { key: null }])
        expect(checked(fields, { [key]: value }), key).toBeUndefined();
});

test("every field is in the docs, and no two share a key", () => {
  const keys = [WORK, PREFERENCES, VIEW].flatMap(Object.keys);
  const docs = readFileSync(new URL("../../docs/formats.md", import.meta.url), "utf8");
  expect(keys.filter((key) => !docs.includes(`\`${key}\``))).toEqual([]);
  expect(new Set(keys).size).toBe(keys.length);
});

test("a link has no file names", async () => {
  const work = { ...NO_WORK, input: "9 2 0 0", rival: "plan", plan: "0 1", claim: "9", name: "mine.in" };
  const link = await writeLink({ work, preferences: { chances: false }, view: {} });
  expect(contentOf(link)).toEqual({
    input: "9 2 0 0",
    rival: "plan",
    plan: "0 1",
    claim: "9",
    chances: false,
  });
});

test("a link that does not mention the chances shows them, as it did when it was made", async () => {
  expect(contentOf(fixture("link-1.txt")).chances).toBeUndefined();
  expect((await readLink(fixture("link-1.txt"))).preferences).toEqual({ chances: true });
});

test("any field that is not incidental makes a version of its own, and a sample worth saving", () => {
  const sample = { ...NO_WORK, input: SAMPLES[0] };
  expect(isWorthSaving(sample, false)).toBe(false);
  for (const [key, { isIncidental }] of Object.entries(WORK)) {
    const changed = { ...sample, [key]: "changed" };
    expect(identityOf(changed) === identityOf(sample), key).toBe(isIncidental);
    expect(isWorthSaving(changed, false), key).toBe(!isIncidental);
  }
});
