import { on } from "./events.ts";
import { showToast } from "./toasts.ts";

/** Pages on plain HTTP have no `navigator.clipboard`, but may still copy a selection. */
function copyBySelection(text: string, button: HTMLElement): boolean {
  const field = Object.assign(document.createElement("textarea"), {
    value: text,
    readOnly: true,
    className: "sr-only",
  });
  // Beside the button, because nothing outside an open modal can be selected.
  button.after(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  button.focus();
  return copied;
}

async function copy(text: string, button: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text, button);
  }
}

on("click", "[data-copy]", async (button) => {
  if (await copy(button.dataset.copy ?? "", button)) showToast("success", "Copied to the clipboard.");
  else showToast("error", "This browser would not copy. Select the text and copy it by hand.");
});
