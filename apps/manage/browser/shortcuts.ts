import { on } from "./events.ts";

const TYPING = "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]";

document.addEventListener("keydown", (event) => {
  // Some keyboards type "/" with AltGr, which Windows reports as Ctrl and Alt.
  const isChord = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState("AltGraph");
  const isTyping = event.target instanceof Element && event.target.matches(TYPING);
  if (isChord || isTyping || event.repeat || document.querySelector("dialog[open]")) return;

  const control = document.querySelector<HTMLElement>(`[aria-keyshortcuts="${CSS.escape(event.key)}"]`);
  // A stray key must not lead away from a text that is being written.
  if (!control || (control.matches("a:not([hx-get])") && document.querySelector("main textarea"))) return;
  event.preventDefault();
  if (control instanceof HTMLInputElement) {
    control.focus();
    control.select();
  } else {
    control.click();
  }
});

on("keydown", "form:has([data-escape])", (form, event) => {
  if (event.key === "Escape") form.querySelector<HTMLElement>("[data-escape]")?.click();
});

// "/" on a page without a search box leads to one through this address.
if (location.hash === "#search") document.getElementById("search")?.focus();
