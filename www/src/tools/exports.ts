/** The view as SVG or PNG, the itinerary as CSV or JSON, and the table as CSV. */

import type { Explorer } from "../core";
import { byId, download, element, onClick } from "../dom";
import { stem } from "../input/files";
import { current, routeChanged, state } from "../model";

type Maker = (explorer: Explorer) => BlobPart | Promise<Blob>;

const FORMATS: [button: string, ending: string, type: string, make: Maker][] = [
  ["export-svg", ".svg", "image/svg+xml", (explorer) => explorer.svg()],
  ["export-png", ".png", "image/png", png],
  ["export-csv", ".csv", "text/csv", (explorer) => explorer.csv()],
  ["export-json", ".json", "application/json", (explorer) => explorer.json()],
  ["export-table", "-table.csv", "text/csv", (explorer) => explorer.tableCsv()],
];

export function mountExports(): void {
  for (const [button, ending, type, make] of FORMATS) {
    onClick(button, async () => {
      const explorer = current();
      if (explorer) download(stem(state.work.name ?? "tycho") + ending, await make(explorer), type);
    });
  }
  routeChanged.listen(() => {
    byId("exports", HTMLFieldSetElement).disabled = !current();
  });
}

function png(explorer: Explorer): Promise<Blob> {
  const canvas = element("canvas", "");
  explorer.paintExport(canvas);
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The browser could not make a PNG."))));
  });
}
