import { on } from "./events.ts";

on("change", "input[data-most-bytes]", (input) => {
  if (!(input instanceof HTMLInputElement)) return;
  const limit = Number(input.dataset.mostBytes);
  const isTooLarge = (input.files?.[0]?.size ?? 0) > limit;
  input.setCustomValidity(isTooLarge ? `This file is larger than the limit of ${limit >> 20} MB.` : "");
  input.reportValidity();
});

on("dragover", ".drop-zone", (_zone, event) => event.preventDefault());

on("drop", ".drop-zone", (zone, event) => {
  event.preventDefault();
  const input = zone.querySelector("input");
  const file = event.dataTransfer?.files[0];
  if (!input || !file) return;
  const chosen = new DataTransfer();
  chosen.items.add(file);
  input.files = chosen.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
});

function uploadBar({ target }: Event): HTMLProgressElement | null {
  return target instanceof Element && target.matches("[data-upload]") ? target.querySelector("progress") : null;
}

document.addEventListener("htmx:xhr:progress", (event) => {
  const { loaded, total } = (event as CustomEvent<{ loaded: number; total: number }>).detail;
  const bar = uploadBar(event);
  if (bar && total > 0) Object.assign(bar, { hidden: false, value: loaded / total });
});

document.addEventListener("htmx:afterRequest", (event) => uploadBar(event)?.toggleAttribute("hidden", true));
