/**
 * A browser's Save As writes the page as the views have left it, and they expect it as it was built.
 * So a saved copy gets its first markup back. This must run before any view looks for its elements.
 */

import markup from "/index.html?raw";

// Only a page that has been started lacks this notice.
if (!document.getElementById("too-old")) {
  document.body = new DOMParser().parseFromString(markup, "text/html").body;
}
