// Finds what a style sheet uses that one of the oldest browsers lacks, by MDN's data.

import { createRequire } from "node:module";
import { parse, walk } from "css-tree";

const require = createRequire(import.meta.url);
const { css } = require("@mdn/browser-compat-data");
const OLDEST = require("../../www/browsers.json");

const { media } = css["at-rules"];

/** The features that one node of the sheet uses, each with its name and its entry, if MDN has one. */
function featuresOf(node, { declaration, rule }) {
  const property = css.properties[declaration?.property];
  switch (node.type) {
    case "Atrule":
      return [[`@${node.name}`, css["at-rules"][node.name]]];
    case "Feature":
      return [[`@media (${node.name})`, media[node.name.replace(/^(min|max)-/, "")]]];
    case "FeatureRange":
      return [["a range in @media", media.range_syntax]];
    case "Condition": {
      // MDN has no entry for `not (…)`, which came with `or` in one level of the standard.
      const isNew =
        node.kind === "media" && node.children.some(({ name }) => name === "not" || name === "or");
      return isNew ? [["not or or in @media", media.or_syntax]] : [];
    }
    case "Rule":
      return rule && rule !== node ? [["a nested rule", css.selectors.nesting]] : [];
    case "PseudoClassSelector":
    case "PseudoElementSelector":
      return [[`:${node.name}`, css.selectors[node.name]]];
    case "Declaration":
      return [[node.property, css.properties[node.property]]];
    case "Identifier":
      return [[`${declaration?.property}: ${node.name}`, property?.[node.name]]];
    case "Function":
      return [
        [`${node.name}()`, css.types[node.name] ?? css.types.color[node.name] ?? property?.[node.name]],
      ];
    case "Dimension":
      return [
        [
          node.unit,
          css.types.length[node.unit] ??
            (/^[sld]v/.test(node.unit) && css.types.length.viewport_percentage_units_small),
        ],
        [`a length in ${declaration?.property}`, property?.includes_thickness],
      ];
    default:
      return [];
  }
}

function isIn(browser, entry, sheet) {
  const isAtMost = (version, limit) =>
    version.replace("≤", "").localeCompare(limit, "en", { numeric: true }) <= 0;
  return [entry.__compat.support[browser]]
    .flat()
    .some(
      ({ version_added: added, version_removed: removed, flags, prefix, alternative_name: alias }) =>
        /\d/.test(added) &&
        isAtMost(added, OLDEST[browser]) &&
        !(removed && isAtMost(removed, OLDEST[browser])) &&
        !flags &&
        !alias &&
        (!prefix || sheet.includes(prefix + entry.__compat.source_file.match(/([\w-]+)\.json/)[1])),
    );
}

/** Lines like `chrome 97 lacks :has`. What stands under `@supports` has asked for itself, and is passed over. */
export function tooNew(sheet) {
  const faults = new Set();
  walk(parse(sheet, { parseCustomProperty: true }), function (node) {
    if (node.type === "Atrule" && node.name === "supports") return walk.skip;
    for (const [name, entry] of featuresOf(node, this).filter(([, entry]) => entry?.__compat))
      for (const browser of Object.keys(OLDEST))
        if (!isIn(browser, entry, sheet)) faults.add(`${browser} ${OLDEST[browser]} lacks ${name}`);
  });
  return [...faults];
}
