import { on } from "./events.ts";
import { showToast } from "./toasts.ts";

// It is meant to be dragged. Pressed where it stands, the Content-Security-Policy would block it without a word.
on("click", "[data-bookmarklet]", (_link, event) => {
  event.preventDefault();
  showToast("success", "Drag the button to your bookmarks bar, then press it there.");
});
