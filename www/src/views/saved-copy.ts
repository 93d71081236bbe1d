/**
 * A browser's Save As writes the page as the views have left it, and they expect it as it was built. So the page
 * notes its first markup, and a saved copy goes back to that. This must run before any view looks for its elements.
 */

const { dataset } = document.documentElement;

if (dataset.firstMarkup === undefined) dataset.firstMarkup = document.body.outerHTML;
else document.body = new DOMParser().parseFromString(dataset.firstMarkup, "text/html").body;

export {};
