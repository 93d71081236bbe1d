// The folders of www/src are its layers.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "@playwright/test";

/** A folder imports only from itself and from those before it. */
const LAYERS = [
  "base",
  "work",
  "model",
  "views/input",
  "views/diagram",
  "views/lists",
  "views/tools",
  "views",
  ".",
];

const SOURCE = new URL("../../www/src/", import.meta.url);
const modules = readdirSync(SOURCE, { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path: path.replaceAll("\\", "/"), text: readFileSync(new URL(path, SOURCE), "utf8") }));

function importsOf({ path, text }) {
  return [...text.matchAll(/from "(\.[^"]+)"/g)]
    .map(([, target]) => `${posix.join(posix.dirname(path), target)}.ts`)
    .filter((target) => !target.startsWith("../pkg"));
}

const pathsOf = (isAtFault) => modules.filter(isAtFault).map(({ path }) => path);
const layerOf = (path) => LAYERS.indexOf(posix.dirname(path));

test("imports go down the layers, and never in a circle", () => {
  expect(modules.length).toBeGreaterThan(30);
  expect(pathsOf(({ path }) => layerOf(path) < 0)).toEqual([]);
  expect(pathsOf((it) => importsOf(it).some((target) => layerOf(target) > layerOf(it.path)))).toEqual([]);
  // Modules whose imports are all settled are settled in turn. A circle never is.
  const settled = new Set();
  for (const _ of modules)
    for (const path of pathsOf((it) => importsOf(it).every((target) => settled.has(target))))
      settled.add(path);
  expect(pathsOf(({ path }) => !settled.has(path))).toEqual([]);
});

test("no module exports a variable", () => {
  expect(pathsOf(({ text }) => /^export (let|var) /m.test(text))).toEqual([]);
});

test("only the model can write the state", () => {
  const writers = /import \{[^}]*\b(update|commit)\b[^}]*\}/;
  expect(pathsOf(({ text }) => writers.test(text)).filter((path) => !path.startsWith("model/"))).toEqual([]);
  expect(pathsOf(({ text }) => writers.test(text))).toContain("model/looking.ts");
});
