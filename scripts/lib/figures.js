// The docs' figures, each as the page exports it. They come from the module in www/pkg.

import { readFileSync } from "node:fs";
import { Explorer, initSync, Solved } from "../../www/pkg/tycho.js";

initSync({ module: readFileSync(new URL("../../www/pkg/tycho_bg.wasm", import.meta.url)) });

export const DOCS = new URL("../../docs/", import.meta.url);

const SAMPLE_1 = "18 4 5 2  8 15";
const SAMPLE_5 = "65 20 100 3  14 25 33";
/** They are about 300 apart, with phases that follow no plain pattern. */
const FORTY_SHELTERS = Array.from({ length: 40 }, (_, index) => 150 + index * 291 + ((index ** 3 * 7) % 97));

function exported(input, { rival = "none", isStrip = false, ...view }) {
  const compared = new Explorer(new Solved(new TextEncoder().encode(input)), rival, "");
  const explorer = compared.choosing(view.chosen, view.lesson !== undefined);
  return `${explorer.svg(explorer.fitted({ width: 680, height: 500, framing: "whole", ...view }), isStrip)}\n`;
}

/** By file name. */
export const FIGURES = {
  "strip.svg": exported(SAMPLE_1, { rival: "straight", isStrip: true }),
  "recurrence.svg": exported(SAMPLE_5, { chosen: 33, lesson: "recurrence" }),
  "ranges.svg": exported(SAMPLE_5, { chosen: 33, lesson: "ranges" }),
  "chances.svg": exported(`12000 97 60 40  ${FORTY_SHELTERS.join(" ")}`, { chances: true }),
};
