/**
 * A browser's Save As writes the page as the views have left it, and they expect it as it was built. So the page
 * notes its first markup, and a saved copy goes back to that. This must run before any view looks for its elements.
 */

const { dataset } = document.documentElement;

if (dataset.firstMarkup === undefined) dataset.firstMarkup = document.body.outerHTML;
else document.body = new DOMParser().parseFromString(dataset.firstMarkup, "text/html").body;

// A copy that is saved as a single file (MHTML) runs no script, so there this element is not defined, and shows.
customElements.define("script-lost", class extends HTMLElement {});
const warning = document.createElement("script-lost");
warning.className = "error";
warning.textContent =
  "This copy cannot run, since it was saved as a single file (MHTML). For one that works, save the page as HTML.";
document.querySelector("header")?.append(warning);

export {};
