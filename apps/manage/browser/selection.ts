// The checkboxes of a list, and the bar of bulk actions that counts them.
import { on } from "./events.ts";

on("change", "[data-select-all], [data-select]", (changed) => {
  const all = document.querySelector<HTMLInputElement>("[data-select-all]");
  const boxes = [...document.querySelectorAll<HTMLInputElement>("[data-select]")];
  if (!all) return;
  if (changed === all) for (const box of boxes) box.checked = all.checked;

  const selected = boxes.filter((box) => box.checked).length;
  all.checked = selected > 0 && selected === boxes.length;
  all.indeterminate = selected > 0 && !all.checked;
  document.querySelector("[data-selected-count]")?.replaceChildren(String(selected));
});
