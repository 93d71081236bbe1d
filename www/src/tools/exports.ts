/** The view as SVG or PNG, and the itinerary as CSV or JSON. */

import type { Explorer } from "../core";
import { byId, download, element, onClick } from "../dom";
import { stem } from "../input/files";
import { current, routeChanged, state } from "../model";

const FORMATS: [extension: string, type: string, make: (explorer: Explorer) => string | Promise<Blob>][] = [
  ["svg", "image/svg+xml", (explorer) => explorer.svg()],
  ["png", "image/png", png],
  ["csv", "text/csv", (explorer) => explorer.csv()],
  ["json", "application/json", (explorer) => explorer.json()],
];

export function mountExports(): void {
  for (const [extension, type, make] of FORMATS) {
    onClick(`export-${extension}`, async () => {
      const explorer = current();
      if (explorer)
        download(`${stem(state.source.name ?? "tycho")}.${extension}`, await make(explorer), type);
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
