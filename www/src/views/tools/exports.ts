/** The view and the strip as SVG or PNG, the itinerary as CSV or JSON, and the rows of How to solve it as CSV. */

import { byId, download, element, onClick, routeName, show } from "../../base/dom";
import { stem } from "../../base/names";
import type { Answer, Picture, State } from "../../model/state";
import { state, watch } from "../../model/store";
import { SAMPLES } from "../../work/samples";

type Maker = (picture: Picture, answer: Answer) => BlobPart | Promise<Blob>;

const FORMATS: [id: string, ending: string, type: string, make: Maker][] = [
  ["export-svg", ".svg", "image/svg+xml", ({ explorer, view }) => explorer.svg(view, false)],
  ["export-png", ".png", "image/png", (picture) => png(picture, false)],
  ["export-strip-svg", "-strip.svg", "image/svg+xml", ({ explorer, view }) => explorer.svg(view, true)],
  ["export-strip-png", "-strip.png", "image/png", (picture) => png(picture, true)],
  ["export-csv", ".csv", "text/csv", (_, { solved }) => solved.csv()],
  ["export-json", ".json", "application/json", (_, { solved }) => solved.json()],
  ["export-table", "-table.csv", "text/csv", (_, { solved }) => solved.tableCsv()],
];

export function mountExports(): void {
  for (const [id, ending, type, make] of FORMATS) {
    onClick(id, async () => {
      const { picture, answer } = state();
      if (picture && answer) download(nameOf(answer) + ending, await make(picture, answer), type);
    });
  }
  watch(
    ({ answer }) => [!answer],
    (isUnanswered) => byId("exports", HTMLElement).toggleAttribute("disabled", isUnanswered),
  );
  watch(({ picture }: State) => [picture?.pairedWith], describeStrip);
}

function describeStrip(rival: string | undefined): void {
  const contents = rival
    ? ["The best route and ", routeName(rival), ", as the statement draws its pair."]
    : ["The best route, as the statement draws it. For a pair, choose a different route under Compare."];
  show("strip-contents", ...contents);
}

/** The input's file, or the sample's number, or else its first line. */
function nameOf({ header, isVaried, hitDamage }: Answer): string {
  const { work } = state();
  const sample = (SAMPLES as readonly string[]).indexOf(work.input) + 1;
  const name =
    work.name === undefined || work.isEdited ? sample && `tycho-sample-${sample}` : stem(work.name);
  if (!name) return `tycho-${header.join("-")}`;
  return isVaried ? `${name}-d-${hitDamage}` : name;
}

function png({ explorer, view }: Picture, isStrip: boolean): Promise<Blob> {
  const canvas = element("canvas", "");
  explorer.paintExport(view, canvas, isStrip);
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser could not make a PNG."))));
  });
}
