// Keeps keyboard users in their place when the element that they were on is replaced or removed.
let lastFocusedId = "";

document.addEventListener("focusin", ({ target }) => {
  if (target instanceof HTMLElement && !target.closest("dialog")) lastFocusedId = target.id;
});

function recover(near: Element | null): void {
  if (document.activeElement !== document.body && document.activeElement?.checkVisibility() !== false) return;
  const place = near?.querySelector<HTMLElement>("[data-focus-home]") ?? document.getElementById("main");
  (document.getElementById(lastFocusedId) ?? place)?.focus({ preventScroll: true });
}

document.addEventListener("htmx:afterSettle", ({ target }) => {
  const swapped = target instanceof Element ? target : null;
  swapped?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  recover(swapped);
});

document.getElementById("modal")?.addEventListener("close", () => recover(null));
