import { on } from "./events.ts";
import { placeToasts } from "./toasts.ts";

const modal = document.querySelector<HTMLDialogElement>("#modal");

modal?.addEventListener("htmx:afterSwap", (event) => {
  if (event.target !== modal || !modal.querySelector(".modal-box")) return;
  if (!modal.open) modal.showModal();
  placeToasts();
});

// Closing returns the focus to the opener. Emptying makes sure that a revealed token is gone for good.
modal?.addEventListener("close", () => {
  if (modal.open) return;
  placeToasts();
  modal.replaceChildren();
});

document.addEventListener("closeModal", () => modal?.close());

on("click", "#modal [data-close-modal]", (_button, event) => {
  event.preventDefault();
  modal?.close();
});
