import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { DOCS, FIGURES } from "../../scripts/lib/figures.js";

test("every SVG in the docs is what the page exports today", () => {
  const names = readdirSync(DOCS).filter((name) => name.endsWith(".svg"));
  const stored = Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, DOCS), "utf8")]));
  expect(stored, "scripts/figures draws them anew").toEqual(FIGURES);
});
