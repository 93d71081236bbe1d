/** The view and the strip as SVG or PNG, the itinerary as CSV or JSON, and the Table as CSV. */

import { byId, download, element, onClick } from "../../base/dom";
import { stem } from "../../model/files";
import type { ExplorerToRead } from "../../model/state";
import { state, watch } from "../../model/store";
import { SAMPLES } from "../../work/samples";

type Maker = (explorer: ExplorerToRead) => BlobPart | Promise<Blob>;

const FORMATS: [button: string, ending: string, type: string, make: Maker][] = [
  ["export-svg", ".svg", "image/svg+xml", (explorer) => explorer.svg(false)],
  ["export-png", ".png", "image/png", (explorer) => png(explorer, false)],
  ["export-strip-svg", "-strip.svg", "image/svg+xml", (explorer) => explorer.svg(true)],
  ["export-strip-png", "-strip.png", "image/png", (explorer) => png(explorer, true)],
  ["export-csv", ".csv", "text/csv", (explorer) => explorer.csv()],
  ["export-json", ".json", "application/json", (explorer) => explorer.json()],
  ["export-table", "-table.csv", "text/csv", (explorer) => explorer.tableCsv()],
];

export function mountExports(): void {
  for (const [button, ending, type, make] of FORMATS) {
    onClick(button, async () => {
      const explorer = state().answer?.explorer;
      if (explorer) download(nameOf(explorer) + ending, await make(explorer), type);
    });
  }
  watch(
    ({ answer }) => [!answer],
    (isUnanswered) => byId("exports", HTMLElement).toggleAttribute("disabled", isUnanswered),
  );
}

/** The input's file, or the sample's number, or else its first line. */
function nameOf({ header }: ExplorerToRead): string {
  const { work, answer } = state();
  const sample = (SAMPLES as readonly string[]).indexOf(work.input) + 1;
  const name = work.name === undefined ? sample && `tycho-sample-${sample}` : stem(work.name);
  if (!name) return `tycho-${header.join("-")}`;
  return answer?.isVaried ? `${name}-d-${answer.hitDamage}` : name;
}

function png(explorer: ExplorerToRead, isStrip: boolean): Promise<Blob> {
  const canvas = element("canvas", "");
  explorer.paintExport(canvas, isStrip);
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser could not make a PNG."))));
  });
}
